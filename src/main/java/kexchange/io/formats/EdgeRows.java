package kexchange.io.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kexchange.io.table.Cells;
import kexchange.io.table.Grid;
import kexchange.io.table.ListColumn;
import kexchange.io.table.NumberCells;
import kexchange.io.table.Remarks;
import kexchange.io.table.Role;
import kexchange.io.table.RoleTable;
import kexchange.io.table.Row;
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

    /** What networkx writes after an edge's ends. */
    private static final Pattern ATTRIBUTES = Pattern.compile("(?m)(?<=[\\h,;|])\\{('[^{}\\n]*+)?\\}\\h*+$");

    private static final Pattern WEIGHT_ATTRIBUTE = Pattern.compile("'weight': (?:np\\.\\w++\\()?([^,)}]++)");

    private EdgeRows() {}

    static EdgeList read(Source source, boolean weighted) {
        Grid grid = Grid.of(withoutAttributes(source, weighted), source.deadline());
        refuseOtherLayouts(grid.rows());
        Optional<Names> declared = declaredVertices(grid.rows(), source.remarks());
        RoleTable table = new RoleTable(
                declared.isPresent() ? grid.withoutFirstRow() : grid,
                List.of(SOURCE, TARGET, WEIGHT),
                source.remarks());
        table.fill(List.of(SOURCE, TARGET), Optional.of(WEIGHT));
        if (weighted) {
            table.requireIfNumbersAreLeft(WEIGHT);
        }
        List<Row> rows = table.rows(SOURCE, TARGET, WEIGHT);
        NameTable vertices = new NameTable("vertex");
        declared.ifPresent(names -> names.all().forEach(vertices::add));
        NumberCells numbers = table.numbers(WEIGHT);
        List<EdgeList.Edge> edges = new ArrayList<>();
        for (Row row : rows) {
            source.deadline().check();
            int from = vertices.add(row.name(table.column(SOURCE), "first vertex"));
            String weight = table.has(WEIGHT) ? row.cell(table.column(WEIGHT)) : "";
            if (row.cell(table.column(TARGET)).isEmpty() && Cells.isMissing(weight)) {
                continue;
            }
            if (!weighted && !table.isNamed(WEIGHT) && !Cells.isMissing(weight) && !Cells.isNumeric(weight)) {
                throw row.error(
                        "expected two vertices and perhaps a weight, but the third cell is " + Spelling.quote(weight));
            }
            edges.add(new EdgeList.Edge(
                    from,
                    vertices.add(row.name(table.column(TARGET), "second vertex")),
                    weighted && table.has(WEIGHT) ? numbers.value(row, table.column(WEIGHT)) : BigFraction.ONE));
        }
        checkOtherReadings(table, rows, weighted, source.remarks());
        source.remarks().warnOfLookalikes(vertices.names());
        String layout = table.layout() + (weighted && !table.has(WEIGHT) ? "; every edge weighs 1" : "");
        return new EdgeList(vertices.names(), edges, layout);
    }

    /** Other ways to write a graph, which may have two or three cells to a line too. */
    private static void refuseOtherLayouts(List<Row> rows) {
        if (rows.size() < 2) {
            return;
        }
        Row first = rows.get(0);
        List<String> left = Row.column(rows, 0);
        List<String> middle = Row.column(rows, 1);
        boolean mirrored = rows.size() > 2
                && rows.stream().allMatch(row -> row.width() == rows.size())
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cells().equals(Row.column(rows, i)));
        if (mirrored
                && (first.cell(0).isEmpty()
                        || IntStream.range(0, rows.size())
                                .allMatch(i -> Cells.name(rows.get(i).cell(i)).equals("0")))) {
            throw first.error(
                    "this is an adjacency matrix; write a row for each edge, or save it in Matrix Market format");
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

    /** Puts each edge's weight in place of its attributes. Without one, networkx takes it to be 1. */
    private static String withoutAttributes(Source source, boolean weighted) {
        Set<String> weightless = new LinkedHashSet<>();
        String text = ATTRIBUTES.matcher(source.text()).replaceAll(attributes -> {
            Matcher weight = WEIGHT_ATTRIBUTE.matcher(attributes.group());
            if (weighted && weight.find()) {
                return Matcher.quoteReplacement(weight.group(1));
            }
            if (weighted && attributes.group(1) != null && weightless.isEmpty()) {
                weightless.add(attributes.group().strip());
            }
            return "1";
        });
        weightless.forEach(attributes -> source.warn(
                "an edge with no attribute 'weight', such as " + Spelling.quote(attributes) + ", weighs 1"));
        return text;
    }

    /** The vertices, if the first row is "n m" above just m edges whose ends run from 0 or 1 to n. */
    private static Optional<Names> declaredVertices(List<Row> rows, Remarks remarks) {
        if (rows.size() < 2 || rows.get(0).width() != 2) {
            return Optional.empty();
        }
        LongSummaryStatistics ends = rows.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream().limit(2))
                .mapToLong(EdgeRows::wholeNumber)
                .summaryStatistics();
        Row first = rows.get(0);
        long n = wholeNumber(first.cell(0));
        long m = wholeNumber(first.cell(1));
        if (ends.getMax() < 0 && n > 1 && m == rows.size() - 1) {
            throw first.error("this line looks like the counts of vertices and edges, but the vertices below are not "
                    + "numbers; remove it, or if it is an edge, put the headings source and target above it");
        }
        if (ends.getMin() < 0 || m < 0 || n < 0) {
            return Optional.empty();
        }
        int start = ends.getMin() == 0 ? 0 : 1;
        long highest = ends.getMax() - start + 1;
        int edges = rows.size() - 1;
        if (m != edges || n < highest || n > WordCursor.MOST_DECLARED) {
            if ((n >= highest && m > ends.getMax())
                    || (n == edges && m >= highest)
                    || (n == highest && m == 2L * edges)) {
                remarks.warn(
                        first,
                        "this line is read as an edge; as counts of vertices and edges, it does not fit the " + edges
                                + " rows below");
            }
            return Optional.empty();
        }
        remarks.warn(
                first,
                "this line is read as the counts of vertices and edges; if it is an edge, put the headings source and target above it");
        return Optional.of(new Names(IntStream.range(start, start + (int) n)
                .mapToObj(Integer::toString)
                .toList()));
    }

    /** Or -1. */
    private static long wholeNumber(String cell) {
        return NumberText.isDigits(cell) && cell.length() < "1000000000".length() ? Long.parseLong(cell) : -1;
    }

    private static void checkOtherReadings(RoleTable table, List<Row> rows, boolean weighted, Remarks remarks) {
        List.of(SOURCE, TARGET).forEach(role -> ListColumn.warnOfMissing(rows, table.column(role), remarks));
        if (table.hasHeadings()
                && !table.isNamed(SOURCE)
                && Cells.isText(table.top().cell(table.column(SOURCE)))) {
            boolean twoKinds = table.heading(SOURCE).length() > 2
                    && !table.heading(TARGET).startsWith(table.heading(SOURCE).substring(0, 3));
            for (Row row : rows) {
                if (twoKinds && row.cell(table.column(SOURCE)).equals(row.cell(table.column(TARGET)))) {
                    throw row.error(
                            "both ends have one name; if the columns hold different things, give those different "
                                    + "names, and otherwise head the columns source and target");
                }
            }
            Set<String> first = new HashSet<>(Row.column(rows, table.column(SOURCE)));
            Row.column(rows, table.column(TARGET)).stream()
                    .filter(name -> Cells.isNumeric(name) && first.contains(name))
                    .findFirst()
                    .ifPresent(name -> remarks.warn(
                            table.top(),
                            "a number in both columns, such as " + name + ", is one vertex; if the columns number "
                                    + "different things, give those different names"));
        }
        if (!weighted && table.has(WEIGHT)) {
            rows.stream()
                    .filter(row -> Cells.name(row.cell(table.column(WEIGHT))).equals("0"))
                    .findFirst()
                    .ifPresent(row -> remarks.warn(row, "a row of weight 0 is an edge too; if it is not, remove it"));
        }
    }
}
