package kexchange.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kexchange.support.text.NumberText;

/**
 * Finds the headings and the row labels of a table of numbers, which are hard to see where they are numbers too.
 *
 * @param square whether the numbers, without their labels, are likely to form a square
 */
record MatrixLabels(boolean square, Remarks remarks) implements Sheet.HeaderRule {
    private static final Pattern ROW_NUMBERS = Pattern.compile("|#|unnamed: 0(\\.[0-9])?|\\.\\.\\.1|index");
    private static final Pattern IDENTIFIER = Pattern.compile("(?i:(.*[_ .])?(ids?|names?))|.*\\p{Ll}I[dD]");
    private static final Pattern CORNER =
            Pattern.compile("(?i)label|row|no\\.?|nr\\.?|element|item|client|customer|user|site|sample");

    /** Above features, these head labels. Above similarities, each could be the name of an element. */
    private static final Pattern THING = Pattern.compile("(?i)store|shop|product|sku|key|code");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("[0-9]++([.,][0-9]*+)?([eE][-+]?[0-9]++)?");

    /** Cells that count from 1 beyond this are taken for an index, as data seldom does so. */
    private static final int SURE_COUNT = 4;

    @Override
    public boolean isHeader(Row first, List<Row> below) {
        List<String> above = IntStream.range(Math.min(1, first.width() - 1), first.width())
                .filter(column -> !Cells.areMostlyText(Row.column(below, column)))
                .mapToObj(first::cell)
                .toList();
        String corner = first.cell(0);
        boolean labelled = Cells.areMostlyText(Row.column(below, 0));
        if (Cells.areMostlyText(above)) {
            return true;
        }
        if (above.isEmpty() || !above.stream().allMatch(cell -> NumberText.isDigits(cell) || Cells.isText(cell))) {
            return isLabelHeading(corner) && (labelled || !corner.isEmpty());
        }
        if (isLabelHeading(corner) || (Cells.isText(corner) && !labelled && !below.isEmpty())) {
            return true;
        }
        return Cells.areWhole(above) && Cells.areDistinct(above) && isNumberedHeader(first, above, below, labelled);
    }

    /** For a first row of distinct whole numbers. */
    private boolean isNumberedHeader(Row first, List<String> numbers, List<Row> below, boolean labelled) {
        boolean counts = Cells.countFrom(0, first.cells());
        List<String> values =
                below.stream().flatMap(row -> row.cells().stream().skip(1)).toList();
        if (below.isEmpty() || (!counts && numbers.size() < 2 && !areFarLarger(first.cells(), values))) {
            return false;
        }
        boolean decimals = values.stream().anyMatch(Cells::isDecimal);
        boolean leavesSquare = square && below.size() == first.width() - (labelled ? 1 : 0);
        if (counts
                ? labelled || leavesSquare || values.stream().allMatch(Cells::isDecimal)
                : leavesSquare && decimals) {
            return true;
        }
        boolean isSquare = square && below.size() + 1 == first.width();
        boolean fromOne = first.width() > 2 && Cells.countFrom(1, first.cells());
        boolean index = (counts && first.width() > 2) || (fromOne && (leavesSquare || first.width() > SURE_COUNT));
        if (areFarLarger(numbers, values) || (!isSquare && (index || riseAmongDecimals(first.cells(), values)))) {
            remarks.warn(first, "this line is read as headings; if its whole numbers are data, put headings above it");
            return true;
        }
        if (counts || fromOne || (decimals && !first.cells().contains("0"))) {
            remarks.warn(first, "this line is read as data; if its whole numbers are headings, begin it with \"# \"");
        }
        return false;
    }

    /** Whether the whole numbers are like years or account numbers: each over ten times any of the values. */
    private static boolean areFarLarger(List<String> whole, List<String> values) {
        double least = whole.stream().mapToDouble(MatrixLabels::size).min().orElse(0);
        return least > 100 && !values.isEmpty() && values.stream().allMatch(value -> 10 * size(value) < least);
    }

    private static boolean riseAmongDecimals(List<String> whole, List<String> values) {
        return whole.size() > 2
                && Cells.areWhole(whole)
                && IntStream.range(1, whole.size()).allMatch(i -> size(whole.get(i - 1)) < size(whole.get(i)))
                && 4 * values.stream().filter(Cells::isDecimal).count() > 3L * values.size();
    }

    /** Roughly, and 0 for text. */
    private static double size(String cell) {
        return PLAIN_NUMBER.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : 0;
    }

    private boolean isLabelHeading(String cell) {
        return isRowNumbers(cell)
                || IDENTIFIER.matcher(cell).matches()
                || CORNER.matcher(cell).matches()
                || (!square && THING.matcher(cell).matches());
    }

    static boolean isRowNumbers(String heading) {
        return ROW_NUMBERS.matcher(heading.toLowerCase(Locale.ROOT)).matches();
    }

    /** The columns that hold labels or other text, and not values. */
    List<Integer> labelColumns(Sheet sheet) {
        return IntStream.range(0, sheet.width())
                .filter(column -> column == 0 ? hasLabelsFirst(sheet) : isLabels(sheet, column))
                .boxed()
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

    private boolean hasLabelsFirst(Sheet sheet) {
        List<String> cells = sheet.column(0);
        Optional<String> heading = sheet.header().map(row -> row.cell(0));
        if (Cells.areMostlyText(cells) || heading.filter(String::isEmpty).isPresent()) {
            return true;
        }
        List<String> names = cells.stream().map(Cells::name).toList();
        if (heading.filter(this::isLabelHeading).isPresent()) {
            return names.stream().noneMatch(Cells::isDecimal);
        }
        if (sheet.width() == 1 || !Cells.areWhole(cells) || !Cells.areDistinct(cells)) {
            return false;
        }
        List<String> others =
                sheet.header().map(row -> row.cells().subList(1, row.width())).orElse(List.of());
        boolean counts = cells.size() > 2 && (Cells.countFrom(0, cells) || Cells.countFrom(1, cells));
        boolean decimals = sheet.column(1).stream().anyMatch(Cells::isDecimal);
        boolean leavesSquare = square && sheet.width() == cells.size() + 1;
        if ((heading.filter(Cells::isText).isPresent() && Cells.areWhole(others))
                || (leavesSquare && (counts || decimals))) {
            return true;
        }
        List<String> values = sheet.rows().stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .toList();
        boolean apart = areFarLarger(cells, values);
        boolean isSquare = square && sheet.width() == cells.size();
        boolean index = heading.isEmpty()
                && counts
                && (decimals || cells.size() > (Cells.countFrom(0, cells) ? SURE_COUNT - 1 : SURE_COUNT));
        // Similarities share one scale, but a feature, such as a population, may differ from all the others.
        boolean labels = (square && apart) || (!isSquare && (index || (square && riseAmongDecimals(cells, values))));
        if (labels || apart || counts || (decimals && cells.size() > 2)) {
            remarks.warn(
                    sheet.rows().get(0),
                    sheet.show(0)
                            + (labels
                                    ? " is read as labels; if its whole numbers are values, put a column of labels before it"
                                    : " is read as values; if its whole numbers are labels, head it \"id\""));
        }
        return labels;
    }
}
