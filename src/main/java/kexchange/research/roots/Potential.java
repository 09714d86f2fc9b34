package kexchange.research.roots;

import java.math.BigInteger;
import kexchange.model.Numbers;
import kexchange.support.Labelled;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a weight w counts for when a replacement is tested: w to a rational power. Algorithm 2 has the power 2.
 *
 * @param negatives matters only outside the theorem, where a weight can be negative
 */
public record Potential(BigFraction exponent, Negatives negatives) {
    public static final Potential SQUARE = new Potential(BigFraction.of(2), Negatives.SIGNED);

    private static final int LARGEST_EXPONENT = 100;
    private static final int LARGEST_DENOMINATOR = 1_000;

    /** The power is taken of |w|. It then gets the sign of w, or stays positive as the paper's square would. */
    public enum Negatives implements Labelled {
        SIGNED,
        ABSOLUTE
    }

    public static BigFraction requireExponent(BigFraction exponent) {
        if (exponent.compareTo(BigFraction.ONE) < 0 || exponent.compareTo(BigFraction.of(LARGEST_EXPONENT)) > 0) {
            throw new IllegalArgumentException(
                    "the exponent must be from 1 to " + LARGEST_EXPONENT + ", not " + Numbers.brief(exponent));
        }
        if (Numbers.denominator(exponent).compareTo(BigInteger.valueOf(LARGEST_DENOMINATOR)) > 0) {
            throw new IllegalArgumentException("the exponent's denominator must be at most " + LARGEST_DENOMINATOR
                    + ", so give at most three decimals, or a fraction such as 4/3");
        }
        return exponent;
    }

    public boolean isSquare() {
        return exponent.equals(SQUARE.exponent);
    }

    public PowerSum of(BigFraction weight) {
        // Roots can be merged only if they have one degree, so every irrational power is taken of the square.
        PowerSum size =
                Numbers.isInteger(exponent) ? power(weight.abs(), exponent) : power(weight.pow(2), exponent.divide(2));
        return weight.signum() < 0 && negatives == Negatives.SIGNED ? size.multiply(-1) : size;
    }

    /** For a weight that is rational, or the square root of a rational. */
    public PowerSum of(RootSum weight) {
        return weight.rational().map(this::of).orElseGet(() -> power(weight.square(), exponent.divide(2)));
    }

    /** Such as "w²", "w^3" or "w^(3/2)". */
    public String symbol() {
        if (isSquare()) {
            return "w²";
        }
        return Numbers.isInteger(exponent) ? "w^" + Numbers.text(exponent) : "w^(" + Numbers.text(exponent) + ")";
    }

    private static PowerSum power(BigFraction base, BigFraction exponent) {
        int above = exponent.getNumerator().abs().intValueExact();
        int degree = Numbers.denominator(exponent).intValueExact();
        long bits = (long) above
                * Math.max(
                        base.getNumerator().bitLength(), base.getDenominator().bitLength());
        if (above > 2 && bits > PowerSum.MOST_BITS) {
            throw new LimitReached("a weight has too many digits for this exponent");
        }
        return degree == 1 ? PowerSum.of(base.pow(above)) : PowerSum.root(base.pow(above), degree);
    }
}
