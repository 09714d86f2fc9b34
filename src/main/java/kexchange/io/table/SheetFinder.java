package kexchange.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;

/** Takes a grid, and parts it into title, comments, headings and rows of equal width. What the user has stated decides. */
public final class SheetFinder {
    /** Tells a row of headings from a row of data, for one shape of table. */
    interface HeaderRule {
        /** Whether the words alone show that this row is the header, wherever it stands. */
        default boolean isNamed(Row row) {
            return false;
        }

        /** Whether the first row is the header. Where it could be either, the rule warns. */
        boolean isHeader(Row first, List<Row> below);
    }

    private final Grid grid;
    private final TableOptions options;
    private final Remarks remarks;
    /** The grid's rows without the comments. */
    private final List<Row> counted;
    /** The columns of the file that are not empty. */
    private final int[] places;
    /** The counted rows that are not empty, in those columns. */
    private final List<Row> all;

    SheetFinder(Grid grid, Remarks remarks) {
        this.grid = grid;
        this.options = grid.options();
        this.remarks = remarks;
        this.counted = Comments.dropped(grid, remarks);
        BitSet used = new BitSet();
        for (Row row : counted) {
            for (int column = used.nextClearBit(0); column < row.width(); column = used.nextClearBit(column + 1)) {
                used.set(column, !row.isEmpty(column));
            }
        }
        this.places = used.stream().toArray();
        this.all = counted.stream()
                .filter(row -> !row.isEmpty())
                .map(row -> used.nextClearBit(0) >= row.width() ? row : row.keeping(places))
                .toList();
        if (all.isEmpty()) {
            throw new BadInput("line 1", "the table has no rows");
        }
    }

    /** For a grid that begins with its header. A row may end once it has passed the last heading that matters. */
    Sheet headed(Predicate<String> matters) {
        List<String> headings = all.get(0).cells();
        ToIntFunction<Predicate<String>> reach = test -> 1
                + IntStream.range(0, headings.size())
                        .filter(i -> test.test(headings.get(i)))
                        .max()
                        .orElse(0);
        return sheet(
                Optional.of(all.get(0)), 1, reach.applyAsInt(matters), reach.applyAsInt(heading -> !heading.isEmpty()));
    }

    Sheet find(HeaderRule rule) {
        int width = Delimiters.usual(all.stream().map(Row::width).toList());
        Optional<Boolean> stated = options.headings();
        OptionalInt named = stated.orElse(true) ? namedHeader(width, rule) : OptionalInt.empty();
        int counts = !options.startIsStated() && isCountLine(width) ? 1 : 0;
        int start = named.orElse(options.startIsStated() ? 0 : firstBelowTitle(counts, width));
        List<Row> below = all.subList(start + 1, all.size());
        Row top = all.get(start);
        Optional<Row> comment = grid.comment()
                .filter(row -> stated.orElse(true) && row.width() == width && Cells.areDistinct(row.cells()));
        boolean forced = stated.orElseGet(() -> isMentioned(top))
                && comment.filter(row -> isMentioned(row)
                                || (!isMentioned(top) && top.cells().stream().anyMatch(Cells::isNumeric)))
                        .isEmpty();
        Row first = top.width() == width - 1 && (forced || lacksCorner(top, below)) ? top.padded(0, 1, width) : top;
        boolean guessed = stated.isEmpty() && comment.filter(this::isMentioned).isEmpty();
        if (named.isPresent()
                || forced
                || (guessed
                        && first.width() == width
                        && (isQuotedAboveNumbers(top, below) || rule.isHeader(first, evenRows(below, width))))) {
            noteTitle(start, counts);
            return sheet(Optional.of(first), start + 1, first.width(), first.width());
        }
        if (!all.subList(counts, start).stream().allMatch(row -> cannotBeData(row, first))) {
            start = counts;
        }
        noteTitle(start, counts);
        if (guessed && comment.filter(SheetFinder::isLabelAndNumbers).isPresent()) {
            remarks.warn(
                    comment.get(),
                    "this comment is read as the headings; give ‹headings› no if it is a row of data, or ‹headings› yes");
        }
        return sheet(comment, start, width, width);
    }

