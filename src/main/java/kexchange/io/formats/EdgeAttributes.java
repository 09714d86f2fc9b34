package kexchange.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kexchange.support.text.Spelling;

/**
 * Reads the dictionary that networkx writes after an edge's ends, such as {'weight': 3, 'road': {'lanes': 2}}. A spreadsheet
 * may have put it in quotes, parted it into cells, or added empty cells after it.
 */
final class EdgeAttributes {
    private static final Pattern DICTIONARY =
            Pattern.compile("(?<=[\\h,;|])(\"?)(\\{(?:'[^']*+':.*)?\\})\\1[\\h,;|]*+$");
    private static final Pattern TOKEN =
            Pattern.compile("'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\[\\]{}()]");
    private static final Pattern VALUE = Pattern.compile(":[\\h,;\"]++(?:np\\.\\w++\\()?([^,;\t\")}]++)");

    private EdgeAttributes() {}

    static boolean occurIn(String text) {
        return text.indexOf('}') >= 0
                && text.lines().anyMatch(line -> DICTIONARY.matcher(line).find());
    }

    /** The text with one attribute in place of each dictionary. Where that is absent or unwanted it is 1, as in networkx. */
    static String replaced(String text, Optional<String> key, Source source) {
        List<String> lacking = new ArrayList<>();
        StringBuilder result = new StringBuilder();
        text.lines()
                .forEach(line -> result.append(DICTIONARY.matcher(line).replaceFirst(found -> {
                            String attributes = found.group(1).isEmpty()
                                    ? found.group(2)
                                    : found.group(2).replace("\"\"", "\"");
                            Optional<String> value = key.flatMap(name -> value(attributes, name));
                            if (value.isEmpty()) {
                                lacking.add(attributes);
                            }
                            return Matcher.quoteReplacement(value.orElse("1"));
                        }))
                        .append('\n'));
        if (key.isPresent() && !lacking.isEmpty()) {
            String example = lacking.stream()
                    .filter(other -> !other.equals("{}"))
                    .findFirst()
                    .orElse("{}");
            String remark =
                    "an edge with no attribute '" + key.get() + "', such as " + Spelling.quote(example) + ", weighs 1";
            if (example.equals("{}")) {
                source.note(remark);
            } else {
                source.warn(remark + "; ‹column› weight=NAME names another attribute");
            }
        }
        return result.toString();
    }

    /** Only a key of the outer dictionary counts. */
    private static Optional<String> value(String attributes, String key) {
        int depth = 0;
        for (Matcher token = TOKEN.matcher(attributes); token.find(); ) {
            depth += "[{(".contains(token.group()) ? 1 : "]})".contains(token.group()) ? -1 : 0;
            Matcher value = VALUE.matcher(attributes).region(token.end(), attributes.length());
            if (depth == 1 && token.group().equals("'" + key + "'") && value.lookingAt()) {
                return Optional.of(value.group(1).replace("'", ""));
            }
        }
        return Optional.empty();
    }
}
