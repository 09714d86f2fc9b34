package kexchange.cli.output;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.io.answer.Numbering;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.operations.Grade;
import kexchange.problem.Instance;
import kexchange.solve.optimum.Optimum;
import kexchange.support.json.JsonWriter;
import kexchange.support.text.NumberText;
import kexchange.support.text.Settings;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;

/** Shows the grade of one answer, or of several in a table. */
public record GradeReport(String answerFile, Numbering numbering, Grade grade) {
    /** A shorter answer is often better by chance when it is shifted. */
    private static final int FEWEST_TO_SUSPECT = 3;

    private static final BigFraction MOST = BigFraction.of(3, 4);

    public Report report(String file) {
        return naming(answerFile, new Report(Exit.of(grade.verdict()), this::json, () -> text(file)));
    }

    /** A warning if the positions, counted from the other number, would make up most of what the answer lacks. */
    public Optional<String> offByOne() {
        if (numbering == Numbering.NAMES
                || grade.optimum().isEmpty()
                || grade.answer().size() < FEWEST_TO_SUSPECT) {
            return Optional.empty();
        }
        Instance instance = grade.instance();
        int other = 1 - numbering.first();
        ElementSet shifted = ElementSet.of(grade.answer().stream()
                .flatMap(e -> instance.elementAt(instance.position(e) + numbering.first() - other).stream()));
        if (shifted.size() < grade.answer().size() || !instance.system().isIndependent(instance.chosenPart(shifted))) {
            return Optional.empty();
        }
        BigFraction gain = instance.objective().ownValue(shifted).subtract(grade.value());
        BigFraction lacking = grade.optimum().get().value().subtract(grade.value());
        return gain.signum() > 0 && gain.compareTo(lacking.multiply(MOST)) >= 0
                ? Optional.of(answerFile + ": with --indices " + other + " it would be worth "
                        + Summaries.value(instance, shifted) + "; check whether its solver counts from " + other)
                : Optional.empty();
    }

    /** The report with the answer's file as its first key. */
    public static Report naming(String answerFile, Report report) {
        return new Report(
                report.exit(),
                () -> {
                    Map<String, Object> json = JsonWriter.object("answer", answerFile);
                    json.putAll(report.json().get());
                    return json;
                },
                report.text());
    }

    /** A row for each file, in order. Those with no report could not be read. */
    public static Screen table(Screen screen, List<String> files, Map<String, GradeReport> reports) {
        reports.values().stream()
                .filter(report -> report.grade.optimum().isPresent())
                .findFirst()
                .ifPresent(report -> report.addOptimum(screen, false));
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("answer", "size", "value", "share of the optimum", "verdict")));
        for (String file : files) {
            GradeReport report = reports.get(file);
            rows.add(report == null ? List.of(file, "", "", "", "bad input") : report.row());
        }
        screen.blank().table(rows);
        List<String> reasons = reports.values().stream()
                .flatMap(report -> Summaries.decisive(report.grade.checks()).stream()
                        .map(check -> report.answerFile + ": " + Settings.asFlags(check.detail())))
                .toList();
        if (!reasons.isEmpty()) {
            screen.blank();
            reasons.forEach(screen::line);
        }
        return screen;
    }

    /** Someone who gave positions would take names that are numbers for positions too. */
    private void noteNames(Screen screen) {
        Instance instance = grade.instance();
        if (numbering != Numbering.NAMES && instance.n() > 0) {
            String name = instance.elements().of(0);
            String position = Integer.toString(instance.position(0) + numbering.first());
            if (NumberText.isDigits(name) && !name.equals(position)) {
                screen.field("", "(sets are shown by name: position " + position + " is named " + name + ")");
            }
        }
    }

    private List<String> row() {
        String share = grade.isOptimal()
                ? "optimal"
                : grade.shareAtLeast()
                        .map(least -> "at least " + Grade.percent(least, RoundingMode.FLOOR))
                        .orElse("");
        Instance whole = grade.instance().whole();
        String cost = whole.cost(grade.answer())
                .map(total -> " saved, at a cost of " + Numbers.full(total))
                .orElse("");
        return List.of(
                answerFile,
                Integer.toString(grade.answer().size()),
                Summaries.value(whole, grade.answer()) + cost,
                share,
                grade.verdict().label());
    }

    private Map<String, Object> json() {
        Instance instance = grade.instance();
        Optional<ElementSet> best = grade.optimum().map(found -> instance.withIncluded(found.solution()));
        Map<String, Object> json = JsonWriter.object("verdict", grade.verdict().label());
        json.put("solution", instance.elements().of(grade.answer()));
        Summaries.putValue(json, instance.whole(), grade.answer());
        Summaries.putRestriction(json, instance);
        json.put("upperBound", grade.optimum().map(Optimum::upperBound).map(Numbers::text));
        json.put("bestFound", best.map(instance.objective()::ownValue).map(Numbers::text));
        json.put("bestSolution", best.map(instance.elements()::of));
        json.put("ratioAtMost", grade.ratioAtMost().map(Numbers::text));
        json.put("shareAtLeast", grade.shareAtLeast().map(Numbers::text));
        grade.costAtLeast().ifPresent(least -> json.put("costAtLeast", Numbers.text(least)));
        json.put("checks", Summaries.checksJson(grade.checks(), instance.elements()));
        return json;
    }

    private Screen text(String file) {
        int size = grade.answer().size();
        String reading = numbering == Numbering.NAMES ? "" : ", read as " + numbering.description();
        Screen screen = Summaries.heading(file, grade.instance())
                .field("answer", answerFile + " (" + size + (size == 1 ? " element" : " elements") + reading + ")");
        Summaries.addValue(screen, grade.instance().whole(), grade.answer());
        if (grade.optimum().isPresent()) {
            addOptimum(screen, true);
            screen.field("grade", grade.summary());
        } else if (grade.verdict() == Verdict.REFUTED) {
            noteNames(screen);
        }
        return screen.blank()
                .table(Summaries.ruleRows("check", grade.checks()))
                .blank()
                .field("verdict", grade.verdict().label());
    }

    private void addOptimum(Screen screen, boolean alone) {
        Instance instance = grade.instance();
        Optimum optimum = grade.optimum().orElseThrow();
        ElementSet best = instance.withIncluded(optimum.solution());
        boolean isOwn = alone && instance.objective().ownValue(best).equals(grade.value());
        screen.field(
                "best found",
                Summaries.value(instance, best)
                        + (isOwn
                                ? ", as good as the answer"
                                : " at " + instance.elements().showBriefly(best)));
        if (!isOwn) {
            noteNames(screen);
        }
        String cost = grade.costAtLeast()
                .map(least -> " saved, so no answer costs less than " + Numbers.full(least))
                .orElse("");
        screen.field(
                "optimum",
                (optimum.isProved() ? "" : "at most ") + Summaries.number(instance, optimum.upperBound()) + cost);
    }
}
