package kexchange.io.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.support.text.Spelling;

/** A table's headings, if it has any, and its rows of data, without its empty rows and columns. */
final class Sheet {
    private static final int MOST_SHOWN = 5;

    private final Grid grid;
    private final Optional<Row> header;
    private final List<Row> rows;
    /** For each column, its place in the file, from 0. */
    private final int[] places;
    /** The lines of the rows of data, and of the empty rows among them. */
    private final int[] lines;

    Sheet(Grid grid, Optional<Row> header, List<Row> rows, int[] places, int[] lines) {
        this.grid = grid;
        this.header = header;
        this.rows = rows;
        this.places = places;
        this.lines = lines;
    }

    char delimiter() {
        return grid.delimiter();
    }

    TableOptions options() {
        return grid.options();
    }

    Optional<Row> header() {
        return header;
    }

    List<Row> rows() {
        return rows;
    }

    /** The header, or else the first row. */
    Row top() {
        return header.orElse(rows.get(0));
    }

    int width() {
        return top().width();
    }

    List<String> column(int column) {
        return Row.column(rows, column);
    }

    /** In lower case; empty if there is none. */
    String heading(int column) {
        return header.map(row -> row.cell(column).toLowerCase(Locale.ROOT)).orElse("");
    }

    /** The column's place in the file, from 0, where empty columns count. */
    int place(int column) {
        return places[column];
    }

    /** The row's place among the rows of data, from 0, where empty rows count. */
    int position(Row row) {
        return Arrays.binarySearch(lines, row.line());
    }

    /** The column, as a message names it. */
    String show(int column) {
        return "column " + (place(column) + 1)
                + (heading(column).isEmpty() ? "" : " (" + Spelling.quote(top().cell(column)) + ")");
    }

    /** The setting that would give the column a role. */
    String advice(String role, int column) {
        return "‹column› " + role + "=" + reference(column);
    }

    /** How the user can name the column: by its heading, if that is a word that no other has, or else by its number. */
    String reference(int column) {
        boolean byHeading = heading(column).matches("\\p{L}[\\p{L}\\p{N}_.]*")
                && Collections.frequency(top().cells(), top().cell(column)) == 1;
        return byHeading ? top().cell(column) : Integer.toString(place(column) + 1);
    }

    /** The column that the user means, if there is one. A number counts the columns of the file. */
    OptionalInt find(StatedColumn stated, Remarks remarks) {
        List<Integer> headed = IntStream.range(0, header.isPresent() ? width() : 0)
                .filter(column -> stated.hasHeading(top().cell(column)))
                .boxed()
                .toList();
        int numbered = Arrays.binarySearch(places, stated.number().orElse(0) - 1);
        if (numbered >= 0 && numbered < width()) {
            if (!headed.isEmpty() && !headed.contains(numbered)) {
                remarks.warn(
                        top(),
                        "%1$s is taken for the number of a column, as #%1$s would be; for the heading, write \"%1$s\" with its quotes"
                                .formatted(stated.column()));
            }
            return OptionalInt.of(numbered);
        }
        List<Integer> exact = headed.stream()
                .filter(column -> top().cell(column).equals(stated.column()))
                .toList();
        List<Integer> best = exact.isEmpty() ? headed : exact;
        if (best.size() > 1) {
            throw stated.error(
                    "both " + show(best.get(0)) + " and " + show(best.get(1)) + " have that heading; give a number");
        }
        return best.stream().mapToInt(column -> column).findFirst();
    }

    /** Why {@link #find} found nothing. */
    String lack(StatedColumn stated) {
        if (stated.number().isPresent()) {
            return "that column is empty, or is not there; columns are numbered from 1, and the last is "
                    + (place(width() - 1) + 1);
        }
        return header.map(row -> "on " + row.place() + ", " + Spelling.unknown("heading", stated.column(), row.cells())
                        + " (‹skip-lines› says where the table begins)")
                .orElse("no headings were found; give the column's number from 1, or ‹skip-lines› and ‹headings› yes");
    }

    String layout() {
        return rows.size() + (rows.size() == 1 ? " row" : " rows") + " parted by " + Delimiters.name(delimiter())
                + ", with " + header.map(row -> "headings on " + row.place()).orElse("no headings");
    }

    /** The role is the one, if any, that the first of the columns is likely to have. */
    void warnOfUnused(List<Integer> columns, Optional<String> role, Remarks remarks) {
        if (!columns.isEmpty()) {
            String shown = columns.stream().limit(MOST_SHOWN).map(this::show).collect(Collectors.joining(", "));
            remarks.warn(
                    top(),
                    "not used: " + shown + (columns.size() > MOST_SHOWN ? " and more" : "") + "; give "
                            + role.map(name -> advice(name, columns.get(0))).orElse("‹column› with a role or ‹quota›")
                            + " to use it, or " + advice(StatedColumn.IGNORE, columns.get(0)));
        }
    }

    /** Refuses a second line of headings, which shows as text, and no number, in the columns of numbers. */
    void refuseUnits(List<Integer> numeric) {
        List<String> cells = numeric.stream().map(rows.get(0)::cell).toList();
        Optional<String> text = cells.stream()
                .filter(cell -> Cells.isText(cell) && !Cells.isMark(cell))
                .findFirst();
        if (header.isPresent() && text.isPresent() && cells.stream().noneMatch(Cells::isNumeric)) {
            throw rows.get(0)
                    .error(Spelling.quote(text.get()) + " is not a number; if this line holds units or more headings, "
                            + "remove it, or give ‹skip-lines› " + rows.get(0).line()
                            + " and name the columns by number with ‹column›");
        }
    }
}
