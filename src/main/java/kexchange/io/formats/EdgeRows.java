package kexchange.io.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.io.table.Cells;
import kexchange.io.table.Grid;
import kexchange.io.table.NumberCells;
import kexchange.io.table.Role;
import kexchange.io.table.RoleTable;
import kexchange.io.table.Row;
import kexchange.io.table.SheetFinder;
import kexchange.io.table.StatedColumn;
import kexchange.io.table.TableOptions;
import kexchange.support.Names;
import kexchange.support.json.NameTable;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a table with a row for each edge. */
final class EdgeRows {
    private static final String END = "(node|vertex|id)?";
    static final Role SOURCE =
            Role.of("source", "(source|from|src|tail)" + END + "(id)?|u|i|(node|vertex|var|v)[1a]|level0");
    static final Role TARGET = Role.of(
            "target", "(target|to|dst|dest|destination|head)" + END + "(id)?|v|j|(node|vertex|var|v)[2b]|level1");
    static final Role WEIGHT = Role.of("weight", "weights|w|value|score");
    private static final Role ID = Role.of(StatedColumn.ID);
    static final String IF_MATRIX = "give ‹table› assignment for a matrix of workers by tasks";

    private EdgeRows() {}

    static EdgeList read(Source source, boolean weighted) {
        Grid grid = grid(source, weighted);
        List<Row> plain = grid.plainRows();
        boolean stated =
                grid.options().startIsStated() || grid.options().headings().isPresent();
        EdgeDoubts.refuseOtherLayouts(plain, stated);
        Optional<Names> declared = stated ? Optional.empty() : EdgeDoubts.declaredVertices(plain, source.remarks());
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
        Map<List<Integer>, Row> conflicts = new HashMap<>();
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
            } else {
                conflicts.put(List.of(from, to), row);
            }
        }
        edges.stream()
                .flatMap(edge -> Stream.ofNullable(conflicts.get(List.of(edge.from(), edge.to()))))
                .findFirst()
                .ifPresent(
                        row -> source.warn(
                                row,
                                "this row is ruled out, but its pair has another, and may still be chosen; to forbid the pair, remove that row"));
        if (edges.isEmpty() && ruledOut.count() > 0) {
            throw table.top()
                    .error(
                            "no rows are left, as every weight is negative or missing; if they are costs with a minus sign, drop it and give ‹costs›");
        }
        ruledOut.report("an edge whose weight is negative or missing is ruled out", source);
        EdgeDoubts.checkOtherReadings(
                table, rows, weighted, apart || source.options().isOn("symmetric"), source.remarks());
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
}
