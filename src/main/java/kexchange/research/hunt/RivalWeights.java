package kexchange.research.hunt;

import java.util.Arrays;
import java.util.List;
import kexchange.support.Deadline;

/**
 * The heaviest rivals that the limits allow. In the squared weights the limits are linear and the total is concave, so
 * this is a convex problem. It is solved in the dual: each limit has a price, each kind takes the weight that its
 * prices make best, and one price at a time is moved until its limit is met. The prices bound the total from above,
 * which lets the annealer drop most graphs after a sweep or two.
 */
final class RivalWeights {
    private static final int MOST_SWEEPS = 2_000;

    private final List<WeightConstraint> limits;
    private final List<Integer> kindSizes;
    private final double[] prices;
    private final double[] kindPrices;
    private final double[] squares;
    private long work;

    RivalWeights(List<WeightConstraint> limits, List<Integer> kindSizes) {
        this.limits = limits;
        this.kindSizes = kindSizes;
        prices = new double[limits.size()];
        kindPrices = new double[kindSizes.size()];
        squares = new double[kindSizes.size()];
        for (int i = 0; i < prices.length; i++) {
            WeightConstraint limit = limits.get(i);
            if (limit.kinds().length == 1) {
                raisePrice(i, kindSizes.get(limit.kinds()[0]) / (2 * Math.sqrt(limit.capacity())));
            }
        }
    }

    /**
     * A total weight for one copy that the limits allow: within the tolerance of the best, unless that is below a
     * floor.
     */
    double maximise(double floor, double tolerance, Deadline deadline) {
        for (int sweep = 1; ; sweep++) {
            deadline.check();
            work += prices.length;
            double spent = 0;
            for (int i = 0; i < prices.length; i++) {
                adjust(i);
                spent += prices[i] * limits.get(i).capacity();
            }
            double total = 0;
            for (int kind = 0; kind < squares.length; kind++) {
                total += kindSizes.get(kind) * Math.sqrt(squares[kind]);
            }
            double upperBound = spent + total / 2;
            double allowed = total / Math.sqrt(overload());
            if (upperBound < floor || upperBound - allowed < tolerance * upperBound || sweep == MOST_SWEEPS) {
                return allowed;
            }
        }
    }

    /** The weight of each kind, scaled to meet every limit. */
    List<Double> weights() {
        double overload = overload();
        return Arrays.stream(squares)
                .mapToObj(square -> Math.sqrt(square / overload))
                .toList();
    }

    long work() {
        return work;
    }

    private double overload() {
        double overload = 0;
        for (WeightConstraint limit : limits) {
            overload = Math.max(overload, limit.load(squares) / limit.capacity());
        }
        return overload;
    }

    /** A Newton step on 1/√load, which is nearly linear in the price. No kind's price falls by more than half. */
    private void adjust(int index) {
        WeightConstraint limit = limits.get(index);
        double load = limit.load(squares);
        if (prices[index] == 0 && load <= limit.capacity()) {
            return;
        }
        double slope = 0;
        double lowest = -prices[index];
        for (int kind : limit.kinds()) {
            int repeats = 0;
            for (int other : limit.kinds()) {
                repeats += other == kind ? 1 : 0;
            }
            slope += repeats * squares[kind] / kindPrices[kind];
            lowest = Math.max(lowest, -kindPrices[kind] / (2 * repeats));
        }
        raisePrice(index, Math.max(lowest, load * (Math.sqrt(load / limit.capacity()) - 1) / slope));
    }

    private void raisePrice(int index, double step) {
        prices[index] += step;
        for (int kind : limits.get(index).kinds()) {
            kindPrices[kind] += step;
            double weight = kindSizes.get(kind) / (2 * kindPrices[kind]);
            squares[kind] = weight * weight;
        }
    }
}
