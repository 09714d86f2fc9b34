package kexchange.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.audit.BestMet;
import kexchange.judge.Rounding;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.report.Page;
import kexchange.solve.Engine;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.support.text.Settings;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;

/** The pieces of output that several commands share. */
public final class Summaries {
    private static final int VALUE_DIGITS = 12;

    private Summaries() {}

    /** A screen that opens with the instance. */
    public static Screen heading(String file, Instance instance) {
        Screen screen = new Screen()
                .field("instance", file + " (" + instance.n() + (instance.n() == 1 ? " element)" : " elements)"));
        settled(instance)
                .forEach((role, set) -> screen.field(role, instance.elements().showBriefly(set)));
        return screen;
    }

    /** The keys "included" and "excluded", where there are such elements. */
    public static void putRestriction(Map<String, Object> json, Instance instance) {
        settled(instance)
                .forEach((role, set) -> json.put(role, instance.elements().of(set)));
    }

    private static Map<String, ElementSet> settled(Instance instance) {
        Map<String, ElementSet> sets = new LinkedHashMap<>();
        sets.put("included", instance.included());
        sets.put("excluded", instance.excluded());
        sets.values().removeIf(ElementSet::isEmpty);
        return sets;
    }

    public static Screen heading(String file, Instance instance, Parameters parameters) {
        return heading(file, instance)
                .field("k", Integer.toString(parameters.k()))
                .field("ε", parameters.epsilon().map(Numbers::text).orElse("none (no rounding)"));
    }

    /** What {@link #heading} says, as one line of a page. */
    public static Page.Fact setting(Instance instance, Parameters parameters) {
        Rounding rounding = new Rounding(parameters.epsilon());
        return new Page.Fact("instance", "n = " + instance.n() + ", k = " + parameters.k() + ", " + rounding);
    }

    /** A set's value under the user's own function: exact, or as a decimal if the function is approximate. */
    public static String value(Instance instance, ElementSet set) {
        return number(instance, instance.objective().ownValue(set));
    }

    /** A value of the objective, or a bound on one. */
    public static String number(Instance instance, BigFraction value) {
        return instance.objective().isRepaired() ? Numbers.significant(value, VALUE_DIGITS) : Numbers.full(value);
    }

    /** The value, and for an approximate function the additive term of each claim about it. */
    public static String valueWithTerm(Instance instance, ElementSet set) {
        Objective f = instance.objective();
        return value(instance, set)
                + (f.isRepaired() ? " (additive term " + Numbers.significant(f.additiveTerm(set), 2) + ")" : "");
    }

    /** Adds the value, and the cost if the table holds costs. */
    public static Screen addValue(Screen screen, Instance instance, ElementSet set) {
        screen.field("value", valueWithTerm(instance, set));
        cost(instance, set).ifPresent(cost -> screen.field("cost", cost));
        return screen;
    }

    public static Optional<String> cost(Instance instance, ElementSet set) {
        return instance.cost(set).map(cost -> Numbers.full(cost) + " (values, ratios and shares are about savings)");
    }

    /** The key "value", and for an approximate function "additiveTerm", "cost" for costs, and those of {@link #putRestriction}. */
    public static void putValue(Map<String, Object> json, Instance instance, ElementSet set) {
        json.put("value", Numbers.text(instance.objective().ownValue(set)));
        if (instance.objective().isRepaired()) {
            json.put("additiveTerm", Numbers.text(instance.objective().additiveTerm(set)));
        }
        instance.cost(set).ifPresent(cost -> json.put("cost", Numbers.text(cost)));
        putRestriction(json, instance);
    }

