package kexchange.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kexchange.io.table.Grid;
import kexchange.io.table.MatrixMarket;
import kexchange.io.table.SparseMatrix;
import kexchange.io.text.WordCursor;
import kexchange.model.ElementSet;
import kexchange.support.BadInput;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The edges of a graph, from a table, a Matrix Market file or a PACE file.
 *
 * @param layout how the file was read, for a note
 */
record EdgeList(Names vertices, List<Edge> edges, String layout) {
    private static final Pattern PACE =
            Pattern.compile("(\\s*+c(\\h.*+)?\\n)*+\\s*+p\\h++[a-z]++\\h++[0-9]++\\h++[0-9]");

    record Edge(int from, int to, BigFraction weight) {
        ElementSet ends() {
            return ElementSet.of(from, to);
        }

        /** The same for both directions. As text it hashes better than the set of the ends does. */
        String pair() {
            return Math.min(from, to) + " " + Math.max(from, to);
        }
    }

    /** If the weights are not wanted, they are not checked. */
    static EdgeList read(Source source, boolean weighted) {
        if (MatrixMarket.resembles(source.text())) {
            return ofMatrix(source, weighted);
        }
        return isPace(source.text()) ? ofPace(source) : EdgeRows.read(source, weighted);
    }

    static boolean isPace(String text) {
        return PACE.matcher(text).lookingAt();
    }

    /** The name of the first vertex that has a loop, in quotes. */
    Optional<String> firstLoop() {
        return edges.stream()
                .filter(edge -> edge.from() == edge.to())
                .findFirst()
                .map(edge -> Spelling.quote(vertices.of(edge.from())));
    }

    /** A matrix that is not square joins its rows to its columns. */
    private static EdgeList ofMatrix(Source source, boolean weighted) {
        SparseMatrix matrix = MatrixMarket.read(
                source.text(),
                (number, place) -> {
                    if (weighted) {
                        throw new BadInput(place.get(), "the weight is negative; numbers must be 0 or more");
                    }
                    return number;
                },
                source.deadline());
        int rows = matrix.rows().size();
        boolean square = rows == matrix.columns().size();
        List<Edge> edges = new ArrayList<>();
        int diagonal = 0;
        for (int row = 0; row < rows; row++) {
            for (Map.Entry<Integer, BigFraction> entry :
                    matrix.entries().get(row).entrySet()) {
                if (square && entry.getKey() == row) {
                    diagonal++;
                } else {
                    edges.add(new Edge(row, entry.getKey() + (square ? 0 : rows), entry.getValue()));
                }
            }
        }
        if (diagonal > 0) {
            source.warn("the " + diagonal + " entries on the diagonal are left out; row i and column i are one vertex");
        }
        Names vertices = square
                ? matrix.rows()
                : new Names(Stream.concat(
                                matrix.rows().all().stream().map(name -> "r" + name),
                                matrix.columns().all().stream().map(name -> "c" + name))
                        .toList());
        return new EdgeList(
                vertices,
                edges,
                matrix.layout() + ", in which an entry other than 0 is an edge"
                        + (square ? ", and row i and column i are one vertex" : " between a row and a column"));
    }

    private static EdgeList ofPace(Source source) {
        WordCursor words = new WordCursor(source.text(), "", "", source.deadline());
        skipComments(words);
        words.word("p");
        String problem = words.keyword();
        if (List.of("hs", "cnf", "sp").contains(problem)) {
            throw words.error("the lines of a \"p " + problem + "\" file are not plain edges");
        }
        int vertices = words.declared("vertices");
        int declared = words.declared("edges", Grid.MOST_CELLS);
        String header = words.place();
        words.endLine();
        List<Edge> edges = new ArrayList<>();
        while (skipComments(words)) {
            edges.add(new Edge(
                    words.integer("a vertex", 1, vertices) - 1,
                    words.integer("a vertex", 1, vertices) - 1,
                    BigFraction.ONE));
            words.endLine();
        }
        WordCursor.requireCount(header, declared, edges.size(), "edges");
        return new EdgeList(SparseMatrix.counted(vertices), edges, "a PACE file");
    }

    /** Moves to the next line that is not a comment, if there is one. */
    private static boolean skipComments(WordCursor words) {
        while (words.nextLine()) {
            if (!words.skip("c")) {
                return true;
            }
        }
        return false;
    }
}
