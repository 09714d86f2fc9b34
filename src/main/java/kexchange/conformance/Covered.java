package kexchange.conformance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.cases.InputForm;
import kexchange.conformance.protocol.Magnitudes;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Answer;
import kexchange.judge.Level;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.support.json.JsonWriter;

/** How far the passed cases went, and where the candidate got no further: what a verdict of holds is about. */
final class Covered {
    private final Map<String, Integer> largest = new LinkedHashMap<>();
    private final Map<Types, PairCoverage> pairs = new LinkedHashMap<>();
    private final Set<String> unread = new LinkedHashSet<>();
    private int shapes;
    private int shapesPassed;
    private int shapesTaken;

    Covered() {
        Stream.of("elements", "resources", "items", "neighbours", "steps", "bits", "k")
                .forEach(key -> largest.put(key, 0));
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>(largest);
        json.put("shapes", JsonWriter.object("all", shapes, "passed", shapesPassed, "taken", shapesTaken));
        json.put("unread", List.copyOf(unread));
        List<Object> stops = new ArrayList<>();
        Map<String, Object> reached = new LinkedHashMap<>();
        pairs.forEach((pair, coverage) -> {
            reached.put(pair.toString(), coverage.json());
            coverage.stops()
                    .forEach(stop -> stops.add(JsonWriter.object(
                            "track", stop.series() + "/" + pair, "size", stop.size(), "reason", stop.reason())));
        });
        json.put("stops", stops);
        json.put("pairs", reached);
        return json;
    }

    List<Map.Entry<String, String>> lines(Level level) {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        answered().forEach(pair -> lines.add(Map.entry("pair", pair + ": " + of(pair))));
        lines.add(Map.entry("largest", "in any one case, " + counts(largest)));
        String taken = level.includes(Level.STEPS) ? ", and it took the step in " + shapesTaken : "";
        lines.add(Map.entry("shapes", shapes == 0 ? "" : shapesPassed + " of " + shapes + " passed" + taken));
        String optional = " (files may have these, but the protocol does not)";
        lines.add(Map.entry("unread", unread.isEmpty() ? "" : String.join(", ", unread) + optional));
        return lines;
    }

    PairCoverage of(Types pair) {
        return pairs.computeIfAbsent(pair, unused -> new PairCoverage());
    }

    int mostBits() {
        return largest.getOrDefault("bits", 0);
    }

    List<Types> answered() {
        return pairs.keySet().stream().filter(pair -> of(pair).isAnswered()).toList();
    }

    /** The length before the earliest stop in a list other than of elements. */
    Optional<Integer> shortestList() {
        return pairs.values().stream()
                .flatMap(pair -> pair.stops().stream())
                .filter(stop -> !stop.ofElements())
                .map(PairCoverage.Stop::before)
                .min(Integer::compare);
    }

    /** The one of some pairs in which the candidate reached the fewest elements. */
    Optional<Types> weakest(List<Types> among) {
        return among.stream().min(Comparator.comparingInt(pair -> of(pair).elements()));
    }

    /** For example "passed 5, declined 2". */
    static String counts(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getKey() + " " + count.getValue())
                .collect(Collectors.joining(", "));
    }

    void credit(NamedCase named, Answer answer, Level level) {
        TestCase passed = named.testCase();
        of(named.pair()).pass(passed.n());
        Instance instance = passed.instance();
        Incidence items = instance.objective().locality();
        raise("elements", passed.n());
        raise("items", items.keyCount());
        raise("steps", level.includes(Level.STEPS) ? answer.replacements().size() : 0);
        raise("bits", Magnitudes.bits(instance));
        raise("k", passed.k());
        String system = instance.system().type();
        if (system.equals("set-packing") || system.equals("graph")) {
            Incidence uses = instance.system().locality();
            raise("resources", system.equals("graph") ? 0 : uses.keyCount());
            ToIntFunction<Integer> crowding = e -> uses.keys(e).stream()
                    .map(key -> uses.members(key).size() - 1)
                    .sum();
            Optional<Integer> busiest = IntStream.range(0, passed.n()).boxed().max(Comparator.comparingInt(crowding));
            raise(
                    "neighbours",
                    busiest.map(uses::neighbours).map(ElementSet::size).orElse(0));
        }
    }

    void shape(boolean passed, boolean taken) {
        shapes++;
        shapesPassed += passed ? 1 : 0;
        shapesTaken += taken ? 1 : 0;
    }

    void unread(InputForm form) {
        unread.add(form.label());
    }

    private void raise(String measure, int value) {
        largest.merge(measure, value, Math::max);
    }
}
