package kexchange.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;

/**
 * A grid parted into title, headings and rows of equal width.
 *
 * @param header the headings, one for each column, if there are any
 */
record Sheet(char delimiter, Optional<Row> header, List<Row> rows) {

    /** Tells a row of headings from a row of data, for one shape of table. */
    interface HeaderRule {
        /** Whether the words alone show that this row is the header, wherever it stands. */
        default boolean isNamed(Row row) {
            return false;
        }

        /** Whether the first row is the header. Where it could be either, the rule warns. */
        boolean isHeader(Row first, List<Row> below);
    }

    static Sheet of(Grid grid, HeaderRule rule, Remarks remarks) {
        List<Row> all = withoutEmptyColumns(grid.rows());
        if (all.isEmpty()) {
            throw new BadInput("line 1", "the table has no rows");
        }
        int width = Delimiters.usual(all.stream().map(Row::width).toList());
        OptionalInt named = namedHeader(all, width, rule);
        int start = named.orElseGet(() -> titleRows(all, width));
        List<Row> below = all.subList(start + 1, all.size());
        Row first = withCorner(all.get(start), below, width);
        if (named.isPresent() || (first.width() == width && rule.isHeader(first, evenRows(below, width)))) {
            noteTitle(start, all, remarks);
            return new Sheet(grid.delimiter(), Optional.of(first), below)
                    .checked(first.width(), first.width(), remarks);
        }
        if (!all.subList(0, start).stream().allMatch(row -> cannotBeData(row, first))) {
            start = 0;
        }
        noteTitle(start, all, remarks);
        Optional<Row> comment = grid.comment().filter(row -> row.width() == width && Cells.areDistinct(row.cells()));
        return new Sheet(grid.delimiter(), comment, all.subList(start, all.size())).checked(width, width, remarks);
    }

    /** A table whose first row is the header. A row may end once it has passed the last heading that matters. */
    static Sheet headed(Grid grid, Predicate<String> matters, Remarks remarks) {
        List<Row> all = withoutEmptyColumns(grid.rows());
        List<String> headings = all.get(0).cells();
        int least = 1
                + IntStream.range(0, headings.size())
                        .filter(i -> matters.test(headings.get(i)))
                        .max()
                        .orElse(0);
        int most = 1
                + IntStream.range(0, headings.size())
                        .filter(i -> !headings.get(i).isEmpty())
                        .max()
                        .orElse(0);
        return new Sheet(grid.delimiter(), Optional.of(all.get(0)), all.subList(1, all.size()))
                .checked(least, most, remarks);
    }

    int width() {
        return header.orElseGet(() -> rows.get(0)).width();
    }

    List<String> column(int column) {
        return Row.column(rows, column);
    }

    /** In lower case; empty if there is none. */
    String heading(int column) {
        return header.map(row -> row.cell(column).toLowerCase(Locale.ROOT)).orElse("");
    }

    /** The column, as a message names it. */
    String show(int column) {
        return "column " + (column + 1)
                + (heading(column).isEmpty()
                        ? ""
                        : " (" + Spelling.quote(header.orElseThrow().cell(column)) + ")");
    }

    String layout() {
        return rows.size() + (rows.size() == 1 ? " row" : " rows") + " parted by " + Delimiters.name(delimiter)
                + ", with " + header.map(row -> "headings on " + row.place()).orElse("no headings");
    }

    void warnOfUnused(List<Integer> columns, Remarks remarks) {
        if (!columns.isEmpty()) {
            String shown = columns.stream().limit(5).map(this::show).collect(Collectors.joining(", "));
            remarks.warn(header.orElse(rows.get(0)), "not used: " + shown + (columns.size() > 5 ? " and more" : ""));
        }
    }

    private Sheet checked(int least, int width, Remarks remarks) {
        if (rows.isEmpty()) {
            throw header.orElseThrow().error("the table has headings but no rows");
        }
        for (Row row : rows) {
            if (row.width() < least || row.width() > width) {
                throw row.error("expected " + width + " cells parted by " + Delimiters.name(delimiter) + ", found "
                        + row.width() + "; "
                        + (row.equals(rows.get(0)) && header.isEmpty()
                                ? "if this line is a title, begin it with \"# \""
                                : row.width() < width
                                        ? "the file may have been cut off"
                                        : "put a cell that holds the delimiter in quotes"));
            }
            if (header.filter(top -> top.cells().equals(row.cells())).isPresent()
                    && row.cells().stream().anyMatch(Cells::isText)) {
                throw row.error("the header is repeated");
            }
        }
        rows.stream()
                .filter(row -> row.cell(0).startsWith("#"))
                .findFirst()
                .ifPresent(row -> remarks.warn(
                        row, Spelling.quote(row.cell(0)) + " is read as a name; a comment begins with \"# \""));
        return this;
    }

