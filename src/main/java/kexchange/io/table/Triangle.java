package kexchange.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.support.text.NumberText;

/** Reads half of a symmetric matrix whose rows grow or shrink by one cell, as PHYLIP, Mash and R's dist write it. */
final class Triangle {
    private Triangle() {}

    /** The triangle as a square whose other cells are empty, or nothing if the rows are not of that shape. */
    static Optional<Sheet> sheet(Grid grid, Remarks remarks) {
        List<Row> all = grid.plainRows();
        int last = all.size() - 1;
        if (last < 1 || all.get(last).width() == all.get(last - 1).width()) {
            return Optional.empty();
        }
        int step = length(all.get(last)) - length(all.get(last - 1));
        int start = last;
        while (Math.abs(step) == 1 && start > 0 && length(all.get(start)) - length(all.get(start - 1)) == step) {
            start--;
        }
        start += start < last && isAboveTriangle(all.get(start), all.get(start + 1), grid.options()) ? 1 : 0;
        List<Row> rows = all.subList(start, all.size());
        boolean labelled = Cells.areMostlyText(Row.column(rows, 0))
                || (rows.size() > 2 && Cells.countFrom(1, Row.column(rows, 0)))
                // R prints no row for the first element.
                || (start > 0 && length(rows.get(0)) == 2 && Cells.countFrom(2, Row.column(rows, 0)))
                || grid.options().columns().stream().anyMatch(stated -> stated.is(StatedColumn.ID));
        int leading = (labelled ? 1 : 0)
                + (int) grid.options().columns().stream()
                        .filter(stated -> !stated.is(StatedColumn.ID))
                        .count();
        int shortest = length(step > 0 ? rows.get(0) : all.get(last)) - leading;
        if (rows.size() < (grid.options().symmetric() ? 2 : 3) || shortest > 1 || start > 3) {
            return Optional.empty();
        }
        if (!grid.options().symmetric()) {
            throw rows.get(0).error("the rows form a triangle; if it is half of a symmetric matrix, give ‹symmetric›");
        }
        return Optional.of(square(grid, all.subList(0, start), rows, leading, step > 0, remarks));
    }

    private static Sheet square(
            Grid grid, List<Row> above, List<Row> rows, int leading, boolean lower, Remarks remarks) {
        int longest = length(rows.get(lower ? rows.size() - 1 : 0));
        Optional<Row> header = above.stream()
                .reduce((earlier, later) -> later)
                .filter(row -> grid.options()
                        .headings()
                        .orElse(row.width() >= longest - 1 && !isCount(row) && Cells.areDistinct(row.cells())))
                .map(row -> leading > 0
                                && (row.width() < longest || Row.column(rows, 0).contains(row.cell(0)))
                        ? row.padded(0, 1, row.width() + 1)
                        : row);
        int size = header.map(row -> row.width() - leading)
                .orElseGet(() -> leading > 0 ? rows.size() : sizeOfBare(above, rows, lower, remarks));
        int width = leading + size;
        if (width < longest) {
            throw header.orElse(rows.get(0)).error("the triangle has more columns than headings or labels");
        }
        List<Row> full = new ArrayList<>();
        rows.forEach(row -> full.add(row.padded(leading, lower ? 0 : width - length(row), width)));
        if (leading == 0 && size == rows.size() + 1) {
            full.add(
                    lower ? 0 : rows.size(),
                    new Row(
                            lower
                                    ? rows.get(0).line() - 1
                                    : rows.get(rows.size() - 1).line() + 1,
                            Collections.nCopies(width, "")));
        }
        return new Sheet(
                grid,
                header,
                full,
                IntStream.range(0, width).toArray(),
                full.stream().mapToInt(Row::line).toArray());
    }

    /** Without labels or headings, only a count or a constant diagonal shows whether the diagonal is there. */
    private static int sizeOfBare(List<Row> above, List<Row> rows, boolean lower, Remarks remarks) {
        for (int size : List.of(rows.size(), rows.size() + 1)) {
            if (above.stream().anyMatch(row -> isCount(row) && row.cells().contains(Integer.toString(size)))) {
                return size;
            }
        }
        if (rows.stream()
                        .map(row -> row.cell(lower ? length(row) - 1 : 0))
                        .distinct()
                        .count()
                == 1) {
            return rows.size();
        }
        remarks.warn(
                rows.get(0),
                "the triangle is read as having no diagonal; to settle it, put the number of elements on a line above it");
        return rows.size() + 1;
    }

    /** A count or a header may happen to have the length that the triangle's next row would have. */
    private static boolean isAboveTriangle(Row row, Row next, TableOptions options) {
        return length(row) == 1
                ? isCount(row) && Cells.isText(next.cell(0))
                : options.columns().isEmpty() && Cells.isText(row.cell(length(row) - 1));
    }

    /** Mash writes a tab before it. */
    private static boolean isCount(Row row) {
        return length(row) <= 2 && row.isEmpty(length(row) - 2) && NumberText.isDigits(row.cell(length(row) - 1));
    }

    /** Up to its last cell that is not empty. */
    private static int length(Row row) {
        int length = row.width();
        while (row.isEmpty(length - 1)) {
            length--;
        }
        return length;
    }
}
