package kexchange.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.audit.local.SwapSize;
import kexchange.audit.proof.SlackLedger;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Run;
import kexchange.problem.Instance;
import kexchange.report.ExchangeGraph;
import kexchange.report.Page;
import kexchange.report.ShortNumbers;
import kexchange.research.gap.BestSet;
import kexchange.research.gap.Gap;
import kexchange.research.gap.GapQuestion;
import kexchange.research.gap.OtherOrder;
import kexchange.research.gap.WeighedSwap;
import kexchange.research.roots.Potential;
import kexchange.research.roots.Ratio;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;
import kexchange.support.Figure;
import kexchange.support.Names;
import kexchange.support.text.Settings;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/** What {@code gap} found, in words for people: on the screen, and on a page. */
public final class GapSummary {

    private static final int LONGEST_ORDER = 30;

    private final String file;
    private final Instance instance;
    private final Names names;
    private final Gap gap;

    public GapSummary(String file, Gap gap) {
        this.file = file;
        this.instance = gap.question().instance().base();
        this.names = instance.elements();
        this.gap = gap;
    }

    static String swaps(SwapSize swap) {
        return "up to " + swap.mostAdded() + " in and " + swap.mostRemoved() + " out";
    }

    /** Why there is no bound, within the theorem's hypotheses. */
    static String noBound(Potential potential) {
        return "none is proved for " + (potential.isSquare() ? "swaps smaller than k" : "an exponent other than 2");
    }

    /** What should be read together with the verdict. */
    static List<String> notes(Gap gap) {
        return Stream.concat(gap.roundingNote().stream(), gap.nearMiss().stream())
                .map(Settings::asFlags)
                .toList();
    }

    Gap gap() {
        return gap;
    }

    public Optional<ExchangeGraph> graph() {
        return gap.charging().map(charging -> new ExchangeGraph(charging, gap.weights()));
    }

    public String headline() {
        if (gap.brokenBound().isPresent()) {
            return "THE RATIO IS ABOVE THE BOUND. This refutes the theorem behind the check '"
                    + gap.brokenBound().get() + "', or this program: keep the file and report it.";
        }
        if (gap.verdict() == Verdict.HOLDS && gap.subject().isEmpty()) {
            return "No independent set is a local optimum, under any order, so no run ends.";
        }
        if (gap.verdict() == Verdict.HOLDS) {
            return gap.ofClaim()
                    ? "The claimed solution is locally optimal, with ratio " + ratio(List.of()) + "."
                    : "No local optimum, under any order, is worse than this one, with ratio " + ratio(List.of()) + ".";
        }
        Check first = Summaries.decisive(gap.checks()).orElseThrow();
        if (first.id().equals(Gap.SEARCH)) {
            return gap.subject().isPresent()
                    ? "This is the worst local optimum found; a worse one may exist."
                    : "The search stopped before it found a local optimum.";
        }
        if (gap.refutation().isPresent()) {
            return "The claimed solution is not locally optimal under the claim's order.";
        }
        String lead = gap.tightness().isPresent() ? "The solution is locally optimal, but the check " : "The check ";
        return lead + "'" + first.id() + "' is " + first.status().label() + ": " + Settings.asFlags(first.detail());
    }

    public Screen screen() {
        Screen screen = Summaries.heading(file, instance, gap.parameters());
        facts().forEach(fact -> screen.field(fact.label(), fact.value()));
        closest()
                .ifPresent(
                        closest -> screen.blank().line("Closest to improving:").table(rows(closest)));
        ledger().ifPresent(ledger ->
                screen.blank().line("Slack ledger, in units of f:").table(rows(ledger)));
        List<Check> open = gap.checks().stream()
                .filter(check -> check.status() != Verdict.HOLDS)
                .toList();
        screen.blank();
        if (!open.isEmpty()) {
            screen.table(Summaries.checkRows(open)).blank();
        }
        screen.field(
                        "checks",
                        (gap.checks().size() - open.size()) + " of "
                                + gap.checks().size() + " hold")
                .field("verdict", gap.verdict().label())
                .field("", headline());
        notes(gap).forEach(note -> screen.field("", note));
        return screen;
    }

