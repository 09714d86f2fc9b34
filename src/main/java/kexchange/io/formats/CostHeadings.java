package kexchange.io.formats;

import java.util.regex.Pattern;
import kexchange.support.text.Spelling;

/** Warns where the heading of the numbers suggests that smaller is better, and the user has not said. */
final class CostHeadings {
    private static final Pattern COST = Pattern.compile(
            "dist|cost|time|duration|minutes|hours|seconds|miles|met(er|re)s|rank|impact"
                    + "|loss|penalty|error|latency|delay|length|travel|expense|dissimilar|(?<!\\p{L})(km|mi|mins?|secs?|ms|fee|days)(?!\\p{L})");

    private CostHeadings() {}

    static void warn(String heading, String advice, Source source) {
        if (!source.options().statesDirection() && COST.matcher(heading).find()) {
            source.warn("the numbers are headed " + Spelling.quote(heading) + ", but a larger score is better here; "
                    + advice + ", or confirm with ‹costs›=false");
        }
    }
}
