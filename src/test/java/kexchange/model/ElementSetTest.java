package kexchange.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Both engines and the audit share this class, so it is held against the JDK's sets. */
class ElementSetTest {
    private static List<Integer> changed(List<Integer> members, Consumer<Set<Integer>> change) {
        Set<Integer> set = new TreeSet<>(members);
        change.accept(set);
        return List.copyOf(set);
    }

    @Property(tries = 300, seed = "1")
    void itBehavesAsASortedSet(
            @ForAll @Size(max = 8) List<@IntRange(max = 7) Integer> some,
            @ForAll @Size(max = 8) List<@IntRange(max = 7) Integer> others,
            @ForAll @IntRange(max = 7) int e) {
        ElementSet x = ElementSet.of(some);
        ElementSet y = ElementSet.of(others.stream().mapToInt(Integer::intValue));
        List<Integer> sorted = changed(some, set -> {});

        assertThat(x).containsExactlyElementsOf(sorted).hasToString(sorted.toString());
        assertThat(x.union(y)).containsExactlyElementsOf(changed(some, set -> set.addAll(others)));
        assertThat(x.minus(y)).containsExactlyElementsOf(changed(some, set -> set.removeAll(others)));
        assertThat(x.intersect(y)).containsExactlyElementsOf(changed(some, set -> set.retainAll(others)));
        assertThat(x.plus(e)).containsExactlyElementsOf(changed(some, set -> set.add(e)));
        assertThat(x.minus(e)).containsExactlyElementsOf(changed(some, set -> set.remove(e)));
        assertThat(x.contains(e)).isEqualTo(some.contains(e));
        assertThat(x.positionOf(e)).isEqualTo(Collections.binarySearch(sorted, e));
        assertThat(x.containsAll(y)).isEqualTo(some.containsAll(others));
        assertThat(x.equals(y)).isEqualTo(Set.copyOf(some).equals(Set.copyOf(others)));
        assertThat(x.hashCode()).isEqualTo(sorted.hashCode());
        assertThat(x.size()).isEqualTo(sorted.size());
        assertThat(x.isEmpty()).isEqualTo(some.isEmpty());
    }

    @Example
    void positionsCountFromTheLeast() {
        ElementSet set = ElementSet.of(9, 2, 5, 7);

        assertThat(set.subset(0b1010)).containsExactly(5, 9);
        assertThat(set.positionOf(-1)).isNegative();
        assertThat(set.get(2)).isEqualTo(7);
        assertThat(ElementSet.range(3).stream()).containsExactly(0, 1, 2);
        assertThatThrownBy(ElementSet.EMPTY.iterator()::next).isInstanceOf(NoSuchElementException.class);
    }
}
