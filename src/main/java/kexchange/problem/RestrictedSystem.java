package kexchange.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.support.Deadline;

/**
 * The sets with no included or excluded element that are independent together with the included ones. In its
 * structure the included elements have used up their share of each capacity, and one more resource, of capacity 0,
 * keeps them and the excluded ones out.
 */
final class RestrictedSystem implements IndependenceSystem {
    private final Restriction restriction;
    private final IndependenceSystem whole;
    private final ElementSet included;
    private final ElementSet settled;
    private final Packing barrier;
    private final Incidence locality;
    private final Optional<Packing> packing;
    private final IndependenceSystem unlimited;

    /** The system is that of the whole instance, with or without its limit on the number chosen. */
    RestrictedSystem(Restriction restriction, IndependenceSystem whole) {
        int n = restriction.whole().n();
        this.restriction = restriction;
        this.whole = whole;
        this.included = restriction.included();
        this.settled = included.union(restriction.excluded());
        this.barrier = new Packing(Incidence.ofMembers(List.of(settled), n), List.of(0));
        this.locality = Incidence.concat(List.of(barrier.uses(), withoutSettled(whole.locality())), n);
        this.packing = whole.asPacking()
                .map(own -> new Packing(
                        withoutSettled(own.uses()),
                        left(own.capacities(), own.uses().keysWithRepeats(included))))
                .map(rest -> Packing.concat(List.of(barrier, rest), n));
        this.unlimited = whole.atMost().isPresent() ? new RestrictedSystem(restriction, whole.unlimited()) : this;
    }

    @Override
    public Optional<Restriction> restriction() {
        return Optional.of(restriction);
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        return set.intersect(settled).isEmpty() && whole.isIndependent(set.union(included));
    }

    @Override
    public int derivedK(Deadline deadline) {
        return whole.derivedK(deadline);
    }

    @Override
    public boolean needsSearchForK() {
        return whole.needsSearchForK();
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    @Override
    public String type() {
        return whole.type();
    }

    @Override
    public Optional<Packing> asPacking() {
        return packing;
    }

    @Override
    public Optional<List<Constraint>> asConstraints() {
        return whole.asConstraints()
                .map(own -> Stream.concat(
                                Stream.of(Constraint.of(barrier)), own.stream().map(this::afterIncluded))
                        .toList());
    }

    /** The fixed points of a constraint have no rows. The whole instance is encoded in this one's place. */
    @Override
    public boolean encode(IntegerProgram program) {
        return false;
    }

    @Override
    public Optional<Map<Integer, ElementSet>> neighbourhoods(ElementSet a, ElementSet b) {
        return whole.neighbourhoods(a.union(included), b.union(included));
    }

    @Override
    public Optional<List<ElementSet>> bases() {
        return whole.bases()
                .map(bases -> bases.stream()
                        .filter(base -> base.containsAll(included))
                        .map(base -> base.minus(settled))
                        .toList());
    }

    @Override
    public OptionalInt atMost() {
        return whole.atMost().stream().map(limit -> limit - included.size()).findFirst();
    }

    @Override
    public IndependenceSystem unlimited() {
        return unlimited;
    }

    @Override
    public boolean isHereditaryByConstruction() {
        return whole.isHereditaryByConstruction();
    }

    /** An included point with a choice of slots takes no one slot for good, so it stays in the constraint. */
    private Constraint afterIncluded(Constraint own) {
        if (own.kind() == Constraint.Kind.ONE_KEY) {
            return new Constraint(own.kind(), own.owners(), own.options(), own.capacities(), included);
        }
        List<Integer> capacities = left(own.capacities(), own.options().keysWithRepeats(own.pointsOf(included)));
        return new Constraint(own.kind(), own.owners(), own.options(), capacities);
    }

    private Incidence withoutSettled(Incidence keys) {
        return Incidence.ofMembers(
                IntStream.range(0, keys.keyCount())
                        .mapToObj(key -> keys.members(key).minus(settled))
                        .toList(),
                keys.elementCount());
    }

    private static List<Integer> left(List<Integer> capacities, int[] used) {
        List<Integer> left = new ArrayList<>(capacities);
        for (int key : used) {
            left.set(key, left.get(key) - 1);
        }
        return left;
    }
}
