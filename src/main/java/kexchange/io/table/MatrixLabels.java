package kexchange.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.support.text.NumberText;

/**
 * Finds the headings and the row labels of a table of numbers, which are hard to see where they are numbers too.
 */
record MatrixLabels(MatrixKind kind, Remarks remarks) implements SheetFinder.HeaderRule {
    static final int SAMPLED_COLUMNS = 100;

    private static final int SAMPLED_CELLS = 10_000;
    private static final int LEAST_SAMPLED_ROWS = 5;
    private static final Pattern ROW_NUMBERS = Pattern.compile("|#|unnamed: 0(\\.[0-9])?|\\.\\.\\.1|index");
    private static final Pattern IDENTIFIER = Pattern.compile("(?i:(.*[_ .])?(ids?|names?))|.*\\p{Ll}I[dD]");
    private static final Pattern CORNER =
            Pattern.compile("(?i)label|row|no\\.?|nr\\.?|element|item|client|customer|user|site|sample");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("[0-9]++([.,][0-9]*+)?([eE][-+]?[0-9]++)?");

    /** Cells that count from 1 beyond this are taken for an index, as data seldom does so. */
    private static final int SURE_COUNT = 4;

    /** The first rows, which stand for a large table wherever its look decides. */
    static List<Row> sample(List<Row> rows) {
        return rows.isEmpty()
                ? rows
                : rows.subList(
                        0,
                        Math.min(
                                rows.size(),
                                Math.max(
                                        LEAST_SAMPLED_ROWS,
                                        SAMPLED_CELLS / rows.get(0).width())));
    }

    private static List<String> sampledValues(List<Row> rows) {
        return sample(rows).stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .toList();
    }

    /** Whether more columns hold marks, such as x, than hold numbers. */
    static boolean hasMarks(List<Row> rows, int width) {
        List<Row> sample = sample(rows);
        if (sampledValues(rows).stream().noneMatch(Cells::isMark)) {
            return false;
        }
        Map<Boolean, Long> marked = IntStream.range(1, width)
                .mapToObj(column -> Row.column(sample, column))
                .filter(cells -> cells.stream()
                        .anyMatch(cell -> Cells.isMark(cell) || (Cells.isNumeric(cell) && !cell.equals("0"))))
                .collect(Collectors.partitioningBy(MatrixLabels::areMarks, Collectors.counting()));
        return marked.getOrDefault(true, 0L) > marked.getOrDefault(false, 0L);
    }

    private static boolean areMarks(List<String> cells) {
        return cells.stream().allMatch(cell -> Cells.isMark(cell) || Cells.isMissing(cell) || cell.equals("0"));
    }

    @Override
    public boolean isHeader(Row first, List<Row> below) {
        if (hasMarks(below, first.width())) {
            return first.cells().stream().skip(1).anyMatch(cell -> Cells.isText(cell) && !Cells.isMark(cell))
                    || (Cells.areDistinct(first.cells())
                            && first.cells().stream().noneMatch(Cells::isMark)
                            && !first.isEmpty(first.width() - 1));
        }
        List<Row> sample = sample(below);
        List<String> above = IntStream.range(Math.min(1, first.width() - 1), first.width())
                .filter(column -> !Cells.areMostlyText(Row.column(sample, column)))
                .mapToObj(first::cell)
                .toList();
        String corner = first.cell(0);
        boolean labelled = Cells.areMostlyText(Row.column(below, 0));
        if (Cells.areMostlyText(above)
                || (Cells.isText(corner) && !Cells.isMark(corner) && !labelled && areNames(corner, above, below))) {
            return true;
        }
        if (above.isEmpty() || !above.stream().allMatch(cell -> NumberText.isDigits(cell) || Cells.isText(cell))) {
            return (isLabelHeading(corner) && (labelled || !corner.isEmpty()))
                    || (labelled && isScale(first, above, below));
        }
        if (isLabelHeading(corner)) {
            return true;
        }
        return Cells.areWhole(above) && Cells.areDistinct(above) && isNumberedHeader(first, above, below, labelled);
    }

