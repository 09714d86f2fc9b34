package kexchange.io.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    static boolean isLabel(String cell) {
        return cell.length() <= LONGEST_LABEL && LABEL.matcher(cell).matches();
    }

    /** Allows for a sum in floating point, and for amounts that were rounded to two decimals after summing. */
    static boolean isSum(BigFraction total, List<BigFraction> parts) {
        BigFraction sum = Numbers.sum(parts, Function.identity());
        BigFraction allowed = sum.abs().multiply(FLOATING_POINT_ERROR);
        if (parts.stream().anyMatch(part -> Numbers.denominator(part).compareTo(BigInteger.TEN) > 0)) {
            allowed = allowed.add(BigFraction.of(BigInteger.valueOf(parts.size() / 2), HUNDRED));
        }
        return !parts.isEmpty() && total.subtract(sum).abs().compareTo(allowed) <= 0;
    }

    /**
     * The rows without their totals. A total has such a label, and sums the other rows or those since the last total.
     * Unless the label is plainly "Total", it also names nothing in the column of details. A column that the table lacks
     * is given as -1.
     */
    static List<Row> dropped(List<Row> rows, int label, int details, int number, char delimiter, Remarks remarks) {
        Map<Boolean, List<Row>> labelled =
                rows.stream().collect(Collectors.partitioningBy(row -> isLabel(row.cell(label))));
        List<Row> others = labelled.getOrDefault(false, List.of());
        if (others.size() == rows.size()) {
            return rows;
        }
        // What pandas makes of a column of text when it sums a table.
        String joined = details < 0 || others.size() < 2 ? "" : String.join("", Row.column(others, details));
        NumberCells numbers =
                new NumberCells(delimiter, number < 0 ? Stream.empty() : Row.column(rows, number).stream());
        Function<List<Row>, List<BigFraction>> values = some -> some.stream()
                .filter(row -> number >= 0 && !Cells.isMissing(row.cell(number)))
                .map(row -> numbers.signed(row.cell(number), row::place))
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
