package kexchange.problem;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import kexchange.model.ElementSet;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Gives as many points as possible a slot of their own among their options. The same input gives the same matching. */
public final class Matching {
    private Matching() {}

    /** The slot of each point that gets one. */
    public static Map<Integer, Integer> of(ElementSet points, IntFunction<ElementSet> options) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(null, DefaultEdge::new, false);
        Set<Integer> left = new LinkedHashSet<>();
        Set<Integer> right = new LinkedHashSet<>();
        for (int point : points) {
            left.add(point);
            graph.addVertex(point);
            // In the graph, slot s is the vertex −1 − s, which no point is.
            for (int slot : options.apply(point)) {
                right.add(-1 - slot);
                graph.addVertex(-1 - slot);
                graph.addEdge(point, -1 - slot);
            }
        }
        Map<Integer, Integer> matched = new HashMap<>();
        new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, left, right)
                .getMatching()
                .forEach(edge -> matched.put(graph.getEdgeSource(edge), -1 - graph.getEdgeTarget(edge)));
        return matched;
    }
}
