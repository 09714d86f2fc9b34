package kexchange.research.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import kexchange.audit.local.SwapSize;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;

/**
 * The local optimum of least value, over all independent sets and all orders, or the worst found before a limit. The
 * state is empty if none was found.
 *
 * @param covered what was searched, in words
 */
record WorstCase(Optional<State> state, boolean exact, String covered) {
    /** The share of the budget for the exhaustive search. If that does not finish, descents get the rest. */
    private static final int EXHAUSTIVE_PERCENT = 75;

    /** The known local optima only give the search a head start. */
    static WorstCase find(GapQuestion question, List<State> known, Deadline deadline, long steps) {
        Instance base = question.instance().base();
        Powers powers = Powers.of(question);
        if (question.instance().roots().isEmpty()) {
            return find(base, question.swap(), powers, known, deadline, steps);
        }
        // The exact powers decide which sets are local optima, and each corner's weights only rank them.
        List<State> seen = new ArrayList<>(known);
        return question.instance()
                .roots()
                .orElseThrow()
                .settle(
                        base,
                        corner -> {
                            WorstCase worst = find(corner, question.swap(), powers, seen, deadline, steps);
                            worst.state().ifPresent(seen::add);
                            return worst;
                        },
                        worst -> worst.exact() ? worst.state().map(State::solution) : Optional.empty());
    }

    private static WorstCase find(
            Instance instance, SwapSize swap, Powers powers, List<State> known, Deadline deadline, long steps) {
        List<Component> components = Component.of(instance);
        known.forEach(state -> components.forEach(component -> component.offer(within(component, state, instance))));
        long exhaustiveSteps = steps / 100 * EXHAUSTIVE_PERCENT;
        InteractionIndex interactions = new InteractionIndex(
                instance, swap, powers, new Budget(exhaustiveSteps, deadline.share(EXHAUSTIVE_PERCENT)));
        AtomicLong visits = new AtomicLong();
        int finished = 0;
        try {
            for (; finished < components.size(); finished++) {
                new SolutionSearch(interactions, components.get(finished), visits::incrementAndGet).run();
            }
        } catch (LimitReached limit) {
            List<Component> rest = components.subList(finished, components.size());
            long descents = descend(
                    new InteractionIndex(instance, swap, powers, new Budget(steps - exhaustiveSteps, deadline)), rest);
            int left = rest.stream()
                    .mapToInt(component -> component.elements().size())
                    .sum();
            String covered = limit.reason() + "; the search covered " + visits + " partial solutions and " + descents
                    + " descents from random starts; " + (instance.n() - left) + " of the " + instance.n()
                    + " elements lie in pieces that were searched in full";
            return new WorstCase(joined(components, instance.n()), false, covered);
        }
        String covered = "all independent sets under all orders; partial solutions examined: " + visits;
        return new WorstCase(joined(components, instance.n()), true, covered);
    }

    private static Component.LocalOptimum within(Component component, State state, Instance instance) {
        ElementSet solution = state.solution().intersect(component.elements());
        return new Component.LocalOptimum(
                solution,
                state.order().sort(component.elements()),
                instance.objective().value(solution));
    }

    /** Takes the pieces in turn until the limit, and returns the number of descents that ended. */
    private static long descend(InteractionIndex interactions, List<Component> components) {
        Random random = new Random(1);
        long descents = 0;
        try {
            while (true) {
                for (Component component : components) {
                    component.offer(RandomStartSearch.run(interactions, component, random));
                    descents++;
                }
            }
        } catch (LimitReached limit) {
            return descents;
        }
    }

    /** Each piece's sequence goes into the places that its elements have in index order. */
    private static Optional<State> joined(List<Component> components, int n) {
        List<Integer> solution = new ArrayList<>();
        List<Integer> order = new ArrayList<>(Order.byIndex(n).elements());
        for (Component component : components) {
            if (component.worst().isEmpty()) {
                return Optional.empty();
            }
            Component.LocalOptimum worst = component.worst().get();
            worst.solution().forEach(solution::add);
            for (int i = 0; i < worst.sequence().size(); i++) {
                order.set(component.elements().get(i), worst.sequence().get(i));
            }
        }
        return Optional.of(new State(ElementSet.of(solution), new Order(order)));
    }
}
