package kexchange.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.system.ConflictGraph;
import kexchange.problem.system.ExplicitBases;
import kexchange.problem.system.LaminarMatroid;
import kexchange.problem.system.Matroid;
import kexchange.problem.system.MatroidIntersection;
import kexchange.problem.system.MatroidParity;
import kexchange.problem.system.SetPacking;
import kexchange.problem.system.Tours;
import kexchange.problem.system.TransversalMatroid;
import kexchange.support.Dice;
import kexchange.support.Names;

/** A type of system, and how to draw one at random. Seeded output depends on the order of the rolls. */
public record SystemType(String name, Generator generator) {
    /** Draws a system on n elements whose derived k is at most k, unless its type fixes k. */
    @FunctionalInterface
    public interface Generator {
        IndependenceSystem random(Dice dice, int n, int k);
    }

    /** Every type, by name. */
    public static Map<String, SystemType> all() {
        Map<String, SystemType> types = new LinkedHashMap<>();
        Stream.of(
                        new SystemType(SetPacking.TYPE, SystemType::setPacking),
                        new SystemType(ConflictGraph.TYPE, SystemType::graph),
                        new SystemType(MatroidIntersection.TYPE, SystemType::intersection),
                        new SystemType(MatroidParity.TYPE, SystemType::parity),
                        new SystemType(Tours.TYPE, SystemType::tours),
                        new SystemType(ExplicitBases.TYPE, SystemType::explicit))
                .forEach(type -> types.put(type.name(), type));
        return types;
    }

    private static SetPacking setPacking(Dice dice, int n, int k) {
        int count = k + dice.roll(n + 1);
        boolean capacitated = dice.oneIn(3);
        List<ElementSet> sets = new ArrayList<>();
        for (int e = 0; e < n; e++) {
            sets.add(dice.choose(dice.oneIn(2) ? k - dice.roll(k + 1) : k, count));
        }
        List<Integer> capacities = new ArrayList<>();
        for (int resource = 0; resource < count; resource++) {
            capacities.add(!capacitated ? 1 : dice.oneIn(8) ? 0 : dice.between(1, 3));
        }
        return new SetPacking(sets, Names.numbered("r", count), capacities);
    }

    /** Each vertex joins at most k cliques, so no claw is larger than k. */
    private static ConflictGraph graph(Dice dice, int n, int k) {
        Incidence cliques = setPacking(dice, n, k).locality();
        List<ElementSet> edges = new ArrayList<>();
        for (int vertex = 0; vertex < n; vertex++) {
            for (int other : cliques.neighbours(vertex)) {
                edges.add(ElementSet.of(vertex, other));
            }
            if (dice.oneIn(20)) {
                edges.add(ElementSet.of(vertex));
            }
        }
        return new ConflictGraph(n, edges);
    }

    private static MatroidIntersection intersection(Dice dice, int n, int k) {
        return new MatroidIntersection(
                n, IntStream.range(0, k).mapToObj(i -> matroid(dice, n)).toList());
    }

    private static MatroidParity parity(Dice dice, int n, int k) {
        List<ElementSet> groups = new ArrayList<>();
        int count = 0;
        for (int e = 0; e < n; e++) {
            int size = dice.oneIn(3) ? dice.between(1, k) : k;
            groups.add(ElementSet.of(IntStream.range(count, count + size)));
            count += size;
        }
        return new MatroidParity(groups, Names.numbered("p", count), matroid(dice, count));
    }

    private static Tours tours(Dice dice, int n, int unusedK) {
        int count = dice.between(2, n / 2 + 2);
        List<Tours.Arc> arcs = new ArrayList<>();
        for (int e = 0; e < n; e++) {
            int from = dice.roll(count);
            arcs.add(new Tours.Arc(from, dice.oneIn(20) ? from : (from + dice.between(1, count - 1)) % count));
        }
        return new Tours(arcs, Names.numbered("c", count));
    }

    /** Bases of at most k elements always satisfy the definition for k. */
    private static ExplicitBases explicit(Dice dice, int n, int k) {
        int count = dice.between(1, n + 1);
        return new ExplicitBases(
                n,
                IntStream.range(0, count)
                        .mapToObj(i -> dice.choose(dice.oneIn(3) ? dice.between(1, k) : k, n))
                        .toList());
    }

    private static Matroid matroid(Dice dice, int points) {
        return dice.oneIn(4) ? transversal(dice, points) : laminar(dice, points);
    }

    private static LaminarMatroid laminar(Dice dice, int points) {
        if (dice.oneIn(5)) {
            return LaminarMatroid.uniform(points, dice.between(1, points / 2 + 1));
        }
        int count = dice.between(1, points / 2 + 1);
        List<ElementSet> partOf = new ArrayList<>();
        for (int point = 0; point < points; point++) {
            partOf.add(dice.choose(dice.oneIn(8) ? 0 : 1, count));
        }
        Incidence disjoint = Incidence.ofKeys(partOf, count);
        List<ElementSet> members = new ArrayList<>();
        List<Integer> capacities = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            members.add(disjoint.members(part));
            capacities.add(dice.oneIn(16) ? 0 : dice.between(1, 2));
        }
        boolean nested = count > 1 && dice.oneIn(2);
        for (int part = 0; nested && part + 1 < count; part += 3) {
            members.add(members.get(part).union(members.get(part + 1)));
            capacities.add(dice.between(1, 3));
        }
        return LaminarMatroid.of(
                nested ? LaminarMatroid.LAMINAR : LaminarMatroid.PARTITION, points, members, capacities);
    }

    private static TransversalMatroid transversal(Dice dice, int points) {
        int count = dice.between(1, points * 2 / 3 + 1);
        List<ElementSet> slots = new ArrayList<>();
        for (int point = 0; point < points; point++) {
            slots.add(dice.choose(dice.oneIn(16) ? 0 : dice.between(1, 2), count));
        }
        return new TransversalMatroid(slots, Names.numbered("t", count));
    }
}
