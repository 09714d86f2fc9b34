package kexchange.research.gap;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.research.gap.PartialOrder.Precedence;

/** The search for an order under the hypotheses, where an improvement rests on few precedences. */
final class OrderSearch extends PrecedenceSearch {
    private final InteractionIndex interactions;
    private final ElementSet solution;
    private final List<Integer> usable;

    /** The improvements met so far, the latest first. */
    private final List<Replacement> improvements = new ArrayList<>();

    /** The sequence to start from holds all elements that concern the solution, and the usable ones are among them. */
    OrderSearch(InteractionIndex interactions, ElementSet solution, List<Integer> preferred, List<Integer> usable) {
        super(preferred, interactions.effort());
        this.interactions = interactions;
        this.solution = solution;
        this.usable = usable;
    }

    /** Like {@link #find()}, given some replacements that are likely to improve. */
    Optional<List<Integer>> find(List<Replacement> known) {
        improvements.addAll(known);
        return find();
    }

    /** Once no order is found: replacements of which, under every order, at least one improves. */
    List<Replacement> improvements() {
        return improvements;
    }

    @Override
    Optional<Set<Precedence>> obstacleIn(List<Integer> sequence) {
        Weighing.Known order = Weighing.Known.from(sequence);
        return improvementUnder(order).map(improvement -> neededBy(improvement, order));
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
        Map<Boolean, List<Precedence>> byOpenness = needed.stream().collect(Collectors.partitioningBy(this::isOpen));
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
