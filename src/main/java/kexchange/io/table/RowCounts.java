package kexchange.io.table;

import java.util.List;
import java.util.regex.Pattern;

/** Recognises numbers that only count the rows of a table with fixed roles, in its first column or its first line. */
final class RowCounts {
    private static final Pattern INDEX =
            Pattern.compile("|#|x|id|index|row|edge.?(id)?|n[or]\\.?|unnamed: 0|\\.\\.\\.1");

    private RowCounts() {}

    /** Warns of a first row of three whole numbers that may count the rows below, as in OR-Library's and Rudy's graphs. */
    static void warnOfCountLine(Sheet sheet, Remarks remarks) {
        List<String> first = sheet.rows().get(0).cells();
        List<Row> below = sheet.rows().subList(1, sheet.rows().size());
        boolean open = sheet.header().isEmpty()
                && !sheet.options().startIsStated()
                && sheet.options().headings().isEmpty();
        if (open
                && first.size() == 3
                && below.size() > 2
                && Cells.areWhole(first)
                && first.subList(1, 3).contains(Integer.toString(below.size()))
                && Row.column(below, 0).stream()
                        .allMatch(cell -> MatrixLabels.size(cell) <= MatrixLabels.size(first.get(0)))) {
            remarks.warn(
                    sheet.top(),
                    "this line is read as data; give ‹skip-lines› "
                            + sheet.top().line() + " if it counts the rows below, or ‹headings› no");
        }
    }

    /** Whether the first column only numbers the rows. That is likelier if there is a surplus of columns. */
    static boolean isIndex(Sheet sheet, Remarks remarks, boolean surplus) {
        List<String> first = sheet.column(0);
        if (sheet.header().isPresent() && INDEX.matcher(sheet.heading(0)).matches()) {
            return switch (sheet.heading(0)) {
                case "" -> !sheet.heading(1).isEmpty() && (surplus || Cells.areWhole(first));
                case "x", "row", "id" -> surplus;
                default -> true;
            };
        }
        int start = first.get(0).equals("0") ? 0 : 1;
        if (first.size() < 3 || !Cells.countFrom(start, first)) {
            return false;
        }
        if (sheet.header().isEmpty() && (surplus ? start == 0 : Cells.areMostlyText(sheet.column(sheet.width() - 1)))) {
            return true;
        }
        boolean path = Cells.countFrom(start + 1, sheet.column(1).subList(0, first.size() - 1));
        if (!surplus && !path && Cells.areWhole(sheet.column(sheet.width() - 1))) {
            remarks.warn(
                    sheet.top(),
                    sheet.show(0) + " is read as data, but it counts the rows; give "
                            + sheet.advice(StatedColumn.IGNORE, 0)
                            + " if it is an index, or else give it its role with ‹column›");
        }
        return false;
    }
}
