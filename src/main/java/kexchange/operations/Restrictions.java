package kexchange.operations;

import kexchange.audit.Circuits;
import kexchange.model.ElementSet;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Packing;
import kexchange.problem.Restriction;
import kexchange.problem.system.SetPacking;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;

/** Applies the elements that a user includes and excludes, or says why they cannot be. */
public final class Restrictions {
    private Restrictions() {}

    /** The instance with these elements settled too, beside any that it has settled already. */
    public static Instance apply(Instance instance, ElementSet include, ElementSet exclude) {
        Instance whole = instance.whole();
        ElementSet included = instance.included().union(include);
        ElementSet excluded = instance.excluded().union(exclude);
        if (included.isEmpty() && excluded.isEmpty()) {
            return whole;
        }
        ElementSet both = included.intersect(excluded);
        if (!both.isEmpty()) {
            throw new BadInput(
                    "‹include›", whole.elements().showBriefly(both) + " cannot be both included and excluded");
        }
        if (!included.isEmpty() && !whole.system().isIndependent(included)) {
            throw new BadInput("‹include›", obstacle(whole, included));
        }
        return new Restriction(whole, included, excluded).instance();
    }

    private static String obstacle(Instance whole, ElementSet included) {
        IndependenceSystem system = whole.system();
        int limit = system.atMost().orElse(included.size());
        if (included.size() > limit) {
            return "%s cannot be included: included elements count toward the limit of %d on the number chosen"
                    .formatted(whole.elements().showBriefly(included), limit);
        }
        ElementSet circuit = Circuits.within(included, ElementSet.EMPTY, system);
        String refusal = whole.elements().showBriefly(circuit) + " cannot be included: ";
        if (system.unlimited() instanceof SetPacking sets) {
            Packing packing = sets.asPacking().orElseThrow();
            for (int resource : packing.uses().keys(circuit.get(0))) {
                int capacity = packing.capacities().get(resource);
                if (packing.uses().members(resource).intersect(circuit).size() > capacity) {
                    return refusal + "the resource "
                            + Spelling.quote(sets.resources().of(resource)) + " serves at most " + capacity;
                }
            }
        }
        return refusal
                + (circuit.size() == 1
                        ? "it is in no independent set"
                        : "at most " + (circuit.size() - 1) + " of these elements can be chosen together");
    }
}
