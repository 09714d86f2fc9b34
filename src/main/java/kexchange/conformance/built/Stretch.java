package kexchange.conformance.built;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.io.json.InstanceJson;
import kexchange.judge.Rounding;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Labelled;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;

/** Systems whose own structure is long, for what the other families leave short: paths, nests and lists of bases. */
public enum Stretch implements Labelled {
    /** Two rings, neither of which may be closed. */
    RINGS,
    /** One ring through all cities, which may be closed. */
    TOUR,
    /** A transversal matroid in which the last points fit only if every other moves to its next slot. */
    SLOTS,
    /** A laminar matroid whose parts all lie within one another. */
    NEST,
    UNIFORM,
    /** Every pair of elements but a few. */
    BASES;

    /** Those that a type of system can express. */
    public static List<Stretch> of(String system) {
        return switch (system) {
            case "atsp" -> List.of(RINGS, TOUR);
            case "matroid-intersection", "matroid-parity" -> List.of(SLOTS, NEST, UNIFORM);
            case "explicit" -> List.of(BASES);
            default -> List.of();
        };
    }

    /** With a weight for each element. Empty if the type of objective cannot say that at this size. */
    public Optional<TestCase> make(int n, Types types, Dice dice) {
        Sketch weights = new Sketch();
        IntStream.range(0, n).forEach(e -> weights.element(dice.between(1000, 2000)));
        return Realisation.of(weights, 1, new Types("set-packing", types.objective()), dice)
                .map(free -> {
                    Map<String, Object> json = new LinkedHashMap<>(free.json());
                    json.remove("k");
                    json.put("system", system(types.system(), free.instance().elements()));
                    return TestCase.of(
                            InstanceJson.read(JsonWriter.line(json), warning -> {}), Rounding.DEFAULT, Deadline.NONE);
                });
    }

    private Object system(String type, Names names) {
        int n = names.size();
        int ring = this == TOUR ? n : n / 2;
        return switch (type) {
            case "atsp" ->
                JsonWriter.object(
                        "type",
                        type,
                        "arcs",
                        names.map(e -> List.of("c" + e, "c" + (e / ring * ring + (e + 1) % ring))));
            case "matroid-intersection" -> JsonWriter.object("type", type, "matroids", List.of(matroid(names)));
            case "matroid-parity" ->
                JsonWriter.object(
                        "type", type, "groups", names.map(e -> List.of(names.of(e))), "matroid", matroid(names));
            default ->
                JsonWriter.object(
                        "type",
                        type,
                        "bases",
                        IntStream.range(0, n * n)
                                .filter(pair -> pair / n / 2 < pair % n / 2)
                                .mapToObj(pair -> List.of(names.of(pair / n), names.of(pair % n)))
                                .toList());
        };
    }

    private Object matroid(Names points) {
        int n = points.size();
        return switch (this) {
            case SLOTS ->
                JsonWriter.object(
                        "type",
                        "transversal",
                        "slots",
                        points.map(e -> e < n - 2 ? List.of("t" + e, "t" + (e + 1)) : List.of("t0")));
            case NEST ->
                JsonWriter.object(
                        "type",
                        "laminar",
                        "parts",
                        IntStream.rangeClosed(1, n)
                                .mapToObj(size -> JsonWriter.object(
                                        "members", points.all().subList(0, size), "capacity", size - size / 16))
                                .toList());
            default -> JsonWriter.object("type", "uniform", "rank", n - 4);
        };
    }
}
