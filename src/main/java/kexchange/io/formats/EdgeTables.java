package kexchange.io.formats;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.ConflictGraph;
import kexchange.problem.system.SetPacking;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** The two problems on a list of edges: the largest independent set of vertices, and the heaviest matching. */
final class EdgeTables {
    private EdgeTables() {}

    static Instance graph(Source source) {
        if (DimacsReader.hasEdgeLines(source.text())) {
            return new DimacsReader().read(source);
        }
        EdgeList list = EdgeList.read(source, false);
        int n = list.vertices().size();
        ConflictGraph graph = new ConflictGraph(
                n, list.edges().stream().map(EdgeList.Edge::ends).toList());
        if (!source.options().complement()) {
            list.firstLoop()
                    .ifPresent(vertex -> source.warn("the vertex " + vertex
                            + " is joined to itself; a vertex with a loop is in no independent set"));
        }
        source.note("read as a graph of " + n + " vertices and "
                + graph.edges().size()
                + " edges, to find the largest "
                + (source.options().complement() ? "clique" : "independent set")
                + ", with no use for edge weights: " + list.layout());
        return new Instance(list.vertices(), graph, new Linear(Collections.nCopies(n, BigFraction.ONE)));
    }

    /** An edge that is listed again with the same weight, in either direction, counts once. */
    static Instance matching(Source source) {
        EdgeList list = EdgeList.read(source, true);
        list.firstLoop()
                .ifPresent(vertex -> source.warn("the vertex " + vertex
                        + " is joined to itself, and loops are left out; if the two columns number different things, such as "
                        + "workers and jobs, give them different names"));
        Set<List<Object>> seen = new HashSet<>();
        List<EdgeList.Edge> edges = list.edges().stream()
                .filter(edge -> edge.from() != edge.to())
                .filter(edge -> seen.add(List.of(edge.pair(), edge.weight())))
                .toList();
        Set<String> names = new LinkedHashSet<>();
        for (EdgeList.Edge edge : edges) {
            String name =
                    list.vertices().of(edge.from()) + "-" + list.vertices().of(edge.to());
            while (!names.add(name)) {
                name += "#" + (names.size() + 1);
            }
        }
        source.note("read as " + edges.size() + " edges on " + list.vertices().size()
                + " vertices, to find the heaviest matching: " + list.layout());
        return new Instance(
                new Names(List.copyOf(names)),
                new SetPacking(edges.stream().map(EdgeList.Edge::ends).toList(), list.vertices()),
                new Linear(edges.stream().map(EdgeList.Edge::weight).toList()));
    }
}
