package kexchange.research.hunt;

import java.util.Arrays;
import java.util.List;
import kexchange.research.roots.Potential;
import kexchange.support.Deadline;

/**
 * The heaviest rivals that the limits allow. In the powers of the weights the limits are linear and the total is concave, so
 * this is a convex problem. It is solved in the dual: each limit has a price, each kind takes the weight that its
 * prices make best, and one price at a time is moved until its limit is met. The prices bound the total from above,
 * which lets the annealer drop most graphs after a sweep or two.
 */
final class RivalWeights {
    private static final int MOST_SWEEPS = 2_000;

    /** At the exponent 1 the total is linear and prices do not fix the weights, so a slightly curved one is maximised. */
    private static final double LEAST_CURVATURE = 1.05;

    private final double exponent;
    private final double curvature;
    private final List<WeightConstraint> limits;
    private final List<Integer> kindSizes;
    private final double[] prices;
    private final double[] kindPrices;
    private final double[] powers;
    private long work;

    RivalWeights(List<WeightConstraint> limits, List<Integer> kindSizes, Potential potential) {
        this.exponent = potential.exponent().doubleValue();
        this.curvature = Math.max(exponent, LEAST_CURVATURE);
        this.limits = limits;
        this.kindSizes = kindSizes;
        prices = new double[limits.size()];
        kindPrices = new double[kindSizes.size()];
        powers = new double[kindSizes.size()];
        for (int i = 0; i < prices.length; i++) {
            WeightConstraint limit = limits.get(i);
            if (limit.kinds().length == 1) {
                raisePrice(
                        i, kindSizes.get(limit.kinds()[0]) / (curvature * power(limit.capacity(), 1 - 1 / curvature)));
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
            double total = total(curvature);
            double upperBound = spent + total * (1 - 1 / curvature);
            double allowed = total / power(overload(), 1 / curvature);
            double weight = curvature == exponent ? allowed : total(exponent) / power(overload(), 1 / exponent);
            if (upperBound * (weight / allowed) < floor
                    || upperBound - allowed < tolerance * upperBound
                    || sweep == MOST_SWEEPS) {
                return weight;
            }
        }
    }

    /** The weight of each kind, scaled to meet every limit. */
    List<Double> weights() {
        double overload = overload();
        return Arrays.stream(powers)
                .mapToObj(own -> power(own / overload, 1 / exponent))
                .toList();
    }

    long work() {
        return work;
    }

    private double total(double degree) {
        double total = 0;
        for (int kind = 0; kind < powers.length; kind++) {
            total += kindSizes.get(kind) * power(powers[kind], 1 / degree);
        }
        return total;
    }

    /** The same on every machine, and quick for the exponents that squares need. */
    private static double power(double base, double exponent) {
        return exponent == 0.5 ? Math.sqrt(base) : StrictMath.pow(base, exponent);
    }

    private double overload() {
        double overload = 0;
        for (WeightConstraint limit : limits) {
            overload = Math.max(overload, limit.load(powers) / limit.capacity());
        }
        return overload;
    }

    /** A Newton step on a power of the load, 1/√load for squares, which is nearly linear in the price. No kind's price falls by more than half. */
    private void adjust(int index) {
        WeightConstraint limit = limits.get(index);
        double load = limit.load(powers);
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
            slope += repeats * powers[kind] / kindPrices[kind];
            lowest = Math.max(lowest, -kindPrices[kind] / (2 * repeats));
        }
        raisePrice(index, Math.max(lowest, load * (power(load / limit.capacity(), 1 - 1 / curvature) - 1) / slope));
    }

    private void raisePrice(int index, double step) {
        prices[index] += step;
        for (int kind : limits.get(index).kinds()) {
            kindPrices[kind] += step;
            powers[kind] = power(kindSizes.get(kind) / (curvature * kindPrices[kind]), curvature / (curvature - 1));
        }
    }
}
