package kexchange.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells from a table's first lines what parts its cells. */
public final class Delimiters {
    /** The comma comes last, because it is also a decimal mark. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private static final int SAMPLE_LINES = 2 * Grid.MOST_TITLE_LINES + 50;
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int SAMPLE_LENGTH = 100_000;
    private static final int LEAST_SAMPLE_LINES = 4;
    private static final Pattern ENCLOSED = Pattern.compile("\"[^\"]*+\"|\\([^()]*+\\)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,]*+|[-+]?[0-9.]++,[0-9]++([eE][-+]?[0-9]++)?");

    /** A line of headings, by its number from 1, and the delimiter that it uses. */
    public record Header(int line, char delimiter) {}

    private Delimiters() {}

    /** The first line on which some delimiter parts two known headings. */
    public static Optional<Header> header(String text, Predicate<String> isKnown) {
        List<String> lines = text.lines().limit(Grid.MOST_TITLE_LINES + 1).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i)
                    .substring(0, Math.min(lines.get(i).length(), LONGEST_HEADER))
                    .replace("\"", "");
            for (char candidate : CANDIDATES) {
                Stream<String> cells = Stream.of(line.split("\\" + candidate));
                if (cells.map(Cells::tidied).filter(isKnown).count() >= 2) {
                    return Optional.of(new Header(i + 1, candidate));
                }
            }
        }
        return Optional.empty();
    }

    /** The one that occurs equally often on the most lines, or a space. */
    static char of(String text) {
        List<String> lines = sample(text);
        char best = ' ';
        long bestAgreement = 0;
        for (char candidate : CANDIDATES) {
            List<Integer> counts = lines.stream()
                    .map(line -> (int) line.chars().filter(c -> c == candidate).count())
                    .filter(count -> count > 0)
                    .toList();
            boolean common = 2 * counts.size() > lines.size()
                    || (!counts.isEmpty() && lines.get(lines.size() - 1).indexOf(candidate) >= 0);
            long agreement = common ? Collections.frequency(counts, usual(counts)) : 0;
            if (candidate == '\t' && isTriangle(counts)) {
                return candidate;
            }
            if (agreement > bestAgreement) {
                best = candidate;
                bestAgreement = agreement;
            }
        }
        boolean decimalCommas = best == ','
                && lines.stream()
                        .map(Delimiters::words)
                        .allMatch(
                                words -> words.size() > 1 && words.stream().allMatch(DECIMAL_COMMA.asMatchPredicate()));
        boolean tabsAsSpacing = best == '\t'
                && bestAgreement < lines.size()
                && lines.stream().map(line -> words(line).size()).distinct().count() == 1;
        return decimalCommas || tabsAsSpacing ? ' ' : best;
    }

    /** Whether the counts, but for the first, rise or fall by one. The labels of such a table often hold commas. */
    private static boolean isTriangle(List<Integer> counts) {
        int last = counts.size() - 1;
        return last > 2
                && IntStream.of(1, -1)
                        .anyMatch(step ->
                                IntStream.range(1, last).allMatch(i -> counts.get(i + 1) - counts.get(i) == step));
    }

    /** Whether the text opens with two or more lines that have equally many cells, the first perhaps one fewer. */
    public static boolean partIntoColumns(String text) {
        char delimiter = of(text);
        List<Integer> widths = sample(text).stream()
                .map(line -> delimiter == ' '
                        ? words(line).size()
                        : 1 + (int) line.chars().filter(c -> c == delimiter).count())
                .toList();
        return widths.size() > 1
                && widths.get(1) > 1
                && widths.stream().skip(1).allMatch(widths.get(1)::equals)
                && (widths.get(0).equals(widths.get(1)) || widths.get(0) == widths.get(1) - 1);
    }

    /** Beside a delimiter, a mark with a word attached may begin a name, such as a hashtag. */
    static boolean isComment(String line, char delimiter) {
        String text = line.stripLeading();
        if (!text.startsWith("#") && !text.startsWith("%")) {
            return false;
        }
        return delimiter == ' ' || text.indexOf(delimiter) < 0 || " #%".indexOf(text.charAt(1)) >= 0;
    }

    static String name(char delimiter) {
        return switch (delimiter) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ' ' -> "white space";
            default -> "\"" + delimiter + "\"";
        };
    }

    /** The most frequent of some counts; of several such, the one that gets there last. */
    static int usual(List<Integer> counts) {
        Map<Integer, Integer> times = new HashMap<>();
        int usual = 0;
        int most = 0;
        for (int count : counts) {
            int seen = times.merge(count, 1, Integer::sum);
            if (seen >= most) {
                usual = count;
                most = seen;
            }
        }
        return usual;
    }

    private static List<String> words(String line) {
        return RowScanner.cells(line, ' ');
    }

    /** The first lines, and fewer of them if they are long. */
    private static List<String> sample(String text) {
        List<String> sample = new ArrayList<>();
        int length = 0;
        Iterator<String> lines = text.lines().iterator();
        while (lines.hasNext()
                && sample.size() < SAMPLE_LINES
                && (length < SAMPLE_LENGTH || sample.size() < LEAST_SAMPLE_LINES)) {
            String line = lines.next();
            if (!line.isBlank() && CANDIDATES.stream().anyMatch(candidate -> !isComment(line, candidate))) {
                sample.add(ENCLOSED.matcher(line).replaceAll("x"));
                length += line.length();
            }
        }
        return sample;
    }
}
