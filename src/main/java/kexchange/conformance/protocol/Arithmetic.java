package kexchange.conformance.protocol;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.audit.Start;
import kexchange.judge.Rounding;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.support.Labelled;
import org.apache.commons.numbers.fraction.BigFraction;

/** The numbers that a candidate computes with. It is asked only cases on which they decide as exact numbers do. */
public enum Arithmetic implements Labelled {
    EXACT,
    INT64,
    DOUBLE;

    private static final int LONG_BITS = 62;

    /** A double has 53. The rest is room for the errors of the few operations that lead to a weight. */
    private static final int CLEAR_BITS = 46;

    /** A weight of so many bits, in units of α, leaves any two different sums of squares clearly apart in doubles. */
    private static final int DOUBLE_WEIGHT_BITS = 20;

    /** Larger than the error of α in doubles, and too small to move a weight that is clear of a multiple of α. */
    private static final BigFraction NUDGE = BigFraction.ONE.add(BigFraction.of(1, 1L << (CLEAR_BITS + 1)));

    /** Whether every decision of every run on the case is clear of this arithmetic's error. */
    public boolean admits(TestCase testCase) {
        if (this == EXACT) {
            return true;
        }
        // Roots and products of other types have errors that the sizes of their numbers do not bound.
        if (!TypeChoice.DEFAULT_OBJECTIVES.contains(
                testCase.instance().objective().type())) {
            return false;
        }
        Magnitudes sizes = Magnitudes.of(testCase);
        return this == INT64 ? fitsLongs(sizes, testCase.n()) : fitsDoubles(sizes);
    }

    /**
     * The case, or one like it that is admitted. For doubles the numbers are scaled so that their sums are exact, and
     * if ε is free, α is lowered a little so that no marginal is a multiple of it.
     */
    public Optional<TestCase> fit(TestCase testCase, boolean epsilonIsFree) {
        if (this != DOUBLE) {
            return Optional.of(testCase).filter(this::admits);
        }
        BigInteger denominator = Magnitudes.of(testCase).denominator();
        BigInteger odd = denominator.shiftRight(denominator.getLowestSetBit());
        TestCase scaled = odd.equals(BigInteger.ONE) ? testCase : testCase.scaled(BigFraction.of(odd));
        return (epsilonIsFree ? offBoundaries(scaled) : Optional.of(scaled)).filter(this::admits);
    }

    /**
     * The parameters under which an answer may be right. With an ε such as 1/10 the start is worth a multiple of α in
     * every case, and doubles may put it on either side.
     */
    public List<Parameters> readings(TestCase testCase) {
        Parameters exact = testCase.parameters();
        if (this != DOUBLE || exact.epsilon().isEmpty()) {
            return List.of(exact);
        }
        BigFraction nudged = Start.of(testCase.instance(), exact).alpha().multiply(NUDGE);
        return Stream.of(exact, testCase.withAlpha(nudged).parameters())
                .distinct()
                .toList();
    }

    /** Whether w²(S) can be written as a fraction. No decision needs that, so it keeps no case from being asked. */
    public boolean holdsPotentials(TestCase testCase) {
        if (this != INT64) {
            return true;
        }
        Magnitudes sizes = Magnitudes.of(testCase);
        return fits(LONG_BITS, sizes.total(), sizes.largest(), sizes.divisor().pow(2))
                && fits(LONG_BITS, sizes.denominator().multiply(sizes.divisor()).pow(2));
    }

    @Override
    public String toString() {
        return label();
    }

    private static boolean fitsLongs(Magnitudes sizes, int n) {
        return fits(LONG_BITS, sizes.total(), sizes.denominator())
                && fits(LONG_BITS, sizes.largest().max(BigInteger.ONE), sizes.divisor(), sizes.denominator())
                && fits(LONG_BITS, sizes.heaviest().pow(2), BigInteger.valueOf(n));
    }

    /** With α = p/q, a whole gain below p is at least 1/p of α away from every multiple of α but 0. */
    private static boolean fitsDoubles(Magnitudes sizes) {
        BigInteger p = sizes.alpha().getNumerator().abs();
        return sizes.denominator().bitCount() == 1
                && fits(CLEAR_BITS, sizes.total())
                && fits(CLEAR_BITS, sizes.denominator())
                && fits(DOUBLE_WEIGHT_BITS, sizes.heaviest())
                && (p.signum() == 0 || (p.compareTo(sizes.start()) >= 0 && fits(CLEAR_BITS, p, sizes.heaviest())));
    }

    private static Optional<TestCase> offBoundaries(TestCase testCase) {
        Magnitudes sizes = Magnitudes.of(testCase);
        if (sizes.alpha().signum() == 0 || sizes.alpha().getNumerator().abs().compareTo(sizes.start()) > 0) {
            return Optional.of(testCase);
        }
        BigInteger p = sizes.start().add(BigInteger.ONE);
        BigInteger q = Numbers.floor(BigFraction.of(p).divide(sizes.alpha())).add(BigInteger.ONE);
        while (!p.gcd(q).equals(BigInteger.ONE)) {
            q = q.add(BigInteger.ONE);
        }
        return Rounding.giving(BigFraction.of(p, q.multiply(sizes.denominator())), testCase.instance(), testCase.k())
                .map(testCase::with);
    }

    private static boolean fits(int bits, BigInteger... factors) {
        return Stream.of(factors).reduce(BigInteger.ONE, BigInteger::multiply).bitLength() <= bits;
    }
}
