package kexchange.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.io.text.WordCursor;
import kexchange.problem.Instance;
import org.apache.commons.numbers.fraction.BigFraction;

/** The hypergraphs of hMETIS (Karypis and Kumar). A hyperedge is the set of its vertices. */
final class HmetisReader implements FormatReader {
    @Override
    public boolean resembles(String opening) {
        return WordCursor.openWithCounts(opening, 3);
    }

    @Override
    public Instance read(Source source) {
        WordCursor words = new WordCursor(source.text(), "%", "", source.deadline());
        int edges = words.requireLine("the header").declared("hyperedges");
        int vertices = words.count("the number of vertices");
        WeightCode code = WeightCode.read(words, List.of(0, 1, 10, 11));
        words.endLine();
        boolean capacitated = source.options().vertexCapacities();
        if (capacitated && !code.vertexWeights()) {
            throw words.error("‹vertex-capacities› needs vertex weights, which the format codes 10 and 11 announce");
        }
        WeightedSets sets = new WeightedSets();
        for (int edge = 1; edge <= edges; edge++) {
            words.requireLine("hyperedge " + edge + " of " + edges);
            BigFraction weight = code.edgeWeights() ? words.number("a weight") : BigFraction.ONE;
            IntStream.Builder pins = IntStream.builder();
            while (words.hasWord()) {
                pins.add(words.integer("a vertex", 1, vertices));
            }
            sets.add(Integer.toString(edge), pins.build(), weight);
        }
        if (!code.vertexWeights()) {
            words.endFile("the " + edges + " hyperedges that the header declares");
            return sets.instance();
        }
        List<Integer> vertexWeights = vertexWeights(words, vertices, capacitated);
        if (!capacitated) {
            source.note("the vertex weights are not used; ‹vertex-capacities› makes them capacities");
        }
        return sets.instance(vertex -> vertexWeights.get(vertex - 1));
    }

    /** Weights that are not to be capacities are checked, and then count as 1. */
    private static List<Integer> vertexWeights(WordCursor words, int vertices, boolean capacitated) {
        List<Integer> capacities = new ArrayList<>();
        while (capacities.size() < vertices) {
            words.requireLine("the weight of vertex " + (capacities.size() + 1) + " of " + vertices);
            if (capacitated) {
                capacities.add(words.count("a capacity"));
            } else {
                words.number("a weight");
                capacities.add(1);
            }
            words.endLine();
        }
        words.endFile("the " + vertices + " vertex weights that the header declares");
        return capacities;
    }
}
