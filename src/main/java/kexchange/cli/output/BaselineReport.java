package kexchange.cli.output;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Replacement;
import kexchange.solve.baseline.Algorithm;
import kexchange.solve.baseline.Outcome;
import kexchange.solve.baseline.Task;
import kexchange.support.Figure;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;

/** The run of one of the other algorithms, as {@code solve} prints it. */
public record BaselineReport(Algorithm algorithm, Task task, Outcome outcome) {
    /** A cycle is a complete answer: it shows that the search never ends. */
    public Exit exit() {
        return outcome.ending() == Outcome.Ending.CUT_OFF ? Exit.UNDECIDED : Exit.OK;
    }

    public Map<String, Object> json() {
        Map<String, Object> json = JsonWriter.object(
                "algorithm", algorithm.label(), "k", task.parameters().k());
        if (algorithm.rounds()) {
            json.put("epsilon", task.parameters().epsilon().map(Numbers::text));
        }
        if (algorithm == Algorithm.OBLIVIOUS) {
            json.put("exchangeSize", task.exchangeSize());
        }
        json.put("start", names().of(outcome.start()));
        json.put(
                "steps",
                outcome.steps().stream()
                        .map(step ->
                                JsonWriter.object("add", names().of(step.add()), "remove", names().of(step.remove())))
                        .toList());
        json.putAll(summary());
        return json;
    }

    /** The keys that a row of {@code compare} has too. */
    Map<String, Object> summary() {
        Map<String, Object> json = JsonWriter.object("status", outcome.ending().label());
        json.put("solution", names().of(task.instance().withIncluded(outcome.solution())));
        Summaries.putValue(json, task.instance(), outcome.solution());
        json.put("guarantee", algorithm.guarantee(task).map(Numbers::text));
        json.put(
                "oracleCalls",
                outcome.calls()
                        .map(calls -> JsonWriter.object("membership", calls.membership(), "value", calls.value())));
        if (!outcome.cycle().isEmpty()) {
            json.put("cycle", outcome.cycle().stream().map(names()::of).toList());
        }
        return json;
    }

    public Screen text(String file, boolean explain) {
        Screen screen = algorithm.rounds()
                ? Summaries.heading(file, task.instance(), task.parameters())
                : Summaries.heading(file, task.instance())
                        .field("k", Integer.toString(task.parameters().k()));
        int count = outcome.steps().size();
        String calls = outcome.calls()
                .map(made -> ", " + made.total() + " oracle calls")
                .orElse("");
        screen.field("run", name() + ", " + count + (count == 1 ? " step" : " steps") + calls);
        if (explain) {
            explain(screen.blank()).blank();
        }
        if (!outcome.cycle().isEmpty()) {
            screen.field("cycle", cycle() + ", for ever");
        }
        screen.field("solution", names().show(task.instance().withIncluded(outcome.solution())));
        return Summaries.addValue(screen, task.instance(), outcome.solution()).field("guarantee", guarantee());
    }

    public Screen explain(Screen screen) {
        ElementSet solution = outcome.start();
        screen.field("start", names().show(solution) + valueOf(solution));
        int number = 0;
        for (Replacement step : outcome.steps()) {
            solution = step.applyTo(solution);
            screen.field(
                    "step " + ++number,
                    "add " + names().show(step.add()) + ", remove " + names().show(step.remove()) + valueOf(solution));
        }
        return screen;
    }

    String name() {
        return algorithm.label() + (algorithm == Algorithm.OBLIVIOUS ? " (size " + task.exchangeSize() + ")" : "");
    }

    String cycle() {
        return Stream.concat(outcome.cycle().stream(), Stream.of(outcome.solution()))
                .map(names()::showBriefly)
                .collect(Collectors.joining(" → "));
    }

    private String guarantee() {
        if (outcome.ending() == Outcome.Ending.CUT_OFF) {
            return "none: the run was cut off";
        }
        return algorithm
                .guarantee(task)
                .map(bound -> "optimum ÷ value ≤ " + Figure.of(bound).show())
                .orElse("none");
    }

    private String valueOf(ElementSet solution) {
        return ": f(S) = " + Summaries.value(task.instance(), solution);
    }

    private Names names() {
        return task.instance().elements();
    }
}
