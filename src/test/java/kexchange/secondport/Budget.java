package kexchange.secondport;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** A budget-additive term, which keeps the total weight of S. */
final class Budget implements Term {
    private final Ground ground;
    private final BigInteger budget;
    private final BigInteger[] weights;
    private final BitSet spenders = new BitSet();
    private BigInteger heaviest = BigInteger.ZERO;
    private BigInteger spent = BigInteger.ZERO;

    Budget(Ground ground, BigInteger budget) {
        this.ground = ground;
        this.budget = budget;
        weights = new BigInteger[ground.n];
        Arrays.fill(weights, BigInteger.ZERO);
    }

    void addWeight(int element, BigInteger weight) {
        weights[element] = weights[element].add(weight);
        spenders.set(element, weights[element].signum() > 0);
        heaviest = heaviest.max(weights[element]);
    }

    private BigInteger total(int[] elements) {
        BigInteger total = BigInteger.ZERO;
        for (int element : elements) {
            total = total.add(weights[element]);
        }
        return total;
    }

    private BigInteger gainAt(int element, BigInteger used) {
        return budget.subtract(used).max(BigInteger.ZERO).min(weights[element]);
    }

    @Override
    public BigInteger gain(int element, int[] remove, int[] added) {
        BigInteger kept = spent.subtract(total(remove));
        return gainAt(element, ground.bug == Bug.ADDED_SPEND_NOTHING ? kept : kept.add(total(added)));
    }

    @Override
    public BigInteger gainOver(int element, IntPredicate set) {
        if (!spenders.get(element)) {
            return BigInteger.ZERO;
        }
        return gainAt(element, total(spenders.stream().filter(set).toArray()));
    }

    @Override
    public void rivals(int element, int[] remove, long room, BitSet rivals) {
        BigInteger leastKept = spent.subtract(total(remove)).subtract(heaviest.multiply(BigInteger.valueOf(room)));
        if (leastKept.compareTo(budget) < 0) {
            link(element, rivals);
        }
    }

    @Override
    public void link(int element, BitSet linked) {
        if (spenders.get(element)
                && spent.add(heaviest.multiply(BigInteger.valueOf(ground.k))).compareTo(budget) > 0) {
            linked.or(spenders);
        }
    }

    @Override
    public void moved(int element, boolean entered) {
        spent = entered ? spent.add(weights[element]) : spent.subtract(weights[element]);
        if (ground.bug == Bug.SPENDING_CLAMPED) {
            spent = spent.min(budget).max(BigInteger.ZERO);
        }
    }
}
