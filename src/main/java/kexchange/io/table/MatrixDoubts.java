package kexchange.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.support.text.Spelling;

/** Warns of a column or row of numbers that is read as values, but may be a demand, a class or an outcome. It changes no reading. */
final class MatrixDoubts {
    /** Similarities may differ widely, but a site is seldom twice as far from anybody as all the others are. */
    private static final int ODD_SIMILARITY = 5;

    private static final int ODD_DISTANCE = 2;

    private MatrixDoubts() {}

    /** The user has confirmed the settled columns as values. */
    static void warnOfOddColumn(
            Sheet sheet,
            MatrixKind kind,
            List<Integer> columns,
            List<Integer> settled,
            Optional<Integer> label,
            Remarks remarks) {
        Set<String> labels =
                label.map(column -> Set.copyOf(sheet.column(column))).orElse(Set.of());
        List<Integer> strangers = columns.stream()
                .filter(column -> !labels.contains(sheet.top().cell(column)))
                .toList();
        boolean oneStranger = sheet.header().isPresent()
                && kind.isOftenSquare()
                && strangers.size() == 1
                && Cells.isText(sheet.heading(strangers.get(0)))
                && columns.size() > 2
                // A triangle with no diagonal has one heading that is no label, and one label that is no heading.
                && !(sheet.options().symmetric() && labels.size() == columns.size());
        // In a matrix of groups or clusters, every heading may have the same word.
        List<Integer> named = strangers.stream()
                .filter(column ->
                        kind.otherHeadings.matcher(sheet.heading(column)).matches())
                .toList();
        Stream.of(
                        oneStranger ? strangers.stream() : Stream.<Integer>empty(),
                        named.size() < columns.size() ? named.stream() : Stream.<Integer>empty(),
                        Stream.of(columns.get(0), columns.get(columns.size() - 1))
                                .filter(column -> standsOut(sheet, kind, column, columns)
                                        || (kind.isOftenSquare()
                                                && strangers.contains(column)
                                                && isSpeltApart(sheet, column, columns))))
                .flatMap(Function.identity())
                .filter(column -> !settled.contains(column))
                .findFirst()
                .ifPresent(column -> remarks.warn(
                        sheet.top(),
                        sheet.show(column) + " is read as values like the others; give "
                                + (column == 0 ? sheet.advice(StatedColumn.ID, column) + " if it holds labels, " : "")
                                + (kind == MatrixKind.SIMILARITY
                                        ? sheet.advice(StatedColumn.DEMAND, column) + " if it weighs the rows, "
                                        : "")
                                + sheet.advice(StatedColumn.IGNORE, column)
                                + " or ‹quota› if it is a class or an outcome, or "
                                + sheet.advice(StatedColumn.VALUE, column) + " to confirm"));
    }

    /** The first and last rows may say something about each column, as capacities do, or be a caption with no numbers. */
    static void warnOfOddRow(
            Sheet sheet, MatrixKind kind, List<Row> rows, List<Integer> columns, int label, Remarks remarks) {
        Predicate<Row> named = row -> kind.otherHeadings
                .matcher(row.cell(label).toLowerCase(Locale.ROOT))
                .matches();
        List<Row> sample = MatrixLabels.sample(rows);
        for (Row row :
                Stream.of(rows.get(0), rows.get(rows.size() - 1)).distinct().toList()) {
            String name = row.cell(label);
            List<Row> others =
                    sample.stream().filter(other -> other.line() != row.line()).toList();
            List<String> own = columns.stream().map(row::cell).toList();
            boolean odd = (named.test(row) && 2 * others.stream().filter(named).count() < others.size())
                    || own.stream().allMatch(String::isEmpty)
                    || (others.size() > 2 && isFarLarger(sheet, kind, own, cells(others, columns)));
            if (odd
                    && Cells.isText(name)
                    && !sheet.top().cells().subList(label + 1, sheet.width()).contains(name)
                    && !sheet.options().mentions(name)) {
                remarks.warn(
                        row,
                        ("the row %1$s is read as values like the others; if it is about the columns or is a caption, give "
                                        + (kind == MatrixKind.SIMILARITY ? "‹column› demand=%1$s, " : "")
                                        + "‹column› ignore=%1$s or ‹quota›, and otherwise ‹column› value=%1$s")
                                .formatted(Spelling.quote(name)));
            }
        }
    }

    /** For labels that were guessed. Numbers under a heading such as population may weigh the rows instead. */
    static void warnOfOddLabels(Sheet sheet, MatrixKind kind, int label, Remarks remarks) {
        if (kind == MatrixKind.SIMILARITY
                && kind.otherHeadings.matcher(sheet.heading(label)).matches()
                && !Cells.areMostlyText(sheet.column(label))) {
            remarks.warn(
                    sheet.top(),
                    sheet.show(label) + " is read as labels; give " + sheet.advice(StatedColumn.DEMAND, label)
                            + " if it weighs the rows, or " + sheet.advice(StatedColumn.ID, label));
        }
    }

    /** Whether its heading alone is spelt in another way, as zone is beside North, South and East, or beside s1, s2 and s3. */
    private static boolean isSpeltApart(Sheet sheet, int column, List<Integer> columns) {
        Function<Integer, List<Boolean>> spelling = each -> List.of(
                sheet.top().cell(each).matches("\\p{Ll}.*"),
                sheet.top().cell(each).matches(".*[0-9].*|."));
        Set<List<Boolean>> others =
                columns.stream().filter(other -> other != column).map(spelling).collect(Collectors.toSet());
        return columns.size() > 3
                && Cells.isText(sheet.heading(column))
                && others.size() == 1
                && !others.contains(spelling.apply(column));
    }

    /** Whether the column is on another scale than the others, or is whole beside decimals. Named features often are. */
    private static boolean standsOut(Sheet sheet, MatrixKind kind, int column, List<Integer> columns) {
        List<Row> sample = MatrixLabels.sample(sheet.rows());
        if (columns.size() < 3
                || sample.size() < 3
                || (kind == MatrixKind.FEATURES && Cells.isText(sheet.heading(column)))) {
            return false;
        }
        List<String> own = Row.column(sample, column).stream().map(Cells::name).toList();
        List<String> others =
                cells(sample, columns.stream().filter(other -> other != column).toList());
        boolean exactlySquare =
                kind.isOftenSquare() && columns.size() == sheet.rows().size();
        boolean wholeBesideDecimals = !exactlySquare
                && Cells.areWhole(own)
                && 4 * others.stream().filter(Cells::isDecimal).count() > 2L * others.size();
        return wholeBesideDecimals || isFarLarger(sheet, kind, own, others);
    }

    private static boolean isFarLarger(Sheet sheet, MatrixKind kind, List<String> own, List<String> others) {
        double largest = own.stream().mapToDouble(MatrixLabels::size).max().orElse(0);
        double largestOther =
                others.stream().mapToDouble(MatrixLabels::size).max().orElse(0);
        int factor = sheet.options().distances() && !sheet.options().symmetric() ? ODD_DISTANCE : ODD_SIMILARITY;
        return kind == MatrixKind.SIMILARITY && largestOther > 0 && largest > factor * largestOther;
    }

    private static List<String> cells(List<Row> rows, List<Integer> columns) {
        return rows.stream()
                .flatMap(row ->
                        columns.stream().limit(MatrixLabels.SAMPLED_COLUMNS).map(row::cell))
                .map(Cells::name)
                .toList();
    }
}