    /** A spreadsheet saves the empty columns beside its table too. */
    private static List<Row> withoutEmptyColumns(List<Row> rows) {
        BitSet used = new BitSet();
        rows.forEach(row -> IntStream.range(0, row.width())
                .filter(column -> !row.cell(column).isEmpty())
                .forEach(used::set));
        return rows.stream()
                .map(row -> used.nextClearBit(0) >= row.width()
                        ? row
                        : new Row(
                                row.line(),
                                used.stream()
                                        .takeWhile(column -> column < row.width())
                                        .mapToObj(row::cell)
                                        .toList()))
                .toList();
    }

    /** The search ends at a row that may be data: one of full width with a number, or with a name that recurs. */
    private static OptionalInt namedHeader(List<Row> rows, int width, HeaderRule rule) {
        for (int i = 0; i < Math.min(rows.size(), Grid.MOST_TITLE_LINES + 1); i++) {
            Row row = rows.get(i);
            if (rule.isNamed(row) && (row.width() == width || row.width() == width - 1 || rows.size() == i + 2)) {
                return OptionalInt.of(i);
            }
            if (row.width() == width
                    && (row.cells().stream().anyMatch(Cells::isNumeric)
                            || recurs(row, rows.subList(i + 1, rows.size())))) {
                break;
            }
        }
        return OptionalInt.empty();
    }

    /** Whether some text in the row occurs again in the others. */
    static boolean recurs(Row row, List<Row> others) {
        Set<String> names = row.cells().stream().filter(Cells::isText).collect(Collectors.toSet());
        return others.stream().anyMatch(other -> other.cells().stream().anyMatch(names::contains));
    }

    private static int titleRows(List<Row> rows, int width) {
        int count = 0;
        while (count < Math.min(rows.size() - 1, Grid.MOST_TITLE_LINES)
                && isLikeTitle(rows.get(count), rows.get(count + 1), width)) {
            count++;
        }
        return count;
    }

    private static boolean isLikeTitle(Row row, Row next, int width) {
        if (!Cells.isText(row.cell(0))) {
            return false;
        }
        boolean alone = width > 1 && row.cells().stream().skip(1).allMatch(String::isEmpty);
        boolean aboveHeadings = next.cells().stream().noneMatch(Cells::isNumeric)
                || next.cell(0).isEmpty();
        return alone || (row.width() != width && (row.width() != width - 1 || aboveHeadings));
    }

    /** With no header to mark the start, only a line that is plainly prose may be passed over. */
    private static boolean cannotBeData(Row title, Row data) {
        long filled = title.cells().stream().filter(cell -> !cell.isEmpty()).count();
        return Cells.isNumeric(data.cell(0)) || (filled == 1 && title.cell(0).contains(" "));
    }

    private static void noteTitle(int start, List<Row> rows, Remarks remarks) {
        if (start > 0) {
            remarks.note("the text above " + rows.get(start).place() + " is taken as a title");
        }
    }

    /** R, and pandas with spaces, write no heading above the row labels. This puts in an empty one. */
    private static Row withCorner(Row first, List<Row> below, int width) {
        List<String> labels = Row.column(below, 0);
        boolean headings = first.cells().stream().anyMatch(Cells::isText)
                || first.cells().equals(labels)
                || (Cells.countFrom(0, first.cells()) && Cells.countFrom(0, labels));
        boolean labelled = Cells.areDistinct(labels) || Cells.areWhole(labels);
        if (first.width() != width - 1 || !headings || !labelled || isLabelAndNumbers(first)) {
            return first;
        }
        return new Row(
                first.line(),
                Stream.concat(Stream.of(""), first.cells().stream()).toList());
    }

    private static boolean isLabelAndNumbers(Row row) {
        return Cells.isText(row.cell(0)) && Cells.isNumeric(row.cell(row.width() - 1));
    }

    private static List<Row> evenRows(List<Row> rows, int width) {
        return rows.stream().filter(row -> row.width() == width).toList();
    }
}
