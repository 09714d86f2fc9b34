package kexchange.solve.fast.marginals;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** A sum of fractions that is reduced only when it is read. Reducing after each term costs ten times the adding. */
final class ExactSum {
    private BigInteger numerator = BigInteger.ZERO;
    private BigInteger denominator = BigInteger.ONE;

    /** Adds {@code high − low}. */
    void addRise(BigFraction high, BigFraction low) {
        add(high.getNumerator(), high.getDenominator());
        add(low.getNumerator().negate(), low.getDenominator());
    }

    BigFraction value() {
        return BigFraction.of(numerator, denominator);
    }

    private void add(BigInteger above, BigInteger below) {
        if (above.signum() == 0 || below.equals(denominator)) {
            numerator = numerator.add(above);
            return;
        }
        BigInteger[] division = denominator.divideAndRemainder(below);
        if (division[1].signum() == 0) {
            numerator = numerator.add(above.multiply(division[0]));
        } else {
            BigInteger factor = below.divide(below.gcd(division[1]));
            numerator = numerator.multiply(factor);
            denominator = denominator.multiply(factor);
            add(above, below);
        }
    }
}
