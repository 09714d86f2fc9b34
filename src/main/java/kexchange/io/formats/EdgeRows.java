package kexchange.io.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.io.table.Cells;
import kexchange.io.table.Grid;
import kexchange.io.table.ListColumn;
import kexchange.io.table.NumberCells;
import kexchange.io.table.Remarks;
import kexchange.io.table.Role;
import kexchange.io.table.RoleTable;
import kexchange.io.table.Row;
import kexchange.io.table.SheetFinder;
import kexchange.io.table.StatedColumn;
import kexchange.io.table.TableOptions;
import kexchange.io.text.WordCursor;
import kexchange.support.Names;
import kexchange.support.json.NameTable;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a table with a row for each edge. */
final class EdgeRows {
    private static final String END = "(node|vertex|id)?";
    private static final Role SOURCE =
            Role.of("source", "(source|from|src|tail)" + END + "(id)?|u|i|(node|vertex|var|v)[1a]|level0");
    private static final Role TARGET = Role.of(
            "target", "(target|to|dst|dest|destination|head)" + END + "(id)?|v|j|(node|vertex|var|v)[2b]|level1");
    private static final Role WEIGHT = Role.of("weight", "weights|w|value|score");
    private static final Role ID = Role.of(StatedColumn.ID);
    private static final String IF_MATRIX = "give ‹table› assignment for a matrix of workers by tasks";

    private EdgeRows() {}

    static EdgeList read(Source source, boolean weighted) {
        Grid grid = grid(source, weighted);
        List<Row> plain = grid.plainRows();
        boolean stated =
                grid.options().startIsStated() || grid.options().headings().isPresent();
        refuseOtherLayouts(plain, stated);
        Optional<Names> declared = stated ? Optional.empty() : declaredVertices(plain, source.remarks());
        RoleTable table = new RoleTable(
                withWeightlessEdges(declared.isPresent() ? grid.below(plain.get(0)) : grid, weighted, source),
                List.of(SOURCE, TARGET, WEIGHT),
                List.of(ID),
                source.remarks());
        table.fill(
                List.of(SOURCE, TARGET),
                Optional.of(WEIGHT),
                weighted ? IF_MATRIX : "leave some out with the role ignore");
        if (weighted) {
            table.requireIfNumbersAreLeft(WEIGHT);
            CostHeadings.warn(table.heading(WEIGHT), source);
        }
        table.warnOfUnused(false);
        table.warnOfCountLine();
        if (source.options().isOn("transpose")) {
            table.swap(SOURCE, TARGET);
        }
        return edges(table, declared, weighted, source);
    }

    private static EdgeList edges(RoleTable table, Optional<Names> declared, boolean weighted, Source source) {
        NumberCells numbers = table.numbers(WEIGHT);
        List<Row> rows = table.rows(SOURCE, TARGET, WEIGHT, numbers);
        NameTable vertices = new NameTable("vertex");
        declared.ifPresent(names -> names.all().forEach(vertices::add));
        Map<StatedColumn, Integer> quotas = new LinkedHashMap<>(table.quotas());
        boolean apart = quotas.values().removeAll(List.of(table.column(SOURCE), table.column(TARGET)));
        RuledOut ruledOut = new RuledOut();
        List<EdgeList.Edge> edges = new ArrayList<>();
        for (Row row : rows) {
            source.deadline().check();
            int from = vertices.add(row.name(table.column(SOURCE), "first vertex"));
            String cell = row.cell(table.column(WEIGHT));
            if (row.cell(table.column(TARGET)).isEmpty() && Cells.isMissing(cell)) {
                continue;
            }
            if (!weighted && !table.isNamed(WEIGHT) && Cells.isText(cell)) {
                throw row.error(
                        "expected two vertices and perhaps a weight, but the third cell is " + Spelling.quote(cell));
            }
            int to = vertices.add(row.name(table.column(TARGET), "second vertex"));
            Optional<BigFraction> weight = weighted && row.hasCell(table.column(WEIGHT))
                    ? numbers.number(row, table.column(WEIGHT))
                    : Optional.of(BigFraction.ONE);
            if (ruledOut.admits(weight, row::place)) {
                List<String> classes =
                        quotas.values().stream().map(row::cell).map(Cells::name).toList();
                edges.add(new EdgeList.Edge(
                        from, to, weight.orElseThrow(), table.position(row), row.cell(table.column(ID)), classes));
            }
        }
        if (edges.isEmpty() && ruledOut.count() > 0) {
            throw table.top()
                    .error(
                            "no rows are left, as every weight is negative or missing; if they are costs with a minus sign, drop it and give ‹costs›");
        }
        ruledOut.report("an edge whose weight is negative or missing is ruled out", source);
        checkOtherReadings(table, rows, weighted, apart || source.options().isOn("symmetric"), source.remarks());
        if (!apart) {
            source.remarks().warnOfLookalikes(vertices.names());
        }
        List<EdgeList.Side> sides = Stream.of(SOURCE, TARGET)
                .map(role -> EdgeList.Side.of(
                        role.name(),
                        table.quotas().keySet().stream()
                                .filter(quota -> Objects.equals(table.quotas().get(quota), table.column(role)))))
                .toList();
        String layout = table.layout() + (weighted && !table.has(WEIGHT) ? "; every edge weighs 1" : "");
        return new EdgeList(
                vertices.names(),
                edges,
                table.position(rows.get(rows.size() - 1)) + 1,
                apart ? sides : List.of(),
                List.copyOf(quotas.keySet()),
                layout);
    }

