package kexchange.io.formats;

import static kexchange.io.formats.EdgeRows.IF_MATRIX;
import static kexchange.io.formats.EdgeRows.SOURCE;
import static kexchange.io.formats.EdgeRows.TARGET;
import static kexchange.io.formats.EdgeRows.WEIGHT;

import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kexchange.io.table.Cells;
import kexchange.io.table.ListColumn;
import kexchange.io.table.Remarks;
import kexchange.io.table.RoleTable;
import kexchange.io.table.Row;
import kexchange.io.text.WordCursor;
import kexchange.support.Names;
import kexchange.support.text.NumberText;

/** Looks for other readings of a list of edges: a line of counts, a matrix, or two columns that number different things. */
final class EdgeDoubts {
    private EdgeDoubts() {}

    /** Other ways to write a graph, which may have two or three cells to a line too. */
    static void refuseOtherLayouts(List<Row> rows, boolean stated) {
        if (rows.size() < 2) {
            return;
        }
        Row first = rows.get(0);
        List<String> left = Row.column(rows, 0);
        List<String> middle = Row.column(rows, 1);
        boolean mirrored = !stated
                && rows.size() > 2
                && rows.stream().allMatch(row -> row.width() == rows.size())
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cells().equals(Row.column(rows, i)));
        if (mirrored
                && (first.cell(0).isEmpty()
                        || IntStream.range(0, rows.size())
                                .allMatch(i -> Cells.name(rows.get(i).cell(i)).equals("0")))) {
            throw first.error(
                    "this is an adjacency matrix; write a row for each edge, or save it in Matrix Market format, or "
                            + IF_MATRIX);
        }
        if (left.stream().allMatch(cell -> cell.endsWith(":"))
                || middle.stream().allMatch(cell -> cell.matches("<?[-–:]++>?"))
                || (first.width() == 3
                        && left.stream().allMatch("e"::equalsIgnoreCase)
                        && Cells.isNumeric(first.cell(1)))) {
            throw first.error(
                    "expected just two vertices and perhaps a weight on each line, with no mark before or between them");
        }
    }

    /** The vertices, if the first row is "n m" above just m edges whose ends run from 0 or 1 to n, or is n alone. */
    static Optional<Names> declaredVertices(List<Row> rows, Remarks remarks) {
        if (rows.size() < 2 || rows.get(0).width() > 2) {
            return Optional.empty();
        }
        LongSummaryStatistics ends = rows.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream().limit(2))
                .mapToLong(EdgeDoubts::wholeNumber)
                .summaryStatistics();
        Row first = rows.get(0);
        long n = wholeNumber(first.cell(0));
        boolean alone = first.width() == 1;
        long m = alone ? rows.size() - 1 : wholeNumber(first.cell(1));
        if (alone && (rows.get(1).width() == 1 || ends.getMin() < 0 || (n == m && n <= ends.getMax()))) {
            return Optional.empty();
        }
        if (ends.getMax() < 0 && n > 1 && m == rows.size() - 1) {
            throw first.error("this line looks like the counts of vertices and edges, but the vertices below are not "
                    + "numbers; give ‹skip-lines› " + first.line() + ", or ‹headings› no if it is an edge");
        }
        if (ends.getMin() < 0 || m < 0 || n < 0) {
            return Optional.empty();
        }
        int start = ends.getMin() == 0 ? 0 : 1;
        long highest = ends.getMax() - start + 1;
        int edges = rows.size() - 1;
        if (m != edges || n < highest || n > WordCursor.MOST_DECLARED) {
            if ((!alone && n >= highest && m > ends.getMax())
                    || (!alone && n == edges && m >= highest)
                    || (n == highest && m == 2L * edges)) {
                remarks.warn(
                        first,
                        "this line is read as an edge; as counts of vertices and edges, it does not fit the " + edges
                                + " rows below; give ‹skip-lines› " + first.line()
                                + " to leave it out, or ‹headings› no");
            }
            return Optional.empty();
        }
        remarks.warn(
                first,
                alone
                        ? "this line is read as the count of the vertices; give ‹skip-lines› " + first.line()
                                + " if it counts the edges"
                        : "this line is read as the counts of vertices and edges; give ‹headings› no if it is an edge, or ‹skip-lines› "
                                + first.line() + " to read only the edges");
        return Optional.of(new Names(IntStream.range(start, start + (int) n)
                .mapToObj(Integer::toString)
                .toList()));
    }

    /** Or -1. */
    private static long wholeNumber(String cell) {
        return NumberText.isDigits(cell) && cell.length() < "1000000000".length() ? Long.parseLong(cell) : -1;
    }

    static void checkOtherReadings(
            RoleTable table, List<Row> rows, boolean weighted, boolean sidesStated, Remarks remarks) {
        List.of(SOURCE, TARGET).forEach(role -> ListColumn.warnOfMissing(rows, table.column(role), remarks));
        if (table.hasHeadings()
                && !SOURCE.fits(table.heading(SOURCE))
                && !TARGET.fits(table.heading(SOURCE))
                && Cells.isText(table.heading(SOURCE))) {
            if (!sidesStated) {
                checkSharedNames(table, rows, weighted, remarks);
            }
            List<String> sources = Row.column(rows, table.column(SOURCE));
            if (weighted
                    && !sidesStated
                    && table.has(WEIGHT)
                    && !table.isNamed(WEIGHT)
                    && !table.isNamed(TARGET)
                    && Cells.areDistinct(sources)
                    && Cells.areMostlyText(sources)
                    && !Cells.areMostlyText(Row.column(rows, table.column(TARGET)))) {
                remarks.warn(
                        table.top(),
                        "each row is read as one edge; " + IF_MATRIX + ", or confirm with "
                                + table.advice(TARGET, TARGET));
            }
        }
        if (!weighted && table.has(WEIGHT)) {
            rows.stream()
                    .filter(row -> Cells.name(row.cell(table.column(WEIGHT))).equals("0"))
                    .findFirst()
                    .ifPresent(row -> remarks.warn(row, "a row of weight 0 is an edge too; if it is not, remove it"));
        }
    }

    /** Columns with headings of their own may number different things, such as papers and reviewers. */
    private static void checkSharedNames(RoleTable table, List<Row> rows, boolean weighted, Remarks remarks) {
        String advice = (weighted ? "give ‹quota› " + table.reference(SOURCE) + "=1" : "give them different names")
                + " if the columns hold different things, or ‹symmetric› if they hold the same";
        boolean twoKinds = table.heading(SOURCE).length() > 2
                && !table.heading(TARGET).startsWith(table.heading(SOURCE).substring(0, 3));
        for (Row row : rows) {
            if (twoKinds && row.cell(table.column(SOURCE)).equals(row.cell(table.column(TARGET)))) {
                throw row.error("both ends have one name; " + advice);
            }
        }
        Set<String> first = new HashSet<>(Row.column(rows, table.column(SOURCE)));
        Row.column(rows, table.column(TARGET)).stream()
                .filter(name -> Cells.isNumeric(name) && first.contains(name))
                .findFirst()
                .ifPresent(name -> remarks.warn(
                        table.top(), "a number in both columns, such as " + name + ", is one vertex; " + advice));
    }
}
