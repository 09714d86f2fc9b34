package kexchange.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.io.table.Remarks;
import kexchange.io.table.StatedColumn;
import kexchange.model.ElementSet;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.system.AtMost;
import kexchange.problem.system.LaminarMatroid;
import kexchange.problem.system.Matroid;
import kexchange.problem.system.MatroidIntersection;
import kexchange.problem.system.SetPacking;
import kexchange.support.BadInput;
import kexchange.support.Names;
import kexchange.support.text.Spelling;

/** Turns quotas into a system. Each quota comes with the value that every element has in its column; an empty value is free. */
final class Quotas {
    private Quotas() {}

    /**
     * The system of a table that has no resources. Quotas whose classes are nested form one laminar matroid, and the limit
     * on the number chosen will be its largest part, so k is 1. Each quota that cuts across adds a matroid.
     */
    static IndependenceSystem alone(
            int n, Map<StatedColumn, List<String>> quotas, String place, String lack, Source source) {
        if (quotas.isEmpty()) {
            if (source.options().atMost().isEmpty()) {
                throw new BadInput(
                        place,
                        lack
                                + ", so everything would be chosen; give ‹at-most› with the number to choose, or ‹quota›. Note that "
                                + Remarks.OTHER_JOBS);
            }
            return AtMost.unconstrained(n);
        }
        List<List<StatedColumn>> families = new ArrayList<>();
        quotas.forEach((quota, values) -> families.stream()
                .filter(family ->
                        family.stream().allMatch(other -> areNested(values, quotas.getOrDefault(other, values))))
                .findFirst()
                .ifPresentOrElse(family -> family.add(quota), () -> families.add(new ArrayList<>(List.of(quota)))));
        List<Matroid> matroids = new ArrayList<>();
        for (List<StatedColumn> family : families) {
            List<ElementSet> parts = new ArrayList<>();
            List<Integer> capacities = new ArrayList<>();
            family.forEach(quota -> classes(quota, quotas.getOrDefault(quota, List.of()), source)
                    .values()
                    .forEach(members -> {
                        parts.add(ElementSet.of(members));
                        capacities.add(quota.quota());
                    }));
            matroids.add(LaminarMatroid.of(LaminarMatroid.LAMINAR, n, parts, capacities)
                    .asQuotas());
        }
        return new MatroidIntersection(n, matroids);
    }

    /** The packing with one more resource for each class, whose capacity is the quota. */
    static SetPacking packing(
            List<ElementSet> sets,
            Names resources,
            List<Integer> capacities,
            Map<StatedColumn, List<String>> quotas,
            Source source) {
        List<ElementSet> allSets = new ArrayList<>(sets);
        Set<String> names = new LinkedHashSet<>(resources.all());
        List<Integer> allCapacities = new ArrayList<>(capacities);
        quotas.forEach((quota, values) -> classes(quota, values, source).forEach((value, members) -> {
            members.forEach(e -> allSets.set(e, allSets.get(e).plus(names.size())));
            allCapacities.add(quota.quota());
            addUnique(names, quota.column() + "=" + value);
        }));
        return new SetPacking(allSets, new Names(List.copyOf(names)), allCapacities);
    }

    /** Adds a name that we made up, with a number after it if it is taken. */
    static void addUnique(Set<String> names, String name) {
        String unique = name;
        while (!names.add(unique)) {
            unique += "#" + (names.size() + 1);
        }
    }

    private static Map<String, List<Integer>> classes(StatedColumn quota, List<String> values, Source source) {
        Map<String, List<Integer>> classes = IntStream.range(0, values.size())
                .boxed()
                .collect(Collectors.groupingBy(values::get, LinkedHashMap::new, Collectors.toList()));
        List<Integer> free = classes.remove("");
        source.note("at most " + quota.quota() + " for each of the " + classes.size() + " values of "
                + Spelling.quote(quota.column())
                + (free == null ? "" : "; the " + free.size() + " elements whose cell is empty have no quota"));
        source.remarks().warnOfLookalikes(new Names(List.copyOf(classes.keySet())));
        return classes;
    }

    /** Whether any two classes that meet, one of each column, lie one within the other. */
    private static boolean areNested(List<String> one, List<String> other) {
        Map<String, Long> sizes = counts(one.stream());
        Map<String, Long> otherSizes = counts(other.stream());
        return counts(IntStream.range(0, one.size()).mapToObj(e -> List.of(one.get(e), other.get(e))))
                .entrySet()
                .stream()
                .allMatch(both -> both.getKey().contains("")
                        || both.getValue().equals(sizes.get(both.getKey().get(0)))
                        || both.getValue().equals(otherSizes.get(both.getKey().get(1))));
    }

    private static <T> Map<T, Long> counts(Stream<T> values) {
        return values.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }
}
