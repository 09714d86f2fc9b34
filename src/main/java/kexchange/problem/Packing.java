package kexchange.problem;

import java.util.List;
import kexchange.model.ElementSet;

/** Elements that use resources, each of which serves at most its capacity. */
public record Packing(Incidence uses, List<Integer> capacities) {
    public Packing {
        capacities = List.copyOf(capacities);
    }

    public static Packing concat(List<Packing> parts, int n) {
        return new Packing(
                Incidence.concat(parts.stream().map(Packing::uses).toList(), n),
                parts.stream().flatMap(part -> part.capacities.stream()).toList());
    }

    public boolean admits(ElementSet set) {
        int[] used = uses.keysWithRepeats(set);
        int load = 0;
        for (int i = 0; i < used.length; i++) {
            load = i > 0 && used[i] == used[i - 1] ? load + 1 : 1;
            if (load > capacities.get(used[i])) {
                return false;
            }
        }
        return true;
    }

    /** Whether no capacity exceeds 1, so that a dependent set always holds a dependent pair or singleton. */
    public boolean isPairwise() {
        return capacities.stream().allMatch(capacity -> capacity <= 1);
    }
}
