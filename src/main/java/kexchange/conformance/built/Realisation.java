package kexchange.conformance.built;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.io.json.InstanceJson;
import kexchange.judge.Rounding;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Incidence;
import kexchange.problem.Packing;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes a {@link Sketch} as an instance of given types, where those can express it. */
public final class Realisation {
    /** For the types that list sets, or in which every element affects every other. */
    private static final int MOST_LISTED = 7;

    private static final int MOST_EDGES = 60_000;

    private final Sketch sketch;
    private final int k;
    private final Dice dice;
    private final Names names;
    private final Incidence uses;
    private final Incidence covers;

    private Realisation(Sketch sketch, int k, Dice dice) {
        this.sketch = sketch;
        this.k = k;
        this.dice = dice;
        this.names = new Names(dice.shuffled(Names.numbered("e", sketch.size()).all()));
        this.uses = sketch.uses();
        this.covers = sketch.covers();
    }

    /** With the default ε. No element of the sketch may use more than k resources. */
    public static Optional<TestCase> of(Sketch sketch, int k, Types types, Dice dice) {
        Realisation written = new Realisation(sketch, k, dice);
        return written.objective(types.objective())
                .flatMap(objective -> written.system(types.system())
                        .map(system -> JsonWriter.object(
                                "k", k, "elements", written.names.all(), "system", system, "objective", objective)))
                .map(json -> new TestCase(
                        InstanceJson.read(JsonWriter.line(json), warning -> {}),
                        new Parameters(k, Rounding.DEFAULT.epsilon())));
    }

    /** With α = 1 where an ε gives that, so that rounding takes nothing from whole weights. */
    public static Optional<TestCase> inUnits(Sketch sketch, int k, Types types, Dice dice) {
        return of(sketch, k, types, dice).map(made -> made.withAlpha(BigFraction.ONE));
    }

    private Optional<Object> system(String type) {
        return switch (type) {
            case "set-packing" -> Optional.of(packing());
            case "graph" -> edges().map(edges -> JsonWriter.object("type", type, "edges", edges));
            case "matroid-intersection" -> colours(k).map(this::intersection);
            case "matroid-parity" -> Optional.of(parity());
            case "atsp" ->
                colours(2).filter(unused -> k == 3 && isSmall() && isPairwise()).map(this::arcs);
            case "explicit" -> when(isSmall(), this::bases);
            default -> Optional.empty();
        };
    }

    private Object packing() {
        Names resources = Names.numbered("r", uses.keyCount());
        return JsonWriter.object(
                "type", "set-packing",
                "sets", names.map(e -> resources.of(uses.keys(e))),
                "capacities", resources.map(keys(uses), sketch::capacity));
    }

    private Optional<List<List<String>>> edges() {
        long pairs = keys(uses).stream()
                .mapToLong(resource -> (long) uses.members(resource).size()
                        * uses.members(resource).size()
                        / 2)
                .sum();
        if (!isPairwise() || pairs > 2L * MOST_EDGES) {
            return Optional.empty();
        }
        List<List<String>> edges = new ArrayList<>();
        for (int e = 0; e < sketch.size(); e++) {
            for (int other : uses.neighbours(e)) {
                if (other < e) {
                    edges.add(List.of(names.of(e), names.of(other)));
                }
            }
        }
        return Optional.of(edges).filter(unused -> edges.size() <= MOST_EDGES);
    }

    private Object intersection(int[] colours) {
        List<Object> matroids = IntStream.range(0, k)
                .mapToObj(colour -> parts(
                        keys(uses).filter(resource -> colours[resource] == colour),
                        resource -> names.of(uses.members(resource))))
                .toList();
        return JsonWriter.object("type", "matroid-intersection", "matroids", matroids);
    }

    private Object parity() {
        BiFunction<Integer, Integer, String> point = (e, resource) -> "p" + e + "r" + resource;
        return JsonWriter.object(
                "type",
                "matroid-parity",
                "groups",
                names.map(e -> uses.keys(e).isEmpty()
                        ? List.of("p" + e)
                        : uses.keys(e).stream()
                                .mapToObj(resource -> point.apply(e, resource))
                                .toList()),
                "matroid",
                parts(
                        keys(uses),
                        resource -> uses.members(resource).stream()
                                .mapToObj(e -> point.apply(e, resource))
                                .toList()));
    }

