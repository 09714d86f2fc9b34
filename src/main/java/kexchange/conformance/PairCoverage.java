package kexchange.conformance;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.support.json.JsonWriter;

/** How far a candidate got in one pair of types. */
final class PairCoverage {
    private final Map<String, Stop> stops = new LinkedHashMap<>();
    private int passed;
    private int declined;
    private int largest;
    private int longest;

    /** A series that the candidate did not finish: the size that it did not pass, and the size before that. */
    record Stop(String series, int size, boolean ofElements, int before, String reason) {}

    void pass(int elements) {
        passed++;
        largest = Math.max(largest, elements);
    }

    void passList(int length) {
        longest = Math.max(longest, length);
    }

    void decline() {
        declined++;
    }

    void stop(Stop stop) {
        stops.merge(stop.series(), stop, (old, later) -> later.before() < old.before() ? later : old);
    }

    boolean hasStopped(String series) {
        return stops.containsKey(series);
    }

    boolean isAnswered() {
        return passed > 0;
    }

    int declined() {
        return declined;
    }

    Collection<Stop> stops() {
        return stops.values();
    }

    /** The most elements up to which the candidate passed every series. One large pass does not make up for a stop. */
    int elements() {
        return reached(true, largest);
    }

    Map<String, Object> json() {
        return JsonWriter.object("passed", passed, "elements", elements(), "lists", reached(false, longest));
    }

    @Override
    public String toString() {
        Optional<Stop> first = stops().stream().min(Comparator.comparingInt(Stop::size));
        return passed + " passed, up to " + elements() + " elements"
                + (longest > 0 ? " and lists of " + reached(false, longest) : "")
                + first.map(stop -> "; " + stop.series() + " stopped at size " + stop.size() + ": " + stop.reason())
                        .orElse("");
    }

    private int reached(boolean ofElements, int most) {
        Stream<Stop> relevant = stops().stream().filter(stop -> stop.ofElements() == ofElements);
        return relevant.map(Stop::before).reduce(most, Math::min);
    }
}