    /** Whether a row that begins with text could head a pivot table. A corner such as 0.9x is a mistyped number. */
    private static boolean areNames(String corner, List<String> above, List<Row> below) {
        return !above.isEmpty()
                && !below.isEmpty()
                && above.stream().noneMatch(Cells::isMissing)
                && (Character.isLetter(corner.charAt(0)) || above.stream().noneMatch(Cells::isDecimal));
    }

    /**
     * Whether a labelled first row is the headings of a pivot table, such as 10.0, 20.0, 30.0. They count the columns, or rise and are
     * whole and larger than all the decimals below. If only some of that holds, the row is data, with a warning.
     */
    private boolean isScale(Row first, List<String> above, List<Row> below) {
        List<String> values = sampledValues(below).stream().map(Cells::name).toList();
        if (above.size() < 2 || !rise(above)) {
            return false;
        }
        List<String> names = above.stream().map(Cells::name).toList();
        boolean whole = Cells.areWhole(names) && values.stream().anyMatch(Cells::isDecimal);
        boolean counts = Cells.countFrom(0, names) || (names.size() > 2 && Cells.countFrom(1, names));
        double largest = values.stream().mapToDouble(MatrixLabels::size).max().orElse(0);
        boolean headings =
                (whole && size(above.get(0)) >= largest && (names.size() > 2 || size(above.get(0)) > SURE_COUNT))
                        || (counts && names.size() > SURE_COUNT);
        if (whole || counts || size(above.get(0)) > largest || above.size() > SURE_COUNT + 2) {
            warnOfReading(first, headings);
        }
        return headings;
    }

    /** For a first row of distinct whole numbers. */
    private boolean isNumberedHeader(Row first, List<String> numbers, List<Row> below, boolean labelled) {
        boolean square = kind.isOftenSquare();
        boolean counts = Cells.countFrom(0, first.cells());
        List<String> values = sampledValues(below);
        if (below.isEmpty() || (!counts && numbers.size() < 2 && !areFarLarger(first.cells(), values))) {
            return false;
        }
        boolean decimals = values.stream().anyMatch(Cells::isDecimal);
        boolean leavesSquare = square && below.size() == first.width() - (labelled ? 1 : 0);
        if (counts
                ? labelled || leavesSquare || values.stream().allMatch(Cells::isDecimal)
                : leavesSquare && decimals) {
            if (!decimals) {
                warnOfReading(first, true);
            }
            return true;
        }
        boolean isSquare = square && below.size() + 1 == first.width();
        boolean fromOne = first.width() > 2 && Cells.countFrom(1, first.cells());
        boolean index = (counts && first.width() > 2) || (fromOne && (leavesSquare || first.width() > SURE_COUNT));
        boolean headings =
                areFarLarger(numbers, values) || (!isSquare && (index || riseAmongDecimals(first.cells(), values)));
        if (!headings && labelled && numbers.size() > 1 && rise(numbers)) {
            return isScale(first, numbers, below);
        }
        if (headings || counts || fromOne || (decimals && !first.cells().contains("0"))) {
            warnOfReading(first, headings);
        }
        return headings;
    }

    private void warnOfReading(Row first, boolean headings) {
        remarks.warn(
                first,
                headings
                        ? "this line is read as headings; give ‹headings› no if its numbers are data, or ‹headings› yes"
                        : "this line is read as data; give ‹headings› yes if its numbers are headings, or ‹headings› no");
    }

    private static boolean rise(List<String> numbers) {
        return IntStream.range(1, numbers.size()).allMatch(i -> size(numbers.get(i - 1)) < size(numbers.get(i)));
    }

    /** Whether the whole numbers are like years or account numbers: each over ten times any of the values. */
    private static boolean areFarLarger(List<String> whole, List<String> values) {
        double least = whole.stream().mapToDouble(MatrixLabels::size).min().orElse(0);
        return least > 100 && !values.isEmpty() && values.stream().allMatch(value -> 10 * size(value) < least);
    }

    private static boolean riseAmongDecimals(List<String> whole, List<String> values) {
        return whole.size() > 2
                && Cells.areWhole(whole)
                && rise(whole)
                && 4 * values.stream().filter(Cells::isDecimal).count() > 3L * values.size();
    }