    public Page page() {
        List<Page.Fact> facts = new ArrayList<>(List.of(Summaries.setting(instance, gap.parameters())));
        facts.addAll(facts());
        String banner =
                Stream.concat(Stream.of(headline()), notes(gap).stream()).collect(Collectors.joining(" "));
        Page page = new Page("gap " + file, instance, gap.verdict(), banner, facts);
        gap.refutation()
                .ifPresent(refutation -> page.addReplacements(
                        "improvement", "The improving replacement", List.of(refutation.improvement())));
        graph().ifPresent(page::addGraph);
        ledger().ifPresent(page::addLedger);
        closest().ifPresent(closest -> page.addReplacements("closest", "Closest to improving", closest));
        gap.canonical().ifPresent(page::addRun);
        page.addChecks(gap.checks());
        return page;
    }

    private List<Page.Fact> facts() {
        List<Page.Fact> facts = new ArrayList<>();
        GapQuestion question = gap.question();
        if (!question.potential().isSquare()) {
            facts.add(
                    new Page.Fact("exponent", Numbers.text(question.potential().exponent())));
        }
        if (!question.hasUsualSwaps()) {
            facts.add(new Page.Fact("swaps", swaps(gap.question().swap())));
        }
        gap.checks().stream()
                .filter(check -> check.id().equals(Gap.SEARCH))
                .forEach(search -> facts.add(new Page.Fact("searched", search.detail())));
        gap.subject().ifPresent(subject -> {
            facts.add(new Page.Fact(
                    gap.ofClaim() ? "claim" : "worst",
                    names.showBriefly(subject.state().solution())));
            facts.add(new Page.Fact("order", show(subject.state().order())));
            facts.add(new Page.Fact("value", value(subject.state().solution())));
        });
        facts.add(new Page.Fact("optimum", optimum()));
        facts.add(new Page.Fact(
                "ratio",
                ratio(List.of())
                        + bound().map(bound -> " against the bound " + bound).orElse("")));
        if (bound().isEmpty()) {
            facts.add(new Page.Fact(
                    "bound",
                    question.outsideTheorem() ? "none is proved outside the theorem" : noBound(question.potential())));
        }
        gap.refutation().ifPresent(refutation -> {
            facts.add(new Page.Fact("improving", show(refutation.improvement())));
            facts.add(new Page.Fact("reordering", otherOrder(refutation.otherOrder())));
        });
        gap.departures().ifPresent(found -> facts.addAll(DeparturesReport.facts(gap, found)));
        gap.canonical().ifPresent(run -> facts.add(new Page.Fact("canonical", canonical(run))));
        if (gap.tightness().isPresent() && closest().isEmpty()) {
            String why = gap.tightness().get().closest().isPresent()
                    ? "no replacement brings in any weight"
                    : "undecided: the search for the replacements closest to improving reached its limit";
            facts.add(new Page.Fact("closest", why));
        }
        return facts;
    }

    /** The ratio to the best set found. */
    Optional<Figure> leastRatio() {
        return ratioTo(gap.optimum().value());
    }

    /** With enough digits to tell it from the bounds, from the claimed ratio and from some others. */
    String ratio(List<Figure> others) {
        if (gap.feasibleValue().isEmpty()) {
            return "unknown";
        }
        Optional<Figure> least = leastRatio();
        if (least.isEmpty()) {
            return "unbounded (f(S) = 0)";
        }
        GapQuestion question = gap.question();
        Optional<Figure> most = ratioTo(gap.optimum().upperBound());
        List<Figure> figures = new ArrayList<>(others);
        figures.add(least.get());
        most.ifPresent(figures::add);
        question.bound().map(Figure::of).ifPresent(figures::add);
        question.sharperBound().map(RootSum::figure).ifPresent(figures::add);
        if (gap.ofClaim()) {
            question.instance().claimedRatio().map(RootSum::figure).ifPresent(figures::add);
        }
        Figure[] compared = figures.toArray(Figure[]::new);
        String found = least.get().show(compared);
        if (gap.optimum().isProved()) {
            return gap.optimum().value().signum() == 0 ? found + " (0 ÷ 0 counts as 1)" : found;
        }
        return "at least " + found
                + most.map(figure -> ", at most " + figure.show(compared)).orElse("");
    }

