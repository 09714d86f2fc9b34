package kexchange.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a table of numbers, with or without headings and row labels. Its numbers stay in the text until they are needed. */
public final class MatrixTable {
    private static final List<String> ROLES =
            List.of(StatedColumn.ID, StatedColumn.IGNORE, StatedColumn.DEMAND, StatedColumn.VALUE);

    private final Sheet sheet;
    private final MatrixKind kind;
    private final Remarks remarks;
    private final Map<StatedColumn, Integer> statedColumns = new LinkedHashMap<>();
    private final Map<StatedColumn, Row> statedRows = new LinkedHashMap<>();
    private final Optional<Integer> label;
    private final boolean marks;
    private final NumberCells numbers;
    private final List<Integer> columns;
    private final List<Row> rows;

    public static Matrix read(Grid grid, MatrixKind kind, Remarks remarks) {
        MatrixLabels labels = new MatrixLabels(kind, remarks);
        Optional<Sheet> triangle = kind.isOftenSquare() ? Triangle.sheet(grid, remarks) : Optional.empty();
        return new MatrixTable(
                        triangle.orElseGet(() -> new SheetFinder(grid, remarks).find(labels)), kind, labels, remarks)
                .matrix();
    }

    private MatrixTable(Sheet sheet, MatrixKind kind, MatrixLabels labels, Remarks remarks) {
        this.sheet = sheet;
        this.kind = kind;
        this.remarks = remarks;
        for (StatedColumn stated : sheet.options().columns()) {
            if (!stated.is(StatedColumn.QUOTA) && !ROLES.contains(stated.role())) {
                throw stated.unknownRole(ROLES);
            }
            sheet.find(stated, remarks).ifPresent(column -> statedColumns.put(stated, column));
        }
        this.marks = MatrixLabels.hasMarks(sheet.rows(), sheet.width());
        List<Integer> open = IntStream.range(0, sheet.width())
                .filter(column -> !statedColumns.containsValue(column))
                .boxed()
                .toList();
        List<Integer> textual =
                labels.labelColumns(sheet, open, stated(StatedColumn.ID).isEmpty(), marks);
        Optional<Integer> chosen = labelColumn(textual);
        this.label = chosen;
        sheet.warnOfUnused(
                textual.stream()
                        .filter(column -> !chosen.equals(Optional.of(column)) && !isRowNumbers(column))
                        .toList(),
                Optional.empty(),
                remarks);
        sheet.options().columns().stream()
                .filter(stated -> !statedColumns.containsKey(stated))
                .forEach(stated -> statedRows.put(stated, row(stated, chosen)));
        Set<Integer> values = new TreeSet<>(open);
        textual.forEach(values::remove);
        values.addAll(stated(StatedColumn.VALUE));
        if (values.isEmpty()) {
            throw sheet.rows().get(0).error("the table has no column of numbers");
        }
        List<Integer> numeric = List.copyOf(values);
        List<Row> data = sheet.rows().stream().filter(row -> !isSetAside(row)).toList();
        if (data.isEmpty()) {
            throw sheet.top().error("the table has no rows of numbers");
        }
        if (!isSetAside(sheet.rows().get(0))) {
            sheet.refuseUnits(numeric);
        }
        this.numbers = new NumberCells(sheet, numeric, marks, remarks);
        this.columns = stated(StatedColumn.VALUE).contains(numeric.get(numeric.size() - 1))
                ? numeric
                : Totals.withoutTotalColumn(sheet, data, numeric, numbers, remarks);
        this.rows = chosen.isEmpty()
                        || statedRows.values().stream()
                                .anyMatch(row ->
                                        row.line() == data.get(data.size() - 1).line())
                ? data
                : Totals.withoutTotalRow(data, chosen.get(), columns, numbers, remarks);
    }

    private Matrix matrix() {
        MatrixDoubts.warnOfOddColumn(sheet, kind, columns, stated(StatedColumn.VALUE), label, remarks);
        if (label.isPresent() && stated(StatedColumn.ID).isEmpty()) {
            MatrixDoubts.warnOfOddLabels(sheet, kind, label.get(), remarks);
        }
        boolean rowsAreColumns =
                sheet.options().symmetric() || (sheet.header().isEmpty() && rows.size() == columns.size());
        if (label.isPresent() && kind.isOftenSquare() && !marks && !rowsAreColumns) {
            MatrixDoubts.warnOfOddRow(sheet, kind, rows, columns, label.get(), remarks);
        }
        Axis rowAxis = rowAxis();
        int[] at = columns.stream().mapToInt(column -> column).toArray();
        Row[] cells = rows.toArray(Row[]::new);
        return new Matrix(
                rowAxis,
                columnAxis(rowAxis),
                Entries.dense(
                        cells.length, at.length, (row, column, into) -> numbers.read(cells[row], at[column], into)),
                !marks,
                label.map(sheet::heading).orElse(""),
                sheet.layout() + " and "
                        + label.map(column -> "labels in " + sheet.show(column)).orElse("no row labels")
                        + (marks ? ", where a mark is 1" : ""));
    }

