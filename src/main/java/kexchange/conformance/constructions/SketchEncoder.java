package kexchange.conformance.constructions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Rounding;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.objective.BudgetAdditive;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.FacilityLocation;
import kexchange.problem.objective.Linear;
import kexchange.problem.objective.Sum;
import kexchange.problem.objective.Table;
import kexchange.problem.system.ConflictGraph;
import kexchange.problem.system.ExplicitBases;
import kexchange.problem.system.LaminarMatroid;
import kexchange.problem.system.Matroid;
import kexchange.problem.system.MatroidIntersection;
import kexchange.problem.system.MatroidParity;
import kexchange.problem.system.SetPacking;
import kexchange.problem.system.Tours;
import kexchange.support.Dice;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns a {@link Sketch} into a case of given types, where those can express it. */
public final class SketchEncoder {
    /** For the types that list sets, or in which every element affects every other. */
    private static final int MOST_LISTED = 7;

    /** About a megabyte on the line. */
    private static final int MOST_EDGES = 60_000;

    private final Sketch sketch;
    private final int n;
    private final int k;
    private final Dice dice;
    private final Incidence uses;
    private final Incidence covers;

    private SketchEncoder(Sketch sketch, int k, Dice dice) {
        this.sketch = sketch;
        this.n = sketch.size();
        this.k = k;
        this.dice = dice;
        this.uses = sketch.uses();
        this.covers = sketch.covers();
    }

    /** With the default ε. No element of the sketch may use more than k resources. */
    public static Optional<TestCase> of(Sketch sketch, int k, Types types, Dice dice) {
        Names names = new Names(dice.shuffled(Names.numbered("e", sketch.size()).all()));
        SketchEncoder encoder = new SketchEncoder(sketch, k, dice);
        return encoder.objective(types.objective(), names)
                .flatMap(objective -> encoder.system(types.system())
                        .map(system -> new Instance(names, system, objective).withStatedK(k)))
                .map(instance -> new TestCase(instance, new Parameters(k, Rounding.DEFAULT.epsilon())));
    }

    /** With α = 1 where an ε gives that, so that rounding takes nothing from whole weights. */
    public static Optional<TestCase> inUnits(Sketch sketch, int k, Types types, Dice dice) {
        return of(sketch, k, types, dice).map(made -> made.withAlpha(BigFraction.ONE));
    }

    private Optional<IndependenceSystem> system(String type) {
        return switch (type) {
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
        return IntStream.range(0, n).mapToLong(e -> uses.neighbours(e).size()).sum() / 2;
    }

    private IndependenceSystem graph() {
        List<ElementSet> edges = new ArrayList<>();
        for (int e : ElementSet.range(n)) {
            uses.neighbours(e).filter(other -> other < e).forEach(other -> edges.add(ElementSet.of(e, other)));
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

    /** The matroid of some resources, of which no point uses two. */
    private Matroid matroid(Incidence ofPoints, ElementSet resources) {
        return LaminarMatroid.of(
                dice.oneIn(2) ? LaminarMatroid.PARTITION : LaminarMatroid.LAMINAR,
                ofPoints.elementCount(),
                resources.stream().mapToObj(ofPoints::members).toList(),
                resources.stream().mapToObj(sketch::capacity).toList());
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
        return new ExplicitBases(
                n,
                IntStream.range(0, 1 << n)
                        .mapToObj(all::subset)
                        .filter(set -> packing.isIndependent(set)
                                && all.minus(set).stream().noneMatch(e -> packing.isIndependent(set.plus(e))))
                        .toList());
    }

    /** A colour for each resource, different within each element: by its number, or else greedily, as suits a tree. */
    private Optional<int[]> colours(int count) {
        int[] colours = IntStream.range(0, uses.keyCount())
                .map(resource -> resource % count)
                .toArray();
        if (isProper(colours)) {
            return Optional.of(colours);
        }
        Arrays.fill(colours, -1);
        Deque<Integer> open =
                IntStream.range(0, sketch.size()).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            ElementSet own = uses.keys(open.pop());
            for (int resource : own.filter(each -> colours[each] < 0)) {
                ElementSet free =
                        ElementSet.range(count).minus(ElementSet.of(own.stream().map(each -> colours[each])));
                colours[resource] = free.isEmpty() ? 0 : free.get(0);
                uses.members(resource).forEach(open::push);
            }
        }
        return Optional.of(colours).filter(this::isProper);
    }

    private boolean isProper(int[] colours) {
        return IntStream.range(0, sketch.size())
                .mapToObj(uses::keys)
                .allMatch(own -> own.stream()
                                .map(resource -> colours[resource])
                                .distinct()
                                .count()
                        == own.size());
    }

    private Optional<Objective> objective(String type, Names names) {
        ElementSet all = keys(covers);
        ElementSet shared = all.filter(item -> covers.members(item).size() > 1);
        return switch (type) {
            case "linear" -> when(shared.isEmpty(), () -> linear(all));
            case "coverage" -> Optional.of(coverage(all));
            case "facility-location" -> Optional.of(facilities(all));
            case "budget-additive" ->
                when(
                        shared.isEmpty() && n <= MOST_LISTED,
                        () -> new BudgetAdditive(each(n, sketch::value), Numbers.sum(all, sketch::worth)));
            case "table" -> when(n <= MOST_LISTED, () -> new Table(names, coverage(all), BigFraction.ZERO));
            case "sum" ->
                Optional.of(new Sum(
                        n,
                        List.of(
                                coverage(shared.filter(item -> item % 2 == 0)),
                                linear(all.minus(shared)),
                                facilities(shared.filter(item -> item % 2 == 1)))));
            default -> Optional.empty();
        };
    }

    private Objective linear(ElementSet items) {
        return new Linear(each(n, e -> Numbers.sum(covers.keys(e).filter(items::contains), sketch::worth)));
    }

    private Objective coverage(ElementSet items) {
        Incidence kept =
                Incidence.ofMembers(items.stream().mapToObj(covers::members).toList(), n);
        return new Coverage(
                each(n, kept::keys),
                Names.numbered("u", items.size()),
                items.stream().mapToObj(sketch::worth).toList());
    }

    private Objective facilities(ElementSet items) {
        return new FacilityLocation(
                n,
                Names.numbered("c", items.size()),
                items.stream()
                        .mapToObj(item -> covers.members(item).stream()
                                .boxed()
                                .collect(Collectors.toMap(e -> e, e -> sketch.worth(item))))
                        .toList());
    }

    private boolean isPairwise() {
        return keys(uses).stream().allMatch(resource -> sketch.capacity(resource) == 1);
    }

    /** Those that some element has. */
    private static ElementSet keys(Incidence incidence) {
        return ElementSet.range(incidence.keyCount())
                .filter(key -> !incidence.members(key).isEmpty());
    }

    static <T> List<T> each(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private static <T> Optional<T> when(boolean possible, Supplier<T> part) {
        return possible ? Optional.of(part.get()) : Optional.empty();
    }
}
