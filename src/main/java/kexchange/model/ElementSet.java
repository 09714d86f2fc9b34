package kexchange.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of element indices, iterated in ascending order. */
public final class ElementSet implements Iterable<Integer> {
    public static final ElementSet EMPTY = new ElementSet(new int[0]);

    private final int[] members;

    private ElementSet(int[] ascending) {
        this.members = ascending;
    }

    /** The set of the given indices, which may repeat and come in any order. */
    public static ElementSet of(int... elements) {
        if (elements.length == 0) {
            return EMPTY;
        }
        int[] sorted = elements.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int element : sorted) {
            if (size == 0 || sorted[size - 1] != element) {
                sorted[size++] = element;
            }
        }
        return new ElementSet(size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
    }

    public static ElementSet of(Collection<Integer> elements) {
        int[] indices = new int[elements.size()];
        int size = 0;
        for (int element : elements) {
            indices[size++] = element;
        }
        return of(indices);
    }

    public static ElementSet of(IntStream elements) {
        return of(elements.toArray());
    }

    /** The ground set of an instance with n elements. */
    public static ElementSet range(int n) {
        return of(IntStream.range(0, n));
    }

    public int size() {
        return members.length;
    }

    public boolean isEmpty() {
        return members.length == 0;
    }

    /** The member at a position, counted from the least. */
    public int get(int position) {
        return members[position];
    }

    /** The position of a member, or a negative number for any other element. */
    public int positionOf(int element) {
        boolean noGapBefore = element >= 0 && element < members.length && members[element] == element;
        return noGapBefore ? element : Arrays.binarySearch(members, element);
    }

    public boolean contains(int element) {
        return Arrays.binarySearch(members, element) >= 0;
    }

    public boolean containsAll(ElementSet other) {
        return other.minus(this).isEmpty();
    }

    public ElementSet plus(int element) {
        return union(new ElementSet(new int[] {element}));
    }

    public ElementSet union(ElementSet other) {
        int[] both = Arrays.copyOf(members, size() + other.size());
        System.arraycopy(other.members, 0, both, size(), other.size());
        return of(both);
    }

    public ElementSet minus(int element) {
        return filter(member -> member != element);
    }

    public ElementSet minus(ElementSet other) {
        return filter(member -> !other.contains(member));
    }

    public ElementSet intersect(ElementSet other) {
        return size() <= other.size() ? filter(other::contains) : other.filter(this::contains);
    }

    public ElementSet filter(IntPredicate keep) {
        int[] kept = new int[members.length];
        int size = 0;
        for (int member : members) {
            if (keep.test(member)) {
                kept[size++] = member;
            }
        }
        return size == members.length ? this : new ElementSet(Arrays.copyOf(kept, size));
    }

    /** The subset holding the member at position i exactly when bit i of the mask is set. */
    public ElementSet subset(long mask) {
        int[] chosen = new int[Long.bitCount(mask)];
        long rest = mask;
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = members[Long.numberOfTrailingZeros(rest)];
            rest &= rest - 1;
        }
        return new ElementSet(chosen);
    }

    public IntStream stream() {
        return Arrays.stream(members);
    }

    @Override
    public Iterator<Integer> iterator() {
        return new Iterator<>() {
            private int position;

            @Override
            public boolean hasNext() {
                return position < members.length;
            }

            @Override
            public Integer next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return members[position++];
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ElementSet set && Arrays.equals(members, set.members);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(members);
    }

    @Override
    public String toString() {
        return Arrays.toString(members);
    }
}
