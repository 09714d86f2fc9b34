package kexchange.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Warns of a column of numbers that is read as values, but may be a demand, a class or an outcome. It changes no reading. */
final class MatrixDoubts {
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
                && columns.size() > 2;
        // In a matrix of groups or clusters, every heading may have the same word.
        List<Integer> named = strangers.stream()
                .filter(column ->
                        kind.otherHeadings.matcher(sheet.heading(column)).matches())
                .toList();
        Stream.of(
                        oneStranger ? strangers.stream() : Stream.<Integer>empty(),
                        named.size() < columns.size() ? named.stream() : Stream.<Integer>empty(),
                        Stream.of(columns.get(0), columns.get(columns.size() - 1))
                                .filter(column -> standsOut(sheet, kind, column, columns)))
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

    /** Whether the column is on another scale than the others, or is whole beside decimals. Named features often are. */
    private static boolean standsOut(Sheet sheet, MatrixKind kind, int column, List<Integer> columns) {
        List<Row> sample = MatrixLabels.sample(sheet.rows());
        if (columns.size() < 3
                || sample.size() < 3
                || (kind == MatrixKind.FEATURES && Cells.isText(sheet.heading(column)))) {
            return false;
        }
        List<String> own = Row.column(sample, column).stream().map(Cells::name).toList();
        List<String> others = sample.stream()
                .flatMap(row -> columns.stream()
                        .filter(other -> other != column)
                        .limit(MatrixLabels.SAMPLED_COLUMNS)
                        .map(row::cell))
                .map(Cells::name)
                .toList();
        double largest = own.stream().mapToDouble(MatrixLabels::size).max().orElse(0);
        double largestOther =
                others.stream().mapToDouble(MatrixLabels::size).max().orElse(0);
        boolean exactlySquare =
                kind.isOftenSquare() && columns.size() == sheet.rows().size();
        boolean wholeBesideDecimals = !exactlySquare
                && Cells.areWhole(own)
                && 4 * others.stream().filter(Cells::isDecimal).count() > 2L * others.size();
        return wholeBesideDecimals || (kind == MatrixKind.SIMILARITY && largestOther > 0 && largest > 5 * largestOther);
    }
}
