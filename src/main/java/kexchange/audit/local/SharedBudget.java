package kexchange.audit.local;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import kexchange.model.ElementSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A term min(budget, total of the chosen amounts) that many members of S draw on. Removing any of them may raise any
 * gain, so instead of trying them all, this bounds how much of the budget a given loss of squared weight can free.
 */
final class SharedBudget {
    private static final int LEVELS = 1024;

    private final Members members;

    /** Each element's amount in fine units, rounded up and rounded down. */
    private final List<BigInteger> above;

    private final List<BigInteger> below;

    /** The budget less what S draws, which is negative where S overdraws it. */
    private final BigInteger room;

    private final BigInteger greatest;

    /** The places of the members that draw on the budget, or none if no replacement can reach its edge. */
    private final ElementSet holders;

    /** For each level, the most that members free whose costs, each rounded down to whole levels, stay within it. */
    private final BigInteger[] freed = new BigInteger[LEVELS];

    private final BigInteger levelCost;

    SharedBudget(List<BigFraction> amounts, BigFraction room, Members members, SwapSize swap) {
        this.members = members;
        this.above = amounts.stream().map(members::fine).toList();
        this.below = amounts.stream()
                .map(amount -> members.fine(amount.negate()).negate())
                .toList();
        this.room = members.fine(room);
        this.greatest = above.stream().reduce(BigInteger.ZERO, BigInteger::max);
        BigInteger mostAdded = BigInteger.valueOf(swap.mostAdded());
        boolean alwaysRoom = this.room.compareTo(greatest.multiply(mostAdded)) > 0;
        boolean neverRoom = this.room.add(mostFreed(swap.mostRemoved())).signum() <= 0;
        this.holders = ElementSet.range(members.count())
                .filter(place -> !alwaysRoom && !neverRoom && held(place).signum() > 0);
        BigInteger usualLoss = members.cost(members.count() - 1).multiply(mostAdded);
        this.levelCost = usualLoss.divide(BigInteger.valueOf(LEVELS)).add(BigInteger.ONE);
        Arrays.fill(freed, BigInteger.ZERO);
        for (int place : holders) {
            int levels = members.cost(place).divide(levelCost).intValueExact();
            for (int level = LEVELS - 1; level >= levels; level--) {
                freed[level] = freed[level].max(freed[level - levels].add(held(place)));
            }
        }
    }

    /** The places whose removal may change the share of one of these elements. */
    ElementSet influencing(List<Integer> elements) {
        return elements.stream().anyMatch(e -> above.get(e).signum() > 0) ? holders : ElementSet.EMPTY;
    }

    /** The room once B has left, and at most so many more members, whose costs add up to no more than a limit. */
    BigInteger mostRoom(List<Integer> b, long more, BigInteger limit) {
        BigInteger most = mostFreed(more);
        BigInteger level = limit.divide(levelCost);
        if (level.compareTo(BigInteger.valueOf(LEVELS)) < 0) {
            most = most.min(freed[level.intValueExact()]);
        }
        for (int place : b) {
            most = most.add(held(place));
        }
        return room.add(most);
    }

    /** Adds each element's share of the room to its gain. The elements are in the order ≺, so the first is served first. */
    void share(BigInteger roomLeft, List<Integer> a, BigInteger[] gains) {
        BigInteger left = roomLeft;
        for (int i = 0; i < a.size() && left.signum() > 0; i++) {
            gains[i] = gains[i].add(left.min(above.get(a.get(i))));
            left = left.subtract(below.get(a.get(i)));
        }
    }

    private BigInteger mostFreed(long count) {
        return greatest.multiply(BigInteger.valueOf(count));
    }

    private BigInteger held(int place) {
        return above.get(members.at(place));
    }
}
