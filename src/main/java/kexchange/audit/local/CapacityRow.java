package kexchange.audit.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.audit.Circuits;
import kexchange.model.ElementSet;
import kexchange.problem.Constraint;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Matching;

/**
 * A limit that every independent set keeps: it holds at most so many of these uses.
 *
 * @param uses the elements, each as often as it counts
 */
record CapacityRow(List<Integer> uses, int capacity) {

    /** The rows that a system states outright: one for each resource, part or limit. */
    static List<CapacityRow> stated(IndependenceSystem system, int n) {
        List<CapacityRow> rows = new ArrayList<>();
        for (Constraint constraint : Constraint.known(system, n)) {
            if (constraint.kind() == Constraint.Kind.EVERY_KEY) {
                for (int key = 0; key < constraint.options().keyCount(); key++) {
                    rows.add(of(
                            constraint,
                            constraint.options().members(key),
                            constraint.capacities().get(key)));
                }
            }
        }
        system.restriction()
                .map(settled -> settled.whole().system())
                .orElse(system)
                .unlimited()
                .asArcs()
                .ifPresent(arcs -> {
                    rows.addAll(oneForEachCity(arcs.tails()));
                    rows.addAll(oneForEachCity(arcs.heads()));
                });
        return rows;
    }

    private static List<CapacityRow> oneForEachCity(List<Integer> ends) {
        return IntStream.range(0, ends.size()).boxed().collect(Collectors.groupingBy(ends::get)).values().stream()
                .map(arcs -> new CapacityRow(arcs, 1))
                .toList();
    }

    /** A row that a dependent set breaks. Failing a more general one, it says that a circuit cannot be chosen whole. */
    static CapacityRow brokenBy(ElementSet dependent, IndependenceSystem system, int n) {
        return Constraint.known(system, n).stream()
                .filter(constraint -> constraint.kind() == Constraint.Kind.ONE_KEY)
                .flatMap(constraint -> tooFewSlots(constraint, dependent).stream())
                .findFirst()
                .orElseGet(() -> {
                    ElementSet circuit = Circuits.within(dependent, ElementSet.EMPTY, system);
                    return new CapacityRow(circuit.stream().boxed().toList(), circuit.size() - 1);
                });
    }

    /**
     * Hall's condition: the points that have no option outside some slots cannot outnumber those slots. That is true of
     * any slots, so the matching only suggests which to take: those that a point left without one can reach.
     */
    private static Optional<CapacityRow> tooFewSlots(Constraint constraint, ElementSet set) {
        ElementSet points = constraint.pointsOf(set);
        Map<Integer, Integer> slotOf = Matching.of(points, constraint.options()::keys);
        Map<Integer, Integer> holders = new HashMap<>();
        slotOf.forEach((point, slot) -> holders.put(slot, point));
        List<Integer> reached = new ArrayList<>();
        points.stream().filter(point -> !slotOf.containsKey(point)).limit(1).forEach(reached::add);
        Set<Integer> slots = new HashSet<>();
        for (int i = 0; i < reached.size(); i++) {
            for (int slot : constraint.options().keys(reached.get(i))) {
                if (slots.add(slot) && holders.containsKey(slot)) {
                    reached.add(holders.get(slot));
                }
            }
        }
        if (reached.size() <= slots.size()) {
            return Optional.empty();
        }
        ElementSet confined = ElementSet.range(constraint.owners().size())
                .filter(point -> constraint.options().keys(point).stream().allMatch(slots::contains));
        return Optional.of(of(constraint, confined, slots.size()));
    }

    /** The points of fixed elements are always there, and so come off the capacity. */
    private static CapacityRow of(Constraint constraint, ElementSet points, int capacity) {
        List<Integer> uses = points.stream()
                .mapToObj(constraint.owners()::get)
                .filter(e -> !constraint.fixed().contains(e))
                .toList();
        return new CapacityRow(uses, capacity - (points.size() - uses.size()));
    }
}
