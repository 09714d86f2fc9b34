package kexchange.io.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kexchange.io.table.Axis;
import kexchange.io.table.Grid;
import kexchange.io.table.Matrix;
import kexchange.io.table.MatrixMarket;
import kexchange.io.table.StatedColumn;
import kexchange.io.text.WordCursor;
import kexchange.model.ElementSet;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The edges of a graph, from a table, a Matrix Market file or a PACE file.
 *
 * @param places how many rows or cells the file has, those that are no edge included
 * @param sides the sources and the targets, if their names are kept apart; otherwise empty
 * @param quotas those on other columns than the two ends
 * @param layout how the file was read, for a note
 */
record EdgeList(
        Names vertices, List<Edge> edges, int places, List<Side> sides, List<StatedColumn> quotas, String layout) {
    private static final Pattern PACE = Pattern.compile("(\\s*+c.*+\\n)*+\\s*+p\\h++[a-z]++\\h++[0-9]++\\h++[0-9]");

    /** Each vertex of the side may be in so many chosen edges. */
    record Side(String name, int capacity) {
        static Side of(String name, Stream<StatedColumn> quotas) {
            return new Side(name, quotas.mapToInt(StatedColumn::quota).min().orElse(1));
        }
    }

    /**
     * An edge, with its place in the file from 0.
     *
     * @param name empty unless the file gives one
     * @param classes its value for each of the list's quotas
     */
    record Edge(int from, int to, BigFraction weight, int position, String name, List<String> classes) {
        ElementSet ends() {
            return ElementSet.of(from, to);
        }

        /** As text it hashes better than the set of the ends does. */
        String pair(boolean directed) {
            return directed || from < to ? from + " " + to : to + " " + from;
        }
    }

    EdgeList(Names vertices, List<Edge> edges, String layout) {
        this(vertices, edges, edges.size(), List.of(), List.of(), layout);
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
        Matrix matrix =
                MatrixMarket.read(source.text(), source.options().tableOptions(), source.remarks(), source.deadline());
        int rows = matrix.rows().size();
        boolean square = rows == matrix.columns().size();
        boolean zeroIsAnEdge = source.options().tableOptions().distances();
        List<Edge> edges = new ArrayList<>();
        BitSet diagonal = new BitSet();
        RuledOut ruledOut = new RuledOut();
        matrix.entries()
                .forEach(
                        (row, column, entry) -> {
                            if (square && row == column) {
                                diagonal.set(row, entry.signum() != 0);
                            } else if ((entry.signum() != 0 || zeroIsAnEdge) && (!weighted || ruledOut.admits(entry))) {
                                edges.add(new Edge(
                                        row, column + (square ? 0 : rows), entry.exact(), edges.size(), "", List.of()));
                            }
                        },
                        source.deadline());
        ruledOut.report("an edge whose weight is negative is ruled out", source);
        if (!diagonal.isEmpty()) {
            source.warn("the " + diagonal.cardinality()
                    + " entries on the diagonal are left out, as row i and column i are one vertex"
                    + (weighted ? "; to match rows with columns, give ‹table› assignment" : ""));
        }
        Names vertices = square
                ? matrix.rows().names()
                : new Names(Stream.concat(
                                matrix.rows().names().all().stream().map(name -> "r" + name),
                                matrix.columns().names().all().stream().map(name -> "c" + name))
                        .toList());
        return new EdgeList(
                vertices,
                edges,
                matrix.layout() + ", in which an entry" + (zeroIsAnEdge ? "" : " other than 0") + " is an edge"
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
                    BigFraction.ONE,
                    edges.size(),
                    "",
                    List.of()));
            words.endLine();
        }
        WordCursor.requireCount(header, declared, edges.size(), "edges");
        return new EdgeList(Axis.counted(vertices), edges, "a PACE file");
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
