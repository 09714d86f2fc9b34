package kexchange.problem.system;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Constraint;
import kexchange.problem.Incidence;
import kexchange.problem.Packing;
import kexchange.support.BadInput;

/** Capacities on parts that are nested or disjoint. Partition and uniform matroids are the simplest cases. */
public final class LaminarMatroid implements Matroid {
    public static final String UNIFORM = "uniform";
    public static final String PARTITION = "partition";
    public static final String LAMINAR = "laminar";

    private final String type;
    private final Packing parts;
    private final boolean quotas;

    /** Takes the points and the capacity of each part, and what an error should call it. */
    public LaminarMatroid(
            String type, int points, List<ElementSet> members, List<Integer> capacities, IntFunction<String> name) {
        PackingSystem.requireCapacities(capacities, name);
        requireShape(type, members, name);
        this.type = type;
        this.parts = new Packing(Incidence.ofMembers(members, points), capacities);
        this.quotas = false;
    }

    private LaminarMatroid(Packing quotas) {
        this.type = LAMINAR;
        this.parts = quotas;
        this.quotas = true;
    }

    /** With the parts known by their positions. */
    public static LaminarMatroid of(String type, int points, List<ElementSet> members, List<Integer> capacities) {
        return new LaminarMatroid(type, points, members, capacities, part -> "parts[" + part + "]");
    }

    public static LaminarMatroid uniform(int points, int rank) {
        return new LaminarMatroid(
                UNIFORM, points, List.of(ElementSet.range(points)), List.of(rank), part -> "a uniform matroid");
    }

    /** Taken from the largest down, each part must lie inside every earlier part that it meets. */
    private static void requireShape(String type, List<ElementSet> members, IntFunction<String> name) {
        List<Integer> ascending = bySize(members.size(), members::get);
        Map<Integer, Integer> innermost = new HashMap<>();
        for (int i = ascending.size() - 1; i >= 0; i--) {
            int part = ascending.get(i);
            ElementSet met = ElementSet.of(members.get(part).stream().map(point -> innermost.getOrDefault(point, -1)))
                    .minus(-1);
            for (int other : met) {
                if (type.equals(PARTITION) || !members.get(other).containsAll(members.get(part))) {
                    String rule = type.equals(PARTITION) ? "disjoint" : "nested or disjoint";
                    throw new BadInput(
                            name.apply(Math.max(part, other)),
                            "this part overlaps " + name.apply(Math.min(part, other)) + "; the parts of a " + type
                                    + " matroid must be " + rule);
                }
            }
            members.get(part).forEach(point -> innermost.put(point, part));
        }
    }

    /** This matroid as quotas, to which {@link AtMost} adds a limit as one more part. */
    public LaminarMatroid asQuotas() {
        return new LaminarMatroid(parts);
    }

    public boolean isQuotas() {
        return quotas;
    }

    /** A part that holds every point contains all the others, so the parts stay laminar. */
    LaminarMatroid quotasWith(Packing limit) {
        return new LaminarMatroid(
                Packing.concat(List.of(parts, limit), parts.uses().elementCount()));
    }

    public String type() {
        return type;
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        return parts.admits(set);
    }

    @Override
    public Incidence locality() {
        return parts.uses();
    }

    @Override
    public Optional<Packing> asPacking() {
        return Optional.of(parts);
    }

    @Override
    public Constraint asConstraint(List<Integer> owners) {
        return new Constraint(Constraint.Kind.EVERY_KEY, owners, parts.uses(), parts.capacities());
    }

    /** Pairs points off inside the smallest parts first, so what is unpaired in a part is all from A or all from B. */
    @Override
    public Map<Integer, Integer> swaps(ElementSet a, ElementSet b) {
        Map<Integer, Integer> swaps = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (int part : bySize(parts.uses().keyCount(), parts.uses()::members)) {
            ElementSet members = parts.uses().members(part);
            ElementSet entering = members.intersect(a).minus(b).filter(point -> !swaps.containsKey(point));
            ElementSet leaving = members.intersect(b).minus(a).filter(point -> !taken.contains(point));
            for (int i = 0; i < Math.min(entering.size(), leaving.size()); i++) {
                swaps.put(entering.get(i), leaving.get(i));
                taken.add(leaving.get(i));
            }
        }
        return swaps;
    }

    private static List<Integer> bySize(int count, IntFunction<ElementSet> members) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(part -> members.apply(part).size()))
                .toList();
    }
}
