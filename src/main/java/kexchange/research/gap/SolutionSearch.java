package kexchange.research.gap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Replacement;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Branch and bound for the local optimum of least value in a piece. While the chosen set can be improved, a local
 * optimum that contains it must also hold an element that blocks the improvement, so the search branches on those. See
 * proofs-notes/worst-order.md.
 */
final class SolutionSearch {
    private final InteractionIndex interactions;
    private final Component component;
    private final List<Integer> byIndex;
    private final List<Integer> usable;
    private final Runnable onVisit;

    SolutionSearch(InteractionIndex interactions, Component component, Runnable onVisit) {
        this.interactions = interactions;
        this.component = component;
        this.byIndex = component.elements().stream().boxed().toList();
        this.usable = interactions.usable(component.elements());
        this.onVisit = onVisit;
    }

    /** Leaves the worst local optimum in the piece, unless it stops at a limit. */
    void run() {
        BitSet open = new BitSet();
        usable.forEach(open::set);
        visit(ElementSet.EMPTY, open, new BitSet());
    }

    /**
     * Covers the solutions that hold all chosen elements and otherwise only open ones. An element is settled once
     * nothing near it is open. Both bit sets are this call's own.
     */
    private void visit(ElementSet chosen, BitSet open, BitSet settled) {
        onVisit.run();
        BigFraction value = interactions.value(chosen);
        if (!component.wouldBeWorst(value)) {
            return;
        }
        Improvements certain = new Improvements(interactions, chosen, Weighing.NOTHING);
        List<ElementSet> demands = demands(certain, open);
        boolean holdsNothingWorse = demands.stream().anyMatch(ElementSet::isEmpty)
                || !component.wouldBeWorst(value.add(leastCost(demands)))
                || improvesOnceSettled(certain, open, settled);
        if (holdsNothingWorse) {
            return;
        }
        ElementSet blockers = demands.isEmpty() ? recordOrBlockers(chosen, value, open) : demands.get(0);
        for (int e : usable) {
            if (blockers.contains(e)) {
                open.clear(e);
                ElementSet larger = chosen.plus(e);
                visit(larger, stillOpen(open, larger, e), (BitSet) settled.clone());
            }
        }
    }

    /** For improvements by one element, the sets of which a local optimum must take a member; smallest first. */
    private List<ElementSet> demands(Improvements certain, BitSet open) {
        List<ElementSet> demands = new ArrayList<>();
        for (int e : usable) {
            for (Replacement improvement : certain.adding(e)) {
                ElementSet blockers = interactions.blockers(improvement, open);
                if (blockers.isEmpty()) {
                    return List.of(blockers);
                }
                demands.add(blockers);
            }
        }
        demands.sort(Comparator.comparingInt(ElementSet::size));
        return demands;
    }

    /** A lower bound on what meeting all demands adds to f: each is charged what all its members can still pay. */
    private BigFraction leastCost(List<ElementSet> demands) {
        Map<Integer, BigFraction> unspent = new HashMap<>();
        IntFunction<BigFraction> left =
                e -> unspent.getOrDefault(e, interactions.of(e).leastGain());
        BigFraction total = BigFraction.ZERO;
        for (ElementSet demand : demands) {
            interactions.effort().spend(1L + demand.size() / 8);
            if (demand.stream().allMatch(e -> left.apply(e).signum() > 0)) {
                BigFraction charge =
                        demand.stream().mapToObj(left).reduce(Numbers::min).orElseThrow();
                demand.forEach(e -> unspent.put(e, left.apply(e).subtract(charge)));
                total = total.add(charge);
            }
        }
        return total;
    }

    /** Marks the elements that have now settled, and looks for an improvement that nothing can block any more. */
    private boolean improvesOnceSettled(Improvements certain, BitSet open, BitSet settled) {
        List<Integer> earlier = usable.stream().filter(settled::get).toList();
        List<Integer> fresh = usable.stream()
                .filter(e -> !settled.get(e)
                        && interactions.of(e).near().filter(open::get).isEmpty())
                .toList();
        fresh.forEach(settled::set);
        return !fresh.isEmpty() && certain.any(fresh, earlier).isPresent();
    }

    /** Records the chosen set if some order makes it a local optimum; otherwise returns what might make it one. */
    private ElementSet recordOrBlockers(ElementSet chosen, BigFraction value, BitSet open) {
        OrderSearch orders = new OrderSearch(interactions, chosen, byIndex, usable);
        Optional<List<Integer>> sequence = orders.find(List.of());
        if (sequence.isPresent()) {
            component.offer(new Component.LocalOptimum(chosen, sequence.get(), value));
            return ElementSet.EMPTY;
        }
        return orders.improvements().stream()
                .map(improvement -> interactions.blockers(improvement, open))
                .reduce(ElementSet.EMPTY, ElementSet::union);
    }

    private BitSet stillOpen(BitSet open, ElementSet chosen, int newest) {
        BitSet still = (BitSet) open.clone();
        interactions
                .of(newest)
                .constraining()
                .filter(e -> open.get(e) && !interactions.fits(chosen, e))
                .forEach(still::clear);
        return still;
    }
}
