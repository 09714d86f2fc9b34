package kexchange.io.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.io.table.ListLiteral;
import kexchange.io.table.Row;
import kexchange.support.BadInput;

/**
 * Splits a list into its entries. It takes names one to a line or parted by commas or spaces, and lists as Python, numpy
 * and R print them. A line that is exactly an element's name is never split.
 */
final class ListText {
    /** R begins each printed line with the position of its first entry. */
    private static final Pattern R_MARGIN = Pattern.compile("^\\[[0-9]++\\] ++");

    /** numpy's where and nonzero return their array in a tuple. */
    private static final Pattern ONE_ARRAY = Pattern.compile("^\\((array\\(.*\\)),\\)$");

    private final Predicate<String> isName;

    ListText(Predicate<String> isName) {
        this.isName = isName;
    }

    List<Word> words(String text) {
        List<Row> lines = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            String bare = isName.test(line) ? line : line.strip();
            if (!bare.isEmpty() && (isName.test(bare) || !(bare.startsWith("#") || bare.startsWith("```")))) {
                lines.add(new Row(number, List.of(bare)));
            }
        }
        if (lines.isEmpty()) {
            throw new BadInput("line 1", "the answer is empty; if nothing was chosen, write []");
        }
        String whole = ONE_ARRAY.matcher(String.join(" ", Row.column(lines, 0))).replaceFirst("$1");
        if (!isName.test(lines.get(0).cell(0)) && ListLiteral.of(whole, true).isPresent()) {
            lines = List.of(new Row(lines.get(0).line(), List.of(whole)));
        }
        boolean fromR = lines.get(0).cell(0).startsWith("[1] ");
        List<Row> rows = lines.stream()
                .map(line -> new Row(line.line(), entries(line, fromR)))
                .toList();
        refuseTable(rows);
        return rows.stream()
                .flatMap(row -> row.cells().stream().map(cell -> new Word(cell, row.place())))
                .toList();
    }

    private List<String> entries(Row line, boolean fromR) {
        if (isName.test(line.cell(0))) {
            return line.cells();
        }
        String text = fromR ? R_MARGIN.matcher(line.cell(0)).replaceFirst("") : line.cell(0);
        ListLiteral list = ListLiteral.of(text, true).orElseGet(() -> new ListLiteral(text, false));
        List<String> parted =
                Stream.of(list.inside().split("[,\t]", -1)).map(String::strip).toList();
        if (parted.stream().allMatch(isName)) {
            return parted;
        }
        // A space may lie within a name. If the words are no names either, the error should quote the whole.
        List<String> spaced = list.names(false, line);
        return spaced.stream().anyMatch(isName) ? spaced : list.names(true, line);
    }

    /** Rows that were printed with their own numbers would otherwise be read as twice as many elements. */
    private static void refuseTable(List<Row> rows) {
        List<Row> body = rows.stream().dropWhile(row -> row.width() < 2).toList();
        if (body.size() < 2
                || body.stream().anyMatch(row -> row.width() != body.get(0).width())) {
            return;
        }
        for (int first : List.of(0, 1)) {
            if (IntStream.range(0, body.size())
                    .allMatch(i -> body.get(i).cell(0).equals(Integer.toString(first + i)))) {
                throw body.get(0)
                        .error("this is a table whose first column counts its rows; save the chosen elements"
                                + " alone, with no index and no heading");
            }
        }
    }
}
