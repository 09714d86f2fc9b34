package kexchange.research.gap;

import java.util.Optional;
import kexchange.audit.local.SwapSize;
import kexchange.audit.proof.SharperBound;
import kexchange.model.Parameters;
import kexchange.problem.Instance;
import kexchange.research.roots.Potential;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What {@link GapAnalysis#answer} is asked.
 *
 * @param swapSize the most elements that a replacement adds; Algorithm 2 has k
 * @param findsWorst whether to find the worst local optimum, and not to judge the instance's claim
 * @param effort the steps that each search may take; empty for the default
 * @param outsideTheorem whether to go by the definitions alone, because the hypotheses may fail
 */
public record GapQuestion(
        RootInstance instance,
        Parameters parameters,
        int swapSize,
        boolean findsWorst,
        Optional<Long> effort,
        Potential potential,
        boolean outsideTheorem) {
    /** About the instance's claim or, if it has none, about its worst local optimum. */
    public static GapQuestion of(RootInstance instance, Parameters parameters) {
        return new GapQuestion(
                instance,
                parameters,
                parameters.k(),
                instance.base().claim().isEmpty(),
                Optional.empty(),
                Potential.SQUARE,
                false);
    }

    public static GapQuestion of(Instance instance, Parameters parameters) {
        return of(RootInstance.of(instance), parameters);
    }

    public GapQuestion withSwapSize(int size) {
        return new GapQuestion(instance, parameters, size, findsWorst, effort, potential, outsideTheorem);
    }

    public GapQuestion withPotential(Potential other) {
        return new GapQuestion(instance, parameters, swapSize, findsWorst, effort, other, outsideTheorem);
    }

    /** The same question, asked through other oracles for the same instance. */
    public GapQuestion about(Instance base) {
        RootInstance other = new RootInstance(base, instance.roots(), instance.claimedRatio());
        return new GapQuestion(other, parameters, swapSize, findsWorst, effort, potential, outsideTheorem);
    }

    public GapQuestion ignoringClaim() {
        return new GapQuestion(instance, parameters, swapSize, true, effort, potential, outsideTheorem);
    }

    GapQuestion withoutRounding() {
        return new GapQuestion(
                instance,
                new Parameters(parameters.k(), Optional.empty()),
                swapSize,
                findsWorst,
                effort,
                potential,
                outsideTheorem);
    }

    public SwapSize swap() {
        return SwapSize.of(parameters.k(), swapSize);
    }

    /** Whether the replacements are those of Algorithm 2. */
    public boolean hasUsualSwaps() {
        return swapSize == parameters.k();
    }

    /** Whether the weights are squared and the hypotheses hold, as the engines, the audit and the proofs require. */
    public boolean isPapersSetting() {
        return potential.isSquare() && !outsideTheorem;
    }

    /** Theorem 4.4's bound. Larger swaps include the k-replacements, so it holds for them; for smaller ones it fails. */
    public Optional<BigFraction> bound() {
        return isPapersSetting() && swapSize >= parameters.k() ? Optional.of(parameters.bound()) : Optional.empty();
    }

    /** k/2 + √2 + ε, where that is proved. */
    public Optional<RootSum> sharperBound() {
        return bound().flatMap(unused -> SharperBound.of(parameters))
                .map(sharper -> RootSum.of(sharper.rationalPart()).add(RootSum.sqrt(BigFraction.of(2))));
    }
}
