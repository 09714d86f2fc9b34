package kexchange.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.support.text.Spelling;

/** Looks for other ways to part the cells of a column that was read with no separator given. */
record SeparatorAmbiguity(ListColumn read, List<Row> rows, int column, Remarks remarks) {
    private static final Pattern MARK = Pattern.compile("[,;|，；、]");
    private static final Pattern ANY_BREAK = Pattern.compile("[\\s,;|，；、()\\[\\]{}]++");
    private static final Pattern ANY_JOINT = Pattern.compile("\\s*+[,;|/+&:-]\\s*+|\\s++");
    private static final int MOST_PAIRS = 2_000_000;

    /**
     * Refuses the column if parting its cells at commas, semicolons or bars would change which rows share a name, or,
     * where names are counted, how many a row has.
     */
    void check(boolean single, boolean counted) {
        Predicate<Row> marked = row -> MARK.matcher(row.cell(column)).find() && !isList(row);
        Optional<Row> first = rows.stream().filter(marked).findFirst();
        if (first.isEmpty()) {
            warnOfJoinedNames();
            return;
        }
        String cell = first.get().cell(column);
        String mark =
                "'" + MARK.matcher(cell).results().findFirst().orElseThrow().group() + "'";
        // Where most lists have marks, a space may lie within a name, as in "New York, Boston".
        boolean mostlyMarked = rows.stream().filter(marked).count()
                >= rows.stream()
                        .filter(marked.negate().and(row -> row.cell(column).contains(" ")))
                        .count();
        ListColumn finest = parted(marked, single ? MARK : ANY_BREAK);
        boolean overlapsChange =
                !overlapsLike(finest) || (mostlyMarked && !overlapsLike(parted(row -> !isList(row), MARK)));
        if (overlapsChange || (counted && !single && !sizes(finest).equals(sizes(read)))) {
            throw first.get()
                    .error(Spelling.quote(cell) + " is ambiguous, as parting it at " + mark + " would change "
                            + (overlapsChange ? "which rows share a name" : "how many items it covers")
                            + "; give ‹list-separator› " + mark + ", or ‹list-separator› "
                            + (single ? "none if a cell is one name" : "space if only spaces part names"));
        }
        remarks.warn(
                first.get(),
                Spelling.quote(cell) + " is not parted at " + mark + "; if it should be, give ‹list-separator› "
                        + mark);
    }

    private boolean isList(Row row) {
        return ListLiteral.of(row.cell(column), false).isPresent();
    }

    private ListColumn parted(Predicate<Row> which, Pattern parting) {
        return ListColumn.numbered(IntStream.range(0, rows.size())
                .mapToObj(i -> which.test(rows.get(i))
                        ? ListColumn.split(rows.get(i).cell(column), parting)
                        : read.names().of(read.sets().get(i)))
                .toList());
    }

    private static List<Integer> sizes(ListColumn lists) {
        return lists.sets().stream().map(ElementSet::size).toList();
    }

    private boolean overlapsLike(ListColumn other) {
        return overlapsCarryOver(read, other) && overlapsCarryOver(other, read);
    }

    /** Whether rows that share a name in one reading also do in the other. Too many pairs to compare count as a no. */
    private static boolean overlapsCarryOver(ListColumn from, ListColumn to) {
        Incidence uses = Incidence.ofKeys(from.sets(), from.names().size());
        long pairs = 0;
        for (int name = 0; name < from.names().size(); name++) {
            List<ElementSet> users =
                    uses.members(name).stream().mapToObj(to.sets()::get).toList();
            if (users.size() < 2
                    || !users.stream()
                            .reduce(ElementSet::intersect)
                            .orElseThrow()
                            .isEmpty()) {
                continue;
            }
            for (int i = 0; i < users.size(); i++) {
                for (int j = 0; j < i; j++) {
                    if (++pairs > MOST_PAIRS
                            || users.get(i).intersect(users.get(j)).isEmpty()) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** A name such as a/b is probably two, if a or b is a name in its own right. */
    private void warnOfJoinedNames() {
        Set<String> known = Set.copyOf(read.names().all());
        for (int i = 0; i < rows.size(); i++) {
            for (String name : read.names().of(read.sets().get(i))) {
                List<String> parts = ListColumn.split(name, ANY_JOINT);
                if (parts.size() > 1 && parts.stream().anyMatch(known::contains) && !isList(rows.get(i))) {
                    remarks.warn(
                            rows.get(i),
                            Spelling.quote(name) + " is read as one name; if it lists several, give ‹list-separator›");
                    return;
                }
            }
        }
    }
}
