package kexchange.solve.fast.marginals;

import java.math.BigInteger;
import java.util.stream.IntStream;
import kexchange.model.Numbers;
import kexchange.problem.CappedSum;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.WeightUnits;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Measures amounts of a budget as longs, only to prune. Where it can be, the <em>grain</em> divides the budget and
 * every candidate's amount, and then nothing is lost. Elsewhere each amount is known rounded up and rounded down.
 */
final class BudgetUnits {
    /** The most grains in one element's amount. */
    private static final int MOST = 1 << 16;

    private final WeightUnits units;
    private final BigFraction grain;
    private final boolean exact;
    private final long finePerGrain;
    private final long[] up;
    private final long[] down;
    private final long[] greatestFromRank;

    /** No amount may exceed the budget, and some candidate must have a positive one. */
    BudgetUnits(CappedSum sum, WeightUnits units, AddableElements candidates) {
        this.units = units;
        BigFraction greatest = IntStream.range(0, candidates.size())
                .mapToObj(rank -> sum.weights().get(candidates.at(rank)))
                .reduce(BigFraction.ZERO, Numbers::max);
        BigFraction finest = greatest.divide(MOST);
        BigFraction common = sum.budget();
        for (int rank = 0; rank < candidates.size() && common.compareTo(finest) >= 0; rank++) {
            common = commonDivisor(common, sum.weights().get(candidates.at(rank)));
        }
        exact = common.compareTo(finest) >= 0;
        grain = exact ? common : finest;
        finePerGrain = units.finePart(grain);
        up = new long[candidates.groundSize()];
        down = new long[candidates.groundSize()];
        greatestFromRank = new long[candidates.size() + 1];
        for (int rank = candidates.size() - 1; rank >= 0; rank--) {
            int element = candidates.at(rank);
            up[element] = roundUp(sum.weights().get(element), MOST);
            down[element] =
                    Numbers.floor(sum.weights().get(element).divide(grain)).longValueExact();
            greatestFromRank[rank] = Math.max(greatestFromRank[rank + 1], up[element]);
        }
    }

    private static BigFraction commonDivisor(BigFraction positive, BigFraction other) {
        return positive.divide(Numbers.denominator(other.divide(positive)));
    }

    /** The amount rounded up, or the limit if that is less. */
    long roundUp(BigFraction amount, long limit) {
        return Numbers.floor(amount.divide(grain).negate())
                .negate()
                .min(BigInteger.valueOf(limit))
                .longValueExact();
    }

    long up(int candidate) {
        return up[candidate];
    }

    long down(int candidate) {
        return down[candidate];
    }

    /** No less than the amount of any candidate of this rank or a later one. */
    long greatestFrom(int rank) {
        return greatestFromRank[rank];
    }

    /** No more than any positive marginal. */
    long leastMarginal() {
        return exact ? 1 : 0;
    }

    /** No less than the squared weight of a marginal of so many grains. */
    long square(long grains) {
        return units.squareAtLeastOfSum(grains * finePerGrain);
    }

    /** No less than the square of so many grains with no rounding to α, which is a convex function of them. */
    long unroundedSquare(long grains) {
        return WeightUnits.unroundedSquareAtLeastOfSum(grains * finePerGrain);
    }
}