    private List<Integer> stated(String role) {
        return statedColumns.entrySet().stream()
                .filter(entry -> entry.getKey().is(role))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The labels may have a quota too, as the workers of an assignment do. */
    private Optional<Integer> labelColumn(List<Integer> textual) {
        boolean firstHasQuota = stated(StatedColumn.QUOTA).contains(0)
                && Cells.areDistinct(sheet.column(0))
                && (kind == MatrixKind.ASSIGNMENT || Cells.areMostlyText(sheet.column(0)));
        return stated(StatedColumn.ID).stream()
                .findFirst()
                .or(() -> textual.stream()
                        .filter(column -> !isRowNumbers(column) && Cells.areDistinct(sheet.column(column)))
                        .findFirst())
                .or(() -> textual.contains(0) || firstHasQuota ? Optional.of(0) : Optional.empty());
    }

    private boolean isRowNumbers(int column) {
        return MatrixLabels.isRowNumbers(sheet.heading(column)) && Cells.areWhole(sheet.column(column));
    }

    /** What is no column's heading may be a row's label. Such a row says something about each column. */
    private Row row(StatedColumn stated, Optional<Integer> labels) {
        return sheet.rows().stream()
                .filter(row ->
                        labels.isPresent() && !stated.is(StatedColumn.ID) && stated.hasHeading(row.cell(labels.get())))
                .findFirst()
                .orElseThrow(() -> stated.error(sheet.lack(stated)
                        + (kind == MatrixKind.ASSIGNMENT && stated.is(StatedColumn.QUOTA)
                                ? "; the two sides are called rows and columns"
                                : "")));
    }

    private boolean isSetAside(Row row) {
        return statedRows.entrySet().stream()
                .anyMatch(entry ->
                        entry.getValue().line() == row.line() && !entry.getKey().is(StatedColumn.VALUE));
    }

    private Axis rowAxis() {
        List<Row> aside = sheet.rows().stream().filter(this::isSetAside).toList();
        List<Integer> positions = rows.stream()
                .map(row -> sheet.position(row)
                        - (int) aside.stream()
                                .filter(other -> other.line() < row.line())
                                .count())
                .toList();
        Map<StatedColumn, List<String>> classes = new LinkedHashMap<>();
        List<BigFraction> demands = new ArrayList<>();
        statedColumns.forEach((stated, column) -> {
            if (stated.is(StatedColumn.QUOTA)) {
                classes.put(
                        stated,
                        Row.column(rows, column).stream().map(Cells::name).toList());
            } else if (stated.is(StatedColumn.DEMAND)) {
                NumberCells own = new NumberCells(sheet, List.of(column), false, remarks);
                rows.forEach(row -> demands.add(own.demand(row, column)));
            }
        });
        Names names = label.map(column -> distinct(rows.size(), i -> rows.get(i).name(column, "label"), rows::get))
                .orElseGet(() -> numbered(positions, "row", i -> rows.get(i)));
        return new Axis(names, label.isPresent(), positions, demands, classes);
    }

    private Axis columnAxis(Axis rowAxis) {
        // Empty columns count, except those that are only a margin to the left of labels or headings.
        int margin = sheet.header().isPresent() || columns.get(0) > 0 ? sheet.place(0) : 0;
        List<Integer> positions = IntStream.range(0, columns.size())
                .mapToObj(i -> i + sheet.place(columns.get(i)) - columns.get(i) - margin)
                .toList();
        Map<StatedColumn, List<String>> classes = new LinkedHashMap<>();
        List<BigFraction> demands = new ArrayList<>();
        statedRows.forEach((stated, row) -> {
            if (stated.is(StatedColumn.QUOTA)) {
                classes.put(
                        stated, columns.stream().map(row::cell).map(Cells::name).toList());
            } else if (stated.is(StatedColumn.DEMAND)) {
                NumberCells own = new NumberCells(sheet, columns, false, remarks);
                columns.forEach(column -> demands.add(own.demand(row, column)));
            }
        });
        boolean likeRows = label.isPresent() && kind == MatrixKind.SIMILARITY;
        Optional<Names> names = sheet.header()
                .map(header -> distinct(
                        columns.size(),
                        i -> header.name(columns.get(i), "heading for " + sheet.show(columns.get(i))),
                        i -> header));
        if (names.isEmpty() && likeRows && rows.size() == columns.size()) {
            names = Optional.of(rowAxis.names());
        } else if (names.isEmpty()
                && likeRows
                && sheet.options().symmetric()
                && Collections.max(positions) < rows.size()) {
            names = Optional.of(new Names(rowAxis.names().of(positions)));
        }
        return new Axis(
                names.orElseGet(() -> numbered(positions, "column", i -> sheet.top())),
                names.isPresent(),
                positions,
                demands,
                classes);
    }

    /** Names by position, from 1, so that leaving out an empty row or column renames no other. */
    private Names numbered(List<Integer> positions, String what, IntFunction<Row> place) {
        IntStream.range(0, sheet.options().symmetric() ? 0 : positions.size())
                .filter(i -> positions.get(i) != i)
                .findFirst()
                .ifPresent(i -> remarks.warn(
                        place.apply(i),
                        what + " " + (i + 1)
                                + " of the numbers is empty, and is left out; the others keep their numbers"));
        return new Names(positions.stream()
                .map(position -> Integer.toString(position + 1))
                .toList());
    }

    private static Names distinct(int count, IntFunction<String> name, IntFunction<Row> place) {
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < count; i++) {
            if (!names.add(name.apply(i))) {
                throw place.apply(i)
                        .error(
                                "the label " + Spelling.quote(name.apply(i))
                                        + " is repeated; if a column holds classes and not labels, give it ‹quota›, or the role ignore with ‹column›");
            }
        }
        return new Names(List.copyOf(names));
    }
}
