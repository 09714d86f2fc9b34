package kexchange.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.model.Numbers;
import kexchange.problem.Objective;
import kexchange.solve.baseline.Comparison;
import kexchange.solve.baseline.Outcome;
import kexchange.solve.baseline.Task;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Figure;
import kexchange.support.json.JsonWriter;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;

/** The table that {@code compare} prints. */
public record ComparisonReport(Task task, Comparison comparison) {
    public Map<String, Object> json() {
        Optimum optimum = comparison.optimum();
        Map<String, Object> json =
                JsonWriter.object("verdict", comparison.verdict().label());
        json.put("k", task.parameters().k());
        json.put("epsilon", task.parameters().epsilon().map(Numbers::text));
        json.put("exchangeSize", task.exchangeSize());
        json.put("optimum", Summaries.optimumJson(optimum, task.instance()));
        json.put("algorithms", comparison.rows().stream().map(this::json).toList());
        return json;
    }

    public Screen text(String file) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("algorithm", "value", "ratio", "guarantee", "steps", "oracle calls", "note"));
        comparison.rows().forEach(row -> rows.add(cells(row)));
        return Summaries.heading(file, task.instance(), task.parameters())
                .field("optimum", Summaries.optimum(comparison.optimum(), task.instance()))
                .blank()
                .table(rows)
                .blank()
                .field("verdict", verdict());
    }

    private Map<String, Object> json(Comparison.Row row) {
        Map<String, Object> json =
                JsonWriter.object("algorithm", row.algorithm().label());
        if (row instanceof Comparison.Ran ran) {
            json.putAll(report(ran).summary());
            json.put(
                    "ratio",
                    ratio(ran).filter(least -> comparison.optimum().isProved()).map(Numbers::text));
            json.put("stepCount", ran.outcome().steps().size());
            json.put("verdict", ran.verdict(comparison.optimum()).label());
        } else {
            json.put("status", "not-applicable");
            json.put("reason", ((Comparison.Skipped) row).reason());
        }
        return json;
    }

    private List<String> cells(Comparison.Row row) {
        if (!(row instanceof Comparison.Ran ran)) {
            String reason = ((Comparison.Skipped) row).reason();
            return List.of(row.algorithm().label(), "-", "-", "-", "-", "-", "does not apply: " + reason);
        }
        Outcome outcome = ran.outcome();
        String atLeast = comparison.optimum().isProved() ? "" : "≥ ";
        return List.of(
                report(ran).name(),
                Numbers.brief(task.instance().objective().ownValue(outcome.solution())),
                ratio(ran).map(ratio -> atLeast + show(ratio, ran.guarantee())).orElse("unbounded"),
                ran.guarantee().map(guarantee -> show(guarantee, ratio(ran))).orElse("none"),
                Integer.toString(outcome.steps().size()),
                outcome.calls().map(calls -> Long.toString(calls.total())).orElse("-"),
                note(ran));
    }

    private static String show(BigFraction number, Optional<BigFraction> comparedWith) {
        return Figure.of(number).show(Figure.of(comparedWith.orElse(number)));
    }

    private String note(Comparison.Ran ran) {
        if (ran.verdict(comparison.optimum()) == Verdict.REFUTED) {
            return "outside its guarantee, at "
                    + task.instance()
                            .elements()
                            .show(task.instance().withIncluded(ran.outcome().solution()));
        }
        return switch (ran.outcome().ending()) {
            case CUT_OFF -> "cut off, so no guarantee applies";
            case CYCLES -> "cycles: " + report(ran).cycle();
            case FINISHED -> ran.outcome().calls().isEmpty() ? "fast engine, whose work is not counted in calls" : "";
        };
    }

    private String verdict() {
        return comparison.verdict().label() + ": "
                + switch (comparison.verdict()) {
                    case HOLDS -> "every guarantee is met";
                    case REFUTED -> "a result is outside its guarantee";
                    case UNDECIDED -> "a search stopped at a limit; --time-limit can allow a longer one";
                };
    }

    /** Against the best set known, so only a lower bound until the optimum is proved. */
    private Optional<BigFraction> ratio(Comparison.Ran ran) {
        Objective f = task.instance().objective();
        return Numbers.ratio(
                f.ownValue(comparison.optimum().solution()),
                f.ownValue(ran.outcome().solution()));
    }

    private BaselineReport report(Comparison.Ran ran) {
        return new BaselineReport(ran.algorithm(), task, ran.outcome());
    }
}
