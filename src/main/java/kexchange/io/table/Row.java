package kexchange.io.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kexchange.support.BadInput;
import org.jspecify.annotations.Nullable;

/** One row of a table. It keeps only where its cells lie in the text, so that a matrix needs no object for each cell. */
public final class Row {
    enum Kind {
        PLAIN,
        /** It begins like a comment, but may turn out to be data. */
        MARKED,
        /** Its quotes do not pair up, which is an error unless it is a title. */
        BROKEN,
        /** Its cells were given one by one, and stay as they are. */
        VERBATIM
    }

    private final String text;
    /** The text's cell i lies strictly between bounds[i] and bounds[i + 1]. */
    private final int[] bounds;
    /** The text's cell for each column, with -1 for an empty one; null if they are the same. */
    private final int @Nullable [] view;

    private final int line;
    private final Kind kind;

    Row(String text, int[] bounds, int @Nullable [] view, int line, Kind kind) {
        this.text = text;
        this.bounds = bounds;
        this.view = view;
        this.line = line;
        this.kind = kind;
    }

    public Row(int line, List<String> cells) {
        this(String.join(" ", cells), new int[cells.size() + 1], null, line, Kind.VERBATIM);
        bounds[0] = -1;
        for (int i = 0; i < cells.size(); i++) {
            bounds[i + 1] = bounds[i] + 1 + cells.get(i).length();
        }
    }

    /** The line on which it ends. */
    public int line() {
        return line;
    }

    Kind kind() {
        return kind;
    }

    public int width() {
        return view == null ? bounds.length - 1 : view.length;
    }

    /** Without quotes and tidied; empty past the end of the row. */
    public String cell(int column) {
        int own = own(column);
        if (own < 0) {
            return "";
        }
        String raw = text.substring(bounds[own] + 1, bounds[own + 1]);
        if (kind == Kind.VERBATIM) {
            return raw;
        }
        String cell = Cells.tidied(raw);
        return kind != Kind.BROKEN && cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? Cells.tidied(RowScanner.unquoted(cell))
                : cell;
    }

    public List<String> cells() {
        return lazily(width(), this::cell);
    }

    public static List<String> column(List<Row> rows, int column) {
        return lazily(rows.size(), row -> rows.get(row).cell(column));
    }

    /** A cell that names something, such as "vertex", and so cannot be empty. */
    public String name(int column, String what) {
        if (isEmpty(column)) {
            boolean likeUnits = cells().stream().noneMatch(Cells::isNumeric);
            throw error(
                    "the row has no " + what + (likeUnits ? "; if it holds units or more headings, remove it" : ""));
        }
        return Cells.name(cell(column));
    }

    /** False past the end of the row, and for a cell that was put in to fill it up. */
    public boolean hasCell(int column) {
        return own(column) >= 0;
    }

    boolean isEmpty(int column) {
        char first = firstCharacter(column);
        return (first <= ' ' || first == '"' || first > '~') && cell(column).isEmpty();
    }

    boolean isEmpty() {
        return IntStream.range(0, width()).allMatch(this::isEmpty);
    }

    boolean hasOnlyItsFirstCell() {
        return IntStream.range(1, width()).allMatch(this::isEmpty);
    }

    boolean isQuoted(int column) {
        return firstCharacter(column) == '"';
    }

    /** Reads the cell if it is a plain decimal, and makes no object. */
    boolean scan(int column, Entry into) {
        int own = own(column);
        return own >= 0 && into.scan(text, bounds[own] + 1, bounds[own + 1]);
    }

    /** The row with only these columns, which ascend. It still ends where it did. */
    Row keeping(int[] columns) {
        return viewing(Arrays.stream(columns).takeWhile(column -> column < width()));
    }

    /** The row with so many empty cells put in before a column, and then filled up or cut to a width. */
    public Row padded(int before, int empty, int width) {
        return viewing(IntStream.range(0, width).map(i -> i < before ? i : i < before + empty ? -1 : i - empty));
    }

    public String place() {
        return "line " + line;
    }

    public BadInput error(String cause) {
        return new BadInput(place(), cause);
    }

    private Row viewing(IntStream columns) {
        return new Row(text, bounds, columns.map(this::own).toArray(), line, kind);
    }

    private int own(int column) {
        return column < 0 || column >= width() ? -1 : view == null ? column : view[column];
    }

    /** The first that is no space, or a space if there is none. */
    private char firstCharacter(int column) {
        int own = own(column);
        for (int i = own < 0 ? 0 : bounds[own] + 1; own >= 0 && i < bounds[own + 1]; i++) {
            if (text.charAt(i) != ' ') {
                return text.charAt(i);
            }
        }
        return ' ';
    }

    private static List<String> lazily(int size, IntFunction<String> cell) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return cell.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