    /** In a file from networkx, the weight's "column" is an attribute. */
    private static Grid grid(Source source, boolean weighted) {
        TableOptions options = source.options().tableOptions();
        if (!EdgeAttributes.occurIn(source.text())) {
            return source.grid();
        }
        Predicate<StatedColumn> isKey = stated -> WEIGHT.fits(stated.role()) && !NumberText.isDigits(stated.column());
        String key = options.columns().stream()
                .filter(isKey)
                .map(StatedColumn::column)
                .findFirst()
                .orElse(WEIGHT.name());
        if (weighted) {
            CostHeadings.warn(key, source);
        }
        String text = EdgeAttributes.replaced(source.text(), weighted ? Optional.of(key) : Optional.empty(), source);
        return Grid.of(text, options.without(isKey), source.deadline());
    }

    /**
     * networkx writes only the ends of an edge that has no weight, and takes it to weigh 1. In a graph, third cells that
     * are all vertices are more likely a list of neighbours.
     */
    private static Grid withWeightlessEdges(Grid grid, boolean weighted, Source source) {
        List<Row> rows = grid.plainRows();
        Optional<Row> first = rows.stream().filter(row -> row.width() == 2).findFirst();
        List<String> thirds = rows.stream()
                .filter(row -> row.width() != 2)
                .map(row -> row.width() == 3 ? row.cell(2) : "too long")
                .toList();
        if (first.isEmpty() || thirds.isEmpty() || thirds.stream().anyMatch(Cells::isText)) {
            return grid;
        }
        boolean header = rows.indexOf(first.get()) == 0
                && rows.size() == thirds.size() + 1
                && !SheetFinder.recurs(first.get(), rows.subList(1, rows.size()));
        if (header
                || (!weighted
                        && rows.stream()
                                .flatMap(row -> row.cells().stream().limit(2))
                                .collect(Collectors.toSet())
                                .containsAll(thirds))) {
            return grid;
        }
        if (weighted) {
            source.warn(
                    first.get(),
                    "this edge, and any other that has only its two ends, weighs 1 as in networkx; write nan after it to rule it out");
        }
        return grid.padded(3);
    }

    /** Other ways to write a graph, which may have two or three cells to a line too. */
    private static void refuseOtherLayouts(List<Row> rows, boolean stated) {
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
    private static Optional<Names> declaredVertices(List<Row> rows, Remarks remarks) {
        if (rows.size() < 2 || rows.get(0).width() > 2) {
            return Optional.empty();
        }
        LongSummaryStatistics ends = rows.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream().limit(2))
                .mapToLong(EdgeRows::wholeNumber)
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

    private static void checkOtherReadings(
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
