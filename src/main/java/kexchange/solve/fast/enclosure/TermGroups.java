package kexchange.solve.fast.enclosure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kexchange.model.Numbers;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.Terms;
import kexchange.problem.objective.LogDet;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns each part of an objective into a {@link TermGroup} that measures gains in a given unit. */
final class TermGroups {
    /** Within this many bits of 1, factors neither overflow nor lose digits in the curves. */
    private static final int RANGE_BITS = 200;
    /** An attempt that is all but certain counts as failing with the chance exp(−64). */
    private static final int GREATEST_EXPONENT = 64;
    /** More than exp(−64). */
    private static final BigFraction LEAST_FAILURE = BigFraction.of(BigInteger.ONE, BigInteger.TWO.pow(92));

    private TermGroups() {}

    /** A group for each part, but for those whose numbers are too far from the unit for doubles. */
    static List<TermGroup> of(TermSum sum, BigFraction unit, int maxRemoved) {
        List<TermGroup> groups = new ArrayList<>();
        sum.parts().forEach(part -> of(part, unit, maxRemoved).ifPresent(groups::add));
        for (LogDet part : sum.determinants()) {
            inRange(unit.reciprocal())
                    .flatMap(factor -> DeterminantTerms.of(part, factor))
                    .ifPresent(groups::add);
        }
        return groups;
    }

    private static Optional<TermGroup> of(Terms terms, BigFraction unit, int maxRemoved) {
        ScaledMatrix matrix = terms.amounts();
        BigFraction perAmount = matrix.unit().divide(unit);
        return switch (terms.shape()) {
            case SUM -> inRange(perAmount).map(factor -> new LinearTerms(matrix, factor));
            case BEST, COVER ->
                inRange(perAmount).map(factor -> new BestTerms(new Amounts(matrix), factor, maxRemoved));
            case CAPPED -> inRange(perAmount).map(factor -> capped(terms, factor));
            case SQRT ->
                inRange(perAmount.divide(unit))
                        .map(square -> new TotalTerms(new Amounts(matrix), Curve.squareRoot(Math.sqrt(square))));
            case LOG1P ->
                inRange(matrix.unit())
                        .flatMap(amount -> inRange(unit.reciprocal())
                                .map(factor -> new TotalTerms(new Amounts(matrix), Curve.logarithm(amount, factor))));
            case CHANCE -> chances(terms, unit);
        };
    }

    /** The most by which a gain of the objective differs from the one that its groups enclose. */
    static BigFraction error(TermSum sum) {
        return Numbers.sum(sum.parts(), TermGroups::error).add(Numbers.sum(sum.determinants(), LogDet::greatestRepair));
    }

    private static BigFraction error(Terms terms) {
        return terms.shape() == Terms.Shape.CHANCE
                ? terms.parameters().stream()
                        .reduce(BigFraction.ZERO, Numbers::max)
                        .multiply(terms.parameters().size())
                        .multiply(LEAST_FAILURE)
                : terms.error();
    }

    private static Optional<Double> inRange(BigFraction number) {
        double factor = number.doubleValue();
        return Math.abs(Math.getExponent(factor)) <= RANGE_BITS ? Optional.of(factor) : Optional.empty();
    }

    private static TermGroup capped(Terms terms, double factor) {
        // No total reaches 2⁶², so a greater cap can be lowered to that.
        List<BigFraction> caps = terms.parameters().stream()
                .map(cap -> Numbers.min(cap.divide(terms.amounts().unit()), BigFraction.of(1L << 62)))
                .toList();
        long[] low =
                caps.stream().mapToLong(cap -> Numbers.floor(cap).longValue()).toArray();
        long[] high = caps.stream()
                .mapToLong(cap -> -Numbers.floor(cap.negate()).longValue())
                .toArray();
        return new TotalTerms(new Amounts(terms.amounts()), Curve.capped(low, high, factor));
    }

    /** Chances of failing multiply, so their logarithms add. They are counted in units of 2^−bits (F19). */
    private static Optional<TermGroup> chances(Terms terms, BigFraction unit) {
        double[] weights = terms.parameters().stream()
                .mapToDouble(weight -> weight.divide(unit).doubleValue())
                .toArray();
        if (Arrays.stream(weights).anyMatch(weight -> Math.getExponent(weight) > RANGE_BITS)) {
            return Optional.empty();
        }
        ScaledMatrix matrix = terms.amounts();
        int bits = Math.min(42, 54 - BigInteger.valueOf(matrix.rowCount()).bitLength());
        long[][] rows = new long[matrix.rowCount()][];
        for (int element = 0; element < rows.length; element++) {
            rows[element] = new long[matrix.columns(element).size()];
            for (int position = 0; position < rows[element].length; position++) {
                double exponent = exponent(matrix.exact(element, position));
                rows[element][position] = Math.max(0, (long) Math.scalb(exponent, bits) - 1);
            }
        }
        return Optional.of(
                new TotalTerms(new Amounts(matrix, rows, 3), Curve.saturation(Math.scalb(1.0, -bits), weights)));
    }

    /** −ln(1 − chance), but no more than the greatest exponent. */
    private static double exponent(BigFraction chance) {
        return Math.min(
                GREATEST_EXPONENT, -Math.log(BigFraction.ONE.subtract(chance).doubleValue()));
    }
}
