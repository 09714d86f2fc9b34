package kexchange.io.formats;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import kexchange.io.table.Grid;
import kexchange.io.table.MatrixMarket;
import kexchange.io.table.Remarks;
import kexchange.io.table.Row;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.json.Node;

/**
 * A text to be read as an instance. Notes say which reading was taken; warnings are about what looks like a slip.
 *
 * @param jsonEdit takes out of a parsed JSON file what only the caller can read
 */
public record Source(
        String text,
        ReadOptions options,
        Consumer<String> notes,
        Consumer<String> warnings,
        Deadline deadline,
        UnaryOperator<Node> jsonEdit) {

    public Source(
            String text, ReadOptions options, Consumer<String> notes, Consumer<String> warnings, Deadline deadline) {
        this(text, options, notes, warnings, deadline, UnaryOperator.identity());
    }

    public Source withJsonEdit(UnaryOperator<Node> edit) {
        return new Source(text, options, notes, warnings, deadline, edit);
    }

    public Source withText(String other) {
        return new Source(other, options, notes, warnings, deadline, jsonEdit);
    }

    public void note(String text) {
        notes.accept(text);
    }

    public void warn(String text) {
        warnings.accept(text);
    }

    void warn(Row row, String cause) {
        remarks().warn(row, cause);
    }

    Remarks remarks() {
        return new Remarks(notes, warnings);
    }

    /** The text as rows, for a kind of table that Matrix Market cannot hold. */
    Grid grid() {
        if (MatrixMarket.resembles(text)) {
            throw new BadInput(
                    "line 1",
                    "a Matrix Market file can be read as similarity, features, graph, matching or assignment");
        }
        return Grid.of(text, options.tableOptions(), deadline);
    }
}
