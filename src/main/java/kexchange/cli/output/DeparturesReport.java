package kexchange.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kexchange.model.ElementSet;
import kexchange.report.Page;
import kexchange.report.ShortNumbers;
import kexchange.research.gap.Departures;
import kexchange.research.gap.ExhaustiveSearch;
import kexchange.research.gap.Gap;
import kexchange.research.roots.Potential;
import kexchange.research.roots.RootInstance;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/** What {@code gap --outside-theorem} adds to a report: the hypotheses, the rule for negative weights, and the run. */
final class DeparturesReport {
    private static final int LONGEST_CYCLE = 12;

    private DeparturesReport() {}

    static List<Page.Fact> facts(Gap gap, Departures departures) {
        List<Page.Fact> facts = new ArrayList<>();
        for (Check check : departures.hypotheses()) {
            if (check.status() != Verdict.HOLDS) {
                String label = check.status() == Verdict.REFUTED ? "fails" : "undecided";
                facts.add(new Page.Fact(label, check.id() + ": " + check.detail()));
            }
        }
        if (facts.isEmpty()) {
            facts.add(new Page.Fact("fails", "none of the hypotheses"));
        }
        Potential potential = gap.question().potential();
        String rule = potential.negatives() == Potential.Negatives.SIGNED ? "−|w|" : "+|w|";
        facts.add(new Page.Fact(
                "negative",
                "a negative weight w counts as " + rule + potential.symbol().substring(1)
                        + (gap.parameters().epsilon().isPresent() ? ", after it is rounded down" : "")));
        facts.add(new Page.Fact(
                "canonical",
                departures
                        .run()
                        .map(run -> describe(gap, run))
                        .orElse("undecided whether the run ends or cycles: it was cut off")));
        return facts;
    }

    static Map<String, Object> json(Gap gap, Departures departures) {
        Names names = gap.question().instance().base().elements();
        Optional<ExhaustiveSearch.Walk> run = departures.run();
        return JsonWriter.object(
                "hypotheses", Summaries.checksJson(departures.hypotheses(), names),
                "negativeWeights", gap.question().potential().negatives().label(),
                "cycles", run.map(walk -> walk.cycleStart().isPresent()),
                "run", run.map(walk -> walk.solutions().stream().map(names::of).toList()),
                "cycleStart",
                        run.flatMap(walk -> walk.cycleStart().stream().boxed().findFirst()));
    }

    private static String describe(Gap gap, ExhaustiveSearch.Walk run) {
        RootInstance instance = gap.question().instance();
        Names names = instance.base().elements();
        if (run.cycleStart().isEmpty()) {
            ElementSet end = run.solutions().get(run.steps());
            return "the run does not cycle: it ends after " + run.steps() + (run.steps() == 1 ? " step" : " steps")
                    + ", with value " + ShortNumbers.full(instance.value(end)) + " at " + names.showBriefly(end);
        }
        List<ElementSet> cycle = run.solutions()
                .subList(run.cycleStart().getAsInt(), run.solutions().size());
        return "the run cycles: after step " + run.steps() + " it has the solution and order that it had after step "
                + run.cycleStart().getAsInt() + "; "
                + cycle.stream().limit(LONGEST_CYCLE).map(names::showBriefly).collect(Collectors.joining(" → "))
                + (cycle.size() > LONGEST_CYCLE ? " → …" : "");
    }
}
