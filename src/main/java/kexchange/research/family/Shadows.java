package kexchange.research.family;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.problem.Claim;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Packing;
import kexchange.problem.objective.Coverage;
import kexchange.problem.system.ConflictGraph;
import kexchange.problem.system.SetPacking;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Ways to turn a linear packing with a claim into a coverage instance. The value of each member of S is cut into equal
 * slices, which are covered again by shadows: new elements that conflict with nothing. They add nothing to S, and all
 * of f(S) to any other solution.
 */
public enum Shadows {
    /** A shadow for each slice of each member. */
    OWN,
    /** The j-th shadow covers the j-th slice of every member: fewer elements, but each gains more from a removal. */
    SHARED;

    public long count(int members, int slices) {
        return this == OWN ? (long) members * slices : slices;
    }

    /**
     * Changes no weight, so S may no longer be locally optimal. With no slices, it is the same function as coverage.
     */
    public Instance addTo(Instance linear, int slices) {
        Claim claim = linear.claim().orElseThrow();
        List<String> elements = new ArrayList<>(linear.elements().all());
        Set<String> taken = new HashSet<>(elements);
        List<String> items = new ArrayList<>();
        List<BigFraction> weights = new ArrayList<>();
        List<ElementSet> coveredBy = new ArrayList<>();
        for (int e : ElementSet.range(linear.n())) {
            boolean sliced = slices > 0 && claim.solution().contains(e);
            int pieces = sliced ? slices : 1;
            for (int slice = 0; slice < pieces; slice++) {
                String item = sliced ? unused(elements.get(e) + "." + slice, taken) : elements.get(e);
                int shadow = this == OWN ? elements.size() : linear.n() + slice;
                if (sliced && shadow == elements.size()) {
                    elements.add(this == OWN ? item : unused("shadow" + slice, taken));
                }
                items.add(item);
                weights.add(linear.objective().value(ElementSet.of(e)).divide(pieces));
                coveredBy.add(sliced ? ElementSet.of(e, shadow) : ElementSet.of(e));
            }
        }
        Incidence byItem = Incidence.ofKeys(coveredBy, elements.size());
        List<ElementSet> covers =
                IntStream.range(0, elements.size()).mapToObj(byItem::members).toList();
        List<Integer> order = new ArrayList<>(claim.order().elements());
        IntStream.range(linear.n(), elements.size()).forEach(order::add);
        return new Instance(
                "",
                new Names(elements),
                withFreeElements(linear, elements.size()),
                new Coverage(covers, new Names(items), weights),
                linear.statedK(),
                Optional.of(new Claim(claim.solution(), new Order(order), Optional.empty())));
    }

    static boolean canExtend(IndependenceSystem system) {
        return system instanceof SetPacking || system instanceof ConflictGraph;
    }

    private static IndependenceSystem withFreeElements(Instance instance, int n) {
        if (instance.system() instanceof ConflictGraph graph) {
            return new ConflictGraph(n, graph.edges());
        }
        SetPacking system = (SetPacking) instance.system();
        Packing packing = system.asPacking().orElseThrow();
        List<ElementSet> sets = IntStream.range(0, n)
                .mapToObj(e -> e < instance.n() ? packing.uses().keys(e) : ElementSet.EMPTY)
                .toList();
        return new SetPacking(sets, system.resources(), packing.capacities());
    }

    private static String unused(String name, Set<String> taken) {
        return taken.add(name) ? name : unused(name + "'", taken);
    }
}
