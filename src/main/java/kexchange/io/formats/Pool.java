package kexchange.io.formats;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/** A weighted directed graph, whose short cycles become the sets of a packing. Vertices are named from 1. */
final class Pool {
    private final Map<Integer, Map<Integer, BigFraction>> weights;
    private final Incidence arcs;

    /** Takes the weights of the arcs by their first and second vertex, from 0. */
    Pool(int vertices, Map<Integer, Map<Integer, BigFraction>> weights) {
        this.weights = weights;
        this.arcs = Incidence.ofKeys(
                IntStream.range(0, vertices)
                        .mapToObj(from -> ElementSet.of(from(from).keySet()))
                        .toList(),
                vertices);
    }

    /** A cycle is named by its vertices from the least on, as in "2-7-5", and weighs the sum of its arcs. */
    Instance cycles(int maxCycle, Deadline deadline) {
        WeightedSets sets = new WeightedSets();
        for (int[] cycle : ShortCycles.of(arcs, maxCycle, deadline)) {
            deadline.check();
            StringJoiner name = new StringJoiner("-");
            BigFraction weight = BigFraction.ZERO;
            for (int i = 0; i < cycle.length; i++) {
                name.add(Integer.toString(cycle[i] + 1));
                weight = weight.add(Objects.requireNonNull(from(cycle[i]).get(cycle[(i + 1) % cycle.length])));
            }
            sets.add(name.toString(), Arrays.stream(cycle).map(vertex -> vertex + 1), weight);
        }
        return sets.instance();
    }

    /** The first and last vertex of some chain that is short enough for a cycle, but has no arc to close it. */
    Optional<List<Integer>> lostChain(Set<Integer> altruists, int maxCycle, Deadline deadline) {
        for (int altruist : altruists) {
            Set<Integer> seen = new HashSet<>();
            List<Integer> reached = List.of(altruist);
            for (int length = 2; length <= maxCycle && !reached.isEmpty(); length++) {
                deadline.check();
                reached = reached.stream()
                        .flatMap(vertex -> arcs.keys(vertex).stream().boxed())
                        .filter(vertex -> !altruists.contains(vertex) && seen.add(vertex))
                        .toList();
                for (int last : reached) {
                    if (!arcs.keys(last).contains(altruist)) {
                        return Optional.of(List.of(altruist, last));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Map<Integer, BigFraction> from(int vertex) {
        return weights.getOrDefault(vertex, Map.of());
    }
}
