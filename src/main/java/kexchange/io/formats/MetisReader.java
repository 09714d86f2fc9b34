package kexchange.io.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kexchange.io.text.WordCursor;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.system.ConflictGraph;
import kexchange.support.BadInput;
import org.apache.commons.numbers.fraction.BigFraction;

/** The graphs of METIS (Karypis and Kumar). The problem is the heaviest independent set, by the first vertex weight. */
final class MetisReader implements FormatReader {
    private record Header(int vertices, int edges, WeightCode code, int weightsPerVertex, String place) {
        /** Only then can a vertex's line be empty, so only then does an empty line count. */
        boolean hasOnlyNeighbours() {
            return !code.vertexSizes() && weightsPerVertex == 0;
        }
    }

    private record Vertex(BigFraction weight, ElementSet neighbours, String place) {}

    @Override
    public boolean resembles(String opening) {
        return WordCursor.openWithCounts(opening, 4);
    }

    @Override
    public Instance read(Source source) {
        WordCursor words = new WordCursor(source.text(), "%", "", source.deadline());
        Header header = header(words);
        List<Vertex> vertices = new ArrayList<>();
        while (vertices.size() < header.vertices()) {
            if (!(header.hasOnlyNeighbours() ? words.nextLineOrBlank() : words.nextLine())) {
                throw words.endsBefore("the line of vertex " + (vertices.size() + 1) + " of " + header.vertices()
                        + " (an isolated vertex has a line too)");
            }
            vertices.add(vertex(words, header, vertices.size()));
        }
        words.endFile("the " + header.vertices() + " vertices that the header declares");
        List<ElementSet> edges = edges(vertices);
        WordCursor.requireCount(header.place(), header.edges(), edges.size(), "edges");
        if (header.code().vertexSizes() || header.code().edgeWeights() || header.weightsPerVertex() > 1) {
            source.note("edge weights, vertex sizes and any vertex weights after the first are not used");
        }
        return Graphs.weighted(
                new ConflictGraph(vertices.size(), edges),
                vertices.stream().map(Vertex::weight).toList());
    }

    private static Header header(WordCursor words) {
        int vertices = words.requireLine("the header").declared("vertices");
        int edges = words.count("the number of edges");
        WeightCode code = WeightCode.read(words, List.of(0, 1, 10, 11, 100, 101, 110, 111));
        int stated = words.hasWord() ? words.count("the number of weights of a vertex") : 0;
        if (stated > 0 && !code.vertexWeights()) {
            throw words.error("the header counts vertex weights, but its format code announces none");
        }
        words.endLine();
        return new Header(vertices, edges, code, code.vertexWeights() ? Math.max(1, stated) : 0, words.place());
    }

    private static Vertex vertex(WordCursor words, Header header, int index) {
        if (header.code().vertexSizes()) {
            words.number("the vertex's size");
        }
        BigFraction weight = header.weightsPerVertex() > 0 ? words.number("the vertex's weight") : BigFraction.ONE;
        for (int i = 1; i < header.weightsPerVertex(); i++) {
            words.number("another of the vertex's weights");
        }
        Set<Integer> neighbours = new HashSet<>();
        while (words.hasWord()) {
            int neighbour = words.integer("a neighbour", 1, header.vertices());
            if (neighbour == index + 1 || !neighbours.add(neighbour - 1)) {
                throw words.error(
                        "vertex " + (index + 1) + " lists " + (neighbour == index + 1 ? "itself" : neighbour + " twice")
                                + "; a METIS graph has no loops or repeated edges");
            }
            if (header.code().edgeWeights()) {
                words.number("the edge's weight");
            }
        }
        return new Vertex(weight, ElementSet.of(neighbours), words.place());
    }

    private static List<ElementSet> edges(List<Vertex> vertices) {
        List<ElementSet> edges = new ArrayList<>();
        for (int u = 0; u < vertices.size(); u++) {
            for (int v : vertices.get(u).neighbours()) {
                if (!vertices.get(v).neighbours().contains(u)) {
                    throw new BadInput(
                            vertices.get(u).place(),
                            "vertex " + (u + 1) + " lists " + (v + 1) + ", but vertex " + (v + 1) + ", on "
                                    + vertices.get(v).place() + ", does not list " + (u + 1));
                }
                if (u < v) {
                    edges.add(ElementSet.of(u, v));
                }
            }
        }
        return edges;
    }
}
