package kexchange.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;

/**
 * Numbers by row and column, whether the file is a dense table or lists them one by one.
 *
 * @param gapsAreMissing whether a cell with no number is a missing value, and not just a 0 that was left out
 * @param heading what the file calls the numbers, in lower case; it may be empty
 * @param layout how the file was read, for a note
 */
public record Matrix(Axis rows, Axis columns, Entries entries, boolean gapsAreMissing, String heading, String layout) {
    public Matrix transposed() {
        return new Matrix(columns, rows, entries.transposed(), gapsAreMissing, heading, layout + ", transposed");
    }

    /** For each row, the column of the same thing, or -1. R respells headings, so in a full square positions will do. */
    public int[] diagonal() {
        int[] own = rows.counterparts(columns);
        boolean square = gapsAreMissing && own.length == columns.size();
        return square && IntStream.range(0, own.length).allMatch(row -> own[row] < 0 || own[row] == row)
                ? IntStream.range(0, own.length).toArray()
                : own;
    }

    /** The matrix with 0 on its diagonal, if rows and columns are the same things and the diagonal has no number at all. */
    public Optional<Matrix> withZeroDiagonal() {
        int[] own = rows.counterparts(columns);
        Entry entry = new Entry();
        if (own.length < 2
                || own.length != columns.size()
                || IntStream.range(0, own.length).anyMatch(row -> own[row] < 0 || entries.read(row, own[row], entry))) {
            return Optional.empty();
        }
        List<ElementSet> listed = IntStream.range(0, own.length)
                .mapToObj(row -> entries.listed().get(row).plus(own[row]))
                .toList();
        Entries filled = new Entries(listed, own.length, (row, column, into) -> {
            into.set(false, 0, 0);
            return column == own[row] || entries.read(row, column, into);
        });
        return Optional.of(new Matrix(rows, columns, filled, gapsAreMissing, heading, layout));
    }
}
