package kexchange.judge;

import java.util.Map;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.optimum.OptimumEvidence;
import kexchange.problem.Instance;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;

/** That the optimum is at most (k+3)/2 + ε times a solution's value, by the cheapest evidence that settles it. */
final class RatioCheck {
    /** Up to here a search is quick, so the theorem is tested and not relied on. */
    private static final int FEW_ELEMENTS = 30;

    private RatioCheck() {}

    static Check of(
            Instance instance, Parameters parameters, ElementSet solution, boolean locallyOptimal, Deadline deadline) {
        BigFraction value = instance.objective().value(solution);
        BigFraction allowed = value.multiply(parameters.bound());
        String limit =
                Numbers.brief(parameters.bound()) + " × " + Numbers.brief(value) + " = " + Numbers.brief(allowed);
        OptimumEvidence found = OptimumEvidence.bound(instance, solution, deadline);
        if (verdict(found, allowed) == Verdict.UNDECIDED) {
            if (locallyOptimal && instance.n() > FEW_ELEMENTS) {
                return Rule.RATIO
                        .holds("by Theorem 4.4, since the solution is locally optimal; no optimum was sought")
                        .restingOn(Basis.HYPOTHESES);
            }
            found = OptimumEvidence.against(instance, found.optimum().solution(), allowed, deadline);
        }
        Optimum best = found.optimum();
        String known = "the optimum is at most " + Numbers.brief(best.upperBound()) + ", and the bound allows " + limit;
        return switch (verdict(found, allowed)) {
            case HOLDS -> Rule.RATIO.holds(known).restingOn(found.check().basis());
            case UNDECIDED -> Rule.RATIO.undecided("the search stopped at a limit: " + known);
            case REFUTED ->
                Rule.RATIO.refuted(
                        instance.elements().showBriefly(best.solution()) + " is independent and worth "
                                + Numbers.full(best.value()) + ", but the bound allows only " + limit,
                        Map.of("better", best.solution()));
        };
    }

    private static Verdict verdict(OptimumEvidence found, BigFraction allowed) {
        return Verdict.onOptimum(
                found.optimum().value(), found.optimum().upperBound(), value -> value.compareTo(allowed) <= 0);
    }
}