    private Sheet sheet(Optional<Row> header, int start, int leastWidth, int width) {
        List<Row> rows = all.subList(start, all.size());
        if (header.isEmpty() && options.headings().isEmpty()) {
            rows.stream()
                    .filter(row -> row.kind() == Row.Kind.MARKED)
                    .findFirst()
                    .ifPresent(
                            row -> remarks.warn(
                                    row,
                                    "this line is read as a comment, as the table has no headings; if it is data, give ‹headings› no"));
            rows = rows.stream().filter(row -> row.kind() != Row.Kind.MARKED).toList();
        }
        Stream.concat(header.stream(), rows.stream())
                .filter(row -> row.kind() == Row.Kind.BROKEN)
                .findFirst()
                .ifPresent(row -> {
                    throw row.error(
                            "a quoted cell is not closed, or text follows its closing quote; a quote inside one is written twice");
                });
        if (rows.isEmpty()) {
            throw header.orElse(all.get(0)).error("the table has headings but no rows");
        }
        for (Row row : rows) {
            if (row.width() < leastWidth || row.width() > width) {
                throw row.error(
                        "expected " + width + " cells parted by " + Delimiters.name(grid.delimiter()) + ", found "
                                + row.width() + "; "
                                + (row.line() == rows.get(0).line() && header.isEmpty()
                                        ? "give ‹skip-lines› " + row.line() + " if this line is a title"
                                                + (row.width() == width - 1 ? ", or ‹headings› yes" : "")
                                        : row.width() < width
                                                ? "the file may have been cut off"
                                                : "put a cell that holds the delimiter in quotes"));
            }
            if (header.filter(top -> top.cells().equals(row.cells())).isPresent()
                    && row.cells().stream().anyMatch(Cells::isText)) {
                throw row.error("the header is repeated");
            }
        }
        if (options.headings().isEmpty()) {
            rows.stream()
                    .filter(row -> row.kind() == Row.Kind.MARKED
                            || (header.isEmpty() && row.cell(0).startsWith("#")))
                    .findFirst()
                    .ifPresent(row -> remarks.warn(
                            row,
                            Spelling.quote(row.cell(0))
                                    + " is read as a name; if the line is a comment, remove it, and otherwise give ‹headings› "
                                    + (header.isPresent() ? "yes" : "no")));
        }
        // Empty rows between a title and the data only set the two apart.
        int above = header.map(Row::line).orElse(start > 0 ? rows.get(0).line() - 1 : 0);
        boolean markedCount = header.isPresent() || options.headings().isPresent();
        int[] lines = counted.stream()
                .filter(row -> row.line() > above && (markedCount || row.kind() != Row.Kind.MARKED))
                .mapToInt(Row::line)
                .toArray();
        return new Sheet(grid, header, rows, places, lines);
    }

    private boolean isMentioned(Row row) {
        return !options.columns().isEmpty() && row.cells().stream().anyMatch(options::mentions);
    }

    /** No row above it may look like data: one of full width with a number, or with a name that recurs. */
    private OptionalInt namedHeader(int width, HeaderRule rule) {
        OptionalInt named = IntStream.range(
                        0, options.startIsStated() ? 1 : Math.min(all.size(), Grid.MOST_TITLE_LINES + 1))
                .filter(i -> rule.isNamed(all.get(i))
                        && (all.get(i).width() == width || all.get(i).width() == width - 1 || all.size() == i + 2))
                .findFirst();
        boolean dataAbove = IntStream.range(0, named.orElse(0))
                .anyMatch(i -> all.get(i).width() == width
                        && (all.get(i).cells().stream().anyMatch(Cells::isNumeric)
                                || recurs(all.get(i), all.subList(i + 1, all.size()))));
        return dataAbove ? OptionalInt.empty() : named;
    }