    /** For a run that was given its start: where it began, and the best set that it met. Otherwise nothing. */
    public static List<Page.Fact> givenStart(Instance instance, Run run, String source) {
        if (!run.hasGivenStart()) {
            return List.of();
        }
        ElementSet best = BestMet.of(instance.objective(), run);
        String cost = instance.cost(best)
                .map(amount -> " (cost " + Numbers.full(amount) + ")")
                .orElse("");
        return List.of(
                new Page.Fact("began at", value(instance, run.start()) + ", from " + source),
                new Page.Fact(
                        "best met",
                        best.equals(run.solution())
                                ? "the solution"
                                : value(instance, best) + cost + " at "
                                        + instance.elements().show(instance.withIncluded(best))));
    }

    /** The keys "bestMet", "bestMetValue" and, for costs, "bestMetCost", for a run that was given its start. */
    public static void putBestMet(Map<String, Object> json, Instance instance, Run run) {
        if (run.hasGivenStart()) {
            ElementSet best = BestMet.of(instance.objective(), run);
            json.put("bestMet", instance.elements().of(instance.withIncluded(best)));
            json.put("bestMetValue", Numbers.text(instance.objective().ownValue(best)));
            instance.cost(best).ifPresent(cost -> json.put("bestMetCost", Numbers.text(cost)));
        }
    }

    public static String steps(Engine engine, Run run) {
        int count = run.steps().size();
        return engine.label() + " engine, " + count + (count == 1 ? " step" : " steps") + ", α = "
                + Numbers.brief(run.alpha())
                + (run.complete() ? "" : "; cut off, so the solution is not shown to be locally optimal");
    }

    public static String optimum(Optimum optimum, Instance instance) {
        String found = value(instance, optimum.solution());
        return optimum.isProved()
                ? found + " at " + instance.elements().showBriefly(instance.withIncluded(optimum.solution()))
                : "not proved: at least " + found + ", at most " + number(instance, optimum.upperBound());
    }

    public static Map<String, Object> optimumJson(Optimum optimum, Instance instance) {
        Map<String, Object> json = JsonWriter.object("status", optimum.isProved() ? "optimal" : "bounded");
        json.put("value", Numbers.text(instance.objective().ownValue(optimum.solution())));
        json.put("solution", instance.elements().of(instance.withIncluded(optimum.solution())));
        json.put("upperBound", Numbers.text(optimum.upperBound()));
        putValue(json, instance, optimum.solution());
        return json;
    }

    /** The first check that makes the verdict what it is; empty if all hold. */
    public static Optional<Check> decisive(List<Check> checks) {
        Verdict verdict = Check.verdict(checks);
        return checks.stream()
                .filter(check -> verdict != Verdict.HOLDS && check.status() == verdict)
                .findFirst();
    }

    /** Rows for checks that have no slack, under a heading such as "rule". */
    public static List<List<String>> ruleRows(String heading, List<Check> checks) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(heading, "status", "detail")));
        checks.forEach(
                check -> rows.add(List.of(check.id(), check.status().label(), Settings.asFlags(check.detail()))));
        return rows;
    }

    public static List<List<String>> checkRows(List<Check> checks) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("check", "status", "slack", "detail")));
        for (Check check : checks) {
            rows.add(List.of(
                    check.id(),
                    check.status().label(),
                    check.slack().map(Numbers::brief).orElse(""),
                    Settings.asFlags(check.detail())));
        }
        return rows;
    }

    public static List<Map<String, Object>> checksJson(List<Check> checks, Names names) {
        return checks.stream().map(check -> checkJson(check, names)).toList();
    }

    private static Map<String, Object> checkJson(Check check, Names names) {
        Map<String, Object> json =
                JsonWriter.object("id", check.id(), "status", check.status().label());
        json.put("basis", check.basis().label());
        json.put("detail", Settings.asFlags(check.detail()));
        check.slack().ifPresent(slack -> json.put("slack", Numbers.text(slack)));
        check.witness().ifPresent(witness -> {
            Map<String, Object> sets = new LinkedHashMap<>();
            witness.sets().forEach((role, set) -> sets.put(role, names.of(set)));
            json.put("witness", sets);
        });
        return json;
    }
}
