package kexchange.audit.bound;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import kexchange.model.Numbers;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.Terms;
import kexchange.support.Contradiction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Takes one number for a term of a summand, and returns a linear function that lies above the term. The formulas are the
 * table of docs/certificates.md. Each rounding is towards a higher function.
 */
final class Tangents {
    private static final MathContext UP = new MathContext(18, RoundingMode.CEILING);
    private static final MathContext DOWN = new MathContext(18, RoundingMode.FLOOR);

    /** A root that is rounded to the nearest of sixteen digits is above the true one once it is raised by this. */
    private static final BigDecimal ROOT_MARGIN = new BigDecimal("1.00000000000001");

    private final Terms terms;
    private final ScaledMatrix amounts;
    private final BigInteger scale;
    private final BigDecimal unit;

    /** Roots and logarithms of amounts, which do not depend on the slope. */
    private final Map<BigDecimal, BigDecimal> known = new HashMap<>();

    record Tangent(BigDecimal intercept, Coefficient coefficient) {}

    /** An element is named with the position of the term among its own. */
    interface Coefficient {
        BigDecimal of(int element, int position);
    }

    /** All results are times the scale. Where that makes the amounts whole, nothing but a curve is rounded. */
    Tangents(Terms terms, BigInteger scale) {
        this.terms = terms;
        this.amounts = terms.amounts();
        this.scale = scale;
        this.unit = above(amounts.unit(), BigInteger.ONE);
    }

    /** The product itself if it is whole, and otherwise a decimal just above it. */
    static BigDecimal above(BigFraction number, BigInteger factor) {
        BigInteger numerator = number.getNumerator().abs().multiply(factor);
        BigInteger signed = number.signum() < 0 ? numerator.negate() : numerator;
        BigInteger[] whole = signed.divideAndRemainder(Numbers.denominator(number));
        return whole[1].signum() == 0
                ? new BigDecimal(whole[0])
                : new BigDecimal(signed).divide(new BigDecimal(Numbers.denominator(number)), UP);
    }

    Tangent at(int term, BigDecimal number) {
        boolean unbounded = terms.shape() == Terms.Shape.BEST || terms.shape() == Terms.Shape.SQRT;
        require(number.signum() >= 0 && (unbounded || number.compareTo(ONE) <= 0));
        return switch (terms.shape()) {
            case SUM -> throw new Contradiction("a linear summand belongs in the rewards");
            case BEST -> ofBestOffer(number);
            case COVER, CAPPED -> ofCap(above(terms.parameters().get(term), scale), number);
            case SQRT -> times(new BigDecimal(scale), ofRoot(number));
            case LOG1P -> times(new BigDecimal(scale), ofLogarithm(number));
            case CHANCE -> times(above(terms.parameters().get(term), scale), ofChances(number));
        };
    }

    private Tangent ofBestOffer(BigDecimal level) {
        BigDecimal intercept = level.multiply(new BigDecimal(scale));
        // Most offers of a dense matrix are below the level, and their floors show it.
        long below = level.divide(unit, 0, RoundingMode.FLOOR)
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValueExact();
        return new Tangent(
                intercept,
                (e, at) -> amounts.floors(e)[at] + amounts.error() <= below
                        ? ZERO
                        : above(amounts.exact(e, at), scale).subtract(intercept).max(ZERO));
    }

    private Tangent ofCap(BigDecimal cap, BigDecimal slope) {
        BigDecimal atCap = slope.multiply(cap);
        return new Tangent(
                cap.subtract(atCap),
                terms.shape() == Terms.Shape.COVER
                        ? (e, at) -> atCap
                        : (e, at) -> slope.multiply(
                                above(amounts.exact(e, at), scale).min(cap)));
    }

    private Tangent ofRoot(BigDecimal slope) {
        require(slope.signum() > 0);
        BigDecimal fourSlopes = slope.multiply(BigDecimal.valueOf(4));
        BigDecimal low = ONE.divide(fourSlopes, DOWN);
        BigDecimal high = ONE.divide(fourSlopes, UP);
        return new Tangent(high, (e, at) -> {
            BigDecimal amount = amount(e, at);
            BigDecimal onLine = slope.multiply(amount);
            return onLine.compareTo(high) <= 0
                    ? onLine
                    : known.computeIfAbsent(
                                    amount, a -> a.sqrt(MathContext.DECIMAL64).multiply(ROOT_MARGIN, UP))
                            .subtract(low);
        });
    }

    private Tangent ofLogarithm(BigDecimal slope) {
        require(slope.signum() > 0);
        Logarithm ofInverse = Logarithm.of(ONE, slope);
        BigDecimal rest = ONE.subtract(slope);
        BigDecimal low = ofInverse.low().subtract(rest);
        return new Tangent(ofInverse.high().subtract(rest), (e, at) -> {
            BigDecimal amount = amount(e, at);
            BigDecimal onLine = slope.multiply(amount);
            return onLine.compareTo(rest) <= 0
                    ? onLine
                    : known.computeIfAbsent(
                                    amount, a -> Logarithm.of(ONE.add(a), ONE).high())
                            .subtract(low);
        });
    }

    private Tangent ofChances(BigDecimal slope) {
        if (slope.signum() == 0) {
            return new Tangent(ONE, (e, at) -> ZERO);
        }
        Logarithm ofInverse = Logarithm.of(ONE, slope);
        BigDecimal rest = ONE.subtract(slope);
        BigDecimal low = rest.subtract(slope.multiply(ofInverse.high()));
        return new Tangent(rest.subtract(slope.multiply(ofInverse.low())), (e, at) -> {
            BigDecimal chance = amount(e, at).min(ONE);
            return chance.compareTo(rest) < 0
                    ? slope.multiply(known.computeIfAbsent(
                            chance, q -> Logarithm.of(ONE, ONE.subtract(q)).high()))
                    : chance.subtract(low);
        });
    }

    /** At least the amount. A curve only rises with its amounts, so what lies above it for these does for the true ones. */
    private BigDecimal amount(int element, int position) {
        return unit.multiply(BigDecimal.valueOf(amounts.floors(element)[position] + amounts.error()));
    }

    private static Tangent times(BigDecimal factor, Tangent line) {
        return new Tangent(
                factor.multiply(line.intercept()),
                (e, at) -> factor.multiply(line.coefficient().of(e, at)));
    }

    private static void require(boolean inRange) {
        if (!inRange) {
            throw new Contradiction("a slope is outside its range");
        }
    }
}
