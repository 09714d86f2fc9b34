package kexchange.solve.fast.enclosure;

/** A concave, rising function of a term's total. Each is written so that no two close doubles are subtracted (F19). */
@FunctionalInterface
interface Curve {
    /** No less than what an amount adds to a term at this level, but for the rounding of doubles. */
    double rise(int term, long level, long amount);

    /** No more than that, with the same exception. */
    default double riseAtLeast(int term, long level, long amount) {
        return rise(term, level, amount);
    }

    /** True only if the amount adds the same at all levels from the lowest to the highest. */
    default boolean isStraight(int term, long lowest, long highest, long amount) {
        return false;
    }

    /** The square root, where that of one unit is worth the factor. */
    static Curve squareRoot(double factor) {
        return (term, level, amount) ->
                amount == 0 ? 0 : factor * amount / (Math.sqrt((double) (level + amount)) + Math.sqrt((double) level));
    }

    /** The logarithm of 1 plus the total, times the factor. */
    static Curve logarithm(double unit, double factor) {
        return (term, level, amount) -> {
            double growth = unit * amount / (1 + unit * level);
            // Math.log is several times faster, and from here on adding 1 loses at most six bits.
            return factor * (growth > 0x1p-6 ? Math.log(1 + growth) : Math.log1p(growth));
        };
    }

    /** The weight times 1 − exp(−total). */
    static Curve saturation(double unit, double[] weights) {
        return (term, level, amount) -> weights[term] * -Math.expm1(-unit * amount) * Math.exp(-unit * level);
    }

    /** The total up to a cap, which lies between the two numbers given for it. */
    static Curve capped(long[] lowCaps, long[] highCaps, double factor) {
        return new Curve() {
            @Override
            public double rise(int term, long level, long amount) {
                return factor * Math.min(amount, Math.max(0, highCaps[term] - level));
            }

            @Override
            public double riseAtLeast(int term, long level, long amount) {
                return factor * Math.min(amount, Math.max(0, lowCaps[term] - level));
            }

            @Override
            public boolean isStraight(int term, long lowest, long highest, long amount) {
                return lowest >= highCaps[term] || highest + amount <= lowCaps[term];
            }
        };
    }
}
