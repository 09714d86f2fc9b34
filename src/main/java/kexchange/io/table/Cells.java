package kexchange.io.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kexchange.support.text.NumberText;

/** What the text of a cell, or of a run of cells, looks like. */
public final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "#nv", "<na>", "nan", "null", "none", "-", "–", "—");

    private static final Set<String> MARKS = Set.of("x", "X", "×", "✓", "✔");

    private static final String DIGITS = "[.,]?[0-9][0-9.,'’/ ]*+(e[-+]?[0-9]++)?";
    private static final String MONEY = "[-+−]?(?-i:[A-Z]{0,2})\\p{Sc} ?-?" + DIGITS + "|[-+−]?" + DIGITS + "\\p{Sc}";

    /** Wider than what can be read, so that a date or an infinity is refused as a number and not taken for a label. */
    private static final Pattern NUMERIC = Pattern.compile(
            "(?i)[-+−]?(" + DIGITS + " ?%?|inf|infinity|∞)|true|false|" + MONEY + "|\\((" + MONEY + ")\\)");

    private static final Pattern WHOLE_FLOAT =
            Pattern.compile("[0-9]{1,18}\\.0?|[0-9](\\.[0-9]{1,20})?[eE]\\+[01][0-9]");

    private Cells() {}

    /** With plain spaces, none at its ends, and accents composed, so that names that look alike are one name. */
    public static String tidied(String cell) {
        if (isAscii(cell)) {
            return cell.strip();
        }
        String spaced = cell.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\u3000', ' ');
        return Normalizer.normalize(spaced.strip(), Normalizer.Form.NFC);
    }

    private static boolean isAscii(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Whether the cell is a cross or a tick, which in a matrix stands for 1. */
    static boolean isMark(String cell) {
        return MARKS.contains(cell);
    }

    /** Whether the cell is empty, or is how some program writes a missing value. */
    public static boolean isMissing(String cell) {
        return cell.length() <= "null".length() && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumeric(String cell) {
        return new Entry().scan(cell, 0, cell.length()) || NUMERIC.matcher(cell).matches();
    }

    public static boolean isText(String cell) {
        return !isMissing(cell) && !isNumeric(cell);
    }

    /** numpy and pandas write the name 7 as 7.0 or 7.000e+00 when it stands among decimals, and R 100000 as 1e+05. */
    public static String name(String cell) {
        if (!WHOLE_FLOAT.matcher(cell).matches()) {
            return cell;
        }
        BigDecimal number = new BigDecimal(cell).stripTrailingZeros();
        return number.scale() <= 0 ? number.toPlainString() : cell;
    }

    /** Whether the cells read start, start + 1 and so on. */
    public static boolean countFrom(int start, List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(start + i)));
    }

    public static boolean areDistinct(List<String> cells) {
        return new HashSet<>(cells).size() == cells.size();
    }

    public static boolean areWhole(List<String> cells) {
        return cells.stream().allMatch(NumberText::isDigits);
    }

    /** Whether there is more text than numbers, so that one mistyped number does not change a column's role. */
    public static boolean areMostlyText(List<String> cells) {
        return cells.stream().filter(Cells::isText).count()
                > cells.stream().filter(Cells::isNumeric).count();
    }

    static boolean isDecimal(String cell) {
        return (cell.contains(".") || cell.contains(",")) && isNumeric(cell);
    }
}
