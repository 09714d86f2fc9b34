package kexchange.io.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import kexchange.support.Names;
import kexchange.support.text.Spelling;

/** Where a reading reports. Notes say which reading was taken; warnings are about what looks like a slip. */
public record Remarks(Consumer<String> notes, Consumer<String> warnings) {
    /** For someone whose table may be one of these. */
    public static final String OTHER_JOBS =
            "a knapsack (a budget on sizes or costs) and a set cover (covering everything "
                    + "at the least cost) are jobs that cannot be stated here";

    private static final Pattern PADDING = Pattern.compile("^0++(?=[0-9])|\\.0?$");

    public void note(String text) {
        notes.accept(text);
    }

    public void warn(Row row, String cause) {
        warnings.accept(row.place() + ": " + cause);
    }

    /** A name that is typed on many rows is easily typed in two ways. Single letters often differ on purpose. */
    public void warnOfLookalikes(Names names) {
        Map<String, String> seen = new HashMap<>();
        for (String name : names.all()) {
            String folded = PADDING.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                    .replaceAll("");
            String twin = seen.putIfAbsent(folded.length() > 1 ? folded.toLowerCase(Locale.ROOT) : folded, name);
            if (twin != null) {
                warnings.accept(Spelling.quote(twin) + " and " + Spelling.quote(name)
                        + " are read as two names; if they are one, spell them alike");
                return;
            }
        }
    }
}
