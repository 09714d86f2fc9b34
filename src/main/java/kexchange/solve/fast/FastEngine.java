package kexchange.solve.fast;

import java.util.Arrays;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.problem.ImpossibleMarginal;
import kexchange.problem.Instance;
import kexchange.solve.fast.search.ReplacementSearch;
import kexchange.solve.fast.search.SearchState;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.WeightUnits;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Takes exactly the steps of the literal Algorithm 2, for numbers of any size, provided that the system is closed under
 * subsets and the objective is monotone and submodular. It shares no search or arithmetic with the literal engine, so
 * that each checks the other.
 */
public final class FastEngine {
    private final Instance instance;
    private final Parameters parameters;
    private final Deadline deadline;

    public FastEngine(Instance instance, Parameters parameters, Deadline deadline) {
        this.instance = instance;
        this.parameters = parameters;
        this.deadline = deadline;
    }

    /**
     * Runs to a local optimum.
     *
     * @throws LimitReached at the deadline
     * @throws ImpossibleMarginal on meeting a marginal that no monotone submodular function has
     */
    public State run(StepListener listener) {
        Singletons singletons = new Singletons(instance);
        ElementSet start = singletons.best();
        BigFraction alpha = alpha(start);
        listener.started(start, alpha);
        for (int element = 0; element < instance.n(); element++) {
            if (singletons.marginals().get(element).signum() < 0) {
                throw new ImpossibleMarginal(element, ElementSet.EMPTY);
            }
        }

        WeightUnits units = new WeightUnits(alpha, singletons.marginals(), Math.min(parameters.k(), instance.n()));
        BigFraction[] weightAlone = new BigFraction[instance.n()];
        Arrays.setAll(
                weightAlone, element -> units.weight(singletons.marginals().get(element)));
        SearchState state =
                new SearchState(instance, parameters.k(), units, new AddableElements(weightAlone), deadline);
        start.forEach(state::enter);

        ReplacementSearch search = new ReplacementSearch(state, deadline);
        for (Replacement next = search.next(); next != null; next = search.next()) {
            search.apply(next);
            listener.stepped(new Step(
                    next.add(), next.remove(), units.potential(state.solution().sumOfSquares())));
        }
        return state.solution().toState();
    }

    /** f(start)·δ/n, where δ = 2ε/(2ε + k + 3). */
    private BigFraction alpha(ElementSet start) {
        if (parameters.epsilon().isEmpty() || instance.n() == 0) {
            return BigFraction.ZERO;
        }
        BigFraction twoEpsilon = parameters.epsilon().get().multiply(2);
        BigFraction delta = twoEpsilon.divide(twoEpsilon.add(parameters.k() + 3L));
        return instance.objective().value(start).multiply(delta).divide(instance.n());
    }
}
