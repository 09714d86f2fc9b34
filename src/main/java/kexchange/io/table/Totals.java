package kexchange.io.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kexchange.model.Numbers;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Rows that a spreadsheet adds to sum the others. */
final class Totals {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?totals?:?");

    /** With the other statistics that stand beside a total, which draw a warning. */
    private static final Pattern LABEL = Pattern.compile("(?iu)(.*[\\s_])?(sub-?)?totals?([\\s_].*)?:?|(all|overall"
            + "|sums?( of .*)?|Σ|∑|summe|gesamt\\w*|ergebnis|totale|totaal|totalt|suma|summa|somme|soma|razem|итого|всего"
            + "|合計|合计|总计|mean|average|avg|median|count):?");

    private static final int LONGEST_LABEL = 100;
    private static final BigFraction FLOATING_POINT_ERROR = BigFraction.of(1, 1_000_000_000);
    private static final BigInteger HUNDRED = BigInteger.valueOf(100);

    private Totals() {}

    private static boolean isLabel(String cell) {
        return cell.length() <= LONGEST_LABEL && LABEL.matcher(cell).matches();
    }

    /** Allows for a sum in floating point, and for amounts that were rounded to two decimals after summing. */
    private static boolean isSum(BigFraction total, List<BigFraction> parts) {
        BigFraction sum = Numbers.sum(parts, Function.identity());
        BigFraction allowed = sum.abs().multiply(FLOATING_POINT_ERROR);
        if (parts.stream().anyMatch(part -> Numbers.denominator(part).compareTo(BigInteger.TEN) > 0)) {
            allowed = allowed.add(BigFraction.of(BigInteger.valueOf(parts.size() / 2), HUNDRED));
        }
        return !parts.isEmpty() && total.subtract(sum).abs().compareTo(allowed) <= 0;
    }

    /** The columns of a matrix without the last, if it is headed as a total and sums the others. */
    static List<Integer> withoutTotalColumn(
            Sheet sheet, List<Row> rows, List<Integer> columns, NumberCells numbers, Remarks remarks) {
        int last = columns.get(columns.size() - 1);
        List<Integer> others = columns.subList(0, columns.size() - 1);
        if (!isLabel(sheet.heading(last)) || others.isEmpty()) {
            return columns;
        }
        boolean sums = rows.stream()
                .allMatch(row -> isSum(
                        value(numbers, row, last),
                        others.stream()
                                .map(column -> value(numbers, row, column))
                                .toList()));
        report(sums, sheet.top(), sheet.show(last), sheet.top().cell(last), remarks);
        return sums ? others : columns;
    }

    /** The rows of a matrix without the last that is labelled as a total, if it sums the others. */
    static List<Row> withoutTotalRow(
            List<Row> rows, int label, List<Integer> columns, NumberCells numbers, Remarks remarks) {
        Optional<Row> found =
                rows.stream().filter(row -> isLabel(row.cell(label))).reduce((first, second) -> second);
        if (found.isEmpty()) {
            return rows;
        }
        Row total = found.get();
        List<Row> others =
                rows.stream().filter(row -> row.line() != total.line()).toList();
        boolean sums = columns.stream()
                .allMatch(column -> isSum(
                        value(numbers, total, column),
                        others.stream().map(row -> value(numbers, row, column)).toList()));
        report(sums, total, "the row " + Spelling.quote(total.cell(label)), total.cell(label), remarks);
        return sums ? others : rows;
    }

    private static BigFraction value(NumberCells numbers, Row row, int column) {
        return numbers.number(row, column).orElse(BigFraction.ZERO);
    }

    private static void report(boolean sums, Row row, String what, String name, Remarks remarks) {
        if (sums) {
            remarks.note(row.place() + ": " + what + " is the sum of the others, and is left out");
        } else {
            remarks.warn(
                    row,
                    what + " is read like the others; if it is their total or mean, give ‹column› ignore=" + name
                            + ", and otherwise ‹column› value=" + name);
        }
    }

    /**
     * The rows without their totals. A total has such a label, and sums the other rows or those since the last total.
     * Unless the label is plainly "Total", it also names nothing in the column of details. A column that the table lacks
     * is given as -1.
     */
    static List<Row> dropped(List<Row> rows, int label, int details, int number, NumberCells numbers, Remarks remarks) {
        Map<Boolean, List<Row>> labelled =
                rows.stream().collect(Collectors.partitioningBy(row -> isLabel(row.cell(label))));
        List<Row> others = labelled.getOrDefault(false, List.of());
        if (others.size() == rows.size()) {
            return rows;
        }
        // What pandas makes of a column of text when it sums a table.
        String joined = details < 0 || others.size() < 2 ? "" : String.join("", Row.column(others, details));
        Function<List<Row>, List<BigFraction>> values = some -> some.stream()
                .flatMap(row -> numbers.number(row, number).stream())
                .toList();
        // A long table repeats a set's weight on each of its rows, and may count it once.
        Set<String> names = new HashSet<>();
        List<BigFraction> once = values.apply(
                others.stream().filter(row -> names.add(row.cell(label))).toList());
        List<BigFraction> all = values.apply(others);
        List<Row> kept = new ArrayList<>();
        int section = 0;
        int tried = 0;
        for (Row row : rows) {
            if (!isLabel(row.cell(label)) || ++tried > Grid.MOST_TITLE_LINES) {
                kept.add(row);
                continue;
            }
            boolean bare = details < 0
                    || Cells.isMissing(row.cell(details))
                    || row.cell(details).equals(joined);
            List<BigFraction> recent = values.apply(kept.subList(section, kept.size()));
            boolean sums = values.apply(List.of(row)).stream()
                    .anyMatch(total -> isSum(total, all) || isSum(total, once) || isSum(total, recent));
            String name = "the row " + Spelling.quote(row.cell(label));
            boolean plain = TOTAL.matcher(row.cell(label)).matches() && others.size() > 1;
            if (sums && (bare || plain)) {
                String cause = name + " is the sum of other rows, and is left out";
                if (bare) {
                    remarks.note(row.place() + ": " + cause);
                } else {
                    remarks.warn(row, cause + "; if it is no total, give it another name");
                }
                section = kept.size();
                continue;
            }
            if (bare || sums || (plain && number < 0)) {
                remarks.warn(row, name + " is read like the other rows; if it is their total or mean, remove it");
            }
            kept.add(row);
        }
        return kept;
    }
}