    Optional<String> bound() {
        return gap.question()
                .bound()
                .map(Figure::of)
                .map(bound -> bound.show(leastRatio().orElse(bound)));
    }

    private Optional<Figure> ratioTo(RootSum optimum) {
        return gap.feasibleValue().flatMap(value -> Ratio.of(optimum, value)).map(Ratio::figure);
    }

    private String value(ElementSet set) {
        RootInstance exact = gap.question().instance();
        return exact.roots().isPresent() ? ShortNumbers.full(exact.value(set)) : Summaries.valueWithTerm(instance, set);
    }

    private String optimum() {
        BestSet optimum = gap.optimum();
        return optimum.isProved()
                ? value(optimum.solution()) + " at " + names.showBriefly(optimum.solution())
                : "not proved: at least "
                        + optimum.value()
                                .figure()
                                .against("and at most", optimum.upperBound().figure());
    }

    private String otherOrder(OtherOrder otherOrder) {
        return switch (otherOrder.status()) {
            case HOLDS ->
                "the solution is locally optimal under "
                        + show(otherOrder.order().orElseThrow());
            case REFUTED -> "no order saves the claim: " + otherOrder.detail();
            case UNDECIDED -> "undecided whether another order saves the claim: " + otherOrder.detail();
        };
    }

    private String canonical(Run run) {
        String steps = run.steps().size() + (run.steps().size() == 1 ? " step" : " steps");
        if (!run.complete()) {
            return "undecided: the run was cut off after " + steps;
        }
        return gap.isReached().orElse(false)
                ? "the run ends in this solution, after " + steps
                : "the run ends elsewhere, with value " + value(run.solution()) + " at "
                        + names.showBriefly(run.solution());
    }

    private String show(WeighedSwap weighed) {
        return "add " + ShortNumbers.withWeights(weighed.added(), names) + ", remove "
                + ShortNumbers.withWeights(weighed.removed(), names) + ", margin "
                + ShortNumbers.tabular(weighed.margin());
    }

    private String show(Order order) {
        if (order.equals(Order.byIndex(names.size()))) {
            return "the order of the elements in the file";
        }
        List<String> all = names.of(order.elements());
        return all.size() <= LONGEST_ORDER
                ? String.join(" ≺ ", all)
                : String.join(" ≺ ", all.subList(0, LONGEST_ORDER)) + " ≺ … (--json gives all of it)";
    }

    private Optional<List<WeighedSwap>> closest() {
        return gap.tightness().flatMap(Gap.Tightness::closest).filter(closest -> !closest.isEmpty());
    }

    private Optional<SlackLedger> ledger() {
        return gap.tightness().flatMap(Gap.Tightness::ledger);
    }

    private List<List<String>> rows(List<WeighedSwap> replacements) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("margin", "add", "remove")));
        replacements.forEach(weighed -> rows.add(List.of(
                ShortNumbers.tabular(weighed.margin()),
                ShortNumbers.withWeights(weighed.added(), names),
                ShortNumbers.withWeights(weighed.removed(), names))));
        return rows;
    }

    private static List<List<String>> rows(SlackLedger ledger) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("inequality", "slack", "share", "has slack when")));
        ledger.entries()
                .forEach(entry -> rows.add(List.of(
                        entry.id(),
                        ShortNumbers.tabular(entry.amount()),
                        ShortNumbers.percent(entry, ledger).orElse(""),
                        entry.cause())));
        rows.add(List.of("whole", ShortNumbers.tabular(ledger.whole()), "", "bound · f(S) − f(O)"));
        return rows;
    }
}
