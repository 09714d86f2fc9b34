package kexchange.io.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kexchange.support.BadInput;
import kexchange.support.json.Denominators;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one column or matrix, as spreadsheets in any locale write them. A cell such as 1,234 has two readings; the
 * other cells decide between them, or else the delimiter or a currency sign, or else it is refused.
 */
public final class NumberCells {
    private static final Pattern WITH_POINT =
            Pattern.compile("[+-]?([0-9]*+|[1-9][0-9]{0,2}([, '’][0-9]{3})++)(\\.[0-9]*+)?([eE][+-]?[0-9]++)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?([0-9]*+|[1-9][0-9]{0,2}([. '’][0-9]{3})++)(,[0-9]*+)?([eE][+-]?[0-9]++)?");
    private static final Pattern GROUPING = Pattern.compile("[, '’]");
    private static final Pattern UNIT = Pattern.compile(" ?([A-Z]{0,2}\\p{Sc}|%) ?");
    private static final Pattern INFINITY = Pattern.compile("(?i)([-−]?)\\+?(inf|infinity|∞)");
    private static final Entry PERCENT = Entry.of(BigFraction.of(1, 100));

    private final Sheet sheet;
    private final List<Integer> columns;
    private final boolean marks;
    private final Remarks remarks;
    private final Denominators denominators = new Denominators();

    /** The decimal marks that some cell shows beyond doubt; null until a cell needs them. */
    private @Nullable Set<Character> marksSeen;

    /** The currency or percent sign of each column that has one. */
    private final Map<Integer, String> units = new HashMap<>();

    private final BitSet columnsWithBareNumbers = new BitSet();
    private boolean mixtureReported;

    /** With marks, an x is 1. */
    NumberCells(Sheet sheet, List<Integer> columns, boolean marks, Remarks remarks) {
        this.sheet = sheet;
        this.columns = columns;
        this.marks = marks;
        this.remarks = remarks;
    }

    /** A number of either sign, or nothing for a missing value. */
    public Optional<BigFraction> number(Row row, int column) {
        Entry entry = new Entry();
        return read(row, column, entry) ? Optional.of(entry.exact()) : Optional.empty();
    }

    /** A client's weight, which must be given and cannot be negative. */
    public BigFraction demand(Row row, int column) {
        return number(row, column)
                .filter(number -> number.signum() >= 0)
                .orElseThrow(() ->
                        row.error("the demand is " + Spelling.quote(row.cell(column)) + ", but must be 0 or more"));
    }

