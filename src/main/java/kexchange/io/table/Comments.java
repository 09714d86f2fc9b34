package kexchange.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tells comments from rows whose label begins with # or %. */
final class Comments {
    private Comments() {}

    /**
     * The rows without the comments. A row that begins like one is kept if it has the full width and lies within the table, unless it has only
     * words where the table has numbers.
     */
    static List<Row> dropped(Grid grid, Remarks remarks) {
        List<Row> plain = grid.plainRows();
        if (plain.isEmpty() || grid.rows().stream().noneMatch(row -> row.kind() == Row.Kind.MARKED)) {
            return plain.isEmpty() ? plain : grid.rows();
        }
        int width = Delimiters.usual(plain.stream().map(Row::width).toList());
        Row top = plain.stream()
                .filter(row -> row.width() >= width - 1 && (width == 1 || !row.hasOnlyItsFirstCell()))
                .findFirst()
                .orElse(plain.get(0));
        int above = grid.options().headings().orElse(true) ? top.line() : 0;
        List<Row> data = plain.subList(plain.size() / 2, plain.size());
        boolean numbers = IntStream.range(0, width)
                .anyMatch(column -> Row.column(data, column).stream().allMatch(Cells::isNumeric));
        List<Row> kept = new ArrayList<>();
        for (Row row : grid.rows()) {
            boolean fits = row.line() > above && row.width() == width;
            if (row.kind() != Row.Kind.MARKED
                    || (fits && !(numbers && row.cells().stream().allMatch(Cells::isText)))) {
                kept.add(row);
            } else if (fits) {
                remarks.note(row.place() + " has no number, and is read as a comment");
            }
        }
        return kept;
    }
}
