package kexchange.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A solution S with the order ≺ that gives its weights. */
public record State(ElementSet solution, Order order) {
    /** A solution under index order, as a canonical run begins. */
    public static State byIndex(ElementSet solution, int n) {
        return new State(solution, Order.byIndex(n));
    }

    /** Distinct elements as a solution. They come first under ≺, as they were picked, and the rest follow by index. */
    public static State ofPicks(List<Integer> picks, int n) {
        ElementSet solution = ElementSet.of(picks);
        List<Integer> order = new ArrayList<>(picks);
        ElementSet.range(n).minus(solution).forEach(order::add);
        return new State(solution, new Order(order));
    }

    /** Where some steps lead, each moving its A to the end of ≺. A step costs by its own size, not by n. */
    public State after(List<Replacement> steps) {
        Set<Integer> members = new HashSet<>();
        solution.forEach(members::add);
        long[] rank = IntStream.range(0, order.elements().size())
                .mapToLong(order::position)
                .toArray();
        Comparator<Integer> byRank = Comparator.comparingLong(e -> rank[e]);
        long last = rank.length;
        for (Replacement step : steps) {
            step.remove().forEach(members::remove);
            for (int e : step.add().stream().boxed().sorted(byRank).toList()) {
                members.add(e);
                rank[e] = last++;
            }
        }
        return new State(
                ElementSet.of(members),
                new Order(order.elements().stream().sorted(byRank).toList()));
    }
}
