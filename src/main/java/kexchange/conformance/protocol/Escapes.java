package kexchange.conformance.protocol;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kexchange.support.json.JsonReader;

/** Carries the way in which a JSON text escapes its strings over to an edited copy, since a failure may depend on it. */
public final class Escapes {
    private static final Pattern STRING =
            Pattern.compile("\"(?:[^\"\\\\\\x00-\\x1f]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+\"");

    private Escapes() {}

    /** The edited text, with each string spelt as its mentions in the original are, taken in turn. */
    public static String like(String original, String edited) {
        Map<String, Deque<String>> spellings = new HashMap<>();
        STRING.matcher(original)
                .results()
                .forEach(found -> spellings
                        .computeIfAbsent(meaning(found.group()), unused -> new ArrayDeque<>())
                        .add(found.group()));
        return STRING.matcher(edited).replaceAll(found -> {
            Deque<String> own =
                    spellings.getOrDefault(meaning(found.group()), new ArrayDeque<>(List.of(found.group())));
            own.add(own.pop());
            return Matcher.quoteReplacement(own.getLast());
        });
    }

    private static String meaning(String string) {
        return string.contains("\\")
                ? '"' + JsonReader.read(string, warning -> {}).text() + '"'
                : string;
    }
}
