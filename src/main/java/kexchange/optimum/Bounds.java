package kexchange.optimum;

import java.util.List;
import java.util.Optional;
import kexchange.audit.bound.BoundAudit;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.Instance;
import kexchange.problem.Relaxation;
import kexchange.solve.optimum.FirstFit;
import kexchange.solve.optimum.Optimum;
import kexchange.solve.optimum.PriceSearch;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A good independent set and the audit's upper bound, both found with no search for the optimum.
 *
 * @param rounded the independent set that the prices suggest, which owes nothing to the start
 */
record Bounds(Optimum optimum, ElementSet rounded, boolean usesGains) {
    static final int STEPS = 500;

    /** The start is any independent set. The better it is, the better the bound. */
    static Bounds of(Instance instance, Optional<Relaxation> model, ElementSet start, Deadline deadline) {
        if (model.isPresent()) {
            return priced(instance, model.get(), start, deadline);
        }
        // No element gains anything over the whole ground set, so this first bound is f(G) and takes no time.
        Bounds best =
                priced(instance, Relaxation.at(ElementSet.range(instance.n()), instance, deadline), start, deadline);
        try {
            for (ElementSet base : List.of(start, ElementSet.EMPTY)) {
                Bounds other =
                        priced(instance, Relaxation.at(base, instance, deadline), best.optimum.solution(), deadline);
                best = other.optimum.upperBound().compareTo(best.optimum.upperBound()) < 0 ? other : best;
            }
            return best;
        } catch (LimitReached limit) {
            return best;
        }
    }

    private static Bounds priced(Instance instance, Relaxation relaxation, ElementSet start, Deadline deadline) {
        PriceSearch search = new PriceSearch(relaxation.program());
        Branch any = Branch.any(instance.n());
        BigFraction known = instance.objective().value(start);
        PriceSearch.Estimate estimate = search.improve(search.noPrices(), any, known, STEPS, deadline);
        BigFraction bound = new BoundAudit(relaxation.program(), search.decimals(estimate), any).bound();
        ElementSet rounded = FirstFit.byShare(instance.system(), any.open(), estimate.shares(), deadline);
        Optimum optimum = new Optimum(
                        ElementSet.EMPTY, instance.objective().value(ElementSet.EMPTY), bound, Optimum.Method.PRICES)
                .orBetter(instance, rounded)
                .orBetter(start, known);
        return new Bounds(optimum, rounded, relaxation.base().isPresent());
    }
}
