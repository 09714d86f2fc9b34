package kexchange.judge;

import java.util.Map;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Instance;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.solve.optimum.Optimiser;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.verdict.Check;
import org.apache.commons.numbers.fraction.BigFraction;

/** That the optimum is at most (k+3)/2 + ε times a solution's value, by the cheapest evidence that settles it. */
final class RatioCheck {
    /** Up to here branch and bound is quicker than loading CP-SAT. */
    private static final int FEW_ELEMENTS = 30;

    private RatioCheck() {}

    static Check of(
            Instance instance, Parameters parameters, ElementSet solution, boolean locallyOptimal, Deadline deadline) {
        BigFraction value = instance.objective().value(solution);
        BigFraction allowed = value.multiply(parameters.bound());
        String limit =
                Numbers.brief(parameters.bound()) + " × " + Numbers.brief(value) + " = " + Numbers.brief(allowed);
        BigFraction upper = Optimiser.quickBound(instance);
        if (upper.compareTo(allowed) > 0) {
            boolean small = instance.n() <= FEW_ELEMENTS;
            if (locallyOptimal && !small) {
                return Rule.RATIO.holds("by Theorem 4.4, since the solution is locally optimal; no optimum was sought");
            }
            Optimum best = small ? BranchAndBound.solve(instance, deadline) : Optimiser.attempt(instance, deadline);
            if (best.value().compareTo(allowed) > 0) {
                return Rule.RATIO.refuted(
                        instance.elements().showBriefly(best.solution()) + " is independent and worth "
                                + Numbers.full(best.value()) + ", but the bound allows only " + limit,
                        Map.of("better", best.solution()));
            }
            upper = best.upperBound();
        }
        String known = "the optimum is at most " + Numbers.brief(upper) + ", and the bound allows " + limit;
        return upper.compareTo(allowed) <= 0
                ? Rule.RATIO.holds(known)
                : Rule.RATIO.undecided("the search stopped at a limit: " + known);
    }
}
