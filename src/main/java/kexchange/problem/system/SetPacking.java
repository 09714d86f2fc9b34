package kexchange.problem.system;

import java.util.Collections;
import java.util.List;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.Packing;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.support.text.Spelling;

/**
 * Set packing with capacities, which includes k-dimensional matching and b-matching. Its k is the largest set's size.
 */
public final class SetPacking extends PackingSystem {
    public static final String TYPE = "set-packing";

    private final Names resources;

    /** Takes the resources of each element and the capacity of each resource. */
    public SetPacking(List<ElementSet> sets, Names resources, List<Integer> capacities) {
        super(new Packing(Incidence.ofKeys(sets, resources.size()), capacities));
        this.resources = resources;
        requireCapacities(capacities, resources::of);
    }

    /** With every capacity 1. */
    public SetPacking(List<ElementSet> sets, Names resources) {
        this(sets, resources, Collections.nCopies(resources.size(), 1));
    }

    public Names resources() {
        return resources;
    }

    /** Where a resource serves several, a set that names it twice probably means to take two units. */
    public static String repeatWarning(String resource, int capacity) {
        return "the resource " + Spelling.quote(resource)
                + " is repeated, but counts once: a set takes one unit of its capacity of " + capacity + ", never more";
    }

    @Override
    public int derivedK(Deadline deadline) {
        return Math.max(1, packing.uses().mostKeysOfAnElement());
    }

    @Override
    public String type() {
        return TYPE;
    }
}
