package kexchange.io.formats;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.io.table.Cells;
import kexchange.io.table.ListColumn;
import kexchange.io.table.StatedColumn;
import kexchange.io.table.TableOptions;
import kexchange.support.BadInput;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a user may say about how a file becomes an instance. Each option has the name of its flag. */
public final class ReadOptions {
    /** The options that only a table or a CSV file can follow. */
    public static final List<String> OF_TABLES =
            List.of("column", "quota", "headings", "transpose", "symmetric", "costs", "radius");

    public static final List<String> NAMES = Stream.concat(
                    Stream.of(
                            "at-most",
                            "table",
                            "skip-lines",
                            "list-separator",
                            "format",
                            "encoding",
                            "complement",
                            "max-cycle",
                            "vertex-capacities"),
                    OF_TABLES.stream())
            .toList();
    public static final ReadOptions DEFAULT = new ReadOptions(Map.of());

    private static final int DEFAULT_MAX_CYCLE = 3;
    private static final Map<String, Character> SEPARATOR_WORDS = Map.of(
            "space", ' ', "comma", ',', "semicolon", ';', "pipe", '|', "tab", '\t', "none", ListColumn.NO_SEPARATOR);

    private final Map<String, Object> values;

    private ReadOptions(Map<String, Object> values) {
        this.values = values;
    }

    /** From options by name. One that may be repeated also takes a collection of values, or a map in place of A=B. */
    public static ReadOptions of(Map<String, ?> options) {
        ReadOptions all = DEFAULT;
        for (Map.Entry<String, ?> option : options.entrySet()) {
            Collection<?> values = option.getValue() instanceof Map<?, ?> map
                    ? map.entrySet().stream()
                            .map(pair -> pair.getKey() + "=" + pair.getValue())
                            .sorted()
                            .toList()
                    : option.getValue() instanceof Collection<?> many ? many : Collections.singleton(option.getValue());
            for (Object value : values) {
                all = all.with(option.getKey(), String.valueOf(value));
            }
        }
        return all;
    }

    /** These options with one more, whose value is written as on the command line; a switch takes true or false. */
    public ReadOptions with(String name, String text) {
        String place = "‹" + name + "›";
        Object value = switch (name) {
            case "at-most", "skip-lines" -> integer(place, text, 0);
            case "max-cycle" -> integer(place, text, 1);
            case "table" -> choice(place, "kind of table", text, List.of(TableKind.values()));
            case "format" -> choice(place, "format", text, List.of(Format.values()));
            case "column" -> stated("column", column(place, text));
            case "quota" -> stated("quota", quota(place, text));
            case "headings" ->
                List.of("yes", "true")
                        .contains(choice(place, "value", text, List.of("yes", "no", "true", "false"))
                                .toString());
            case "radius" -> NumberText.parse(text, () -> place);
            case "complement", "vertex-capacities", "transpose", "symmetric", "costs" ->
                choice(place, "value", text, List.of(true, false));
            case "list-separator" -> separator(place, text);
            case "encoding" -> encoding(place, text);
            default -> throw new BadInput("reading", Spelling.unknown("option", name, NAMES));
        };
        Map<String, Object> more = new HashMap<>(values);
        more.put(name, value);
        return new ReadOptions(more);
    }

    /** A limit on the number of elements chosen. */
    public Optional<Integer> atMost() {
        return value("at-most", Integer.class);
    }

    /** What the rows stand for, if the file is a table. */
    public Optional<TableKind> table() {
        return value("table", TableKind.class);
    }

    /** What parts the names in a cell. */
    public Optional<Character> listSeparator() {
        return value("list-separator", Character.class);
    }

    /** Empty to detect it. */
    public Optional<Format> format() {
        return value("format", Format.class);
    }

    /** For a file that has no byte-order mark. */
    public Optional<Charset> encoding() {
        return value("encoding", Charset.class);
    }

    /** Whether a graph is replaced by its complement. */
    public boolean complement() {
        return value("complement", Boolean.class).orElse(false);
    }

    /** The most vertices in a cycle of a {@code wmd} pool. */
    public int maxCycle() {
        return value("max-cycle", Integer.class).orElse(DEFAULT_MAX_CYCLE);
    }

