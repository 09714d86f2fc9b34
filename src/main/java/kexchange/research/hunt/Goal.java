package kexchange.research.hunt;

import java.util.Optional;
import kexchange.audit.local.SwapSize;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Instance;
import kexchange.research.gap.GapQuestion;
import kexchange.research.roots.Potential;
import kexchange.research.roots.RootSum;
import kexchange.support.Figure;
import kexchange.support.Labelled;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a hunt looks for.
 *
 * @param swapSize the most elements that a replacement adds; Algorithm 2 has k
 * @param mostSlices the most slices into which shadows may cut a member of S, if the objective is coverage
 */
public record Goal(int k, int swapSize, Kind objective, int mostSlices, int mostElements, Potential potential) {
    /** The objectives that can be hunted. */
    public enum Kind implements Labelled {
        LINEAR,
        COVERAGE;
    }

    /** With squares, as in Algorithm 2. */
    public Goal(int k, int swapSize, Kind objective, int mostSlices, int mostElements) {
        this(k, swapSize, objective, mostSlices, mostElements, Potential.SQUARE);
    }

    /** What a find must pass. */
    GapQuestion question(Instance instance, Optional<BigFraction> epsilon) {
        return GapQuestion.of(instance, new Parameters(k, epsilon))
                .withSwapSize(swapSize)
                .withPotential(potential);
    }

    public SwapSize swap() {
        return SwapSize.of(k, swapSize);
    }

    /** The paper's bound with no rounding: (k+3)/2, or (k+1)/2 for a linear objective. Smaller swaps and other exponents have none. */
    public Optional<BigFraction> bound() {
        BigFraction bound = BigFraction.of(k + (objective == Kind.LINEAR ? 1L : 3L), 2L);
        return swapSize >= k && potential.isSquare() ? Optional.of(bound) : Optional.empty();
    }

    /** The locality gap of proofs-notes/bounds.md, which no ratio exceeds unless swaps are smaller than k. */
    public Optional<RootSum> localityGap() {
        RootSum rootOfTwo = RootSum.sqrt(BigFraction.of(2));
        RootSum linear = switch (k) {
            case 1, 2 -> RootSum.of(BigFraction.of(k + 1, 2));
            case 3 -> rootOfTwo.add(RootSum.of(BigFraction.of(1, 2)));
            case 4 -> rootOfTwo.add(RootSum.of(BigFraction.of(2))).multiply(BigFraction.of(2, 3));
            default -> RootSum.sqrt(BigFraction.of(k * (k + 1L), 4));
        };
        return bound().map(unused -> objective == Kind.LINEAR ? linear : linear.add(RootSum.ONE));
    }

    /** The statement that a local optimum with this ratio would refute, if there is one. */
    public Optional<String> refutedBy(BigFraction ratio) {
        return bound().filter(bound -> ratio.compareTo(bound) > 0)
                .map(bound -> "the paper's bound of " + Figure.of(bound).show())
                .or(() -> localityGap()
                        .filter(gap -> RootSum.of(ratio).compareTo(gap) > 0)
                        .map(gap -> "the locality gap of proofs-notes/bounds.md, "
                                + gap.figure().show(Figure.of(ratio))));
    }

    /** Such as "k = 3, linear". */
    String describe() {
        return "k = " + k + ", " + (swapSize == k ? "" : "swap size " + swapSize + ", ")
                + (potential.isSquare() ? "" : "exponent " + Numbers.text(potential.exponent()) + ", ")
                + objective.label();
    }
}
