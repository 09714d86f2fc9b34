package kexchange.research.coq;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import kexchange.support.text.Printable;

/** Spells elements, lists and users' text in Coq. A user's text appears only inside a comment. */
final class CoqText {
    private static final int WIDTH = 116;

    private CoqText() {}

    /** The elements are called el1, el2 and so on, in the order of the instance. */
    static String element(int index) {
        return "el" + (index + 1);
    }

    static String elements(Iterable<Integer> indices) {
        List<String> words = StreamSupport.stream(indices.spliterator(), false)
                .map(CoqText::element)
                .toList();
        return "[" + wrapped(words, "; ") + "]";
    }

    /** A list with one entry on each line. */
    static String table(List<String> rows) {
        return rows.isEmpty() ? "[]" : "[\n  " + String.join(";\n  ", rows) + "]";
    }

    /** Without its quotes and stars, no text can end the comment or open another. */
    static String comment(String text) {
        String safe = Printable.of(text.replace("\\", "\\\\"))
                .replace("\"", "\\u0022")
                .replace("*", "\\u002a");
        return "(* \"" + safe + "\" *)";
    }

    static String wrapped(List<String> words, String separator) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : words) {
            if (!line.isEmpty() && line.length() + word.length() > WIDTH) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : separator).append(word);
        }
        lines.add(line.toString());
        return String.join(separator.stripTrailing() + "\n    ", lines);
    }
}
