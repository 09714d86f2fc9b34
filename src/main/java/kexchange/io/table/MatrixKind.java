package kexchange.io.table;

import java.util.regex.Pattern;

/** The uses of a matrix, each with the headings that say what a column is in such a table. */
public enum MatrixKind {
    SIMILARITY(
            "",
            "demands?|pop(ulation)?s?|weights?|households?|residents|inhabitants|size|count|volume|priority|importance"
                    + "|freq(uency)?|prob(ability)?|lat(itude)?|lon(gitude)?|lng|class|label|group|category|cluster"
                    + "|capacity|supply"),
    FEATURES(
            "store|shop|product|sku|key|code",
            "labels?|class(es)?|targets?|y|outcome|category|cluster|group|species|digit|fold|split|costs?"),
    ASSIGNMENT("worker|reviewer|paper|task|job|agent|person|student|machine|employee", "capacity|quota|load|limit|max");

    /** Above the first column, these head labels here, although in another kind they could head values. */
    final Pattern labelHeadings;

    /** These head numbers that are unlikely to be values like the others. */
    final Pattern otherHeadings;

    MatrixKind(String labelHeadings, String otherHeadings) {
        this.labelHeadings = Pattern.compile("(?i)" + labelHeadings);
        this.otherHeadings = Pattern.compile("(.*[_ .])?(" + otherHeadings + ")([_ .].*|[0-9]{4})?");
    }

    /** Whether the numbers, without their labels, are likely to form a square. */
    boolean isOftenSquare() {
        return this != FEATURES;
    }
}
