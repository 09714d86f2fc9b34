package kexchange.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kexchange.audit.Feasibility;
import kexchange.audit.Start;
import kexchange.audit.WeightedSolution;
import kexchange.audit.local.LocalOptimality;
import kexchange.audit.local.SwapSize;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.support.Deadline;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Judges one result. The instance and parameters come from the caller, and every weight is worked out anew by the
 * audit, so nothing in the result can loosen a check. Only the level canonical runs an engine.
 */
public final class Judge {
    private static final Set<Rule> NEED_THE_ORDER =
            Set.of(Rule.IMPROVEMENT, Rule.POTENTIAL, Rule.ORDER, Rule.LOCAL_OPTIMUM);

    private final Instance instance;
    private final Parameters parameters;
    private final Answer answer;
    private final Deadline deadline;
    private final Start start;
    private final boolean initialOrderIsOpen;
    private final Consumer<List<Check>> soFar;
    private final List<Check> checks = new ArrayList<>();

    private Judge(
            Instance instance,
            Parameters parameters,
            Answer answer,
            boolean initialOrderIsOpen,
            Deadline deadline,
            Consumer<List<Check>> soFar) {
        this.instance = instance;
        this.parameters = parameters;
        this.answer = answer;
        this.initialOrderIsOpen = initialOrderIsOpen;
        this.deadline = deadline;
        this.soFar = soFar;
        this.start = Start.of(instance, parameters);
    }

    /**
     * One check for each rule of the level that applies to the result; each id is that of a {@link Rule}. The paper
     * allows any initial order, so below the level canonical a fault that another one could mend is no refutation.
     */
    public static List<Check> check(
            Instance instance, Parameters parameters, Answer answer, Level level, Deadline deadline) {
        return check(instance, parameters, answer, level, deadline, soFar -> {});
    }

    /** The same. Before each search, the consumer is given the checks to show if that search never returns. */
    public static List<Check> check(
            Instance instance,
            Parameters parameters,
            Answer answer,
            Level level,
            Deadline deadline,
            Consumer<List<Check>> soFar) {
        List<Check> checks = new Judge(instance, parameters, answer, false, deadline, soFar).at(level, false);
        boolean mendable = answer.initialOrder().isEmpty()
                && answer.steps().isPresent()
                && level != Level.CANONICAL
                && checks.stream()
                        .anyMatch(
                                check -> check.status() == Verdict.REFUTED && NEED_THE_ORDER.contains(Rule.of(check)));
        return mendable ? new Judge(instance, parameters, answer, true, deadline, soFar).at(level, false) : checks;
    }

    /**
     * As a campaign asks: the initial order is index order, unless the result states another.
     *
     * @param prunes whether to prune the search for an improvement even where trying every replacement is feasible
     */
    public static List<Check> checkByProtocol(
            Instance instance, Parameters parameters, Answer answer, Level level, boolean prunes, Deadline deadline) {
        return new Judge(instance, parameters, answer, false, deadline, soFar -> {}).at(level, prunes);
    }

    private List<Check> at(Level level, boolean prunes) {
        checks.add(
                level == Level.GREEDY
                        ? Check.unlessLimited(
                                Rule.GREEDY.label(), () -> new GreedyCheck(instance, answer, deadline).replay())
                        : parameters());
        if (!answer.isComplete()) {
            checks.add(Rule.COMPLETE.undecided("the result says that its run was cut off"));
        }
        checks.add(Feasibility.check(Rule.INDEPENDENT.label(), instance, answer.solution()));
        answer.value().ifPresent(value -> checks.add(value(answer.solution(), value)));
        answer.givenStart().flatMap(this::bestMet).ifPresent(checks::add);
        if (level.includes(Level.LOCAL_OPTIMUM)) {
            answer.alpha().ifPresent(alpha -> checks.add(alpha(alpha)));
        }
        if (level.includes(Level.STEPS)) {
            // Any two elements whose initial order can be seen at all have it in the final order.
            Order initial = answer.initialOrder()
                    .or(() -> initialOrderIsOpen ? answer.order() : Optional.empty())
                    .orElseGet(() -> Order.byIndex(instance.n()));
            Optional<HiddenOrder> hidden =
                    initialOrderIsOpen ? Optional.of(HiddenOrder.atStart(instance, answer)) : Optional.empty();
            checks.addAll(StepRules.check(instance, parameters.k(), start, initial, hidden, answer, deadline));
        }
        boolean locallyOptimal = level.includes(Level.LOCAL_OPTIMUM)
                && searchFor(Rule.LOCAL_OPTIMUM, () -> localOptimum(prunes)) == Verdict.HOLDS;
        if (level.includes(Level.GUARANTEE)) {
            searchFor(
                    Rule.RATIO, () -> RatioCheck.of(instance, parameters, answer.solution(), locallyOptimal, deadline));
        }
        if (level.includes(Level.CANONICAL)) {
            searchFor(Rule.CANONICAL, () -> CanonicalCheck.of(instance, parameters, start, answer, deadline));
        }
        return List.copyOf(checks);
    }

