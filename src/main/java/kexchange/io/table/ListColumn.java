package kexchange.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.support.Names;
import kexchange.support.json.NameTable;
import kexchange.support.text.Spelling;

/** A column whose cells list names, read as one set for each row. */
public record ListColumn(Names names, List<ElementSet> sets) {
    /** A separator that no text holds, so that every cell is one name. */
    public static final char NO_SEPARATOR = '\0';

    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final Pattern NOWHERE = Pattern.compile("(?!)");
    private static final Pattern PARENTHESES = Pattern.compile("\\([^()]*+\\)");
    private static final Pattern BRACKET = Pattern.compile("[\\[\\]{}]|^\\(");
    private static final Pattern OPEN_LIST = Pattern.compile("(\\[|\\{|c?\\()['\"]");
    private static final Pattern R_RANGE = Pattern.compile("([0-9]{1,9}):([0-9]{1,9})");

    /**
     * With no separator given, spaces part the names, and the column is refused if other marks could be meant to.
     *
     * @param counted whether the number of names matters, as it does for covered items
     */
    public static ListColumn of(
            List<Row> rows, int column, boolean counted, Optional<Character> separator, Remarks remarks) {
        ListColumn read = read(rows, column, separator, SPACES, remarks);
        if (separator.isEmpty()) {
            new SeparatorAmbiguity(read, rows, column, remarks).check(false, counted);
        }
        return read;
    }

    /** For a long table, where a cell is one name unless it is a list or a separator is given. */
    public static ListColumn ofSingles(List<Row> rows, int column, Optional<Character> separator, Remarks remarks) {
        ListColumn read = read(rows, column, separator, NOWHERE, remarks);
        if (separator.isEmpty()) {
            new SeparatorAmbiguity(read, rows, column, remarks).check(true, false);
        }
        return read;
    }

    /** Warns of the first cell that is read as a name although it may stand for no value. */
    public static void warnOfMissing(List<Row> rows, int column, Remarks remarks) {
        rows.stream()
                .filter(row -> !row.cell(column).isEmpty() && Cells.isMissing(row.cell(column)))
                .findFirst()
                .ifPresent(row -> warnOfMissing(row, row.cell(column), remarks));
    }

    private static void warnOfMissing(Row row, String name, Remarks remarks) {
        remarks.warn(
                row,
                Spelling.quote(name) + " is read as a name, the same in every row that has it; "
                        + "if it marks a missing value, leave it out");
    }

    private static ListColumn read(
            List<Row> rows, int column, Optional<Character> separator, Pattern otherwise, Remarks remarks) {
        boolean verbatim =
                separator.filter(mark -> mark == ' ' || mark == NO_SEPARATOR).isPresent();
        Pattern parting = separator
                .map(mark -> mark == ' ' ? SPACES : Pattern.compile(Pattern.quote(mark.toString())))
                .orElse(otherwise);
        // Parting such a cell would leave half a pair of brackets on a name.
        boolean parentheses = Row.column(rows, column).stream()
                .anyMatch(cell -> PARENTHESES.matcher(cell).matches()
                        && parting.matcher(cell).find());
        List<Optional<ListLiteral>> lists = rows.stream()
                .map(row -> verbatim ? Optional.<ListLiteral>empty() : ListLiteral.of(row.cell(column), parentheses))
                .toList();
        List<ListLiteral> present = lists.stream().flatMap(Optional::stream).toList();
        boolean commas = present.stream().anyMatch(ListLiteral::hasCommas);
        boolean fromR = present.stream().anyMatch(ListLiteral::fromR);
        List<List<String>> cells = new ArrayList<>();
        long expanded = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String cell = row.cell(column);
            if (lists.get(i).isPresent()) {
                cells.add(lists.get(i).get().names(commas, row));
            } else if (!verbatim
                    && (OPEN_LIST.matcher(cell).lookingAt()
                            || (!present.isEmpty() && BRACKET.matcher(cell).find()))) {
                throw row.error(Spelling.quote(cell) + " is not one whole list; if brackets belong to the names, "
                        + "give ‹list-separator› space");
            } else if (fromR) {
                cells.add(rVector(cell, Grid.MOST_CELLS - expanded, row));
                expanded += cells.get(i).size();
            } else {
                cells.add(split(cell, parting));
            }
        }
        if (!present.isEmpty()) {
            remarks.note("the cells in brackets in column " + (column + 1) + " are read as lists");
        }
        IntStream.range(0, rows.size())
                .filter(i -> lists.get(i).isPresent() || cells.get(i).size() == 1)
                .boxed()
                .flatMap(i -> cells.get(i).stream().filter(Cells::isMissing).map(name -> Map.entry(rows.get(i), name)))
                .findFirst()
                .ifPresent(found -> warnOfMissing(found.getKey(), found.getValue(), remarks));
        return numbered(cells);
    }

    /** R writes a vector of one name without c(…), and one of consecutive numbers as a range. */
    private static List<String> rVector(String cell, long room, Row row) {
        Matcher range = R_RANGE.matcher(cell);
        if (!range.matches()) {
            return cell.isEmpty() ? List.of() : List.of(cell);
        }
        int from = Integer.parseInt(range.group(1));
        int to = Integer.parseInt(range.group(2));
        if (Math.abs(to - from) > room) {
            throw row.error("the ranges are past the limit of " + Grid.MOST_CELLS + " names");
        }
        return IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
                .mapToObj(Integer::toString)
                .toList();
    }

    static List<String> split(String text, Pattern parting) {
        return parting.splitAsStream(text)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    static ListColumn numbered(List<List<String>> cells) {
        NameTable names = new NameTable("name");
        List<ElementSet> sets = cells.stream()
                .map(cell -> ElementSet.of(cell.stream().mapToInt(names::add)))
                .toList();
        return new ListColumn(names.names(), sets);
    }
}
