package kexchange.solve.fast.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class BlockersTest {
    private static final int HUB = 8;

    /** The hub clashes with eight elements, which is more blockers than are kept inline. */
    @Property(seed = "47", tries = 100)
    void followsMembersThatComeAndGo(@ForAll @Size(40) List<@IntRange(max = HUB - 1) Integer> toggled) {
        Blockers blockers = new Blockers(HUB + 1, (member, action) -> action.accept(HUB));
        Set<Integer> members = new HashSet<>();

        for (int element : toggled) {
            if (members.remove(element)) {
                blockers.leave(element);
            } else {
                members.add(element);
                blockers.enter(element);
            }
            assertThat(IntStream.range(0, blockers.count(HUB)).map(index -> blockers.get(HUB, index)))
                    .containsExactlyInAnyOrderElementsOf(members);
        }
    }
}