    /** A search may be long and assumes an independent solution, so it is left out once the verdict is settled. */
    private Verdict searchFor(Rule rule, Supplier<Check> search) {
        Check check;
        if (Check.verdict(checks) == Verdict.REFUTED) {
            check = rule.undecided("not checked, since a rule above is broken");
        } else if (!answer.isComplete()) {
            check = rule.undecided("not checked, since the run was cut off");
        } else {
            Check stuck = rule.undecided("not finished: the time ran out");
            soFar.accept(Stream.concat(checks.stream(), Stream.of(stuck)).toList());
            check = Check.unlessLimited(rule.label(), search);
        }
        checks.add(check);
        return check.status();
    }

    private Check parameters() {
        String used = "judged with k = " + parameters.k() + " and " + new Rounding(parameters.epsilon());
        Optional<ReportedNumber> otherK = answer.k().filter(k -> !k.number().equals(BigFraction.of(parameters.k())));
        if (otherK.isPresent()) {
            return Rule.PARAMETERS.refuted("the result claims k = "
                    + otherK.get().text() + ", but is " + used + "; only the instance's own key \"k\" can change k");
        }
        if (answer.isUnrounded() && parameters.epsilon().isPresent()) {
            return Rule.PARAMETERS.refuted("the result claims no rounding, but is " + used);
        }
        return answer.epsilon()
                .filter(claimed -> parameters.epsilon().filter(claimed::matches).isEmpty())
                .map(claimed -> Rule.PARAMETERS.refuted("the result claims ε = " + claimed.text() + ", but is " + used))
                .orElseGet(() -> Rule.PARAMETERS.holds(used));
    }

    private Check value(ElementSet set, ReportedNumber claimed) {
        BigFraction actual = instance.objective().ownValue(set);
        BigFraction term = instance.objective().additiveTerm(set);
        if (!claimed.matches(actual) && claimed.number().subtract(actual).abs().compareTo(term) <= 0) {
            return Rule.VALUE.holds("the value is right to within the additive term " + Numbers.significant(term, 2));
        }
        String text = "f(" + instance.elements().showBriefly(set) + "): " + claimed.against(actual);
        return claimed.matches(actual) ? Rule.VALUE.holds(text) : Rule.VALUE.refuted(text, Map.of("solution", set));
    }

    /** The guarantee passes to any independent set that is worth as much as the solution. */
    private Optional<Check> bestMet(Answer.GivenStart claimed) {
        if (claimed.bestMet().isEmpty() && claimed.bestMetValue().isEmpty()) {
            return Optional.empty();
        }
        ElementSet best = claimed.bestMet().map(instance::chosenPart).orElse(answer.solution());
        Objective f = instance.objective();
        Optional<Witness> worse = Stream.of(answer.solution(), answer.start(start))
                .filter(other -> f.ownValue(other).compareTo(f.ownValue(best).add(f.additiveTerm(other))) > 0)
                .findFirst()
                .map(other -> new Witness(
                        "the run met " + instance.elements().showBriefly(other)
                                + ", which is worth more than \"bestMet\"",
                        Map.of("better", other)));
        Optional<Witness> fault = Feasibility.check("best-met", instance, best)
                .witness()
                .or(() -> claimed.bestMetValue()
                        .flatMap(value -> value(best, value).witness()))
                .or(() -> worse);
        return Optional.of(
                Rule.BEST_MET.unless(fault, "it is independent, and worth no less than the start and the solution"));
    }

    private Check alpha(ReportedNumber claimed) {
        String text = "α: " + claimed.against(start.alpha());
        return claimed.matches(start.alpha())
                ? Rule.ALPHA.holds(text)
                : Rule.ALPHA.refuted(
                        text + "; f(S_init) = " + Numbers.full(start.value()) + " and n = " + instance.n());
    }

    private Check localOptimum(boolean prunes) {
        State end = new State(answer.solution(), answer.finalOrder(instance.n()));
        WeightedSolution weighted = new WeightedSolution(instance, start.alpha(), end);
        LocalOptimality.Outcome outcome = prunes
                ? LocalOptimality.byPruning(weighted, SwapSize.of(parameters.k()), deadline)
                : LocalOptimality.check(weighted, parameters.k(), deadline.share(90));
        Check check = outcome.check();
        if (initialOrderIsOpen
                && answer.order().isEmpty()
                && outcome.improvement()
                        .filter(found -> HiddenOrder.atEnd(instance, answer).affects(found.replacement(), weighted))
                        .isPresent()) {
            return Rule.LOCAL_OPTIMUM.undecided(check.detail() + HiddenOrder.ADVICE);
        }
        boolean orderGuessed = Level.allowedBy(answer, instance) == Level.GUARANTEE;
        if (orderGuessed && check.status() == Verdict.REFUTED) {
            return Rule.LOCAL_OPTIMUM.undecided(
                    "the result gives neither \"order\" nor \"steps\", and under the initial order " + check.detail());
        }
        return check.renamed(Rule.LOCAL_OPTIMUM.label());
    }
}
