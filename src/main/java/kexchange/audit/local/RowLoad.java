package kexchange.audit.local;

import java.math.BigInteger;
import java.util.Map;
import java.util.function.IntPredicate;
import kexchange.model.ElementSet;

/** How far a set is over the capacity of one row, and what it would cost at the least to bring it back within. */
final class RowLoad {
    /** The places of the members of S that the row counts. */
    final ElementSet holders;

    /** Whether the system states the row, or it was found on the way. */
    final boolean stated;

    private final Members members;

    /** How often the row counts each holder. */
    private final int[] uses;

    private final int mostUses;
    private int excess;

    RowLoad(Map<Integer, Integer> counts, int mostUses, boolean stated, int excess, Members members) {
        this.holders = members.placesOf(ElementSet.of(counts.keySet()));
        this.stated = stated;
        this.members = members;
        this.uses = holders.stream()
                .map(place -> counts.getOrDefault(members.at(place), 0))
                .toArray();
        this.mostUses = mostUses;
        this.excess = excess;
    }

    void change(int by) {
        excess += by;
    }

    boolean isOver() {
        return excess > 0;
    }

    /** False if no choice of at most so many open holders both frees enough and costs less than what is spare. */
    boolean canBeMended(IntPredicate open, long count, BigInteger spare) {
        return excess <= count * mostUses && frees(0, excess, open, spare);
    }

    /**
     * Whether holders from a position on can free so much for less than what is spare. A holder that has been passed over
     * is no dearer than a later one, so after it only those that count more often are worth taking.
     */
    private boolean frees(int from, int wanted, IntPredicate open, BigInteger spare) {
        int passedOver = 0;
        for (int i = from; i < uses.length && passedOver < Math.min(wanted, mostUses); i++) {
            if (uses[i] > passedOver && open.test(holders.get(i))) {
                BigInteger left = spare.subtract(members.cost(holders.get(i)));
                if (left.signum() <= 0) {
                    return false;
                }
                if (uses[i] >= wanted || frees(i + 1, wanted - uses[i], open, left)) {
                    return true;
                }
                passedOver = uses[i];
            }
        }
        return false;
    }
}
