package kexchange.research.gap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.research.gap.PartialOrder.Precedence;

/**
 * Decides whether some order makes a solution locally optimal. It tries an order, finds an improvement, and branches on
 * the few precedences on which that improvement rests. See proofs-notes/worst-order.md.
 */
final class OrderSearch {
    private final InteractionIndex interactions;
    private final ElementSet solution;
    private final List<Integer> preferred;
    private final List<Integer> usable;
    private final PartialOrder assumed = new PartialOrder();

    /** The improvements met so far, the latest first. */
    private final List<Replacement> improvements = new ArrayList<>();

    private Optional<List<Integer>> found = Optional.empty();

    /** The sequence to start from holds all elements that concern the solution, and the usable ones are among them. */
    OrderSearch(InteractionIndex interactions, ElementSet solution, List<Integer> preferred, List<Integer> usable) {
        this.interactions = interactions;
        this.solution = solution;
        this.preferred = preferred;
        this.usable = usable;
    }

    /** The elements in an order under which nothing improves; empty if there is no such order. */
    Optional<List<Integer>> find(List<Replacement> known) {
        improvements.addAll(known);
        Set<Precedence> unused = explore();
        return found;
    }

    /** Once no order is found: replacements of which, under every order, at least one improves. */
    List<Replacement> improvements() {
        return improvements;
    }

    /** Finds an order, or returns some of the assumptions that together rule out all orders. */
    private Set<Precedence> explore() {
        interactions.effort().spend(preferred.size());
        List<Integer> sequence = assumed.extension(preferred);
        Weighing.Known order = Weighing.Known.from(sequence);
        Optional<Replacement> improvement = improvementUnder(order);
        if (improvement.isEmpty()) {
            found = Optional.of(sequence);
            return Set.of();
        }
        Set<Precedence> reasons = new HashSet<>();
        for (Precedence precedence : neededBy(improvement.get(), order)) {
            List<Precedence> chain = assumed.chain(precedence);
            if (chain.isEmpty()) {
                return branch(precedence);
            }
            reasons.addAll(chain);
        }
        return reasons;
    }

    /** A failure that does not rest on the side just tried would recur on the other side. */
    private Set<Precedence> branch(Precedence open) {
        Set<Precedence> reasons = new HashSet<>();
        for (Precedence side : List.of(open.reversed(), open)) {
            assumed.assume(side);
            Set<Precedence> failure = explore();
            assumed.withdraw(side);
            if (!failure.contains(side)) {
                return failure;
            }
            reasons.addAll(failure);
            reasons.remove(side);
        }
        return reasons;
    }

    private Optional<Replacement> improvementUnder(Weighing.Known order) {
        Weighing weighing = new Weighing(interactions, solution, order);
        Optional<Replacement> improvement = improvements.stream()
                .filter(weighing::improves)
                .findFirst()
                .or(() -> new Improvements(interactions, solution, order).any(usable, List.of()));
        improvement.ifPresent(latest -> {
            improvements.remove(latest);
            improvements.add(0, latest);
        });
        return improvement;
    }

    /** Precedences of the order that are enough to make a replacement improve, and of which none can be spared. */
    private Set<Precedence> neededBy(Replacement improvement, Weighing.Known order) {
        Set<Precedence> needed = new LinkedHashSet<>();
        improvement.add().forEach(a -> addInfluences(a, improvement.add(), order, needed));
        improvement.remove().forEach(b -> addInfluences(b, solution, order, needed));
        Weighing.Known known = (first, second) -> needed.contains(new Precedence(first, second));
        // Open precedences are dropped first, since each one that stays costs a branch.
        Map<Boolean, List<Precedence>> byOpenness = needed.stream()
                .collect(Collectors.partitioningBy(
                        precedence -> assumed.chain(precedence).isEmpty()));
        for (boolean open : List.of(true, false)) {
            for (Precedence precedence : byOpenness.getOrDefault(open, List.of())) {
                needed.remove(precedence);
                if (!new Weighing(interactions, solution, known).improves(improvement)) {
                    needed.add(precedence);
                }
            }
        }
        return needed;
    }

    private void addInfluences(int e, ElementSet among, Weighing.Known order, Set<Precedence> needed) {
        for (int other : interactions.of(e).influencing().intersect(among)) {
            interactions.effort().spend(1);
            if (order.precedes(other, e)) {
                needed.add(new Precedence(other, e));
            }
        }
    }
}