    /** Whether the vertex weights of an {@code hmetis} file are capacities. */
    public boolean vertexCapacities() {
        return value("vertex-capacities", Boolean.class).orElse(false);
    }

    public int skipLines() {
        return value("skip-lines", Integer.class).orElse(0);
    }

    /** The distance within which a client is covered. */
    public Optional<BigFraction> radius() {
        return value("radius", BigFraction.class);
    }

    /** Whether the option was given, even as false, which settles a doubt too. */
    public boolean isStated(String name) {
        return values.containsKey(name);
    }

    /** Whether the option was given, and not as false. */
    public boolean isOn(String name) {
        return !values.getOrDefault(name, false).equals(false);
    }

    /** Whether the user has said if larger or smaller numbers are better. */
    boolean statesDirection() {
        return isStated("costs") || isStated("radius");
    }

    TableOptions tableOptions() {
        return new TableOptions(
                isStated("skip-lines"),
                value("headings", Boolean.class),
                Stream.concat(stated("column"), stated("quota")).toList(),
                isOn("symmetric"),
                isOn("costs") || isOn("radius"));
    }

    private Stream<StatedColumn> stated(String name) {
        return value(name, StatedColumn[].class).stream().flatMap(Stream::of);
    }

    /** The option's columns with one more. A column has one quota, and only two roles may be given to several columns. */
    private StatedColumn[] stated(String name, StatedColumn added) {
        boolean single = !List.of(StatedColumn.QUOTA, StatedColumn.IGNORE, StatedColumn.VALUE)
                .contains(added.role());
        if (stated(name)
                .anyMatch(other ->
                        other.is(added.role()) && (single || other.column().equals(added.column())))) {
            throw new BadInput(
                    "‹" + name + "›", Spelling.quote(single ? added.role() : added.column()) + " is given twice");
        }
        return Stream.concat(stated(name), Stream.of(added)).toArray(StatedColumn[]::new);
    }

    private static StatedColumn column(String place, String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
            throw new BadInput(
                    place, "expected ROLE=COLUMN, such as weight=price or ignore=3, found " + Spelling.quote(text));
        }
        return new StatedColumn(parts[0].strip().toLowerCase(Locale.ROOT), Cells.tidied(parts[1]), 0);
    }

    private static StatedColumn quota(String place, String text) {
        int sign = text.lastIndexOf('=');
        if (sign < 0 || text.substring(0, sign).isBlank()) {
            throw new BadInput(place, "expected COLUMN=N, such as class=10, found " + Spelling.quote(text));
        }
        return new StatedColumn(
                StatedColumn.QUOTA,
                Cells.tidied(text.substring(0, sign)),
                integer(place, text.substring(sign + 1).strip(), 0));
    }

    private <T> Optional<T> value(String name, Class<T> type) {
        return Optional.ofNullable(values.get(name)).map(type::cast);
    }

    private static int integer(String place, String text, int least) {
        if (!text.matches("0*[0-9]{1,9}") || Integer.parseInt(text) < least) {
            throw new BadInput(place, Spelling.quote(text) + " is not a whole number from " + least + " to 999999999");
        }
        return Integer.parseInt(text);
    }

    private static Object choice(String place, String kind, String text, List<?> choices) {
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        place,
                        Spelling.unknown(
                                kind,
                                text,
                                choices.stream().map(Object::toString).toList())));
    }

    private static char separator(String place, String text) {
        Character named = SEPARATOR_WORDS.get(text.toLowerCase(Locale.ROOT));
        if (named == null && text.length() != 1) {
            throw new BadInput(
                    place,
                    "expected one character, or space, comma, semicolon, pipe, tab or none, found "
                            + Spelling.quote(text));
        }
        return named == null ? text.charAt(0) : named;
    }

    private static Charset encoding(String place, String text) {
        try {
            return Charset.forName(text);
        } catch (IllegalArgumentException unknown) {
            throw new BadInput(
                    place,
                    Spelling.unknown(
                            "encoding", text, Charset.availableCharsets().keySet()));
        }
    }
}
