package kexchange.judge;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Objective;

/**
 * What a result that does not state its initial order leaves unknown about ≺. Two elements keep their initial order for
 * as long as every step has moved both or neither. The final order shows it only if that lasts to the end.
 */
final class HiddenOrder {
    static final String ADVICE =
            "; this assumes an initial order that the result does not show, so give it as \"initialOrder\"";

    private final Objective objective;
    private final Optional<int[]> shown;

    /** Equal for two elements that the steps so far have moved alike. */
    private final int[] history;

    private int histories = 1;

    private HiddenOrder(Instance instance, Optional<int[]> shown) {
        this.objective = instance.objective();
        this.shown = shown;
        this.history = new int[instance.n()];
    }

    /** Before the first step. */
    static HiddenOrder atStart(Instance instance, Answer answer) {
        return new HiddenOrder(instance, answer.order().map(unused -> atEnd(instance, answer).history));
    }

    /** After the last step, for a result with no final order. */
    static HiddenOrder atEnd(Instance instance, Answer answer) {
        HiddenOrder hidden = new HiddenOrder(instance, Optional.empty());
        answer.replacements().forEach(hidden::follow);
        return hidden;
    }

    void follow(Replacement step) {
        Map<Integer, Integer> next = new HashMap<>();
        step.add().forEach(e -> history[e] = next.computeIfAbsent(history[e], old -> histories++));
    }

    /** Whether another initial order could change a weight of A or of B. */
    boolean affects(Replacement step, WeightedSolution current) {
        return hasPair(step.add(), step.add()) || hasPair(step.remove(), current.influencing(step.remove()));
    }

    /** Whether it could change a weight of S. */
    boolean affects(WeightedSolution current) {
        return current.solution().stream().mapToObj(ElementSet::of).anyMatch(x -> hasPair(x, current.influencing(x)));
    }

    private boolean hasPair(ElementSet some, ElementSet others) {
        return some.stream().anyMatch(x -> others.stream().anyMatch(y -> x != y && isHidden(x, y) && interact(x, y)));
    }

    private boolean isHidden(int x, int y) {
        return history[x] == history[y]
                && shown.filter(last -> last[x] == last[y]).isEmpty();
    }

    private boolean interact(int x, int y) {
        Incidence locality = objective.locality();
        return !locality.keys(x).intersect(locality.keys(y)).isEmpty();
    }
}
