package kexchange.problem.system;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.problem.Arcs;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.IntegerProgram;
import kexchange.support.Deadline;
import kexchange.support.Names;

/**
 * The asymmetric travelling salesman's system: vertex-disjoint directed paths, or one tour of all cities. Its k is 3.
 */
public final class Tours implements IndependenceSystem {
    public static final String TYPE = "atsp";

    /** An element: the arc between two cities, given by index. */
    public record Arc(int from, int to) {}

    private final List<Arc> arcs;
    private final Names cities;
    private final Incidence locality;

    /** The cities are those that the arcs touch; names of others are ignored, as a file could not hold them. */
    public Tours(List<Arc> arcs, Names cityNames) {
        Map<Integer, Integer> touched = new LinkedHashMap<>();
        IntUnaryOperator index = city -> touched.computeIfAbsent(city, first -> touched.size());
        this.arcs = arcs.stream()
                .map(arc -> new Arc(index.applyAsInt(arc.from()), index.applyAsInt(arc.to())))
                .toList();
        this.cities = new Names(cityNames.of(touched.keySet()));
        this.locality = Incidence.whole(arcs.size());
    }

    /** The names of the cities that an arc leaves and enters. */
    public List<String> cities(int arc) {
        return cities.of(List.of(arcs.get(arc).from(), arcs.get(arc).to()));
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        int[] from = new int[set.size()];
        int[] to = new int[set.size()];
        Arrays.setAll(from, i -> arcs.get(set.get(i)).from());
        Arrays.setAll(to, i -> arcs.get(set.get(i)).to());
        ElementSet left = ElementSet.of(from);
        ElementSet entered = ElementSet.of(to);
        if (left.size() < set.size() || entered.size() < set.size()) {
            return false;
        }
        // An arc is named by the position of the city that it leaves. The last of a path has a negative successor.
        int[] next = new int[set.size()];
        for (int i = 0; i < next.length; i++) {
            next[left.positionOf(from[i])] = left.positionOf(to[i]);
        }
        if (set.size() == cities.size()) {
            return set.isEmpty() || arcsWalked(next, 0) == set.size();
        }
        // An arc that no walk from the start of a path reaches lies on a cycle.
        int walked = 0;
        for (int arc = 0; arc < next.length; arc++) {
            walked += entered.contains(left.get(arc)) ? 0 : arcsWalked(next, arc);
        }
        return walked == set.size();
    }

    private static int arcsWalked(int[] next, int first) {
        int walked = 1;
        for (int arc = next[first]; arc >= 0 && arc != first; arc = next[arc]) {
            walked++;
        }
        return walked;
    }

    @Override
    public int derivedK(Deadline deadline) {
        return 3;
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    @Override
    public Optional<Arcs> asArcs() {
        return Optional.of(new Arcs(
                arcs.stream().map(Arc::from).toList(),
                arcs.stream().map(Arc::to).toList()));
    }

    /** Each city has a position that rises along every chosen arc; only a full tour may step back to city 0. */
    @Override
    public boolean encode(IntegerProgram program) {
        int count = cities.size();
        List<IntegerProgram.RowBuilder> out =
                Stream.generate(program::row).limit(count).toList();
        List<IntegerProgram.RowBuilder> in =
                Stream.generate(program::row).limit(count).toList();
        int[] position = IntStream.range(0, count)
                .map(city -> program.newVariable(BigInteger.valueOf(count - 1L)))
                .toArray();
        int tour = program.newBoolean();
        for (int e = 0; e < arcs.size(); e++) {
            Arc arc = arcs.get(e);
            out.get(arc.from()).plus(1, e);
            in.get(arc.to()).plus(1, e);
            program.row()
                    .plus(1, position[arc.from()])
                    .plus(-1, position[arc.to()])
                    .plus(count, e)
                    .plus(arc.to() == 0 ? -count : 0, tour)
                    .atMost(count - 1L);
        }
        Stream.concat(out.stream(), in.stream()).forEach(row -> row.atMost(1));
        ElementSet all = ElementSet.range(arcs.size());
        program.row().plus(count, tour).minusAll(all).atMost(0);
        return true;
    }

    /**
     * An arc displaces B's arc out of its tail, B's arc into its head, and the first arc of B∖A that would follow it.
     */
    @Override
    public Optional<Map<Integer, ElementSet>> neighbourhoods(ElementSet a, ElementSet b) {
        Map<Integer, Integer> outOf = new HashMap<>();
        Map<Integer, Integer> into = new HashMap<>();
        for (int x : b) {
            outOf.put(arcs.get(x).from(), x);
            into.put(arcs.get(x).to(), x);
        }
        Map<Integer, ElementSet> y = new TreeMap<>();
        for (int e : a.minus(b)) {
            Arc arc = arcs.get(e);
            Integer following = outOf.get(arc.to());
            while (following != null && a.contains(following)) {
                following = outOf.get(arcs.get(following).to());
            }
            y.put(
                    e,
                    ElementSet.of(Stream.of(outOf.get(arc.from()), into.get(arc.to()), following)
                            .filter(Objects::nonNull)
                            .toList()));
        }
        return Optional.of(y);
    }

    @Override
    public String type() {
        return TYPE;
    }
}
