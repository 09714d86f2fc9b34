package kexchange.research.gap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.research.gap.PartialOrder.Precedence;
import kexchange.research.roots.PowerSum;
import kexchange.research.roots.RootSum;
import kexchange.solve.reference.Subsets;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Answers a question by trying every set and every replacement, so it needs no hypothesis. It throws
 * {@link LimitReached} when its effort is spent.
 */
public final class ExhaustiveSearch {
    /** Every subset is listed. */
    public static final int MOST_ELEMENTS = 20;

    /** Trying a pair of sets takes about as long as this many steps of the pruned searches. */
    private static final int PAIR_STEPS = 2;

    private final GapQuestion question;
    private final Instance instance;
    private final ElementSet ground;
    private final Deadline effort;
    private final Powers powers;
    private final Map<Gain, PowerSum> remembered = new HashMap<>();

    private record Gain(int element, BigFraction amount) {}

    /**
     * The canonical run, up to its end or to the first state that comes again.
     *
     * @param solutions S at the start and after each step
     * @param cycleStart the step after which the last state, a solution with its order, was first met; empty if it ended
     */
    public record Walk(List<ElementSet> solutions, OptionalInt cycleStart, State last) {
        public int steps() {
            return solutions.size() - 1;
        }
    }

    ExhaustiveSearch(GapQuestion question, Deadline effort) {
        this.question = question;
        this.instance = question.instance().base();
        this.ground = ElementSet.range(instance.n());
        this.effort = effort;
        this.powers = Powers.of(question);
    }

    /** The first replacement in the canonical sequence that improves: by |A|, then A, then |B|, then B. */
    Optional<Replacement> improvement(State state) {
        ElementSet solution = state.solution();
        Map<Integer, PowerSum> members = powersOf(solution, ElementSet.EMPTY, state.order());
        for (Subsets additions = new Subsets(ground, question.swap().mostAdded()); additions.hasNext(); ) {
            ElementSet add = additions.next();
            for (Subsets removals = new Subsets(solution, question.swap().mostRemoved()); removals.hasNext(); ) {
                effort.spend(PAIR_STEPS);
                ElementSet remove = removals.next();
                ElementSet kept = solution.minus(remove);
                if (add.intersect(kept).isEmpty() && instance.system().isIndependent(kept.union(add))) {
                    PowerSum gained =
                            PowerSum.sum(powersOf(add, kept, state.order()).values(), Function.identity());
                    if (gained.compareTo(PowerSum.sum(remove, b -> Objects.requireNonNull(members.get(b)))) > 0) {
                        return Optional.of(new Replacement(add, remove));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** An order under which a solution is locally optimal, as near to the state's own as may be. */
    Optional<Order> orderFor(State state) {
        PrecedenceSearch search = new PrecedenceSearch(state.order().elements(), effort) {
            @Override
            Optional<Set<Precedence>> obstacleIn(List<Integer> sequence) {
                State reordered = new State(state.solution(), new Order(sequence));
                return improvement(reordered).map(found -> precedencesBehind(found, reordered));
            }
        };
        return search.find().map(Order::new);
    }

    /** The independent sets, from the least value to the greatest. */
    List<ElementSet> independentSets() {
        Map<ElementSet, RootSum> values = new LinkedHashMap<>();
        for (long mask = 0; mask < 1L << ground.size(); mask++) {
            effort.check();
            ElementSet set = ground.subset(mask);
            if (instance.system().isIndependent(set)) {
                values.put(set, question.instance().value(set));
            }
        }
        return values.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The first set that is a local optimum under some order or, at a limit, the worst of those already known. */
    WorstCase worst(List<ElementSet> ascending, List<State> known) {
        int tried = 0;
        try {
            for (ElementSet solution : ascending) {
                Optional<Order> order = orderFor(State.byIndex(solution, ground.size()));
                if (order.isPresent()) {
                    String covered = "the " + tried + " independent sets before it in value, under all orders";
                    return new WorstCase(Optional.of(new State(solution, order.get())), true, covered);
                }
                tried++;
            }
            return new WorstCase(Optional.empty(), true, "all " + tried + " independent sets, under all orders");
        } catch (LimitReached limit) {
            String covered = limit.reason() + "; the " + tried + " least valuable of the " + ascending.size()
                    + " independent sets are no local optima";
            return new WorstCase(
                    known.stream()
                            .min(Comparator.comparing(
                                    state -> question.instance().value(state.solution()))),
                    false,
                    covered);
        }
    }

    Walk run() {
        ElementSet start = ground.stream()
                .mapToObj(ElementSet::of)
                .filter(instance.system()::isIndependent)
                .max(Comparator.comparing(question.instance()::value).thenComparing(single -> -single.get(0)))
                .orElse(ElementSet.EMPTY);
        State state = State.byIndex(start, ground.size());
        List<ElementSet> solutions = new ArrayList<>(List.of(start));
        Map<State, Integer> met = new HashMap<>();
        while (!met.containsKey(state)) {
            met.put(state, met.size());
            Optional<Replacement> step = improvement(state);
            if (step.isEmpty()) {
                return new Walk(solutions, OptionalInt.empty(), state);
            }
            state = state.after(List.of(step.get()));
            solutions.add(state.solution());
        }
        return new Walk(solutions, OptionalInt.of(met.get(state)), state);
    }

    /** Each element of a set is weighed over a base and the elements of the set that come before it. */
    private Map<Integer, PowerSum> powersOf(ElementSet set, ElementSet base, Order order) {
        Map<Integer, PowerSum> found = new HashMap<>();
        ElementSet before = base;
        for (int e : order.sort(set)) {
            effort.spend(2L + before.size());
            BigFraction gain = instance.objective()
                    .value(before.plus(e))
                    .subtract(instance.objective().value(before));
            found.put(e, remembered.computeIfAbsent(new Gain(e, gain), unused -> powers.of(e, gain)));
            before = before.plus(e);
        }
        return found;
    }

    /** The precedences that fix the weights of A and B. Elements that share no key of f cannot change each other's. */
    private Set<Precedence> precedencesBehind(Replacement replacement, State state) {
        Set<Precedence> precedences = new LinkedHashSet<>();
        BiConsumer<Integer, ElementSet> fix = (e, among) -> {
            for (int other : instance.objective().locality().neighbours(e).intersect(among)) {
                Precedence earlier = new Precedence(other, e);
                precedences.add(
                        state.order().position(other) < state.order().position(e) ? earlier : earlier.reversed());
            }
        };
        replacement.add().forEach(a -> fix.accept(a, replacement.add()));
        replacement.remove().forEach(b -> fix.accept(b, state.solution()));
        return precedences;
    }
}
