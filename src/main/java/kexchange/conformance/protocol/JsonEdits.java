package kexchange.conformance.protocol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Edits on the maps and lists that describe an instance. They know no type of system or objective. */
public final class JsonEdits {
    private JsonEdits() {}

    /** A value, and the keys and list positions that lead to it. */
    public record Place(List<Object> path, Object value) {}

    /** Every value below the root, parents before their children. */
    public static List<Place> places(Object tree) {
        List<Place> places = new ArrayList<>(List.of(new Place(List.of(), tree)));
        for (int i = 0; i < places.size(); i++) {
            Place parent = places.get(i);
            children(parent.value())
                    .forEach((key, child) -> places.add(new Place(
                            Stream.concat(parent.path().stream(), Stream.of(key))
                                    .toList(),
                            child)));
        }
        return places.subList(1, places.size());
    }

    public static Object at(Object tree, List<Object> path) {
        return path.isEmpty()
                ? tree
                : at(Objects.requireNonNull(children(tree).get(path.get(0))), path.subList(1, path.size()));
    }

    /** A copy with another value at a path, or with none. */
    public static Object replaced(Object tree, List<Object> path, Optional<Object> value) {
        Map<Object, Object> children = children(tree);
        Object key = path.get(0);
        Optional<Object> child = path.size() == 1
                ? value
                : Optional.of(replaced(Objects.requireNonNull(children.get(key)), path.subList(1, path.size()), value));
        child.ifPresentOrElse(kept -> children.put(key, kept), () -> children.remove(key));
        return like(tree, children);
    }

    /**
     * A copy with no mention of some names. A list that holds one either loses it, which suits a base, or goes as a
     * whole with the row that it is in, which suits an edge or a row of a table.
     */
    public static Object without(Object tree, Set<String> names, boolean wholeRows) {
        Map<Object, Object> children = children(tree);
        children.entrySet()
                .removeIf(child -> tree instanceof Map
                        ? names.contains(child.getKey())
                        : names.contains(nameOf(child.getValue()))
                                || (wholeRows && isRowWith(child.getValue(), names)));
        children.replaceAll((key, child) -> without(child, names, wholeRows));
        return like(tree, children);
    }

    /** The names in the lists that stand under these keys: the resources, items or points of some elements. */
    public static Set<String> listedUnder(Object tree, Set<String> keys) {
        Set<String> listed = new HashSet<>();
        children(tree).forEach((key, child) -> {
            if (key instanceof String name && keys.contains(name) && child instanceof List<?> list) {
                list.forEach(item -> listed.add(nameOf(item)));
            } else {
                listed.addAll(listedUnder(child, keys));
            }
        });
        return listed;
    }

    public static Object withNumbers(Object tree, UnaryOperator<BigFraction> change) {
        return mapped(tree, part -> part instanceof BigFraction number ? change.apply(number) : part);
    }

    /** A copy in which each value is changed, after those inside it. */
    public static Object mapped(Object tree, UnaryOperator<Object> change) {
        if (!(tree instanceof Map || tree instanceof List)) {
            return change.apply(tree);
        }
        Map<Object, Object> children = children(tree);
        children.replaceAll((key, child) -> mapped(child, change));
        return change.apply(like(tree, children));
    }

    /** As {@link #mapped}, with the path to each value. */
    public static Object rewritten(Object tree, BiFunction<List<Object>, Object, Object> change) {
        return rewritten(tree, List.of(), change);
    }

    private static Object rewritten(Object tree, List<Object> path, BiFunction<List<Object>, Object, Object> change) {
        Map<Object, Object> children = children(tree);
        children.replaceAll((key, child) ->
                rewritten(child, Stream.concat(path.stream(), Stream.of(key)).toList(), change));
        return change.apply(path, like(tree, children));
    }

    private static boolean isRowWith(Object row, Set<String> names) {
        Collection<?> lists = row instanceof Map<?, ?> map ? map.values() : List.of(row);
        return lists.stream()
                .anyMatch(value -> value instanceof List<?> list
                        && list.stream().map(JsonEdits::nameOf).anyMatch(names::contains));
    }

    /** A text that is no name, for what is not one. */
    private static String nameOf(Object value) {
        return value instanceof String name ? name : "\0";
    }

    /** A fresh map of an object's members, or of a list's items by position. */
    private static Map<Object, Object> children(Object tree) {
        Map<Object, Object> children = new LinkedHashMap<>();
        if (tree instanceof Map<?, ?> map) {
            children.putAll(map);
        } else if (tree instanceof List<?> list) {
            list.forEach(item -> children.put(children.size(), item));
        }
        return children;
    }

    private static Object like(Object tree, Map<Object, Object> children) {
        return tree instanceof Map ? children : tree instanceof List ? List.copyOf(children.values()) : tree;
    }
}
