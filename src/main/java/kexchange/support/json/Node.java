package kexchange.support.json;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import kexchange.model.Numbers;
import kexchange.support.BadInput;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** A value in a JSON document. Asking it for the wrong thing throws a {@link BadInput} that gives its path. */
public final class Node {
    private static final Pattern PLAIN_KEY = Pattern.compile("[A-Za-z0-9_-]{1,60}");

    /** What all the nodes of one text share. */
    private record Document(
            Consumer<String> notes, Consumer<String> warnings, Denominators denominators, boolean needsHypotheses) {}

    private final Object value;
    private final Supplier<String> path;
    private final Document document;

    private Node(Object value, Supplier<String> path, Document document) {
        this.value = value;
        this.path = path;
        this.document = document;
    }

    /** The root of a tree of maps, lists, strings and numbers. Every path begins with its name. */
    public static Node root(String name, Object value, Consumer<String> warnings) {
        return new Node(value, () -> name, new Document(warnings, warnings, new Denominators(), true));
    }

    /** This value in a document whose instance may break the paper's hypotheses. */
    public Node withoutHypotheses() {
        return new Node(
                value, path, new Document(document.notes(), document.warnings(), document.denominators(), false));
    }

    public boolean needsHypotheses() {
        return document.needsHypotheses();
    }

    public String path() {
        return path.get();
    }

    public BadInput error(String cause) {
        return new BadInput(path(), cause);
    }

    /** The same node, whose notes go here and not among the warnings. */
    public Node withNotes(Consumer<String> notes) {
        return new Node(
                value,
                path,
                new Document(notes, document.warnings(), document.denominators(), document.needsHypotheses()));
    }

    public void note(String text) {
        document.notes().accept(path() + ": " + text);
    }

    public void warn(String cause) {
        document.warnings().accept(path() + ": " + cause);
    }

    /** Calls a constructor whose errors name one of this object's keys, and gives them the whole path. */
    public <T> T building(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (BadInput mistake) {
            throw mistake.under(path());
        }
    }

    /** This object, with the members under some keys replaced by what an edit makes of them. */
    public Node edited(Predicate<String> keys, UnaryOperator<Node> edit) {
        Map<String, Object> members = new LinkedHashMap<>();
        forEachMember((key, member) -> members.put(key, (keys.test(key) ? edit.apply(member) : member).value));
        return new Node(members, path, document);
    }

    /** This list, with each item replaced by what an edit makes of it. */
    public Node editedItems(UnaryOperator<Node> edit) {
        return new Node(items().stream().map(item -> edit.apply(item).value).toList(), path, document);
    }

    /** Refuses an object with any other key. */
    public void allowOnly(String... keys) {
        List<String> allowed = List.of(keys);
        forEachMember((key, member) -> {
            if (!allowed.contains(key)) {
                throw member.error(Spelling.unknown("key", key, allowed));
            }
        });
    }

    public Node get(String key) {
        return find(key).orElseThrow(() -> error("the key \"" + key + "\" is missing"));
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(object().get(key)).map(member -> member(key, member));
    }

    /** Visits an object's members in the order of the text. */
    public void forEachMember(BiConsumer<String, Node> action) {
        object().forEach((key, member) -> action.accept((String) key, member((String) key, member)));
    }

    public List<Node> items() {
        if (!(value instanceof List<?> items)) {
            throw expected("a list");
        }
        // A view, since a node for each item of a long list would double its memory.
        return new AbstractList<>() {
            @Override
            public Node get(int index) {
                return new Node(items.get(index), () -> path() + "[" + index + "]", document);
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    /** The two items of a list such as an edge. */
    public List<Node> pair() {
        List<Node> items = items();
        if (items.size() != 2) {
            throw error("expected a list of two names, found " + items.size());
        }
        return items;
    }

    public boolean isNumber() {
        return value instanceof JsonReader.Numeral;
    }

    public boolean isText() {
        return value instanceof String;
    }

    /** An object as maps and lists, in the text's order, which {@link JsonWriter} writes with the same numerals. */
    public Map<String, Object> tree() {
        Map<String, Object> members = new LinkedHashMap<>();
        forEachMember((key, member) -> members.put(key, member.value));
        return members;
    }

    public boolean isNull() {
        return value == JsonReader.Null.NULL;
    }

    public boolean bool() {
        if (value instanceof Boolean bool) {
            return bool;
        }
        throw expected("true or false");
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw expected("a string");
    }

    /** A string, or an integer standing for its text. */
    public String name() {
        if (value instanceof JsonReader.Numeral numeral && numeral.isInteger()) {
            return numeral.text();
        }
        if (value instanceof String text) {
            return text;
        }
        throw expected("a name (a string or an integer)");
    }

    /** A number as it was typed, whether in quotes or not. */
    public String numberText() {
        if (value instanceof JsonReader.Numeral numeral) {
            return numeral.text();
        }
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof BigFraction number) {
            return Numbers.text(number);
        }
        if (value instanceof Integer count) {
            return count.toString();
        }
        throw expected("a number");
    }

    public BigFraction number() {
        return document.denominators().admit(NumberText.parse(numberText(), path), path);
    }

    /** A whole number, 0 or more. */
    public int count() {
        BigFraction number = number();
        if (!Numbers.isInteger(number) || number.compareTo(BigFraction.of(Integer.MAX_VALUE)) > 0) {
            throw expected("a whole number up to " + Integer.MAX_VALUE);
        }
        return number.intValue();
    }

    /** The choice that this object's {@code type} names. */
    public <T> T type(Map<String, T> choices) {
        Node type = find("type").orElseThrow(() -> missingType(choices.keySet()));
        T choice = choices.get(type.text());
        if (choice == null) {
            throw type.error(Spelling.unknown("type", type.text(), choices.keySet()));
        }
        return choice;
    }

    /** Which other keys are allowed depends on the type, so a misspelt "type" has to be caught here. */
    private BadInput missingType(Set<String> choices) {
        List<String> keys = object().keySet().stream().map(String.class::cast).toList();
        return Spelling.nearest("type", keys)
                .map(key -> get(key).error(Spelling.unknown("key", key, List.of("type"))))
                .orElseGet(() -> error("the key \"type\" is missing; it is one of " + String.join(", ", choices)));
    }

    private Map<?, ?> object() {
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        throw expected("an object");
    }

    private Node member(String key, Object member) {
        return new Node(
                member,
                () -> path() + (PLAIN_KEY.matcher(key).matches() ? "." + key : "[" + Spelling.quote(key) + "]"),
                document);
    }

    private BadInput expected(String kind) {
        return error("expected " + kind + ", found " + found());
    }

    private String found() {
        if (value instanceof JsonReader.Numeral numeral) {
            return "the number " + Spelling.quote(numeral.text());
        }
        if (value instanceof String text) {
            return "the string " + Spelling.quote(text);
        }
        if (value instanceof List) {
            return "a list";
        }
        return value instanceof Map ? "an object" : value.toString().toLowerCase(Locale.ROOT);
    }
}
