package kexchange.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The one parser of delimited and whitespace text. It gives the rows that are not blank, and leaves their meaning open.
 *
 * @param delimiter a space stands for any run of white space
 * @param comment the last comment above the first row, where numpy writes its headings
 */
public record Grid(char delimiter, List<Row> rows, Optional<Row> comment) {
    public static final int MOST_CELLS = 5_000_000;
    public static final int MOST_TITLE_LINES = 100;

    private static final Pattern EXCEL_HINT = Pattern.compile("\\A\\s*+\"?sep=([,;|\t])\"?\\h*+$", Pattern.MULTILINE);
    private static final Pattern WORD =
            Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"(?!\\H)|\\([^()]*+\\)(?!\\H)|\\H++");

    /** A table in any delimiter, with comments. */
    public static Grid of(String whole, Deadline deadline) {
        Matcher hint = EXCEL_HINT.matcher(whole);
        boolean hinted = hint.find();
        String text =
                hinted ? "\n".repeat((int) hint.group().lines().count() - 1) + whole.substring(hint.end()) : whole;
        char delimiter = hinted ? hint.group(1).charAt(0) : Delimiters.of(text);
        requireWithinLimit(text, delimiter);
        StringBuilder body = new StringBuilder();
        Optional<Row> comment = Optional.empty();
        boolean started = false;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); body.append('\n')) {
            String line = lines.next();
            number++;
            if (!Delimiters.isComment(line, delimiter)) {
                body.append(line);
                started |= !line.isBlank();
            } else if (!started) {
                String headings = line.strip().substring(1).replace("\"", "");
                comment = rows(headings, delimiter, number, deadline).stream().findFirst();
            }
        }
        return new Grid(delimiter, rows(body.toString(), delimiter, 1, deadline), comment);
    }

    /** The table that begins at a known header, and has no comments. */
    public static Grid from(Delimiters.Header header, String text, Remarks remarks, Deadline deadline) {
        String table = text.split("\n", header.line())[header.line() - 1];
        if (text.stripLeading().length() > table.length()) {
            remarks.note("the text above line " + header.line() + " is taken as a title");
        }
        return new Grid(header.delimiter(), rows(table, header.delimiter(), header.line(), deadline), Optional.empty());
    }

    public Grid withoutFirstRow() {
        return new Grid(delimiter, rows.subList(1, rows.size()), Optional.empty());
    }

    /** Counts where cells end, before any is built. */
    private static void requireWithinLimit(String text, char delimiter) {
        long cells = 0;
        int line = 1;
        for (int i = 1; i < text.length(); i++) {
            char before = text.charAt(i - 1);
            char here = text.charAt(i);
            line += before == '\n' ? 1 : 0;
            boolean ends = delimiter == ' '
                    ? Character.isWhitespace(here) && !Character.isWhitespace(before)
                    : here == delimiter || (here == '\n' && before != '\n');
            if (ends && ++cells > MOST_CELLS) {
                throw new BadInput("line " + line, "the table is past the limit of " + MOST_CELLS + " cells");
            }
        }
    }

    /** The rows of a text with a known delimiter and no comments, which starts on the given line. */
    private static List<Row> rows(String text, char delimiter, int firstLine, Deadline deadline) {
        List<Row> rows = new ArrayList<>();
        Consumer<Row> keep = row -> {
            deadline.check();
            if (!row.cells().stream().allMatch(String::isEmpty)) {
                rows.add(row);
            }
        };
        if (delimiter == ' ') {
            int line = firstLine;
            for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); line++) {
                keep.accept(new Row(line, words(lines.next())));
            }
        } else {
            parseDelimited(text, delimiter, firstLine, keep);
        }
        return rows;
    }

    /** Quotes, as R writes them, and a tuple's brackets, as networkx does, hold a word together. */
    static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .takeWhile(word -> !word.group().equals("#"))
                .limit(MOST_CELLS + 1)
                .map(word -> Cells.tidied(
                        word.group(1) == null ? word.group() : word.group(1).replace("\\\"", "\"")))
                .toList();
    }

    private static void parseDelimited(String text, char delimiter, int firstLine, Consumer<Row> keep) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int line = firstLine - 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                line = firstLine - 1 + (int) parser.getCurrentLineNumber();
                keep.accept(new Row(line, record.stream().map(Cells::tidied).toList()));
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new BadInput(
                    "line " + (line + 1),
                    "a quoted cell is not closed, or text follows its closing quote; a quote inside one is written twice");
        }
    }
}
