package kexchange.io.formats;

import java.util.Locale;
import java.util.regex.Pattern;
import kexchange.support.text.Spelling;

/** Warns where the name of the numbers suggests that smaller is better, and the user has not said. */
final class CostHeadings {
    private static final Pattern COST =
            Pattern.compile("distance|duration|impact|penalty|latency|delay|travel|expense|dissimilar"
                    + "|(cost|time|minute|hour|second|mile|met(er|re)|error|length)s?(?!\\p{L})|cost.?(matrix|table)"
                    + "|(?<!\\p{L})(dist|rank|loss|km|mins?|secs?|ms|fee|days)(?!\\p{L})");

    private CostHeadings() {}

    /** The name is a heading, or the file's own. */
    static void warn(String name, Source source) {
        warn(name, "give ‹costs› or ‹radius› if smaller is better", source);
    }

    static void warn(String name, String advice, Source source) {
        if (!source.options().statesDirection()
                && COST.matcher(name.toLowerCase(Locale.ROOT)).find()) {
            source.warn(Spelling.quote(name) + " suggests costs, but a larger score is better here; " + advice
                    + ", or confirm with ‹costs›=false");
        }
    }
}
