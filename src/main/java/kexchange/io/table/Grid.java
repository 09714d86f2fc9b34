package kexchange.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kexchange.support.BadInput;
import kexchange.support.Deadline;

/**
 * The rows of a delimited text, before any is known to be a title, a header or data. Blank lines are left out.
 *
 * @param delimiter a space stands for any run of white space
 * @param rows those that may be comments too, and those whose cells are all empty
 * @param comment the last comment above the first plain row, without its mark, which is where numpy writes headings
 */
public record Grid(char delimiter, List<Row> rows, Optional<Row> comment, TableOptions options) {
    public static final int MOST_CELLS = 5_000_000;
    static final int MOST_TITLE_LINES = 100;

    private static final Pattern EXCEL_HINT = Pattern.compile("\\s*+\"?sep=([,;|\t])\"?\\h*+$", Pattern.MULTILINE);
    private static final Pattern MARKDOWN_RULE = Pattern.compile("(:?-{3,}+:?)?");

    /** A table in any delimiter. */
    public static Grid of(String text, TableOptions options, Deadline deadline) {
        Matcher hint = EXCEL_HINT.matcher(text);
        return hint.lookingAt()
                ? scan(
                        text,
                        (int) hint.group().lines().count() + 1,
                        hint.group(1).charAt(0),
                        false,
                        options,
                        deadline)
                : scan(text, 1, Delimiters.of(text), false, options, deadline);
    }

    /** The table that begins at a known header. */
    public static Grid from(Delimiters.Header header, String text, TableOptions options, Deadline deadline) {
        return scan(text, header.line(), header.delimiter(), true, options.headed(), deadline);
    }

    private static Grid scan(
            String whole, int firstLine, char delimiter, boolean headed, TableOptions options, Deadline deadline) {
        String[] parts = whole.split("\n", firstLine);
        String text = parts.length == firstLine ? parts[firstLine - 1] : "";
        RowScanner scanner = new RowScanner(text, delimiter, firstLine);
        List<Row> rows = new ArrayList<>();
        for (long cells = 0; scanner.hasNext(); ) {
            deadline.check();
            Row row = scanner.next(!headed || !rows.isEmpty());
            boolean blank = row.width() <= 1 && row.isEmpty(0) && !row.isQuoted(0) && row.kind() == Row.Kind.PLAIN;
            boolean rule = delimiter == '|'
                    && row.cells().stream().allMatch(MARKDOWN_RULE.asMatchPredicate())
                    && !row.isEmpty();
            if (!blank && !rule) {
                cells += Math.max(1, row.width());
                requireWithinLimit(cells, row.line());
                rows.add(row);
            }
        }
        Optional<Row> comment = rows.stream()
                .takeWhile(row -> row.kind() == Row.Kind.MARKED)
                .reduce((earlier, later) -> later)
                .map(last -> {
                    String line = text.lines()
                            .skip(last.line() - firstLine)
                            .findFirst()
                            .orElseThrow();
                    return new RowScanner(line.strip().substring(1).replace("\"", ""), delimiter, last.line())
                            .next(false);
                });
        return new Grid(delimiter, rows, comment, options);
    }

    static void requireWithinLimit(long cells, int line) {
        if (cells > MOST_CELLS) {
            throw new BadInput("line " + line, "the table is past the limit of " + MOST_CELLS + " cells");
        }
    }

    /** The rows that are neither empty nor marked like comments. */
    public List<Row> plainRows() {
        return rows.stream()
                .filter(row -> row.kind() != Row.Kind.MARKED && !row.isEmpty())
                .toList();
    }

    /** The grid with only the rows below one. */
    public Grid below(Row row) {
        return new Grid(delimiter, rows.subList(rows.indexOf(row) + 1, rows.size()), Optional.empty(), options);
    }

    /** The grid with its plain rows filled up to a width. */
    public Grid padded(int width) {
        List<Row> filled = rows.stream()
                .map(row -> row.kind() == Row.Kind.PLAIN && row.width() < width ? row.padded(0, 0, width) : row)
                .toList();
        return new Grid(delimiter, filled, comment, options);
    }
}
