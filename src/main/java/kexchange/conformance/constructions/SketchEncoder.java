package kexchange.conformance.constructions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Rounding;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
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
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns a {@link Sketch} into a case of given types, where those can express it. */
public final class SketchEncoder {
    /** For the types that list sets, and for tours. */
    static final int MOST_LISTED = 7;

    /** The judge takes any two points of a transversal matroid to interact, so it tries every set of k of them. */
    private static final int MOST_TRANSVERSAL_SETS = 1500;

    /** The judge's work on a uniform matroid grows with the square of this. */
    private static final int MOST_RANK = 8;

    /** About a megabyte on the line. */
    private static final int MOST_EDGES = 60_000;

    private final Sketch sketch;
    private final int n;
    private final int k;
    private final Dice dice;
    private final Incidence uses;
    private final Types types;

    private SketchEncoder(Sketch sketch, int k, Types types, Dice dice) {
        this.sketch = sketch;
        this.n = sketch.size();
        this.k = k;
        this.dice = dice;
        this.uses = sketch.uses();
        this.types = types;
    }

    /** With the default ε. */
    public static Optional<TestCase> of(Sketch sketch, int k, Types types, Dice dice) {
        Names names = new Names(dice.shuffled(Names.numbered("e", sketch.size()).all()));
        return new ObjectiveEncoder(sketch, dice)
                .encode(types, names)
                .flatMap(objective -> system(sketch, k, types, dice)
                        .map(system -> new Instance(names, system, objective).withStatedK(k)))
                .map(instance -> new TestCase(instance, new Parameters(k, Rounding.DEFAULT.epsilon())));
    }

    /** With α = 1 where an ε gives that, so that rounding takes nothing from whole weights. */
    public static Optional<TestCase> inUnits(Sketch sketch, int k, Types types, Dice dice) {
        return of(sketch, k, types, dice).map(made -> made.withAlpha(BigFraction.ONE));
    }

    /** The sketch's resources alone. */
    public static Optional<IndependenceSystem> system(Sketch sketch, int k, Types types, Dice dice) {
        if (sketch.uses().mostKeysOfAnElement() > k) {
            throw new IllegalArgumentException("an element uses more than " + k + " resources");
        }
        return k > 1 && types.isOneMatroid() ? Optional.empty() : new SketchEncoder(sketch, k, types, dice).system();
    }

    private Optional<IndependenceSystem> system() {
        if (types.systemSent().startsWith("matroid") && matroidTypes().isEmpty()) {
            return Optional.empty();
        }
        return switch (types.systemSent()) {
            case "set-packing" -> Optional.of(packing());
            case "graph" -> when(isPairwise() && edgeCount() <= MOST_EDGES, this::graph);
            case "matroid-intersection" -> colours(k).map(this::intersection);
            case "matroid-parity" -> Optional.of(parity());
            case "atsp" ->
                k == 3 && n <= MOST_LISTED && isPairwise() ? colours(2).map(this::tours) : Optional.empty();
            case "explicit" -> when(n <= MOST_LISTED, this::bases);
            default -> Optional.empty();
        };
    }

    private SetPacking packing() {
        return new SetPacking(
                each(n, uses::keys), Names.numbered("r", uses.keyCount()), each(uses.keyCount(), sketch::capacity));
    }

    private long edgeCount() {
        ElementSet cliques = keys(uses).filter(resource -> sketch.capacity(resource) > 0);
        return cliques.stream()
                .mapToLong(resource -> uses.members(resource).size())
                .map(size -> size * size / 2)
                .sum();
    }

    /** A resource is a clique, or if its capacity is 0, a loop on each user. */
    private IndependenceSystem graph() {
        List<ElementSet> edges = new ArrayList<>();
        for (int resource : keys(uses)) {
            ElementSet users = uses.members(resource);
            for (int e : users) {
                ElementSet others =
                        sketch.capacity(resource) == 0 ? ElementSet.of(e) : users.filter(other -> other < e);
                others.forEach(other -> edges.add(ElementSet.of(e).plus(other)));
            }
        }
        return new ConflictGraph(n, edges);
    }

    private IndependenceSystem intersection(int[] colours) {
        return new MatroidIntersection(
                n, each(k, colour -> matroid(uses, keys(uses).filter(resource -> colours[resource] == colour))));
    }

