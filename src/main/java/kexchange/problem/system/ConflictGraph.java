package kexchange.problem.system;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.Packing;
import kexchange.problem.exchange.Claw;
import kexchange.support.Deadline;

/**
 * The independent sets of a graph. Its k is the size of the largest claw. A vertex with a loop is never independent.
 */
public final class ConflictGraph extends PackingSystem {
    public static final String TYPE = "graph";

    /** Takes each edge as the set of its two ends, or of one end for a loop. Repeats count once. */
    public ConflictGraph(int n, Collection<ElementSet> edges) {
        super(edgesAsResources(n, distinct(n, edges)));
    }

    /** By a number for each edge: the sets' own hash codes collide by the hundred in a dense graph. */
    private static List<ElementSet> distinct(int n, Collection<ElementSet> edges) {
        Set<Long> seen = new HashSet<>();
        return edges.stream()
                .filter(ends -> seen.add((long) ends.get(0) * n + ends.get(ends.size() - 1)))
                .toList();
    }

    private static Packing edgesAsResources(int n, List<ElementSet> edges) {
        return new Packing(
                Incidence.ofMembers(edges, n),
                edges.stream().map(ends -> ends.size() - 1).toList());
    }

    public List<ElementSet> edges() {
        return IntStream.range(0, packing.uses().keyCount())
                .mapToObj(packing.uses()::members)
                .toList();
    }

    @Override
    public boolean needsSearchForK() {
        return true;
    }

    @Override
    public int derivedK(Deadline deadline) {
        ElementSet vertices = ElementSet.range(packing.uses().elementCount());
        ElementSet loopless = vertices.filter(vertex -> isIndependent(ElementSet.of(vertex)));
        return Claw.largest(packing.uses(), vertices, loopless::contains, deadline)
                .map(claw -> claw.talons().size())
                .orElse(1);
    }

    @Override
    public String type() {
        return TYPE;
    }
}
