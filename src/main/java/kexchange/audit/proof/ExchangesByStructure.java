package kexchange.audit.proof;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import kexchange.model.ElementSet;
import kexchange.problem.Arcs;
import kexchange.problem.Constraint;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Matching;
import org.jspecify.annotations.Nullable;

/**
 * Proves condition K3 for all sets C at once, from the structure of the system (proofs-notes/systems.md). Failing to
 * prove it refutes nothing.
 *
 * @param y the neighbourhood of each element of O∖S
 */
record ExchangesByStructure(Instance instance, ElementSet optimum, ElementSet solution, IntFunction<ElementSet> y) {

    boolean proved() {
        if (instance.restriction().isPresent()) {
            return new ExchangesByStructure(
                            instance.whole(), instance.withIncluded(optimum), instance.withIncluded(solution), y)
                    .proved();
        }
        IndependenceSystem system = instance.system();
        Optional<Arcs> arcs = system.unlimited().asArcs();
        boolean described = arcs.map(this::keepsPaths)
                .orElse(system.unlimited().asConstraints().isPresent());
        return described
                && system.isIndependent(optimum)
                && system.isIndependent(solution)
                && Constraint.known(system, instance.n()).stream()
                        .allMatch(constraint -> constraint.kind() == Constraint.Kind.EVERY_KEY
                                ? keepsCapacities(constraint)
                                : keepsSlots(constraint));
    }

    /** At each key, a point that enters either has a partner that leaves whenever it enters, or takes room that S left. */
    private boolean keepsCapacities(Constraint constraint) {
        IntUnaryOperator owner = constraint.owners()::get;
        for (int key = 0; key < constraint.options().keyCount(); key++) {
            ElementSet points = constraint.options().members(key);
            ElementSet present = points.filter(point -> solution.contains(owner.applyAsInt(point)));
            ElementSet arriving = points.filter(point -> enters(owner.applyAsInt(point)));
            int excess =
                    present.size() + arriving.size() - constraint.capacities().get(key);
            IntFunction<ElementSet> partners =
                    point -> present.filter(other -> displaces(owner.applyAsInt(point), owner.applyAsInt(other)));
            if (excess > 0 && holders(arriving, partners).size() < excess) {
                return false;
            }
        }
        return true;
    }

    /** From each entering point, a path alternates between the slots of O and of S, and ends where a slot comes free. */
    private boolean keepsSlots(Constraint constraint) {
        ElementSet ofOptimum = constraint.pointsOf(optimum);
        ElementSet ofSolution = constraint.pointsOf(solution);
        Map<Integer, Integer> holderInSolution = holders(ofSolution, constraint.options()::keys);
        Map<Integer, Integer> slotInOptimum = new HashMap<>();
        holders(ofOptimum, constraint.options()::keys).forEach((slot, point) -> slotInOptimum.put(point, slot));
        if (holderInSolution.size() < ofSolution.size() || slotInOptimum.size() < ofOptimum.size()) {
            return false;
        }
        for (int point : ofOptimum.minus(ofSolution)) {
            Integer holder = holderInSolution.get(slotInOptimum.get(point));
            while (holder != null && ofOptimum.contains(holder)) {
                holder = holderInSolution.get(slotInOptimum.get(holder));
            }
            if (holder != null
                    && !displaces(
                            constraint.owners().get(point), constraint.owners().get(holder))) {
                return false;
            }
        }
        return true;
    }

    /** Each entering arc displaces the arcs of S at its two ends, and the first arc of S∖O that would follow it. */
    private boolean keepsPaths(Arcs arcs) {
        Map<Integer, Integer> outOf = new HashMap<>();
        Map<Integer, Integer> into = new HashMap<>();
        for (int x : solution) {
            outOf.put(arcs.tails().get(x), x);
            into.put(arcs.heads().get(x), x);
        }
        for (int e : optimum.minus(solution)) {
            int tail = arcs.tails().get(e);
            int head = arcs.heads().get(e);
            Integer next = outOf.get(head);
            for (int walked = 0; next != null && optimum.contains(next) && walked < solution.size(); walked++) {
                next = outOf.get(arcs.heads().get(next));
            }
            if (!isGone(e, outOf.get(tail)) || !isGone(e, into.get(head)) || !isGone(e, next)) {
                return false;
            }
        }
        return true;
    }

    /** The holder of each slot under a matching. What is no option is dropped, so the matcher need not be trusted. */
    private static Map<Integer, Integer> holders(ElementSet points, IntFunction<ElementSet> options) {
        Map<Integer, Integer> holders = new HashMap<>();
        Matching.of(points, options).forEach((point, slot) -> {
            if (points.contains(point) && options.apply(point).contains(slot)) {
                holders.put(slot, point);
            }
        });
        return holders;
    }

    private boolean enters(int element) {
        return optimum.contains(element) && !solution.contains(element);
    }

    private boolean displaces(int e, int x) {
        return y.apply(e).contains(x);
    }

    private boolean isGone(int e, @Nullable Integer x) {
        return x == null || displaces(e, x);
    }
}
