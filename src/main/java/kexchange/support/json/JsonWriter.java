package kexchange.support.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import kexchange.model.Numbers;
import kexchange.support.text.Printable;
import org.apache.commons.numbers.fraction.BigFraction;
import tools.jackson.core.io.JsonStringEncoder;

/**
 * Writes maps, lists, strings, booleans, integers, fractions and optionals (empty as null) as JSON. A fraction is
 * written as a string, unless it is an integer that every JSON reader holds exactly.
 */
public final class JsonWriter {
    private static final int WIDTH = 110;
    private static final int EXACT_BITS = 53;

    private JsonWriter() {}

    /** An object that keeps the order of its keys: key, value, key, value and so on. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    /** One line, with no line break at its end. */
    public static String line(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(member -> line(member.getKey()) + ": " + line(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(JsonWriter::line).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(JsonWriter::line).orElse("null");
        }
        if (value instanceof BigFraction number) {
            boolean bare = Numbers.isInteger(number) && number.getNumerator().bitLength() <= EXACT_BITS;
            return bare ? Numbers.text(number) : quoted(Numbers.text(number));
        }
        if (value instanceof JsonReader.Numeral numeral) {
            return numeral.text().replaceFirst("^(-?)\\.", "$10.");
        }
        if (value instanceof Boolean || value instanceof Integer || value instanceof Long) {
            return value.toString();
        }
        return quoted((String) value);
    }

    /** A file for people to edit: what fits on a line stays on one. */
    public static String tidy(Map<String, Object> document) {
        return members(document, "") + "\n";
    }

    private static String tidy(Object value, String indent, int used) {
        String line = line(value);
        if (indent.length() + used + line.length() <= WIDTH) {
            return line;
        }
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            return members(map, indent);
        }
        return value instanceof List<?> list && !list.isEmpty() ? items(list, indent) : line;
    }

    private static String members(Map<?, ?> map, String indent) {
        String inner = indent + "  ";
        StringJoiner text = new StringJoiner(",\n" + inner, "{\n" + inner, "\n" + indent + "}");
        map.forEach((key, value) -> {
            String label = line(key) + ": ";
            text.add(label + tidy(value, inner, label.length()));
        });
        return text.toString();
    }

    private static String items(List<?> list, String indent) {
        String inner = indent + "  ";
        StringBuilder text = new StringBuilder("[");
        int column = WIDTH;
        for (Object item : list) {
            String itemText = tidy(item, inner, 0);
            if (item instanceof Map || column + itemText.length() + 2 > WIDTH) {
                text.append('\n').append(inner);
                column = inner.length();
            } else {
                text.append(' ');
            }
            text.append(itemText).append(',');
            column += itemText.length() + 2;
        }
        text.setLength(text.length() - 1);
        return text.append('\n').append(indent).append(']').toString();
    }

    private static String quoted(String text) {
        StringBuilder escaped = new StringBuilder();
        JsonStringEncoder.getInstance().quoteAsString(text, escaped);
        return '"' + Printable.of(escaped.toString()) + '"';
    }
}