    /** Returns false for a missing value. */
    public boolean read(Row row, int column, Entry into) {
        into.setLine(row.line());
        if (row.scan(column, into) && !(into.markMayGroup() && !isDecimalMark(into.mark()))) {
            if (into.signum() != 0 && !columnsWithBareNumbers.get(column)) {
                columnsWithBareNumbers.set(column);
                warnOfMixture(row, column);
            }
            return true;
        }
        String cell = row.cell(column);
        if (Cells.isMissing(cell) || isWorstInfinity(cell, sheet.options().distances())) {
            return false;
        }
        if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false") || (marks && Cells.isMark(cell))) {
            into.set(false, cell.equalsIgnoreCase("false") ? 0 : 1, 0);
            return true;
        }
        Supplier<String> place =
                () -> row.place() + (columns.size() > 1 ? ", column " + (sheet.place(column) + 1) : "");
        Matcher sign = UNIT.matcher(cell);
        boolean signed = sign.find() && Cells.isNumeric(cell);
        boolean percent = signed && sign.group(1).equals("%");
        if (signed) {
            admit(sign.group(1), row, column, place);
        }
        parse(
                plain(signed ? bare(cell) : cell.replace('−', '-'), signed && !percent, place),
                place,
                denominators,
                into);
        if (percent) {
            into.multiplyBy(PERCENT);
        }
        return true;
    }

    /** Reads a number as a program writes it, with a point and no grouping. */
    static void parse(String text, Supplier<String> place, Denominators denominators, Entry into) {
        if (!into.scan(text, 0, text.length()) || into.mark() == ',') {
            into.set(denominators.admit(NumberText.parseSigned(text, place), place));
        }
    }

    /** Whether the cell is the infinity that rules a choice out. */
    static boolean isWorstInfinity(String cell, boolean distances) {
        Matcher infinity = INFINITY.matcher(cell);
        return infinity.matches() && infinity.group(1).isEmpty() == distances;
    }

    /** Without its currency or percent sign. Accountants write a negative amount in brackets. */
    private static String bare(String cell) {
        return UNIT.matcher(cell)
                .replaceFirst("")
                .replace('−', '-')
                .replace('(', '-')
                .replace(")", "");
    }

    private void admit(String sign, Row row, int column, Supplier<String> place) {
        if (!units.containsKey(column) && sign.equals("%") && !units.containsValue(sign)) {
            remarks.note("a percentage is read as a fraction, so 50% is 0.5");
        }
        String unit = units.computeIfAbsent(column, absent -> sign);
        if (!unit.equals(sign)) {
            throw new BadInput(
                    place.get(),
                    "some numbers of this column are in " + unit + " and others in " + sign
                            + "; bring them to one unit");
        }
        warnOfMixture(row, column);
    }

    private void warnOfMixture(Row row, int column) {
        if (!mixtureReported && columnsWithBareNumbers.get(column) && "%".equals(units.get(column))) {
            mixtureReported = true;
            remarks.warn(
                    row,
                    "only some numbers of a column have a percent sign, and the others are not divided by 100; write all alike");
        }
    }

    /** Spreadsheets part cells with semicolons just where the decimal mark is a comma. */
    private boolean isDecimalMark(char mark) {
        Set<Character> seen = marksSeen();
        return seen.isEmpty() ? (mark == ',') == (sheet.delimiter() == ';') : seen.size() == 1 && seen.contains(mark);
    }

    private Set<Character> marksSeen() {
        if (marksSeen == null) {
            boolean pointSeen = false;
            boolean commaSeen = false;
            Entry entry = new Entry();
            for (Row row : sheet.rows()) {
                for (int column : columns) {
                    char shown = !row.scan(column, entry)
                            ? markShown(bare(row.cell(column)))
                            : entry.markMayGroup() ? 0 : entry.mark();
                    pointSeen |= shown == '.';
                    commaSeen |= shown == ',';
                }
            }
            marksSeen = pointSeen ? (commaSeen ? Set.of('.', ',') : Set.of('.')) : commaSeen ? Set.of(',') : Set.of();
        }
        return marksSeen;
    }

    /** The decimal mark of the one way to read the text, or 0 if there are two ways or none. */
    private static char markShown(String text) {
        boolean point = WITH_POINT.matcher(text).matches();
        return point == WITH_COMMA.matcher(text).matches() ? 0 : point ? '.' : ',';
    }

    private String plain(String text, boolean money, Supplier<String> place) {
        char shown = markShown(text);
        if (shown == 0 && !WITH_POINT.matcher(text).matches()) {
            return text;
        }
        String asPoint = GROUPING.matcher(text).replaceAll("");
        String asComma =
                GROUPING.matcher(text.replace(".", "").replace(',', '.')).replaceAll("");
        if (shown != 0 || asPoint.equals(asComma)) {
            return shown == ',' ? asComma : asPoint;
        }
        boolean hasComma = text.contains(",");
        String whole = hasComma ? asPoint : asComma;
        if (isDecimalMark(hasComma ? ',' : '.')) {
            return hasComma ? asComma : asPoint;
        }
        if (marksSeen().size() == 1 || (money && marksSeen().isEmpty())) {
            return whole;
        }
        throw new BadInput(
                place.get(),
                Spelling.quote(text) + " could be a decimal or the whole number " + whole + "; write " + text + "0 or "
                        + whole);
    }
}
