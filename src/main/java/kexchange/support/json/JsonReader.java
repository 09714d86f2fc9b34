package kexchange.support.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Parses JSON text, with comments and trailing commas allowed, into a {@link Node}. Numbers keep their text. */
public final class JsonReader {
    public static final int MOST_NESTING = 100;
    public static final int LONGEST_TOKEN = 10_000_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            // So that NaN reaches NumberText, whose message gives its path.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_NESTING)
                    .maxNumberLength(LONGEST_TOKEN)
                    .maxStringLength(LONGEST_TOKEN)
                    .maxNameLength(LONGEST_TOKEN)
                    .build())
            .build();

    /** A number as it was typed. */
    record Numeral(String text, boolean isInteger) {}

    /** JSON's null. */
    enum Null {
        NULL
    }

    private JsonReader() {}

    /** The document's root. Warnings are about things that are legal but look like slips. */
    public static Node read(String text, Consumer<String> warnings) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            try {
                if (parser.nextToken() == null) {
                    throw new BadInput("line 1", "there is no JSON here; the text is empty");
                }
                Object root = value(parser);
                if (parser.nextToken() != null) {
                    throw new BadInput(place(parser.currentTokenLocation()), "more text follows the JSON value");
                }
                return Node.root("$", root, warnings);
            } catch (JacksonException e) {
                throw new BadInput(
                        place(e.getLocation() == null ? parser.currentLocation() : e.getLocation()), cause(e));
            }
        }
    }

    private static Object value(JsonParser parser) {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> array(parser);
            case VALUE_NUMBER_INT -> new Numeral(parser.getString(), true);
            case VALUE_NUMBER_FLOAT -> new Numeral(parser.getString(), false);
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> Null.NULL;
            default -> parser.getString();
        };
    }

    private static Map<String, Object> object(JsonParser parser) {
        Map<String, Object> members = new LinkedHashMap<>(4);
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (members.containsKey(key)) {
                throw new BadInput(
                        place(parser.currentTokenLocation()), "the key " + Spelling.quote(key) + " is repeated");
            }
            parser.nextToken();
            members.put(key, value(parser));
        }
        return members;
    }

    private static List<Object> array(JsonParser parser) {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser));
        }
        return List.copyOf(items);
    }

    private static String place(TokenStreamLocation location) {
        return "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private static String cause(JacksonException e) {
        String message = e.getOriginalMessage();
        if (e instanceof UnexpectedEndOfInputException || message.contains("end-of-input")) {
            return "the JSON ends too early; it may have been cut off";
        }
        if (message.contains("for a comment")) {
            return "not valid JSON: a stray /; a fraction goes in quotes, as in \"3/7\"";
        }
        if (e instanceof StreamConstraintsException) {
            return message.contains("nesting")
                    ? "lists and objects are nested past the limit of " + MOST_NESTING + " levels"
                    : "a string or number is past the limit of " + LONGEST_TOKEN + " characters";
        }
        // The rest of Jackson's messages advise programmers on its own settings.
        String brief = message.replaceAll(
                "(?s)(, from `|: was expecting \\(JSON String| \\(for \\w+ starting at|[:;] enable | \\(consider enabling).*",
                "");
        return "not valid JSON: " + brief;
    }
}
