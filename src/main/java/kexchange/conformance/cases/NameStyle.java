package kexchange.conformance.cases;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.conformance.protocol.TestCase;
import kexchange.support.Dice;
import kexchange.support.Labelled;
import kexchange.support.json.JsonWriter;

/** Names that a careless reader or writer of JSON confuses or damages. Elements, resources and items all get them. */
public enum NameStyle implements Labelled {
    QUOTES("\"", "\\"),
    SLASHES("/", "\\/"),
    LINE_ENDS("\n", "\r"),
    CONTROLS("\b", "\f"),
    ZERO_BYTES("\0", "\1"),
    BLANKS(" ", "\t"),
    LETTER_CASE("a", "A"),
    ACCENTS("é", "è"),
    COMPOSED("é", "e\u0301"),
    SAME_LOW_BYTE("Ā", "一"),
    PAST_16_BITS("😀", "😁"),
    SEPARATORS("\u2028", "\u0085"),
    BRACKETS("]}", "[{"),
    PUNCTUATION(", ", ": "),
    COMMENTS("//", "/*"),
    FORMATS("%s", "%n"),
    SAME_HASH("Aa", "BB"),
    DIGITS("0", "1"),
    /** Alike in their first 300 characters. */
    LONG("x", "y"),
    /** The format's own keys, and what looks like other JSON. */
    WORDS("x", "y");

    private static final List<String> WORD_LIST = List.of(
            "",
            "k",
            "epsilon",
            "type",
            "weights",
            "1",
            "01",
            "1.0",
            "elements",
            "sets",
            "null",
            "system",
            "instance",
            "objective",
            "covers",
            "capacities",
            "unsupported",
            "__proto__",
            "true",
            "-1",
            "1/3",
            "\\u0041");

    private static final Pattern GENERATED = Pattern.compile("\"[a-z]([0-9]+)\"");
    private static final int COMMON_PREFIX = 300;

    private final String zero;
    private final String one;

    NameStyle(String zero, String one) {
        this.zero = zero;
        this.one = one;
    }

    /** A drawn case with such names. If they are escaped, about half of the mentions spell each character by its code. */
    public TestCase apply(TestCase drawn, boolean escaped, Dice dice) {
        return drawn.respelt(GENERATED.matcher(drawn.content()).replaceAll(found -> {
            String name = name(Integer.parseInt(found.group(1)));
            return Matcher.quoteReplacement(escaped && dice.oneIn(2) ? escaped(name, dice) : JsonWriter.line(name));
        }));
    }

    /** The number in binary, with this style's two digits. */
    private String name(int number) {
        if (this == WORDS && number < WORD_LIST.size()) {
            return WORD_LIST.get(number);
        }
        IntStream digits = Integer.toBinaryString(number).chars();
        String prefix = this == LONG ? "long".repeat(COMMON_PREFIX / 4) : "";
        return digits.mapToObj(digit -> digit == '0' ? zero : one).collect(Collectors.joining("", prefix, ""));
    }

    private static String escaped(String name, Dice dice) {
        String format = dice.oneIn(2) ? "\\u%04x" : "\\u%04X";
        return name.chars()
                .mapToObj(unit -> unit == '/' ? "\\/" : String.format(Locale.ROOT, format, unit))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
