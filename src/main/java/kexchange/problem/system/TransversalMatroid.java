package kexchange.problem.system;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.problem.Constraint;
import kexchange.problem.Incidence;
import kexchange.problem.Matching;
import kexchange.problem.Packing;
import kexchange.support.Names;

/** Points are independent when each can have a slot of its own. A point with no slots listed is never independent. */
public record TransversalMatroid(Incidence slots, Names slotNames) implements Matroid {
    public static final String TYPE = "transversal";

    /** Takes the slots of each point. */
    public TransversalMatroid(List<ElementSet> slots, Names slotNames) {
        this(Incidence.ofKeys(slots, slotNames.size()), slotNames);
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        return set.size() <= slots.keyCount() && slotOfEach(set).size() == set.size();
    }

    @Override
    public Incidence locality() {
        return Incidence.whole(slots.elementCount());
    }

    @Override
    public Optional<Packing> asPacking() {
        return Optional.empty();
    }

    @Override
    public Constraint asConstraint(List<Integer> owners) {
        return new Constraint(Constraint.Kind.ONE_KEY, owners, slots, Collections.nCopies(slots.keyCount(), 1));
    }

    /** Follows the path that alternates between a matching of A and one of B, to a free slot or a point outside A. */
    @Override
    public Map<Integer, Integer> swaps(ElementSet a, ElementSet b) {
        Map<Integer, Integer> slotInA = slotOfEach(a);
        Map<Integer, Integer> holderInB = new HashMap<>();
        slotOfEach(b).forEach((point, slot) -> holderInB.put(slot, point));
        Map<Integer, Integer> swaps = new HashMap<>();
        for (int entering : a.minus(b)) {
            Integer displaced = holderInB.get(slotInA.get(entering));
            while (displaced != null && a.contains(displaced)) {
                displaced = holderInB.get(slotInA.get(displaced));
            }
            if (displaced != null) {
                swaps.put(entering, displaced);
            }
        }
        return swaps;
    }

    private Map<Integer, Integer> slotOfEach(ElementSet set) {
        return Matching.of(set, slots::keys);
    }
}
