package kexchange.support.text;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * A message names a setting as ‹max-cycle›, since the code that raises it cannot know whether the user types flags or
 * calls methods. The command and the library each put in their own spelling.
 */
public final class Settings {
    private static final Pattern SETTING = Pattern.compile("‹([a-z][a-z-]*)›");

    private static final Map<String, String> METHODS = Map.of(
            "time-limit", "withTimeLimit(…)",
            "include", "including(…)",
            "start", "startingFrom(…)",
            "exclude", "excluding(…)",
            "epsilon", "withEpsilon(…)",
            "no-rounding", "withoutRounding()",
            "assuming-hypotheses", "assumingHypotheses()");

    private Settings() {}

    public static String asFlags(String message) {
        return SETTING.matcher(message).replaceAll("--$1");
    }

    /** A setting with no method of its own is an option, such as those that reading takes by name. */
    public static String asJava(String message) {
        return SETTING.matcher(message.replace("‹optimum› bound", "withOptimumBound()"))
                .replaceAll(found -> METHODS.getOrDefault(found.group(1), "the option \"$1\""));
    }
}
