package kexchange.io.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the header of a table that has a few columns with fixed roles. Its cells may all be text, like the header's. */
record RoleHeader(List<Role> roles, char delimiter, Remarks remarks) implements SheetFinder.HeaderRule {
    private static final Pattern DIGIT = Pattern.compile("[0-9]");
    private static final Pattern ONE_OF_TWO = Pattern.compile("(?i)(\\p{L}{3,}?)[ _.]?(1\\n\\1[ _.]?2|a\\n\\1[ _.]?b)");
    private static final Pattern USUAL_HEADING = Pattern.compile(
            "(?i:(.*[_ .])?(id|name)|order|product|team|member|group"
                    + "|person|user|friend|student|course|item|tag|word|document|sensor|test|worker|job|task|parent|child)|.*\\p{Ll}I[dD]");

    /** Single letters, such as u and v, are as likely to be names. pandas heads an unnamed column with 0. */
    @Override
    public boolean isNamed(Row row) {
        return row.cells().stream()
                                .filter(cell -> cell.length() > 1
                                        && isKnown(cell)
                                        && !DIGIT.matcher(cell).find())
                                .distinct()
                                .count()
                        >= 2
                && row.cells().stream().noneMatch(cell -> Cells.isNumeric(cell) && !cell.equals("0"));
    }

    @Override
    public boolean isHeader(Row first, List<Row> below) {
        boolean recurs = SheetFinder.recurs(first, below);
        boolean known = first.cells().stream().anyMatch(this::isKnown);
        if (first.cell(0).isEmpty()) {
            return !recurs;
        }
        if (below.isEmpty()) {
            boolean words = first.cells().stream().allMatch(cell -> cell.length() > 2 && Cells.isText(cell));
            if (words && !areUsualHeadings(first, known)) {
                warnOfDoubt(first, "no row follows it");
            }
            return words && areUsualHeadings(first, known);
        }
        List<List<String>> columns = IntStream.range(0, first.width())
                .mapToObj(column -> Row.column(below, column))
                .toList();
        if (Cells.countFrom(0, first.cells())) {
            return isColumnNumbers(first, below, columns);
        }
        if (first.cells().stream().anyMatch(cell -> !Cells.isText(cell) || Character.isDigit(cell.charAt(0)))) {
            return false;
        }
        if (columns.stream().anyMatch(column -> column.stream().noneMatch(Cells::isText))) {
            return !recurs || known;
        }
        return !recurs && isHeaderAboveText(first, columns, known);
    }

    /** For a row of words that occur nowhere below it. */
    private boolean isHeaderAboveText(Row first, List<List<String>> columns, boolean known) {
        Set<String> stems = first.cells().stream()
                .filter(DIGIT.asPredicate())
                .map(RoleHeader::stem)
                .collect(Collectors.toSet());
        if (columns.stream().flatMap(List::stream).map(RoleHeader::stem).anyMatch(stems::contains)) {
            return false;
        }
        boolean numbered = columns.stream().anyMatch(column -> column.stream().allMatch(DIGIT.asPredicate()));
        if (areUsualHeadings(first, known) || (numbered && stems.isEmpty())) {
            return true;
        }
        // Delimited files mostly have headings, and lists parted by spaces mostly have none.
        if (delimiter != ' ' && first.cells().stream().allMatch(cell -> cell.length() > 2)) {
            throw first.error(
                    "this line could be headings or data, as its names occur nowhere else; give ‹headings› yes or ‹headings› no");
        }
        warnOfDoubt(first, "its names occur nowhere else");
        return false;
    }

    private static boolean areUsualHeadings(Row row, boolean known) {
        return known
                || row.cells().stream().anyMatch(USUAL_HEADING.asMatchPredicate())
                || ONE_OF_TWO.matcher(String.join("\n", row.cells())).lookingAt();
    }

    private static String stem(String name) {
        return DIGIT.matcher(name).replaceAll("");
    }

    /** pandas heads unnamed columns with 0, 1 and 2, which is also how many edge lists begin. */
    private boolean isColumnNumbers(Row first, List<Row> below, List<List<String>> columns) {
        if (columns.subList(0, Math.min(2, columns.size())).stream().allMatch(Cells::areMostlyText)) {
            return true;
        }
        if (delimiter == ',' && below.stream().noneMatch(row -> row.cells().equals(first.cells()))) {
            warnOfDoubt(first, "pandas heads unnamed columns in this way");
        }
        return false;
    }

    private void warnOfDoubt(Row first, String reason) {
        remarks.warn(
                first,
                "this line is read as data, but " + reason
                        + "; give ‹headings› yes if it holds the headings, or ‹headings› no");
    }

    private boolean isKnown(String cell) {
        return roles.stream().anyMatch(role -> role.fits(cell));
    }
}
