package kexchange.io.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The rows of a matrix, or its columns, with what the table says about each.
 *
 * @param labelled whether the names come from the file, and do not just count
 * @param positions the place of each in the user's table, from 0
 * @param demands the weight of each, or an empty list if the table gives none
 * @param classes for each column with a quota, the value that each has there
 */
public record Axis(
        Names names,
        boolean labelled,
        List<Integer> positions,
        List<BigFraction> demands,
        Map<StatedColumn, List<String>> classes) {

    public static Axis of(Names names, boolean labelled) {
        return new Axis(
                names, labelled, IntStream.range(0, names.size()).boxed().toList(), List.of(), Map.of());
    }

    /** The names 1, 2 and so on. */
    public static Names counted(int count) {
        return new Names(
                IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList());
    }

    public int size() {
        return names.size();
    }

    /** How many places the table has for these, counting the empty ones between them. */
    public int places() {
        return positions.isEmpty() ? 0 : positions.get(positions.size() - 1) + 1;
    }

    public Axis with(List<BigFraction> ownDemands, Map<StatedColumn, List<String>> ownClasses) {
        return new Axis(names, labelled, positions, ownDemands, ownClasses);
    }

    /**
     * For each of these, the index of the same thing on the other axis, or -1. Names decide. But an axis that only counts
     * says nothing unless both are equally long, and then, if the names do not match, positions decide.
     */
    public int[] counterparts(Axis other) {
        int[] byName = other.indices(names);
        if (size() != other.size()) {
            return onlyCounts() || other.onlyCounts()
                    ? IntStream.range(0, size()).map(i -> -1).toArray()
                    : byName;
        }
        boolean byPosition = labelled != other.labelled
                || (labelled
                        && (onlyCounts() || other.onlyCounts())
                        && Arrays.stream(byName).anyMatch(i -> i < 0));
        return byPosition ? IntStream.range(0, size()).toArray() : byName;
    }

    /** Whether both axes list the same things. */
    public boolean isSameAs(Axis other) {
        return size() == other.size() && Arrays.stream(counterparts(other)).allMatch(i -> i >= 0);
    }

    /** The index of each name, or -1. */
    int[] indices(Names wanted) {
        Map<String, Integer> index = names.map(i -> i);
        return wanted.all().stream()
                .mapToInt(name -> index.getOrDefault(name, -1))
                .toArray();
    }

    /** Whether there are no labels, or just those that pandas or R gives to unnamed columns. */
    private boolean onlyCounts() {
        return !labelled
                || Cells.countFrom(0, names.all())
                || IntStream.range(0, size()).allMatch(i -> names.of(i).equals("V" + (i + 1)));
    }

    /** This axis with the demands and classes that only the other has, if that lists all of these too. */
    public Axis withValuesOf(Axis other) {
        if (other.demands.isEmpty() && other.classes.isEmpty()) {
            return this;
        }
        int[] indices = counterparts(other);
        return Arrays.stream(indices).allMatch(i -> i >= 0) ? withValuesOf(other, indices) : this;
    }

    /** This axis with the demands and classes that only the other has, given each one's index there or -1. */
    Axis withValuesOf(Axis other, int[] indices) {
        Map<StatedColumn, List<String>> all = new LinkedHashMap<>(classes);
        other.classes.forEach((stated, values) -> all.putIfAbsent(
                stated,
                Arrays.stream(indices).mapToObj(i -> i < 0 ? "" : values.get(i)).toList()));
        boolean borrowed = demands.isEmpty()
                && !other.demands.isEmpty()
                && Arrays.stream(indices).allMatch(i -> i >= 0);
        return new Axis(
                names,
                labelled,
                positions,
                borrowed ? Arrays.stream(indices).mapToObj(other.demands::get).toList() : demands,
                all);
    }
}
