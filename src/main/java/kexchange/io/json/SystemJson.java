package kexchange.io.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import kexchange.model.ElementSet;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Packing;
import kexchange.problem.system.ConflictGraph;
import kexchange.problem.system.ExplicitBases;
import kexchange.problem.system.Matroid;
import kexchange.problem.system.MatroidIntersection;
import kexchange.problem.system.MatroidParity;
import kexchange.problem.system.SetPacking;
import kexchange.problem.system.Tours;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.NameTable;
import kexchange.support.json.Node;
import kexchange.support.text.Spelling;

/** Reads and writes the {@code system} object of an instance file. */
final class SystemJson {
    private static final int MOST_WARNINGS = 5;
    private static final Pattern LIMITS =
            Pattern.compile("(?i)(uniform|cardinality)([-_ ]?(matroid|constraint))?|at[-_ ]?most");

    private SystemJson() {}

    /** While the table of elements is open, reading fills it. */
    static IndependenceSystem read(Node node, NameTable elements) {
        Optional<Node> type = node.find("type");
        if (type.isPresent() && LIMITS.matcher(type.get().text()).matches()) {
            throw type.get()
                    .error(Spelling.quote(type.get().text()) + " is no type of system; to limit the number chosen, "
                            + "leave \"system\" out and give the key \"atMost\" or ‹at-most›");
        }
        Map<String, BiFunction<Node, NameTable, IndependenceSystem>> readers = new LinkedHashMap<>();
        readers.put(SetPacking.TYPE, SystemJson::setPacking);
        readers.put(ConflictGraph.TYPE, SystemJson::graph);
        readers.put(MatroidIntersection.TYPE, SystemJson::intersection);
        readers.put(MatroidParity.TYPE, SystemJson::parity);
        readers.put(Tours.TYPE, SystemJson::tours);
        readers.put(ExplicitBases.TYPE, SystemJson::explicit);
        return node.type(readers).apply(node, elements);
    }

    static Map<String, Object> describe(IndependenceSystem system, Names elements) {
        Map<String, Object> json = JsonWriter.object("type", system.type());
        if (system instanceof SetPacking sets) {
            Packing packing = sets.asPacking().orElseThrow();
            json.put(
                    "sets", elements.map(e -> sets.resources().of(packing.uses().keys(e))));
            ElementSet unusual = packing.uses()
                    .usedKeys()
                    .filter(resource -> packing.capacities().get(resource) != 1);
            if (!unusual.isEmpty()) {
                json.put("capacities", sets.resources().map(unusual, packing.capacities()::get));
            }
        } else if (system instanceof ConflictGraph graph) {
            Function<ElementSet, List<Integer>> pair = ends -> List.of(ends.get(0), ends.get(ends.size() - 1));
            json.put("edges", graph.edges().stream().map(pair).map(elements::of).toList());
        } else if (system instanceof MatroidIntersection all) {
            json.put(
                    "matroids",
                    all.matroids().stream()
                            .map(one -> MatroidJson.describe(one, elements))
                            .toList());
        } else if (system instanceof MatroidParity parity) {
            json.put("groups", elements.map(e -> parity.points().of(parity.pointsOf(ElementSet.of(e)))));
            json.put("matroid", MatroidJson.describe(parity.matroid(), parity.points()));
        } else if (system instanceof Tours tours) {
            json.put("arcs", elements.map(tours::cities));
        } else if (system instanceof ExplicitBases listed) {
            json.put(
                    "bases",
                    listed.bases().orElseThrow().stream().map(elements::of).toList());
        } else {
            throw new UnsupportedOperationException("an oracle cannot be written to a file");
        }
        return json;
    }

    private static SetPacking setPacking(Node node, NameTable elements) {
        node.allowOnly("type", "sets", "capacities");
        NameTable resources = new NameTable("resource");
        List<ElementSet> sets = elements.every(node.get("sets"), resources::set);
        List<Integer> capacities = resources.settings(node.find("capacities"), Node::count, 1);
        if (node.find("capacities").isPresent()) {
            warnOfUnits(node.get("sets"), resources, capacities);
        }
        return new SetPacking(sets, resources.names(), capacities);
    }

    /** Where a resource serves several, a set that names it twice probably means to take two units. */
    private static void warnOfUnits(Node sets, NameTable resources, List<Integer> capacities) {
        Set<Integer> reported = new HashSet<>();
        sets.forEachMember((element, set) -> {
            Set<Integer> seen = new HashSet<>();
            for (Node item : set.items()) {
                int resource = resources.index(item);
                if (!seen.add(resource)
                        && capacities.get(resource) > 1
                        && reported.size() < MOST_WARNINGS
                        && reported.add(resource)) {
                    item.warn(SetPacking.repeatWarning(item.name(), capacities.get(resource)));
                }
            }
        });
    }

    private static ConflictGraph graph(Node node, NameTable elements) {
        node.allowOnly("type", "edges");
        List<ElementSet> edges = new ArrayList<>();
        for (Node edge : node.get("edges").items()) {
            edges.add(ElementSet.of(edge.pair().stream().mapToInt(elements::index)));
        }
        return new ConflictGraph(elements.size(), edges);
    }

    private static MatroidIntersection intersection(Node node, NameTable elements) {
        node.allowOnly("type", "matroids");
        List<IntFunction<Matroid>> read = node.get("matroids").items().stream()
                .map(item -> MatroidJson.read(item, elements))
                .toList();
        elements.reserveFor(node.get("matroids"));
        int n = elements.size();
        return new MatroidIntersection(
                n, read.stream().map(matroid -> matroid.apply(n)).toList());
    }

    private static MatroidParity parity(Node node, NameTable elements) {
        node.allowOnly("type", "groups", "matroid");
        NameTable points = new NameTable("point");
        List<ElementSet> groups = elements.every(node.get("groups"), group -> {
            for (Node point : group.items()) {
                if (points.contains(point.name())) {
                    throw MatroidParity.sharedPoint(point.name(), point.path());
                }
            }
            return points.set(group);
        });
        points.close();
        return new MatroidParity(
                groups,
                points.names(),
                MatroidJson.read(node.get("matroid"), points).apply(points.size()));
    }

    private static Tours tours(Node node, NameTable elements) {
        node.allowOnly("type", "arcs");
        NameTable cities = new NameTable("city");
        List<Tours.Arc> arcs = elements.every(
                node.get("arcs"),
                arc -> new Tours.Arc(
                        cities.index(arc.pair().get(0)), cities.index(arc.pair().get(1))));
        return new Tours(arcs, cities.names());
    }

    private static ExplicitBases explicit(Node node, NameTable elements) {
        node.allowOnly("type", "bases");
        List<ElementSet> bases =
                node.get("bases").items().stream().map(elements::set).toList();
        return new ExplicitBases(elements.size(), bases);
    }
}
