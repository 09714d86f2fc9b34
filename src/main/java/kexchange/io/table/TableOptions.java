package kexchange.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What the user has said about a table's layout.
 *
 * @param startIsStated whether the lines above the table have been skipped, so that no title is looked for
 * @param headings whether the first row holds headings; empty if that is left to its look
 * @param symmetric whether a triangle stands for the whole matrix
 * @param distances whether smaller numbers are better, so that infinity stands for no number
 */
public record TableOptions(
        boolean startIsStated,
        Optional<Boolean> headings,
        List<StatedColumn> columns,
        boolean symmetric,
        boolean distances) {

    public TableOptions without(Predicate<StatedColumn> unwanted) {
        return new TableOptions(
                startIsStated,
                headings,
                columns.stream().filter(unwanted.negate()).toList(),
                symmetric,
                distances);
    }

    /** Refuses a role that the kind of table does not have. */
    public void refuse(String role, String reason) {
        columns.stream().filter(stated -> stated.is(role)).findFirst().ifPresent(stated -> {
            throw stated.error(reason);
        });
    }

    /** For a text that begins with its headings. */
    public TableOptions headed() {
        return new TableOptions(true, Optional.of(true), columns, symmetric, distances);
    }

    /** Whether the user has named a column by this heading. */
    public boolean mentions(String heading) {
        return columns.stream().anyMatch(stated -> stated.number().isEmpty() && stated.hasHeading(heading));
    }
}
