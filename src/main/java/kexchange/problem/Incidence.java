package kexchange.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import kexchange.model.ElementSet;

/** Which elements have which keys (resources, items, clients), readable in both directions. */
public final class Incidence {
    private final List<ElementSet> keys;
    private final List<ElementSet> members;

    private Incidence(List<ElementSet> keys, List<ElementSet> members) {
        this.keys = List.copyOf(keys);
        this.members = List.copyOf(members);
    }

    /** From the keys of each element. */
    public static Incidence ofKeys(List<ElementSet> keys, int keyCount) {
        return new Incidence(keys, transpose(keys, keyCount));
    }

    /** From the elements of each key. */
    public static Incidence ofMembers(List<ElementSet> members, int n) {
        return new Incidence(transpose(members, n), members);
    }

    /** One key that holds all n elements: anything may affect anything. */
    public static Incidence whole(int n) {
        return ofMembers(List.of(ElementSet.range(n)), n);
    }

    /** The keys of all parts, numbered one part after another. */
    public static Incidence concat(List<Incidence> parts, int n) {
        return ofMembers(parts.stream().flatMap(part -> part.members.stream()).toList(), n);
    }

    public int elementCount() {
        return keys.size();
    }

    public int keyCount() {
        return members.size();
    }

    public ElementSet keys(int element) {
        return keys.get(element);
    }

    public ElementSet members(int key) {
        return members.get(key);
    }

    /** The keys that some element has. */
    public ElementSet usedKeys() {
        return ElementSet.range(keyCount()).filter(key -> !members(key).isEmpty());
    }

    /** The keys of a set's elements in ascending order, each as often as it occurs. */
    public int[] keysWithRepeats(ElementSet set) {
        int total = 0;
        for (int i = 0; i < set.size(); i++) {
            total += keys(set.get(i)).size();
        }
        int[] all = new int[total];
        for (int i = 0; i < set.size(); i++) {
            ElementSet own = keys(set.get(i));
            for (int j = 0; j < own.size(); j++) {
                all[--total] = own.get(j);
            }
        }
        Arrays.sort(all);
        return all;
    }

    /** The other elements that share a key with this one. */
    public ElementSet neighbours(int element) {
        return ElementSet.of(keys(element).stream().flatMap(key -> members(key).stream()))
                .minus(element);
    }

    public int mostKeysOfAnElement() {
        return keys.stream().mapToInt(ElementSet::size).max().orElse(0);
    }

    private static List<ElementSet> transpose(List<ElementSet> rows, int columnCount) {
        int[] sizes = new int[columnCount];
        for (ElementSet row : rows) {
            for (int position = 0; position < row.size(); position++) {
                sizes[row.get(position)]++;
            }
        }
        if (Arrays.stream(sizes).allMatch(size -> size == rows.size())) {
            return Collections.nCopies(columnCount, ElementSet.range(rows.size()));
        }
        int[][] columns = new int[columnCount][];
        Arrays.setAll(columns, column -> new int[sizes[column]]);
        for (int row = rows.size() - 1; row >= 0; row--) {
            ElementSet own = rows.get(row);
            for (int position = 0; position < own.size(); position++) {
                int column = own.get(position);
                columns[column][--sizes[column]] = row;
            }
        }
        return Arrays.stream(columns).map(ElementSet::of).toList();
    }
}