    private Object parts(ElementSet resources, IntFunction<List<String>> members) {
        return JsonWriter.object(
                "type",
                dice.oneIn(2) ? "partition" : "laminar",
                "parts",
                resources.stream()
                        .mapToObj(resource -> JsonWriter.object(
                                "members", members.apply(resource), "capacity", sketch.capacity(resource)))
                        .toList());
    }

    /** The resources of one colour are tails and the others heads, so no arcs form a cycle. */
    private Object arcs(int[] colours) {
        return JsonWriter.object("type", "atsp", "arcs", names.map(e -> {
            String[] ends = {"from" + e, "to" + e};
            uses.keys(e).forEach(resource -> ends[colours[resource]] = "c" + resource);
            return List.of(ends);
        }));
    }

    private Object bases() {
        Packing packing = new Packing(
                uses,
                IntStream.range(0, uses.keyCount()).mapToObj(sketch::capacity).toList());
        ElementSet all = ElementSet.range(sketch.size());
        List<List<String>> bases = subsets()
                .filter(set ->
                        packing.admits(set) && all.minus(set).stream().noneMatch(e -> packing.admits(set.plus(e))))
                .map(names::of)
                .toList();
        return JsonWriter.object("type", "explicit", "bases", bases);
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

    private Optional<Object> objective(String type) {
        ElementSet all = keys(covers);
        ElementSet shared = all.filter(item -> covers.members(item).size() > 1);
        return switch (type) {
            case "linear" -> when(shared.isEmpty(), () -> linear(all));
            case "coverage" -> Optional.of(coverage(all));
            case "facility-location" -> Optional.of(facilities(all));
            case "budget-additive" ->
                when(
                        shared.isEmpty() && isSmall(),
                        () -> JsonWriter.object(
                                "type",
                                type,
                                "weights",
                                names.map(sketch::value),
                                "budget",
                                Numbers.sum(all, sketch::worth)));
            case "table" -> when(isSmall(), this::table);
            case "sum" ->
                Optional.of(JsonWriter.object(
                        "type",
                        type,
                        "terms",
                        List.of(
                                coverage(shared.filter(item -> item % 2 == 0)),
                                linear(all.minus(shared)),
                                facilities(shared.filter(item -> item % 2 == 1)))));
            default -> Optional.empty();
        };
    }

    private Object linear(ElementSet items) {
        return JsonWriter.object(
                "type",
                "linear",
                "weights",
                names.map(e -> Numbers.sum(covers.keys(e).intersect(items), sketch::worth)));
    }

    private Object coverage(ElementSet items) {
        Names itemNames = Names.numbered("u", covers.keyCount());
        return JsonWriter.object(
                "type", "coverage",
                "covers", names.map(e -> itemNames.of(covers.keys(e).intersect(items))),
                "weights", itemNames.map(items, sketch::worth));
    }

    private Object facilities(ElementSet items) {
        return JsonWriter.object(
                "type",
                "facility-location",
                "clients",
                Names.numbered("c", covers.keyCount())
                        .map(items, item -> names.map(covers.members(item), e -> sketch.worth(item))));
    }

    private Object table() {
        return JsonWriter.object(
                "type",
                "table",
                "values",
                subsets()
                        .map(set -> JsonWriter.object(
                                "set", names.of(set),
                                "value", Numbers.sum(ElementSet.of(covers.keysWithRepeats(set)), sketch::worth)))
                        .toList());
    }

    private Stream<ElementSet> subsets() {
        return IntStream.range(0, 1 << sketch.size()).mapToObj(ElementSet.range(sketch.size())::subset);
    }

    private boolean isSmall() {
        return sketch.size() <= MOST_LISTED;
    }

    private boolean isPairwise() {
        return keys(uses).stream().allMatch(resource -> sketch.capacity(resource) == 1);
    }

    /** Those that some element has. */
    private static ElementSet keys(Incidence incidence) {
        return ElementSet.range(incidence.keyCount())
                .filter(key -> !incidence.members(key).isEmpty());
    }

    private static Optional<Object> when(boolean possible, Supplier<Object> json) {
        return possible ? Optional.of(json.get()) : Optional.empty();
    }
}
