package kexchange.solve.fast.state;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Measures weights in <em>ticks</em>: exactly, to decide, and as longs, only to prune.
 *
 * <p>The tick is chosen so that k + 1 squared weights sum to less than 2<sup>61</sup>. Where it can be, it divides
 * every weight, and then ties are pruned too. Elsewhere gains are rounded up and costs down, so huge numbers can cost
 * time but never change a step (F11).
 */
public final class WeightUnits {
    /** Parts of a marginal are kept this many bits finer than a tick. */
    private static final int FINE_BITS = 30;
    /** More than any weight. */
    private static final double TOO_MANY_TICKS = 0x1p30;

    private final BigFraction alpha;
    private final BigFraction tick;
    private final BigFraction tickSquared;
    private final boolean tickIsAlpha;

    /**
     * @param alpha the rounding step, or zero for none
     * @param greatest the most that an independent singleton adds to the empty set; no marginal is greater
     * @param measured numbers that the tick should divide if there is no rounding
     * @param maxAdded the most elements that one replacement can add
     */
    public WeightUnits(BigFraction alpha, BigFraction greatest, Collection<BigFraction> measured, int maxAdded) {
        this.alpha = alpha;
        int tickBits = (61 - BigInteger.valueOf(maxAdded + 1L).bitLength()) / 2;
        BigFraction unit = rounds() ? alpha : BigFraction.of(BigInteger.ONE, commonDenominator(measured));
        int doublings = ceiling(greatest.divide(unit)).bitLength() - tickBits;
        tickIsAlpha = rounds() && doublings <= 0;
        tick = tickIsAlpha ? alpha : unit.multiply(BigFraction.of(2).pow(doublings));
        tickSquared = tick.pow(2);
    }

    public BigFraction tick() {
        return tick;
    }

    /** The exact weight of a marginal that lies between these numbers of ticks, if that tells it. */
    public Optional<BigFraction> weightBetween(double low, double high) {
        return tickIsAlpha && high < TOO_MANY_TICKS && Math.floor(low) == Math.floor(high)
                ? Optional.of(BigFraction.of((long) low))
                : Optional.empty();
    }

    /** No less than the squared weight of a marginal of at most so many ticks. */
    public long squareAtLeastOfTicks(double high) {
        return square((long) Math.min(tickIsAlpha ? high : Math.ceil(high), TOO_MANY_TICKS));
    }

    /** The exact weight of a marginal, in ticks. */
    public BigFraction weight(BigFraction marginal) {
        if (!rounds()) {
            return marginal.divide(tick);
        }
        BigInteger steps = floorOfQuotient(marginal, alpha, 0);
        return tickIsAlpha ? BigFraction.of(steps) : alpha.multiply(steps).divide(tick);
    }

    /** Turns a sum of squared weights from ticks back to the objective's own unit. */
    public BigFraction potential(BigFraction squaredTicks) {
        return squaredTicks.multiply(tickSquared);
    }

    /** A part of a marginal, rounded up, for {@link #squareAtLeastOfSum}. */
    public long finePart(BigFraction part) {
        return floorOfQuotient(part.negate(), tick, FINE_BITS).negate().longValueExact();
    }

    /** No less than the squared weight of the marginal whose {@linkplain #finePart fine parts} have this sum. */
    public long squareAtLeastOfSum(long fineSum) {
        return tickIsAlpha ? square(fineSum >> FINE_BITS) : unroundedSquareAtLeastOfSum(fineSum);
    }

    /** The same, but for the marginal as it is before it is rounded down to a multiple of α. */
    public static long unroundedSquareAtLeastOfSum(long fineSum) {
        return square(-(-fineSum >> FINE_BITS));
    }

    /** No less than the square of the weight. */
    public static long squareAtLeast(BigFraction weight) {
        return square(ceiling(weight).longValueExact());
    }

    /** No more than the square of the weight. */
    public static long squareAtMost(BigFraction weight) {
        return square(floorOfQuotient(weight, BigFraction.ONE, 0).longValueExact());
    }

    private boolean rounds() {
        return alpha.signum() != 0;
    }

    private static long square(long ticks) {
        return Math.multiplyExact(ticks, ticks);
    }

    private static BigInteger ceiling(BigFraction value) {
        return floorOfQuotient(value.negate(), BigFraction.ONE, 0).negate();
    }

    /** ⌊2^shift · dividend / divisor⌋, without the gcd that dividing fractions would take. */
    private static BigInteger floorOfQuotient(BigFraction dividend, BigFraction divisor, int shift) {
        BigInteger above = dividend.getNumerator().multiply(divisor.getDenominator());
        BigInteger below = dividend.getDenominator().multiply(divisor.getNumerator());
        BigInteger[] division = above.shiftLeft(shift).divideAndRemainder(below);
        boolean truncatedUpwards = division[1].signum() * below.signum() < 0;
        return truncatedUpwards ? division[0].subtract(BigInteger.ONE) : division[0];
    }

    /** A common denominator, unless that is so large that ticks could not be exact anyway. */
    private static BigInteger commonDenominator(Collection<BigFraction> values) {
        BigInteger common = BigInteger.ONE;
        for (BigFraction value : values) {
            if (common.bitLength() < Long.SIZE) {
                BigInteger denominator = value.getDenominator().abs();
                common = common.multiply(denominator.divide(common.gcd(denominator)));
            }
        }
        return common;
    }
}
