package kexchange.io.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import kexchange.io.text.WordCursor;
import kexchange.support.Deadline;
import kexchange.support.json.Denominators;
import kexchange.support.text.Spelling;

/** NIST's Matrix Market format, both its list of entries and its dense array. */
public final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile("(?i)\\s*+%%?MatrixMarket\\b");

    /** Rows and columns take memory even when they are empty, so only so many are allowed beyond what the entries justify. */
    private static final int MOST_SPARE_LINES = 500_000;

    private static final int LINES_FOR_AN_ENTRY = 10;

    private MatrixMarket() {}

    public static boolean resembles(String text) {
        return BANNER.matcher(text).lookingAt();
    }

    public static Matrix read(String text, TableOptions options, Remarks remarks, Deadline deadline) {
        if (!options.columns().isEmpty()) {
            throw options.columns()
                    .get(0)
                    .error("a Matrix Market file has only numbers, and no columns with other roles");
        }
        WordCursor banner = new WordCursor(text, "", "", deadline).requireLine("the banner");
        banner.word("the banner");
        choice(banner, "object", "matrix");
        boolean dense = choice(banner, "format", "coordinate", "array").equals("array");
        boolean pattern = choice(banner, "field", "real", "double", "integer", "unsigned-integer", "pattern")
                .equals("pattern");
        boolean symmetric = choice(banner, "symmetry", "general", "symmetric").equals("symmetric");
        if (dense && pattern) {
            throw banner.error("an array has values, so its field cannot be \"pattern\"");
        }

        WordCursor words = new WordCursor(text, "%", "", deadline).requireLine("the sizes");
        int rows = words.declared("rows");
        int columns = words.declared("columns");
        if (symmetric && rows != columns) {
            throw words.error(
                    "a symmetric matrix is square, but this has " + rows + " rows and " + columns + " columns");
        }
        long count = !dense
                ? words.count("the number of entries")
                : symmetric ? rows * (rows + 1L) / 2 : (long) rows * columns;
        if (count > Grid.MOST_CELLS) {
            throw words.error("the " + count + " entries are past the limit of " + Grid.MOST_CELLS);
        }
        if ((long) rows + columns > MOST_SPARE_LINES + LINES_FOR_AN_ENTRY * count) {
            throw words.error("a matrix of " + rows + " by " + columns + " with " + count
                    + " entries is past the limit of " + MOST_SPARE_LINES + " rows and columns, and "
                    + LINES_FOR_AN_ENTRY + " more for each entry; leave out the empty ones");
        }
        words.endLine();

        Entries.Collector collector = new Entries.Collector();
        Denominators denominators = new Denominators();
        Entry number = new Entry();
        int missing = 0;
        int row = -1;
        int column = 0;
        for (int entry = 1; entry <= count; entry++) {
            if (!words.nextLine()) {
                throw words.endsBefore("entry " + entry + " of " + count);
            }
            if (!dense) {
                row = words.integer("a row", 1, rows) - 1;
                column = words.integer("a column", 1, columns) - 1;
            } else if (++row == rows) {
                // An array runs down each column, from the diagonal if it is symmetric.
                column++;
                row = symmetric ? column : 0;
            }
            String value = pattern ? "1" : words.word("the value");
            words.endLine();
            if (Cells.isMissing(value) || NumberCells.isWorstInfinity(value, options.distances())) {
                missing++;
                continue;
            }
            NumberCells.parse(value.replace(',', '.'), words::place, denominators, number);
            number.setLine(words.line());
            collector.add(row, column, number);
            if (symmetric && row != column) {
                collector.add(column, row, number);
            }
        }
        words.endFile("the " + count + " entries that the header declares");
        if (missing > 0) {
            remarks.note(missing + " entries, such as NaN, have no value, and are read as if they were not listed");
        }
        Set<String> summed = new LinkedHashSet<>();
        Entries entries = collector.build(rows, columns, (earlier, later) -> {
            // Some symmetric files list both halves.
            if (!pattern && !(symmetric && earlier.exact().equals(later.exact()))) {
                earlier.set(earlier.exact().add(later.exact()));
                summed.add(later.place());
            }
        });
        summed.stream()
                .findFirst()
                .ifPresent(place -> remarks.note(place + ": repeated entries are added up, as scipy does"));
        String layout = "a " + (symmetric ? "symmetric " : "") + "Matrix Market matrix of " + rows + " by " + columns;
        return new Matrix(
                Axis.of(Axis.counted(rows), false), Axis.of(Axis.counted(columns), false), entries, false, "", layout);
    }

    private static String choice(WordCursor banner, String what, String... choices) {
        String word = banner.word("the " + what).toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(word)) {
            throw banner.error("the " + what + " " + Spelling.quote(word) + " cannot be read; it must be one of "
                    + String.join(", ", choices));
        }
        return word;
    }
}
