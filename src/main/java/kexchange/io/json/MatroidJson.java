package kexchange.io.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Packing;
import kexchange.problem.system.GraphicMatroid;
import kexchange.problem.system.LaminarMatroid;
import kexchange.problem.system.Matroid;
import kexchange.problem.system.TransversalMatroid;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.NameTable;
import kexchange.support.json.Node;

/** Reads and writes a matroid of an instance file. */
final class MatroidJson {
    private MatroidJson() {}

    /** The matroid for a number of points, which is known only when the whole system has been read. */
    static IntFunction<Matroid> read(Node node, NameTable points) {
        Map<String, BiFunction<Node, NameTable, IntFunction<Matroid>>> readers = new LinkedHashMap<>();
        readers.put(LaminarMatroid.UNIFORM, MatroidJson::uniform);
        readers.put(LaminarMatroid.PARTITION, MatroidJson::parts);
        readers.put(LaminarMatroid.LAMINAR, MatroidJson::parts);
        readers.put(TransversalMatroid.TYPE, MatroidJson::transversal);
        if (!node.needsHypotheses()) {
            readers.put(GraphicMatroid.TYPE, MatroidJson::graphic);
        } else if (node.find("type").map(Node::text).equals(Optional.of(GraphicMatroid.TYPE))) {
            throw node.get("type")
                    .error(
                            "a graphic matroid is not strongly base orderable, so it need not give a k-exchange"
                                    + " system, and the theorem does not cover it; only the command gap judges one, when told to go outside the theorem");
        }
        return node.type(readers).apply(node, points);
    }

    static Map<String, Object> describe(Matroid matroid, Names points) {
        if (matroid instanceof TransversalMatroid transversal) {
            Map<String, List<String>> slots = points.map(
                    point -> transversal.slotNames().of(transversal.slots().keys(point)));
            return JsonWriter.object("type", TransversalMatroid.TYPE, "slots", slots);
        }
        String type = ((LaminarMatroid) matroid).type();
        Packing parts = matroid.asPacking().orElseThrow();
        if (type.equals(LaminarMatroid.UNIFORM)) {
            return JsonWriter.object("type", type, "rank", parts.capacities().get(0));
        }
        List<Object> described = new ArrayList<>();
        for (int part = 0; part < parts.uses().keyCount(); part++) {
            List<String> members = points.of(parts.uses().members(part));
            described.add(JsonWriter.object(
                    "members", members, "capacity", parts.capacities().get(part)));
        }
        return ((LaminarMatroid) matroid).isQuotas()
                ? JsonWriter.object("type", type, "quotas", true, "parts", described)
                : JsonWriter.object("type", type, "parts", described);
    }

    private static IntFunction<Matroid> uniform(Node node, NameTable unusedPoints) {
        node.allowOnly("type", "rank");
        int rank = node.get("rank").count();
        return count -> LaminarMatroid.uniform(count, rank);
    }

    private static IntFunction<Matroid> parts(Node node, NameTable points) {
        node.allowOnly("type", "parts", "quotas");
        boolean quotas = node.find("quotas").map(Node::bool).orElse(false);
        String type = node.get("type").text();
        List<ElementSet> members = new ArrayList<>();
        List<Integer> capacities = new ArrayList<>();
        for (Node part : node.get("parts").items()) {
            part.allowOnly("members", "capacity");
            members.add(points.set(part.get("members")));
            capacities.add(part.get("capacity").count());
        }
        return count -> {
            LaminarMatroid matroid = node.building(() -> LaminarMatroid.of(type, count, members, capacities));
            return quotas ? matroid.asQuotas() : matroid;
        };
    }

    private static IntFunction<Matroid> graphic(Node node, NameTable points) {
        node.allowOnly("type", "edges");
        NameTable vertices = new NameTable("vertex");
        Map<Integer, ElementSet> ends = points.some(
                node.get("edges"), edge -> ElementSet.of(edge.pair().stream().mapToInt(vertices::index)));
        return count -> new GraphicMatroid(
                IntStream.range(0, count)
                        .mapToObj(point -> ends.getOrDefault(point, ElementSet.EMPTY))
                        .toList(),
                vertices.size());
    }

    private static IntFunction<Matroid> transversal(Node node, NameTable points) {
        node.allowOnly("type", "slots");
        NameTable names = new NameTable("slot");
        Map<Integer, ElementSet> slots = points.some(node.get("slots"), names::set);
        return count -> new TransversalMatroid(
                IntStream.range(0, count)
                        .mapToObj(point -> slots.getOrDefault(point, ElementSet.EMPTY))
                        .toList(),
                names.names());
    }
}
