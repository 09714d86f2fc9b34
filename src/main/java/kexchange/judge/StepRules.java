package kexchange.judge;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kexchange.audit.Feasibility;
import kexchange.audit.Start;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.audit.run.Replay;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/** Judges a result's steps by the rules, as far as the first wrong one. */
final class StepRules extends Replay {
    private static final List<Rule> RULES =
            List.of(Rule.START, Rule.REPLACEMENT, Rule.IMPROVEMENT, Rule.POTENTIAL, Rule.END, Rule.ORDER);

    private final List<Answer.Move> moves;
    private final Optional<HiddenOrder> hidden;
    private final Map<Rule, Check> found = new EnumMap<>(Rule.class);

    /** The first fault under each rule that another initial order might mend. */
    private final Map<Rule, Check> doubts = new EnumMap<>(Rule.class);

    private Optional<String> inexactPotential = Optional.empty();

    private StepRules(WeightedSolution start, List<Answer.Move> moves, Optional<HiddenOrder> hidden) {
        super(start);
        this.moves = moves;
        this.hidden = hidden;
    }

    /** The initial order is a guess if something is said to be hidden. */
    static List<Check> check(
            Instance instance,
            int k,
            Start allowed,
            Order initial,
            Optional<HiddenOrder> hidden,
            Answer answer,
            Deadline deadline) {
        if (answer.steps().isEmpty()) {
            return unfinished(Map.of(), "the result has no \"steps\"; give them, or choose a lower level");
        }
        ElementSet start = answer.start(allowed);
        Check begins = begins(instance, allowed, start, answer.givenStart().isPresent());
        if (begins.status() != Verdict.HOLDS) {
            return unfinished(Map.of(Rule.START, begins), "not checked, since the start is wrong");
        }
        WeightedSolution first = new WeightedSolution(instance, allowed.alpha(), new State(start, initial));
        StepRules replay = new StepRules(first, answer.steps().get(), hidden);
        replay.found.put(Rule.START, begins);
        return replay.follow(answer.replacements(), k, deadline)
                .map(why -> unfinished(replay.found, why))
                .orElseGet(() -> replay.finished(answer));
    }

    private static Check begins(Instance instance, Start allowed, ElementSet start, boolean given) {
        Names names = instance.elements();
        if (given) {
            return Rule.START.unless(
                    Feasibility.check("start", instance, start)
                            .witness()
                            .map(fault -> new Witness("at the start, " + fault.text(), fault.sets())),
                    "the result says that it was given its start, and " + names.showBriefly(start) + " is independent");
        }
        return Rule.START.unless(
                allowed.fault(instance, start),
                start.isEmpty()
                        ? "no singleton is independent"
                        : names.show(start) + " is a best independent singleton");
    }

    private static List<Check> unfinished(Map<Rule, Check> known, String why) {
        return RULES.stream()
                .map(rule -> known.getOrDefault(rule, rule.undecided(why)))
                .toList();
    }

    @Override
    protected void illegal(Witness fault) {
        found.put(Rule.REPLACEMENT, Rule.REPLACEMENT.refuted(fault));
    }

    @Override
    protected boolean take(int number, WeighedReplacement weighed, Optional<Witness> fault) {
        Replacement step = weighed.replacement();
        if (fault.isPresent() && refutes(Rule.IMPROVEMENT, fault.get(), order -> order.affects(step, current))) {
            return false;
        }
        current.apply(step);
        hidden.ifPresent(order -> order.follow(step));
        Optional<Witness> wrong =
                moves.get(number - 1).potential().flatMap(claimed -> wrongPotential(claimed, step, number));
        return wrong.isEmpty() || !refutes(Rule.POTENTIAL, wrong.get(), order -> order.affects(current));
    }

    /** Records a fault, and says whether it is certain: it is only a doubt if another initial order may mend it. */
    private boolean refutes(Rule rule, Witness fault, Predicate<HiddenOrder> mayMend) {
        if (hidden.filter(mayMend).isPresent()) {
            doubts.putIfAbsent(rule, rule.undecided(fault.text() + HiddenOrder.ADVICE));
            return false;
        }
        found.put(rule, rule.refuted(fault));
        return true;
    }

    private Optional<Witness> wrongPotential(ReportedNumber claimed, Replacement step, int number) {
        BigFraction actual = current.potential();
        if (claimed.number().equals(actual)) {
            return Optional.empty();
        }
        String text = "w²(S) after step " + number + " (" + describe(step, names) + "): " + claimed.against(actual);
        if (claimed.matches(actual)) {
            inexactPotential = inexactPotential.or(() -> Optional.of(text));
            return Optional.empty();
        }
        return Optional.of(at(text + "; " + weights(), step));
    }

    /** The weights of S, or of its end under ≺, where the newest elements are. */
    private String weights() {
        List<Integer> sorted = current.order().sort(current.solution());
        int skipped = Math.max(0, sorted.size() - MOST_SHOWN);
        return sorted.stream()
                .skip(skipped)
                .map(x -> "w(" + names.of(x) + ") = " + Numbers.text(current.weight(x)))
                .collect(Collectors.joining(
                        ", ", skipped > 0 ? "…, " : "", ", with α = " + Numbers.text(current.alpha())));
    }

    private List<Check> finished(Answer answer) {
        String count = " (" + moves.size() + (moves.size() == 1 ? " step)" : " steps)");
        found.put(Rule.REPLACEMENT, Rule.REPLACEMENT.holds("each step is a k-replacement" + count));
        found.put(Rule.IMPROVEMENT, Rule.IMPROVEMENT.holds("each step has w²(A) > w²(B)" + count));
        if (moves.stream().anyMatch(move -> move.potential().isPresent())) {
            found.put(
                    Rule.POTENTIAL,
                    Rule.POTENTIAL.holds(inexactPotential
                            .map(first -> "each one given is right, some as decimals, such as " + first)
                            .orElse("each one given is exact")));
        }
        found.put(Rule.END, Rule.END.unless(wrongEnd(answer.solution()), "the steps end at the solution"));
        answer.order()
                .ifPresent(claimed -> found.put(
                        Rule.ORDER,
                        Rule.ORDER.unless(wrongOrder(claimed), "the order is the one that the steps leave")));
        found.putAll(doubts);
        return RULES.stream().filter(found::containsKey).map(found::get).toList();
    }
}
