package kexchange.solve.optimum;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * A client, whose setting is a level: each element earns what it offers above that. The offers are sorted, so that a
 * step costs only as much as there are offers above the level, which in a dense matrix are few.
 */
final class ClientCharge implements Charge {
    private final int[] elements;
    private final double[] offers;
    private final DoubleFunction<BigDecimal> exact;

    ClientCharge(int[] elements, double[] offers, DoubleFunction<BigDecimal> exact) {
        // The bits of a non-negative double sort as it does. The lowest make way for the position.
        long mask = Long.highestOneBit(2L * offers.length + 1) - 1;
        long[] order = new long[offers.length];
        Arrays.setAll(order, i -> (Double.doubleToLongBits(offers[i]) & ~mask) | i);
        Arrays.sort(order);
        this.elements = new int[order.length];
        this.offers = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            int position = (int) (order[order.length - 1 - i] & mask);
            this.elements[i] = elements[position];
            this.offers[i] = offers[position];
        }
        this.exact = exact;
    }

    @Override
    public double start(double[] shares) {
        for (int i = 0; i < offers.length; i++) {
            if (shares[elements[i]] > 0) {
                return offers[i];
            }
        }
        return 0;
    }

    @Override
    public double apply(double level, double[] profits) {
        for (int i = 0; i < offers.length && offers[i] > level; i++) {
            profits[elements[i]] += offers[i] - level;
        }
        return level;
    }

    /** The level moves by the stride times the shares above the new level, less 1. It may come to rest on an offer. */
    @Override
    public double next(double level, double[] shares, double stride) {
        double moved = level - stride;
        for (int i = 0; i < offers.length && offers[i] > moved; i++) {
            moved = Math.min(offers[i], moved + stride * shares[elements[i]]);
        }
        return Math.max(0, moved);
    }

    @Override
    public double weigh(double level, double[] sensitivities) {
        int count = 0;
        for (; count < offers.length && offers[count] >= level; count++) {
            sensitivities[elements[count]]++;
        }
        return count + 1;
    }

    @Override
    public BigDecimal number(double level) {
        return exact.apply(level);
    }
}
