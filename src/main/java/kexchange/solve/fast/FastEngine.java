package kexchange.solve.fast;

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
        return run(singletons, State.byIndex(singletons.best(), instance.n()), listener);
    }

    /** The same from any independent set and order. α is that of the canonical run. */
    public State run(State start, StepListener listener) {
        return run(new Singletons(instance), start, listener);
    }

    private State run(Singletons singletons, State start, StepListener listener) {
        BigFraction alpha = alpha(singletons.best());
        listener.started(start.solution(), alpha);
        WeightUnits units = singletons.units(alpha, Math.min(parameters.k(), instance.n()));
        AddableElements candidates = new AddableElements(singletons.weights(units), start.solution());
        SearchState state =
                new SearchState(instance, singletons.terms(), start, parameters.k(), units, candidates, deadline);

        ReplacementSearch search = new ReplacementSearch(state, deadline);
        for (Replacement next = search.next(); next != null; next = search.next()) {
            search.apply(next);
            listener.stepped(new Step(
                    next.add(), next.remove(), units.potential(state.solution().sumOfSquares())));
        }
        return state.solution().toState();
    }

    /** f(best)·δ/n, where δ = 2ε/(2ε + k + 3). */
    private BigFraction alpha(ElementSet best) {
        if (parameters.epsilon().isEmpty() || instance.n() == 0) {
            return BigFraction.ZERO;
        }
        BigFraction twoEpsilon = parameters.epsilon().get().multiply(2);
        BigFraction delta = twoEpsilon.divide(twoEpsilon.add(parameters.k() + 3L));
        return instance.objective().value(best).multiply(delta).divide(instance.n());
    }
}
