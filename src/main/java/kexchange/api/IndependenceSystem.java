package kexchange.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.system.AtMost;
import kexchange.problem.system.ConflictGraph;
import kexchange.problem.system.ExplicitBases;
import kexchange.problem.system.MatroidIntersection;
import kexchange.problem.system.MatroidParity;
import kexchange.problem.system.OracleSystem;
import kexchange.problem.system.SetPacking;
import kexchange.problem.system.Tours;

/**
 * Which sets are independent, for {@link Problem#of(List, IndependenceSystem, Objective)}. Each builder has the name of
 * its type in a file, and asks its functions once, when the problem is made. Resources, points and cities are any
 * objects with {@code equals} and {@code hashCode}.
 *
 * @param <E> the type of the elements
 */
public final class IndependenceSystem<E> {
    private final Function<Ground<E>, kexchange.problem.IndependenceSystem> maker;

    private IndependenceSystem(Function<Ground<E>, kexchange.problem.IndependenceSystem> maker) {
        this.maker = maker;
    }

    /** No two chosen elements share a resource. */
    public static <E> IndependenceSystem<E> setPacking(Function<? super E, ? extends Collection<?>> resources) {
        return IndependenceSystem.<E, Object>setPacking(resources, resource -> 1);
    }

    /** No resource has more users than its capacity. */
    public static <E, R> IndependenceSystem<E> setPacking(
            Function<? super E, ? extends Collection<? extends R>> resources, ToIntFunction<? super R> capacity) {
        return new IndependenceSystem<>(ground -> {
            Labels<R> labels = new Labels<>();
            List<Collection<? extends R>> listed = ground.each(resources);
            List<ElementSet> sets = listed.stream().map(labels::set).toList();
            List<Integer> capacities = labels.each(capacity::applyAsInt);
            warnOfRepeat(listed, labels, capacities);
            return new SetPacking(sets, labels.names(), capacities);
        });
    }

    /** No two chosen elements are neighbours. It is enough for one of the two to list the other. */
    public static <E> IndependenceSystem<E> graph(Function<? super E, ? extends Collection<? extends E>> neighbours) {
        return new IndependenceSystem<>(ground -> {
            List<Collection<? extends E>> listed = ground.each(neighbours);
            List<ElementSet> edges = new ArrayList<>();
            for (int e : ElementSet.range(ground.size())) {
                listed.get(e).forEach(other -> edges.add(ElementSet.of(e, ground.index(other))));
            }
            return new ConflictGraph(ground.size(), edges);
        });
    }

    /** The chosen elements are independent in every matroid. */
    public static <E> IndependenceSystem<E> matroidIntersection(List<Matroid<E>> matroids) {
        return new IndependenceSystem<>(ground -> new MatroidIntersection(
                ground.size(),
                matroids.stream().map(matroid -> matroid.over(ground)).toList()));
    }

    /** The points of the chosen elements' groups, which are disjoint, are together independent in the matroid. */
    public static <E, P> IndependenceSystem<E> matroidParity(
            Function<? super E, ? extends Collection<? extends P>> group, Matroid<P> matroid) {
        return new IndependenceSystem<>(ground -> {
            Labels<P> labels = new Labels<>();
            List<ElementSet> groups = ground.sets(group, labels);
            Ground<P> points = new Ground<>(labels.each(point -> point));
            return new MatroidParity(groups, points.names(), matroid.over(points));
        });
    }

    /** The chosen arcs form directed paths with no city in common, or a single tour of all cities. */
    public static <E> IndependenceSystem<E> atsp(Function<? super E, ?> from, Function<? super E, ?> to) {
        return new IndependenceSystem<>(ground -> {
            Labels<Object> cities = new Labels<>();
            List<Object> tails = ground.each(from);
            List<Object> heads = ground.each(to);
            List<Tours.Arc> arcs = IntStream.range(0, ground.size())
                    .mapToObj(e -> new Tours.Arc(cities.index(tails.get(e)), cities.index(heads.get(e))))
                    .toList();
            return new Tours(arcs, cities.names());
        });
    }

    /** The chosen elements lie within one of the bases. */
    public static <E> IndependenceSystem<E> explicit(Collection<? extends Collection<? extends E>> bases) {
        return new IndependenceSystem<>(ground -> new ExplicitBases(
                ground.size(), bases.stream().map(ground::indices).toList()));
    }

    /** At most so many elements are chosen. To add such a limit to another system, use {@link Problem#atMost}. */
    public static <E> IndependenceSystem<E> atMost(int limit) {
        return new IndependenceSystem<>(ground -> AtMost.of(AtMost.unconstrained(ground.size()), ground.size(), limit));
    }

    /**
     * Your own membership oracle. It is called from one thread, with sets that it must not change.
     *
     * @param k the k for which the independent sets form a k-exchange system
     * @throws IllegalArgumentException if k is below 1
     */
    public static <E> IndependenceSystem<E> oracle(int k, Predicate<Set<E>> independent) {
        Problem.requireK(k);
        return new IndependenceSystem<>(
                ground -> new OracleSystem(ground.size(), k, set -> independent.test(ground.set(set))));
    }

    kexchange.problem.IndependenceSystem over(Ground<E> ground) {
        return maker.apply(ground);
    }

    private static <R> void warnOfRepeat(
            List<Collection<? extends R>> sets, Labels<R> labels, List<Integer> capacities) {
        for (Collection<? extends R> set : sets) {
            Set<R> seen = new HashSet<>();
            for (R resource : set) {
                int capacity = capacities.get(labels.index(resource));
                if (!seen.add(resource) && capacity > 1) {
                    Messages.warnings("").accept(SetPacking.repeatWarning(String.valueOf(resource), capacity));
                    return;
                }
            }
        }
    }
}
