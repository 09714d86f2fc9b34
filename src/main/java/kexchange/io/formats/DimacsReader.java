package kexchange.io.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import kexchange.io.text.WordCursor;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.system.ConflictGraph;
import kexchange.support.Deadline;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The graphs of the second DIMACS challenge. The problem is the heaviest independent set; a vertex weighs 1 by default.
 */
final class DimacsReader implements FormatReader {
    private static final List<String> PROBLEMS = List.of("edge", "edges", "col", "clq");

    @Override
    public boolean resembles(String opening) {
        WordCursor words = new WordCursor(opening, "", "", Deadline.NONE);
        return nextKind(words).equals("p") && words.isAtLetter();
    }

    @Override
    public Instance read(Source source) {
        WordCursor words = new WordCursor(source.text(), "", "", source.deadline());
        if (!nextKind(words).equals("p")) {
            throw words.error("expected the line \"p edge VERTICES EDGES\" before anything but comments");
        }
        String problem = words.word("\"edge\"").toLowerCase(Locale.ROOT);
        if (!PROBLEMS.contains(problem)) {
            throw words.error(Spelling.unknown("problem", problem, PROBLEMS));
        }
        int vertices = words.declared("vertices");
        int declaredEdges = words.count("the number of edges");
        String header = words.place();
        words.endLine();

        Body body = new Body(words, vertices);
        for (String kind = nextKind(words); !kind.isEmpty(); kind = nextKind(words)) {
            body.readLine(kind);
        }
        ConflictGraph graph = new ConflictGraph(vertices, body.edges);
        // Files that list each edge in both directions count either the lines or the edges.
        if (declaredEdges > 0
                && declaredEdges == 2L * graph.edges().size()
                && body.edges.size() == graph.edges().size()) {
            source.warn(header + ": the header declares " + declaredEdges + " edges, twice the "
                    + body.edges.size() + " that the file has; the DSJC graphs count each edge from both ends, "
                    + "but any other file may have been cut off");
        } else if (declaredEdges != graph.edges().size()) {
            WordCursor.requireCount(header, declaredEdges, body.edges.size(), "edges");
        }
        if (!source.options().complement()) {
            source.note("read as an independent set problem; for cliques, give ‹complement›");
        }
        return Graphs.weighted(graph, body.weights());
    }

    /** Whether the p line is followed by a line that begins with a letter, as in DIMACS and not in PACE. */
    static boolean hasEdgeLines(String text) {
        WordCursor words = new WordCursor(text, "", "", Deadline.NONE);
        return nextKind(words).equals("p")
                && words.isAtLetter()
                && List.of("e", "n", "d", "x").contains(nextKind(words));
    }

    /** Whether the p line is followed by a bare number, as in PACE. */
    static boolean hasBareEdges(String text) {
        WordCursor words = new WordCursor(text, "", "", Deadline.NONE);
        return nextKind(words).equals("p") && NumberText.isDigits(nextKind(words));
    }

    /** The word that opens the next line that is not a comment, or nothing at the end of the file. */
    private static String nextKind(WordCursor words) {
        while (words.nextLine()) {
            String kind = words.keyword();
            if (!kind.startsWith("c")) {
                return kind;
            }
        }
        return "";
    }

    private static final class Body {
        private final WordCursor words;
        private final int vertices;
        private final List<ElementSet> edges = new ArrayList<>();
        private final Map<Integer, BigFraction> statedWeights = new HashMap<>();
        private boolean hasGeometry;

        Body(WordCursor words, int vertices) {
            this.words = words;
            this.vertices = vertices;
        }

        /** The lines d, v and x record how the graph was generated; the e lines still list every edge. */
        void readLine(String kind) {
            switch (kind) {
                case "e" -> {
                    edges.add(ElementSet.of(vertex(), vertex()));
                    words.endLine();
                }
                case "n" -> readWeight();
                case "d" -> hasGeometry = true;
                case "v" -> {
                    if (!hasGeometry) {
                        throw words.error(
                                "a v line gives coordinates, after a d line; a weight is \"n VERTEX WEIGHT\"");
                    }
                }
                case "x" -> {}
                case "p" -> throw words.error("there is a second p line");
                default -> throw words.error("a line begins with c, e, n, d, v or x, not " + Spelling.quote(kind));
            }
        }

        List<BigFraction> weights() {
            return IntStream.range(0, vertices)
                    .mapToObj(vertex -> statedWeights.getOrDefault(vertex, BigFraction.ONE))
                    .toList();
        }

        private void readWeight() {
            int vertex = vertex();
            if (statedWeights.put(vertex, words.number("the weight")) != null) {
                throw words.error("vertex " + (vertex + 1) + " has a weight already");
            }
            words.endLine();
        }

        private int vertex() {
            return words.integer("a vertex", 1, vertices) - 1;
        }
    }
}
