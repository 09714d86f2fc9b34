package kexchange.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kexchange.model.Numbers;
import kexchange.support.json.JsonWriter;
import org.apache.commons.numbers.fraction.BigFraction;

/** What an implementation says of a {@link ConformanceCase}. The more it gives, the more can be checked. Immutable. */
public final class ConformanceAnswer {
    private final Map<String, Object> json;

    private ConformanceAnswer(Map<String, Object> json) {
        this.json = json;
    }

    /** Makes an answer with only a solution, given by the names of its elements. */
    public static ConformanceAnswer of(Set<String> solution) {
        return new ConformanceAnswer(JsonWriter.object("solution", List.copyOf(solution)));
    }

    /** Makes a greedy's answer: the names of its picks, in order. */
    public static ConformanceAnswer ofPicks(List<String> picks) {
        return new ConformanceAnswer(JsonWriter.object("solution", List.copyOf(picks)));
    }

    /** Makes an answer with all that a run of this library gives. */
    public static ConformanceAnswer of(Solution<String> run) {
        return of(run.elements())
                .withValue(run.value())
                .withOrder(run.order())
                .withSteps(run.start(), run.steps())
                .with("alpha", Numbers.text(run.alpha()))
                .with("complete", run.isComplete());
    }

    /** Declines the case, which then counts neither for nor against the implementation. */
    public static ConformanceAnswer unsupported(String why) {
        return new ConformanceAnswer(JsonWriter.object("unsupported", Objects.requireNonNull(why)));
    }

    /** Returns this answer with the solution's value. */
    public ConformanceAnswer withValue(BigFraction value) {
        return with("value", Numbers.text(value));
    }

    /** Returns this answer with all elements in the final order ≺. */
    public ConformanceAnswer withOrder(List<String> order) {
        return with("order", List.copyOf(order));
    }

    /** Returns this answer with the run's start and its steps, in the order taken. */
    public ConformanceAnswer withSteps(Set<String> start, List<Step<String>> steps) {
        List<Map<String, Object>> described = steps.stream()
                .map(step -> JsonWriter.object(
                        "add",
                        List.copyOf(step.add()),
                        "remove",
                        List.copyOf(step.remove()),
                        "potential",
                        Numbers.text(step.potential())))
                .toList();
        return with("start", List.copyOf(start)).with("steps", described);
    }

    /** Returns the answer as the line of JSON that a program would print. */
    @Override
    public String toString() {
        return JsonWriter.line(json);
    }

    private ConformanceAnswer with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(json);
        changed.put(key, value);
        return new ConformanceAnswer(changed);
    }
}