    /** Whether some text in the row occurs again in the others. */
    public static boolean recurs(Row row, List<Row> others) {
        Set<String> names = row.cells().stream().filter(Cells::isText).collect(Collectors.toSet());
        return others.stream().anyMatch(other -> other.cells().stream().anyMatch(names::contains));
    }

    /** Whether the first row is short, and gives the number of rows below it and perhaps that of their columns. */
    private boolean isCountLine(int width) {
        Row first = all.get(0);
        List<String> rows = List.of(Integer.toString(all.size() - 1), Integer.toString(all.size() - 2));
        List<String> columns = List.of(Integer.toString(width), Integer.toString(width - 1));
        return all.size() > 1
                && first.width() < width
                && !first.isQuoted(0)
                && !first.cell(0).equals("0")
                && rows.contains(first.cell(0))
                && (first.width() == 1 || (first.width() == 2 && columns.contains(first.cell(1))))
                && !first.cells().equals(Row.column(all.subList(1, all.size()), 0));
    }

    private int firstBelowTitle(int from, int width) {
        int index = from;
        while (index < Math.min(all.size() - 1, Grid.MOST_TITLE_LINES)
                && isLikeTitle(all.get(index), all.get(index + 1), width)) {
            index++;
        }
        return index;
    }

    private static boolean isLikeTitle(Row row, Row next, int width) {
        if (!Cells.isText(row.cell(0))) {
            return false;
        }
        boolean alone = width > 1 && row.hasOnlyItsFirstCell();
        boolean aboveHeadings = next.cells().stream().noneMatch(Cells::isNumeric) || next.isEmpty(0);
        return alone || (row.width() != width && (row.width() != width - 1 || aboveHeadings));
    }

    /** With no header to mark the start, only a line that is plainly prose may be passed over. */
    private static boolean cannotBeData(Row title, Row data) {
        long filled = title.cells().stream().filter(cell -> !cell.isEmpty()).count();
        return Cells.isNumeric(data.cell(0)) || (filled == 1 && title.cell(0).contains(" "));
    }

    private void noteTitle(int start, int counts) {
        if (start > counts) {
            remarks.note("the text above " + all.get(start).place() + " is taken as a title");
        } else if (counts > 0) {
            remarks.note(all.get(0).place() + " is taken as the count of the rows");
        }
    }

    /** R, and pandas with spaces, write no heading above the row labels. */
    private boolean lacksCorner(Row first, List<Row> below) {
        List<String> labels = Row.column(below, 0);
        boolean headings = first.cells().stream().anyMatch(Cells::isText)
                || first.cells().equals(labels)
                || (Cells.countFrom(0, first.cells()) && Cells.countFrom(0, labels))
                || isQuotedAboveNumbers(first, below)
                || (Cells.areMostlyText(labels) && Cells.areDistinct(first.cells()) && first.width() > 2);
        boolean labelled = Cells.areDistinct(labels) || Cells.areWhole(labels);
        return options.headings().orElse(true) && headings && labelled && !isLabelAndNumbers(first);
    }

    /** R puts quotes around all headings, even those that are numbers, and around no value. */
    private static boolean isQuotedAboveNumbers(Row first, List<Row> below) {
        int last = below.isEmpty() ? 0 : below.get(0).width() - 1;
        return !below.isEmpty()
                && IntStream.range(0, first.width())
                        .allMatch(column ->
                                first.isQuoted(column) && !first.cell(column).contains(","))
                && !below.get(0).isQuoted(last)
                && Cells.isNumeric(below.get(0).cell(last));
    }

    private static boolean isLabelAndNumbers(Row row) {
        return Cells.isText(row.cell(0)) && Cells.isNumeric(row.cell(row.width() - 1));
    }

    private static List<Row> evenRows(List<Row> rows, int width) {
        return rows.stream().filter(row -> row.width() == width).toList();
    }
}
