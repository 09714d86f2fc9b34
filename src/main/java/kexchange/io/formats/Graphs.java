package kexchange.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import kexchange.io.table.Axis;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.AtMost;
import kexchange.problem.system.ConflictGraph;
import kexchange.support.BadInput;
import org.apache.commons.numbers.fraction.BigFraction;

/** Instances whose system is a graph. */
public final class Graphs {
    static final int MOST_COMPLEMENT_EDGES = 2_000_000;

    private Graphs() {}

    /** Vertices named from 1, with a linear objective. */
    static Instance weighted(ConflictGraph graph, List<BigFraction> weights) {
        return new Instance(Axis.counted(weights.size()), graph, new Linear(weights));
    }

    /** The same instance on the complement, whose independent sets are the graph's cliques. Loops play no part. */
    public static Instance complement(Instance instance, Source source) {
        if (!(instance.system().unlimited() instanceof ConflictGraph graph)) {
            throw new BadInput("‹complement›", "it needs a graph, and this instance is not one");
        }
        int n = instance.n();
        long loops = graph.edges().stream().filter(ends -> ends.size() == 1).count();
        long size = (long) n * (n - 1) / 2 - (graph.edges().size() - loops);
        if (size > MOST_COMPLEMENT_EDGES) {
            throw new BadInput(
                    "‹complement›",
                    "the complement has " + size + " edges, past the limit of " + MOST_COMPLEMENT_EDGES);
        }
        if (loops > 0) {
            source.warn("‹complement›: the graph's loops (" + loops + ") are left out, as cliques ignore them");
        }
        List<ElementSet> edges = new ArrayList<>();
        for (int u = 0; u < n; u++) {
            source.deadline().check();
            ElementSet neighbours = graph.locality().neighbours(u);
            for (int v = u + 1; v < n; v++) {
                if (!neighbours.contains(v)) {
                    edges.add(ElementSet.of(u, v));
                }
            }
        }
        ConflictGraph complement = new ConflictGraph(n, edges);
        OptionalInt limit = instance.system().atMost();
        return instance.withSystem(limit.isPresent() ? AtMost.of(complement, n, limit.getAsInt()) : complement);
    }
}
