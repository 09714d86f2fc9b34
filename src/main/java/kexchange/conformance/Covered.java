package kexchange.conformance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.cases.InputForm;
import kexchange.conformance.protocol.Magnitudes;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Answer;
import kexchange.judge.Level;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.support.json.JsonWriter;
import org.apache.commons.numbers.fraction.BigFraction;

/** How far the passed cases went, and where the candidate got no further: what a verdict of holds is about. */
public final class Covered {
    private static final int STOPS_SHOWN = 3;

    private final Map<String, Integer> largest = new LinkedHashMap<>();
    private final Map<Integer, BigFraction> ratios = new TreeMap<>();
    private final List<String> unread = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private int shapes;
    private int shapesPassed;
    private int shapesTaken;
    private boolean shapesInTime = true;

    private record Stop(String track, int size, String reason) {}

    Covered() {
        Stream.of("elements", "resources", "items", "neighbours", "steps", "bits", "k")
                .forEach(key -> largest.put(key, 0));
    }

    public Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>(largest);
        json.put("shapes", JsonWriter.object("all", shapes, "passed", shapesPassed, "taken", shapesTaken));
        json.put("unread", unread);
        json.put(
                "stops",
                stops.stream()
                        .map(stop ->
                                JsonWriter.object("track", stop.track(), "size", stop.size(), "reason", stop.reason()))
                        .toList());
        return json;
    }

    List<Map.Entry<String, String>> lines(Level level) {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        lines.add(Map.entry(
                "largest",
                largest.entrySet().stream()
                        .filter(most -> most.getValue() > 0)
                        .map(most -> most.getKey() + " " + most.getValue())
                        .collect(Collectors.joining(", "))));
        if (shapes > 0) {
            lines.add(Map.entry(
                    "shapes",
                    shapesPassed + " of " + shapes + " passed"
                            + (level.includes(Level.STEPS) ? ", and it took the step in " + shapesTaken : "")
                            + (shapesInTime ? "" : "; it was too slow for the larger ones")));
        }
        if (!ratios.isEmpty()) {
            lines.add(Map.entry(
                    "ratios",
                    ratios.entrySet().stream()
                            .map(worst -> Numbers.significant(worst.getValue(), 3) + " for k = " + worst.getKey())
                            .collect(Collectors.joining(", ", "the worst found are ", ""))));
        }
        if (!unread.isEmpty()) {
            lines.add(Map.entry(
                    "unread", String.join(", ", unread) + " (files may have these, but the protocol does not)"));
        }
        stops.stream()
                .limit(STOPS_SHOWN)
                .forEach(stop -> lines.add(
                        Map.entry("ladder", stop.track() + " stopped at size " + stop.size() + ": " + stop.reason())));
        if (stops.size() > STOPS_SHOWN) {
            lines.add(Map.entry(
                    "ladder", "and " + (stops.size() - STOPS_SHOWN) + " more stops, which the JSON report lists"));
        }
        return lines;
    }

    void credit(TestCase passed, Answer answer, Level level) {
        Instance instance = passed.instance();
        Incidence items = instance.objective().locality();
        raise("elements", passed.n());
        raise("items", items.keyCount());
        raise("steps", level.includes(Level.STEPS) ? answer.replacements().size() : 0);
        raise("bits", Magnitudes.bits(instance));
        raise("k", passed.k());
        if (instance.system().type().equals("set-packing")
                || instance.system().type().equals("graph")) {
            Incidence uses = instance.system().locality();
            raise("resources", instance.system().type().equals("graph") ? 0 : uses.keyCount());
            IntStream.range(0, passed.n())
                    .boxed()
                    .max(Comparator.comparingInt(e -> uses.keys(e).stream()
                            .map(key -> uses.members(key).size() - 1)
                            .sum()))
                    .ifPresent(busiest ->
                            raise("neighbours", uses.neighbours(busiest).size()));
        }
    }

    void shape(boolean passed, boolean taken, boolean inTime) {
        shapes++;
        shapesPassed += passed ? 1 : 0;
        shapesTaken += taken ? 1 : 0;
        shapesInTime &= inTime;
    }

    void ratio(int k, BigFraction ratio) {
        ratios.merge(k, ratio, Numbers::max);
    }

    void unread(InputForm form) {
        unread.add(form.label());
    }

    void stop(String track, int size, String reason) {
        stops.add(new Stop(track, size, reason));
    }

    private void raise(String measure, int value) {
        largest.merge(measure, value, Math::max);
    }
}
