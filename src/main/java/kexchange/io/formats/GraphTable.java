package kexchange.io.formats;

import java.util.Collections;
import kexchange.io.table.StatedColumn;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.ConflictGraph;
import org.apache.commons.numbers.fraction.BigFraction;

/** The largest independent set of vertices, from a list of edges. */
final class GraphTable {
    private GraphTable() {}

    static Instance read(Source source) {
        source.options()
                .tableOptions()
                .refuse(StatedColumn.QUOTA, "the rows of a graph are edges, but it is vertices that are chosen");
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
}
