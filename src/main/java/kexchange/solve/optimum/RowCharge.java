package kexchange.solve.optimum;

import java.math.BigDecimal;
import java.util.function.DoubleFunction;

/**
 * A row, whose setting is its price. A capped term is a row too: its elements earn in proportion to what they use of the
 * cap, less a price that is at most the term's whole worth.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record RowCharge(
        int[] variables, double[] uses, double limit, double worth, double mostPrice, DoubleFunction<BigDecimal> exact)
        implements Charge {

    @Override
    public double start(double[] shares) {
        return used(shares) >= limit ? worth : 0;
    }

    @Override
    public double apply(double price, double[] profits) {
        if (price != worth) {
            for (int i = 0; i < variables.length; i++) {
                profits[variables[i]] += uses[i] * (worth - price);
            }
        }
        return price * limit;
    }

    @Override
    public double next(double price, double[] shares, double stride) {
        return Math.max(0, Math.min(mostPrice, price + stride * (used(shares) - limit)));
    }

    @Override
    public double weigh(double price, double[] sensitivities) {
        double strongest = Double.MIN_NORMAL;
        for (double use : uses) {
            strongest = Math.max(strongest, Math.abs(use));
        }
        double total = 0;
        for (int i = 0; i < variables.length; i++) {
            sensitivities[variables[i]] += Math.abs(uses[i]) / strongest;
            total += Math.abs(uses[i]);
        }
        return strongest * total;
    }

    @Override
    public BigDecimal number(double price) {
        return exact.apply(price);
    }

    private double used(double[] shares) {
        double used = 0;
        for (int i = 0; i < variables.length; i++) {
            used += uses[i] * shares[variables[i]];
        }
        return used;
    }
}
