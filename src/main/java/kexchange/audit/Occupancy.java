package kexchange.audit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;

/** For each key of a locality, the members of the current solution that have it. */
public final class Occupancy {
    private final Incidence locality;
    private final Map<Integer, Set<Integer>> occupants = new HashMap<>();

    /** How many members of the solution have any key. */
    private int members;

    public Occupancy(Incidence locality) {
        this.locality = locality;
    }

    public void add(int element) {
        members += locality.keys(element).isEmpty() ? 0 : 1;
        locality.keys(element)
                .forEach(key -> occupants
                        .computeIfAbsent(key, unused -> new HashSet<>())
                        .add(element));
    }

    void remove(int element) {
        members -= locality.keys(element).isEmpty() ? 0 : 1;
        locality.keys(element)
                .forEach(key -> Objects.requireNonNull(occupants.get(key)).remove(element));
    }

    /** The members of the solution that share a key with some element of the set. */
    public ElementSet near(ElementSet set) {
        Set<Integer> near = new HashSet<>();
        Set<Integer> visited = new HashSet<>();
        for (int element : set) {
            for (int key : locality.keys(element)) {
                // On a dense instance the first few keys already give every member.
                if (near.size() == members) {
                    return ElementSet.of(near);
                }
                if (visited.add(key)) {
                    near.addAll(occupants.getOrDefault(key, Set.of()));
                }
            }
        }
        return ElementSet.of(near);
    }
}