    /** Roughly, and 0 for text. */
    static double size(String cell) {
        return PLAIN_NUMBER.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : 0;
    }

    private boolean isLabelHeading(String cell) {
        return isRowNumbers(cell)
                || IDENTIFIER.matcher(cell).matches()
                || CORNER.matcher(cell).matches()
                || kind.labelHeadings.matcher(cell).matches();
    }

    static boolean isRowNumbers(String heading) {
        return ROW_NUMBERS.matcher(heading.toLowerCase(Locale.ROOT)).matches();
    }

    /** Of the open columns, those that hold labels or other text, and not values. */
    List<Integer> labelColumns(Sheet sheet, List<Integer> open, boolean labelsWanted, boolean marks) {
        return open.stream()
                .filter(column -> !(marks && areMarks(sheet.column(column))))
                .filter(column -> (column == 0 && (labelsWanted || sheet.top().isEmpty(0)))
                        ? hasLabelsFirst(sheet, open.size())
                        : isLabels(sheet, column))
                .toList();
    }

    private boolean isLabels(Sheet sheet, int column) {
        List<String> cells = sheet.column(column);
        if (cells.stream().noneMatch(Cells::isNumeric)) {
            return cells.stream().anyMatch(Cells::isText);
        }
        String heading = sheet.header().map(row -> row.cell(column)).orElse("");
        return !heading.isEmpty()
                && (isRowNumbers(heading) || IDENTIFIER.matcher(heading).matches())
                && cells.stream().allMatch(cell -> NumberText.isDigits(cell) || Cells.isText(cell))
                && Cells.areDistinct(cells);
    }

    private boolean hasLabelsFirst(Sheet sheet, int width) {
        boolean square = kind.isOftenSquare();
        List<String> cells = sheet.column(0);
        Optional<String> heading = sheet.header().map(row -> row.cell(0));
        if (Cells.areMostlyText(cells) || heading.filter(String::isEmpty).isPresent()) {
            return true;
        }
        List<String> names = cells.stream().map(Cells::name).toList();
        if (heading.filter(this::isLabelHeading).isPresent()) {
            return names.stream().noneMatch(Cells::isDecimal);
        }
        List<String> others =
                sheet.header().map(row -> row.cells().subList(1, row.width())).orElse(List.of());
        // A pivot table has a word in its corner, and numbers for all its labels.
        if (width > 1
                && heading.filter(Cells::isText).isPresent()
                && Cells.areDistinct(names)
                && others.stream().allMatch(Cells::isNumeric)) {
            return true;
        }
        if (width == 1 || !Cells.areWhole(cells) || !Cells.areDistinct(cells)) {
            return false;
        }
        boolean counts = cells.size() > 2 && (Cells.countFrom(0, cells) || Cells.countFrom(1, cells));
        boolean decimals = sheet.column(1).stream().anyMatch(Cells::isDecimal);
        boolean leavesSquare = square && width == cells.size() + 1;
        if (leavesSquare && decimals) {
            return true;
        }
        List<String> values = sampledValues(sheet.rows());
        boolean apart = areFarLarger(cells, values);
        boolean isSquare = square && width == cells.size();
        boolean index = heading.isEmpty()
                && counts
                && (decimals || cells.size() > (Cells.countFrom(0, cells) ? SURE_COUNT - 1 : SURE_COUNT));
        // Similarities share one scale, but a feature, such as a population, may differ from all the others.
        boolean labels = (leavesSquare && counts)
                || (square && apart)
                || (!isSquare && (index || (square && riseAmongDecimals(cells, values))));
        if (labels || apart || counts || (decimals && cells.size() > 2)) {
            String asLabels = sheet.advice(StatedColumn.ID, 0);
            String asValues = sheet.advice(StatedColumn.VALUE, 0);
            remarks.warn(
                    sheet.rows().get(0),
                    sheet.show(0)
                            + (labels
                                    ? " is read as labels; give " + asValues + " if its whole numbers are values, or "
                                            + asLabels
                                    : " is read as values; give " + asLabels + " if its whole numbers are labels, or "
                                            + asValues));
        }
        return labels;
    }
}
