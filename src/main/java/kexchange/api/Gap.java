package kexchange.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import kexchange.model.Numbers;
import kexchange.model.State;
import kexchange.operations.Judged;
import kexchange.problem.Instance;
import kexchange.research.gap.Gap.Subject;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The worst local optimum over all solutions and orders, or the solution that a file claims to be one. The check {@code
 * worst-case} is undecided if the search stopped at a limit, and the solution is then the worst that was found. If a
 * hypothesis is refuted, nothing is searched.
 *
 * @param <E> the type of the elements
 */
public final class Gap<E> extends Judgement<E> {
    private final Ground<E> ground;
    private final Instance instance;
    private final Optional<State> state;
    private final Optional<Optimum<E>> optimum;
    private final Optional<BigFraction> ratio;

    Gap(Ground<E> ground, Instance instance, Judged<kexchange.research.gap.Gap> judged) {
        super(ground, judged.checks());
        Optional<Subject> subject = judged.result().flatMap(kexchange.research.gap.Gap::subject);
        this.ground = ground;
        this.instance = instance;
        this.state = subject.map(Subject::state);
        // Only the command reads weights with square roots, so the bound is a fraction.
        this.optimum = judged.result()
                .map(kexchange.research.gap.Gap::optimum)
                .map(best -> new Optimum<>(
                        ground,
                        instance,
                        best.solution(),
                        best.upperBound().rational().orElseThrow(),
                        judged.checks()));
        this.ratio = optimum.filter(Optimum::isProved)
                .flatMap(best -> subject.filter(Subject::independent)
                        .flatMap(found -> Numbers.ratio(
                                best.value(),
                                instance.objective().ownValue(found.state().solution()))));
    }

    /** Returns the solution, unless the search stopped before it had one. */
    public Optional<Set<E>> solution() {
        return state.map(found -> ground.set(instance.withIncluded(found.solution())));
    }

    /** Returns all elements in the order ≺ that goes with the solution. */
    public Optional<List<E>> order() {
        return state.map(found -> ground.list(found.order()));
    }

    /** Returns the optimum that it was compared with. */
    public Optional<Optimum<E>> optimum() {
        return optimum;
    }

    /** Returns optimum ÷ value, if the solution is independent, the optimum is proved and the ratio is finite. */
    public Optional<BigFraction> ratio() {
        return ratio;
    }
}
