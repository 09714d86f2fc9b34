package kexchange.audit.bound;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Two decimals between which a natural logarithm lies. It is summed in sixteen digits from positive terms, so its
 * relative error is far below the margin that is then added on either side (proofs-notes/certified-bound.md).
 */
record Logarithm(BigDecimal low, BigDecimal high) {
    private static final MathContext DIGITS = MathContext.DECIMAL64;
    private static final int MARGIN_DIGITS = 12;
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal OF_TWO = series(TWO, BigDecimal.ONE);

    /** The logarithm of a quotient of positive numbers that is at least 1. */
    static Logarithm of(BigDecimal numerator, BigDecimal denominator) {
        int doublings = 0;
        BigDecimal doubled = denominator;
        for (; numerator.compareTo(doubled.multiply(TWO)) > 0; doublings++) {
            doubled = doubled.multiply(TWO);
        }
        BigDecimal near = series(numerator, doubled).add(OF_TWO.multiply(BigDecimal.valueOf(doublings)), DIGITS);
        BigDecimal margin = near.scaleByPowerOfTen(-MARGIN_DIGITS);
        return new Logarithm(near.subtract(margin, DIGITS), near.add(margin, DIGITS));
    }

    /** ln y = 2(z + z³/3 + z⁵/5 + …) with z = (y − 1)/(y + 1), which is at most 1/3 for y from 1 to 2. */
    private static BigDecimal series(BigDecimal numerator, BigDecimal denominator) {
        BigDecimal power = numerator.subtract(denominator).divide(numerator.add(denominator), DIGITS);
        BigDecimal square = power.multiply(power, DIGITS);
        BigDecimal negligible = power.scaleByPowerOfTen(-DIGITS.getPrecision());
        BigDecimal sum = BigDecimal.ZERO;
        for (int odd = 1; power.compareTo(negligible) > 0; odd += 2) {
            sum = sum.add(power.divide(BigDecimal.valueOf(odd), DIGITS), DIGITS);
            power = power.multiply(square, DIGITS);
        }
        return sum.multiply(TWO);
    }
}
