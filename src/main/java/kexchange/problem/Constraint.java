package kexchange.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;

/**
 * A condition on the points that the chosen elements bring. It says more than a {@link Packing} can: an element may use
 * a resource several times, or have a choice among slots.
 *
 * @param owners the element that brings each point
 * @param options the keys of each point: the resources that it uses, or the slots that it may take
 * @param capacities how many points each key serves; 1 for a slot
 * @param fixed elements that are never chosen, but whose points always need a slot; only for {@link Kind#ONE_KEY}
 */
public record Constraint(
        Kind kind, List<Integer> owners, Incidence options, List<Integer> capacities, ElementSet fixed) {
    /** What a point needs of its keys. */
    public enum Kind {
        /** One unit of each, as in a packing or a laminar matroid. */
        EVERY_KEY,
        /** One of them for itself, as in a transversal matroid. */
        ONE_KEY
    }

    public Constraint {
        owners = List.copyOf(owners);
        capacities = List.copyOf(capacities);
    }

    public Constraint(Kind kind, List<Integer> owners, Incidence options, List<Integer> capacities) {
        this(kind, owners, options, capacities, ElementSet.EMPTY);
    }

    /** Each element is its own point. */
    public static Constraint of(Packing packing) {
        return new Constraint(
                Kind.EVERY_KEY,
                IntStream.range(0, packing.uses().elementCount()).boxed().toList(),
                packing.uses(),
                packing.capacities());
    }

    /** The constraints that a system states, with its limit. They are all of it only if it has {@code asConstraints}. */
    public static List<Constraint> known(IndependenceSystem system, int n) {
        List<Constraint> all =
                new ArrayList<>(system.unlimited().asConstraints().orElse(List.of()));
        system.atMost().ifPresent(limit -> all.add(atMost(limit, n)));
        return all;
    }

    /** The points that a set's elements bring, with those of the fixed elements. */
    public ElementSet pointsOf(ElementSet set) {
        return ElementSet.range(owners.size())
                .filter(point -> set.contains(owners.get(point)) || fixed.contains(owners.get(point)));
    }

    /** The points, as keys of the n elements. */
    public Incidence points(int n) {
        return Incidence.ofMembers(owners.stream().map(ElementSet::of).toList(), n);
    }

    /** Adds a row for each key. A point with a choice of keys gets a variable for each of them. */
    void encode(IntegerProgram program) {
        List<IntegerProgram.RowBuilder> loads =
                Stream.generate(program::row).limit(capacities.size()).toList();
        for (int point = 0; point < owners.size(); point++) {
            int owner = owners.get(point);
            if (kind == Kind.EVERY_KEY) {
                options.keys(point).forEach(key -> loads.get(key).plus(1, owner));
                continue;
            }
            IntegerProgram.RowBuilder seated = program.row().plus(1, owner);
            for (int key : options.keys(point)) {
                int takes = program.newBoolean();
                seated.plus(-1, takes);
                loads.get(key).plus(1, takes);
            }
            seated.atMost(0);
        }
        for (int key = 0; key < loads.size(); key++) {
            loads.get(key).atMost(capacities.get(key));
        }
    }

    /** At most so many of n elements. */
    public static Constraint atMost(int limit, int n) {
        return of(new Packing(Incidence.ofMembers(List.of(ElementSet.range(n)), n), List.of(limit)));
    }
}
