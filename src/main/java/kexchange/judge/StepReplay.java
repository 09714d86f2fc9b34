package kexchange.judge;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kexchange.audit.Start;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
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
import org.apache.commons.numbers.fraction.BigFraction;

/** Replays a result's steps on the audit's weights, as far as the first wrong one. */
final class StepReplay {
    private static final List<Rule> RULES =
            List.of(Rule.START, Rule.REPLACEMENT, Rule.IMPROVEMENT, Rule.POTENTIAL, Rule.END, Rule.ORDER);
    private static final int MOST_SHOWN = 12;

    private final Names names;
    private final int k;
    private final Answer answer;
    private final WeightedSolution current;
    private final Optional<HiddenOrder> hidden;

    /** The first fault under each rule that another initial order might mend. */
    private final Map<Rule, Check> doubts = new EnumMap<>(Rule.class);

    private int potentials;
    private Optional<String> inexactPotential = Optional.empty();

    private StepReplay(int k, Answer answer, WeightedSolution current, Optional<HiddenOrder> hidden) {
        this.names = current.instance().elements();
        this.k = k;
        this.answer = answer;
        this.current = current;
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
            return unfinished(List.of(), "the result has no \"steps\"; give them, or choose a lower level");
        }
        ElementSet start = answer.start(allowed);
        Check begins = start(instance, allowed, start);
        if (begins.status() != Verdict.HOLDS) {
            return unfinished(List.of(begins), "not checked, since the start is wrong");
        }
        State first = new State(start, initial);
        StepReplay replay = new StepReplay(k, answer, new WeightedSolution(instance, allowed.alpha(), first), hidden);
        int number = 0;
        for (Answer.Move move : answer.steps().get()) {
            String label = "step " + ++number;
            if (deadline.hasPassed()) {
                return unfinished(List.of(begins), "not finished: the time ran out at " + label);
            }
            Optional<Check> fault = replay.take(move, label);
            if (fault.isPresent()) {
                return unfinished(List.of(begins, fault.get()), "not checked past " + label);
            }
        }
        return replay.finished(begins, number).stream()
                .map(check -> replay.doubts.getOrDefault(Rule.of(check), check))
                .toList();
    }

    /** For example "add {a, b}, remove {c}". */
    static String describe(Replacement step, Names names) {
        return "add " + names.showBriefly(step.add()) + ", remove " + names.showBriefly(step.remove());
    }

    static Map<String, ElementSet> sets(Replacement step) {
        return Map.of("add", step.add(), "remove", step.remove());
    }

    private static List<Check> unfinished(List<Check> known, String why) {
        return RULES.stream()
                .map(rule -> known.stream()
                        .filter(check -> Rule.of(check) == rule)
                        .findFirst()
                        .orElseGet(() -> rule.undecided(why)))
                .toList();
    }

    private static Check start(Instance instance, Start allowed, ElementSet start) {
        Names names = instance.elements();
        if (allowed.allows(start)) {
            return Rule.START.holds(
                    start.isEmpty()
                            ? "no singleton is independent"
                            : names.show(start) + " is a best independent singleton");
        }
        String best = allowed.bestSingletons().isEmpty()
                ? "no singleton is independent, so the start is {}"
                : "the best independent singletons, worth " + Numbers.full(allowed.value()) + ", are those of "
                        + names.showBriefly(allowed.bestSingletons());
        return Rule.START.refuted(
                "the run starts at " + names.showBriefly(start) + ", worth "
                        + Numbers.full(instance.objective().value(start)) + ", but " + best,
                Map.of("start", start));
    }

    /** Takes a step, and returns what is wrong with it. */
    private Optional<Check> take(Answer.Move move, String label) {
        Replacement step = move.replacement();
        Optional<String> illegal = current.whyNotReplacement(step, k);
        if (illegal.isPresent()) {
            String text = label + " (" + describe(step, names) + ") is no k-replacement: " + illegal.get();
            return Optional.of(Rule.REPLACEMENT.refuted(text, sets(step)));
        }
        WeighedReplacement weighed = current.weigh(step);
        if (weighed.margin().signum() <= 0) {
            Check fault = Rule.IMPROVEMENT.refuted(label + " does not improve: " + weighed.describe(names), sets(step));
            if (isCertain(fault, order -> order.affects(step, current))) {
                return Optional.of(fault);
            }
        }
        current.apply(step);
        hidden.ifPresent(order -> order.follow(step));
        return move.potential()
                .flatMap(claimed -> potential(claimed, step, label))
                .filter(fault -> isCertain(fault, order -> order.affects(current)));
    }

    private boolean isCertain(Check fault, Predicate<HiddenOrder> mayMend) {
        if (hidden.filter(mayMend).isEmpty()) {
            return true;
        }
        doubts.putIfAbsent(Rule.of(fault), Rule.of(fault).undecided(fault.detail() + HiddenOrder.ADVICE));
        return false;
    }

    private Optional<Check> potential(ReportedNumber claimed, Replacement step, String label) {
        potentials++;
        BigFraction actual = current.potential();
        if (claimed.number().equals(actual)) {
            return Optional.empty();
        }
        String text = "w²(S) after " + label + " (" + describe(step, names) + "): " + claimed.against(actual);
        if (claimed.matches(actual)) {
            inexactPotential = inexactPotential.or(() -> Optional.of(text));
            return Optional.empty();
        }
        return Optional.of(Rule.POTENTIAL.refuted(text + "; " + weights(), sets(step)));
    }

    /** The weights of S, or of its end under ≺, where the newest elements are. */
    private String weights() {
        List<Integer> sorted = current.order().sort(current.solution());
        int hidden = Math.max(0, sorted.size() - MOST_SHOWN);
        return sorted.stream()
                .skip(hidden)
                .map(x -> "w(" + names.of(x) + ") = " + Numbers.text(current.weight(x)))
                .collect(Collectors.joining(
                        ", ", hidden > 0 ? "…, " : "", ", with α = " + Numbers.text(current.alpha())));
    }

    private List<Check> finished(Check begins, int steps) {
        String count = " (" + steps + (steps == 1 ? " step)" : " steps)");
        List<Check> checks = new ArrayList<>(List.of(
                begins,
                Rule.REPLACEMENT.holds("each step is a k-replacement" + count),
                Rule.IMPROVEMENT.holds("each step has w²(A) > w²(B)" + count)));
        if (potentials > 0) {
            checks.add(Rule.POTENTIAL.holds(inexactPotential
                    .map(first -> "each one given is right, some as decimals, such as " + first)
                    .orElse("each one given is exact")));
        }
        checks.add(end());
        answer.order().ifPresent(claimed -> checks.add(order(claimed)));
        return checks;
    }

    private Check end() {
        ElementSet actual = current.solution();
        ElementSet claimed = answer.solution();
        if (actual.equals(claimed)) {
            return Rule.END.holds("the steps end at the solution");
        }
        return Rule.END.refuted(
                "the solution is " + names.showBriefly(claimed) + ", but the steps end at " + names.showBriefly(actual)
                        + "; the two differ in "
                        + names.showBriefly(claimed.union(actual).minus(claimed.intersect(actual))),
                Map.of("solution", actual));
    }

    private Check order(Order claimed) {
        List<Integer> actual = current.order().elements();
        for (int place = 0; place < actual.size(); place++) {
            if (claimed.position(actual.get(place)) != place) {
                int end = Math.min(actual.size(), place + MOST_SHOWN);
                return Rule.ORDER.refuted("from place " + (place + 1) + " the order is claimed to be "
                        + names.of(claimed.elements().subList(place, end)) + ", but the steps leave "
                        + names.of(actual.subList(place, end)));
            }
        }
        return Rule.ORDER.holds("the order is the one that the steps leave");
    }
}
