package kexchange.api;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.support.Names;
import kexchange.support.text.Printable;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Numbers a user's objects in order of first appearance, and names them. Those that print alike get different names. */
final class Labels<T> {
    private final Map<T, Integer> indices = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>();

    int index(T thing) {
        return indices.computeIfAbsent(thing, first -> {
            String name = Printable.of(String.valueOf(thing));
            while (!names.add(name)) {
                name += "#" + (indices.size() + 1);
            }
            return indices.size();
        });
    }

    ElementSet set(Collection<? extends T> things) {
        return ElementSet.of(things.stream().mapToInt(this::index));
    }

    Names names() {
        return new Names(List.copyOf(names));
    }

    /** A value for each thing numbered so far. */
    <V> List<V> each(Function<? super T, V> value) {
        return indices.keySet().stream().<V>map(value).toList();
    }

    /** A number as it prints, so that the double 0.1 is 1/10. */
    static String number(@Nullable Number number) {
        return number instanceof BigFraction exact ? Numbers.text(exact) : String.valueOf(number);
    }
}
