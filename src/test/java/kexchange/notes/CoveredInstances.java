package kexchange.notes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded instance files, as maps, of each kind that the separate checker covers. */
final class CoveredInstances {
    static final List<String> SYSTEMS =
            List.of("packing", "capacities", "graph", "limit", "partition", "laminar", "parity");
    static final List<String> OBJECTIVES =
            List.of("linear", "coverage", "facility-location", "budget-additive", "sqrt", "sum");

    private final Random random;
    private final List<String> names;
    private final int factor;

    private CoveredInstances(long seed, int n, int factor) {
        this.random = new Random(seed);
        this.names = IntStream.range(0, n).mapToObj(e -> "e" + e).toList();
        this.factor = factor;
    }

    /** The factor changes nothing but what the first element is worth, and the budget. */
    static Map<String, Object> draw(String system, String objective, int n, int factor) {
        CoveredInstances drawn = new CoveredInstances((system + objective).hashCode(), n, factor);
        Map<String, Object> json = new LinkedHashMap<>(Map.of("elements", drawn.names));
        json.put(system.equals("limit") ? "atMost" : "system", drawn.system(system));
        json.put("objective", drawn.objective(objective));
        return json;
    }

    private Object system(String kind) {
        return switch (kind) {
            case "limit" -> 4;
            case "packing" -> Map.of("type", "set-packing", "sets", each(e -> some("r")));
            case "capacities" ->
                Map.of(
                        "type",
                        "set-packing",
                        "sets",
                        each(e -> some("r")),
                        "capacities",
                        Map.of("r0", 2, "r1", 3, "r2", 2));
            case "graph" ->
                Map.of(
                        "type",
                        "graph",
                        "edges",
                        IntStream.range(0, 2 * names.size())
                                .mapToObj(i ->
                                        List.of(names.get(i / 2), names.get((i / 2 + 1 + 3 * (i % 2)) % names.size())))
                                .toList());
            case "partition" ->
                Map.of("type", "matroid-intersection", "matroids", List.of(parts(names, false), parts(names, false)));
            case "laminar" ->
                Map.of(
                        "type",
                        "matroid-intersection",
                        "matroids",
                        List.of(parts(names, true), parts(names, true), Map.of("type", "uniform", "rank", 4)));
            default ->
                Map.of(
                        "type",
                        "matroid-parity",
                        "groups",
                        each(e -> List.of(e + "x", e + "y")),
                        "matroid",
                        parts(
                                names.stream()
                                        .flatMap(e -> Stream.of(e + "x", e + "y"))
                                        .toList(),
                                true));
        };
    }

    /** Parts of three points that hold two, and perhaps parts of six around them that hold three. */
    private Object parts(List<String> points, boolean nested) {
        List<String> shuffled = new ArrayList<>(points);
        Collections.shuffle(shuffled, random);
        List<Object> parts = new ArrayList<>();
        for (int size = 3; size <= (nested ? 6 : 3); size += 3) {
            for (int from = 0; from + size <= shuffled.size(); from += size) {
                parts.add(Map.of("members", shuffled.subList(from, from + size), "capacity", size / 3 + 1));
            }
        }
        return Map.of("type", nested ? "laminar" : "partition", "parts", parts);
    }

    private Object objective(String kind) {
        return switch (kind) {
            case "linear" -> Map.of("type", kind, "weights", each(this::weight));
            case "coverage" ->
                Map.of(
                        "type",
                        kind,
                        "covers",
                        each(e ->
                                Stream.concat(some("i").stream(), Stream.of(e)).toList()),
                        "weights",
                        each(this::weight));
            case "facility-location" -> Map.of("type", kind, "clients", each(client -> each(this::weight)));
            case "budget-additive" -> Map.of("type", kind, "weights", each(this::weight), "budget", 40 * factor);
            case "sqrt" ->
                Map.of(
                        "type",
                        "concave",
                        "function",
                        kind,
                        "features",
                        each(e -> Map.of("f" + random.nextInt(3), weight(e), "g" + random.nextInt(3), weight(e))));
            default ->
                Map.of(
                        "type",
                        "sum",
                        "terms",
                        List.of(
                                objective("coverage"),
                                Map.of("type", "constant", "value", "1/7"),
                                Map.of(
                                        "type",
                                        "sum",
                                        "terms",
                                        List.of(
                                                objective("linear"),
                                                objective("budget-additive"),
                                                objective("facility-location")))));
        };
    }

    private String weight(String element) {
        return (1 + random.nextInt(30)) * (element.equals(names.get(0)) ? factor : 1) + "/3";
    }

    private List<String> some(String prefix) {
        return random.ints(0, names.size() * 2 / 3)
                .distinct()
                .limit(3)
                .mapToObj(i -> prefix + i)
                .toList();
    }

    private Map<String, Object> each(Function<String, Object> value) {
        Map<String, Object> values = new LinkedHashMap<>();
        names.forEach(name -> values.put(name, value.apply(name)));
        return values;
    }
}
