package kexchange.api;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kexchange.io.answer.AnswerFile;
import kexchange.problem.Instance;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.Node;

/**
 * What your own solver says of a problem, for {@link Problem#check(Answer)}. The more it gives, the more can be checked.
 * Immutable.
 *
 * @param <E> the type of the elements
 */
public final class Answer<E> {
    /** The keys of a result file, each of which needs the elements' names. */
    private final Map<String, Function<Ground<E>, Object>> keys;

    private Answer(Map<String, Function<Ground<E>, Object>> keys) {
        this.keys = keys;
    }

    /** Makes an answer with only a solution. */
    public static <E> Answer<E> of(Set<E> solution) {
        return new Answer<E>(Map.of()).withElements("solution", solution);
    }

    /** Returns this answer with your word that its run was given its start, which may then be any independent set. */
    public Answer<E> withGivenStart() {
        return with("givenStart", ground -> true);
    }

    /** Returns this answer with the solution's value. A double need be right only to 1 part in 10¹². */
    public Answer<E> withValue(Number value) {
        return with("value", ground -> Labels.number(value));
    }

    /** Returns this answer with all elements in the final order ≺. */
    public Answer<E> withOrder(List<E> order) {
        return withElements("order", order);
    }

    /** Returns this answer with all elements in the order ≺ that the run began with, which the paper leaves free. */
    public Answer<E> withInitialOrder(List<E> order) {
        return withElements("initialOrder", order);
    }

    /** Returns this answer with the run's start and its steps, in the order taken. */
    public Answer<E> withSteps(Set<E> start, List<Step<E>> steps) {
        List<Step<E>> taken = List.copyOf(steps);
        return withElements("start", start)
                .with(
                        "steps",
                        ground -> taken.stream()
                                .map(step -> JsonWriter.object(
                                        "add",
                                        ground.names(step.add()),
                                        "remove",
                                        ground.names(step.remove()),
                                        "potential",
                                        Labels.number(step.potential())))
                                .toList());
    }

    kexchange.judge.Answer over(Ground<E> ground, Instance instance) {
        Map<String, Object> json = new LinkedHashMap<>();
        keys.forEach((key, value) -> json.put(key, value.apply(ground)));
        return kexchange.judge.Answer.read(
                AnswerFile.chosenPart(Node.root("answer", json, Messages.warnings("")), instance), ground.names());
    }

    Answer<E> withElements(String key, Collection<E> elements) {
        List<E> copy = List.copyOf(elements);
        return with(key, ground -> ground.names(copy));
    }

    private Answer<E> with(String key, Function<Ground<E>, Object> value) {
        Map<String, Function<Ground<E>, Object>> more = new LinkedHashMap<>(keys);
        more.put(key, value);
        return new Answer<>(more);
    }
}