    /** An element has a point for each of its resources, or one free point. */
    private IndependenceSystem parity() {
        List<ElementSet> resourceOfPoint = new ArrayList<>();
        List<ElementSet> groups = new ArrayList<>();
        for (int e = 0; e < n; e++) {
            int first = resourceOfPoint.size();
            uses.keys(e).forEach(resource -> resourceOfPoint.add(ElementSet.of(resource)));
            if (uses.keys(e).isEmpty()) {
                resourceOfPoint.add(ElementSet.EMPTY);
            }
            groups.add(ElementSet.of(IntStream.range(first, resourceOfPoint.size())));
        }
        return new MatroidParity(
                groups,
                Names.numbered("p", resourceOfPoint.size()),
                matroid(Incidence.ofKeys(resourceOfPoint, uses.keyCount()), keys(uses)));
    }

    /** A uniform matroid cannot express resources, so it serves only where no other type may. */
    private List<String> matroidTypes() {
        boolean isSmall = Math.pow(n, k) <= MOST_TRANSVERSAL_SETS
                && (long) n * sketch.mostChosen() <= 10L * MOST_TRANSVERSAL_SETS;
        return types.matroids().stream()
                .filter(type -> isSmall || !type.equals(TransversalMatroid.TYPE))
                .filter(type -> !type.equals(LaminarMatroid.UNIFORM)
                        || (k == 1 && types.matroids().size() == 1))
                .toList();
    }

    /** The matroid of some resources, of which no point uses two. */
    private Matroid matroid(Incidence ofPoints, ElementSet resources) {
        String type = dice.pick(matroidTypes());
        int points = ofPoints.elementCount();
        List<ElementSet> parts = resources.stream().mapToObj(ofPoints::members).toList();
        List<Integer> capacities = resources.stream().mapToObj(sketch::capacity).toList();
        if (type.equals(LaminarMatroid.UNIFORM)) {
            return LaminarMatroid.uniform(points, dice.between(2, MOST_RANK));
        }
        if (!type.equals(TransversalMatroid.TYPE)) {
            return LaminarMatroid.of(type, points, parts, capacities);
        }
        // A part has as many slots as its capacity, and a point in no part has a slot of its own.
        List<ElementSet> takers = new ArrayList<>();
        IntStream.range(0, parts.size())
                .forEach(i -> takers.addAll(Collections.nCopies(capacities.get(i), parts.get(i))));
        ElementSet.range(points)
                .filter(point -> ofPoints.keys(point).intersect(resources).isEmpty())
                .forEach(free -> takers.add(ElementSet.of(free)));
        return new TransversalMatroid(
                each(points, Incidence.ofMembers(takers, points)::keys), Names.numbered("t", takers.size()));
    }

    /** The resources of one colour are tails and the others heads, so no arcs form a cycle. */
    private IndependenceSystem tours(int[] colours) {
        List<Tours.Arc> arcs = each(n, e -> {
            int[] ends = {uses.keyCount() + 2 * e, uses.keyCount() + 2 * e + 1};
            uses.keys(e).forEach(resource -> ends[colours[resource]] = resource);
            return new Tours.Arc(ends[0], ends[1]);
        });
        return new Tours(arcs, Names.numbered("c", uses.keyCount() + 2 * n));
    }

    private IndependenceSystem bases() {
        SetPacking packing = packing();
        ElementSet all = ElementSet.range(n);
        Predicate<ElementSet> isFull =
                set -> all.minus(set).stream().noneMatch(e -> packing.isIndependent(set.plus(e)));
        Stream<ElementSet> independent = each(1 << n, all::subset).stream().filter(packing::isIndependent);
        return new ExplicitBases(n, independent.filter(isFull).toList());
    }

    /** A colour for each resource, different within each element, if colouring greedily finds one, as it does for a tree. */
    private Optional<int[]> colours(int count) {
        int[] colours = new int[uses.keyCount()];
        Arrays.fill(colours, -1);
        Deque<Integer> open = new ArrayDeque<>(each(n, e -> e));
        while (!open.isEmpty()) {
            ElementSet own = uses.keys(open.pop());
            for (int resource : own.filter(each -> colours[each] < 0)) {
                ElementSet users = uses.members(resource);
                IntStream taken = IntStream.of(uses.keysWithRepeats(users)).map(other -> colours[other]);
                ElementSet free = ElementSet.range(count).minus(ElementSet.of(taken));
                if (free.isEmpty()) {
                    return Optional.empty();
                }
                colours[resource] = free.get(0);
                users.forEach(open::push);
            }
        }
        return Optional.of(colours);
    }

    private boolean isPairwise() {
        return keys(uses).stream().allMatch(resource -> sketch.capacity(resource) <= 1);
    }

    /** Those that some element has. */
    static ElementSet keys(Incidence incidence) {
        return ElementSet.range(incidence.keyCount())
                .filter(key -> !incidence.members(key).isEmpty());
    }

    static <T> List<T> each(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    static <T> Optional<T> when(boolean possible, Supplier<T> part) {
        return possible ? Optional.of(part.get()) : Optional.empty();
    }
}
