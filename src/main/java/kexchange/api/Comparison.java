package kexchange.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kexchange.operations.Judged;
import kexchange.problem.Instance;

/**
 * Algorithm 2 and the other algorithms on one problem. There is a check for the optimum and one for each algorithm's
 * guarantee. If a hypothesis is refuted, nothing is run.
 *
 * @param <E> the type of the elements
 */
public final class Comparison<E> extends Judgement<E> {
    private final Map<String, Set<E>> solutions = new LinkedHashMap<>();
    private final Optional<Optimum<E>> optimum;

    Comparison(Ground<E> ground, Instance instance, Judged<kexchange.solve.baseline.Comparison> judged) {
        super(ground, judged.checks());
        judged.result().stream().flatMap(found -> found.rows().stream()).forEach(row -> {
            if (row instanceof kexchange.solve.baseline.Comparison.Ran ran) {
                solutions.put(
                        ran.algorithm().label(),
                        ground.set(instance.withIncluded(ran.outcome().solution())));
            }
        });
        this.optimum = judged.result().map(found -> new Optimum<>(ground, instance, found.optimum(), judged.checks()));
    }

    /**
     * Returns the set at which each algorithm that applies ended, by its name, such as {@code algorithm-2} or {@code
     * greedy}. The check of the same name says whether it finished, and within its guarantee.
     */
    public Map<String, Set<E>> solutions() {
        return Collections.unmodifiableMap(solutions);
    }

    /** Returns the optimum that they were compared with. */
    public Optional<Optimum<E>> optimum() {
        return optimum;
    }
}
