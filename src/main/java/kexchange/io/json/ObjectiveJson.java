package kexchange.io.json;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.ValueOracle;
import kexchange.problem.CappedSum;
import kexchange.problem.Incidence;
import kexchange.problem.Objective;
import kexchange.problem.objective.BudgetAdditive;
import kexchange.problem.objective.Concave;
import kexchange.problem.objective.Constant;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.FacilityLocation;
import kexchange.problem.objective.Linear;
import kexchange.problem.objective.LogDet;
import kexchange.problem.objective.ProbabilisticCoverage;
import kexchange.problem.objective.Sum;
import kexchange.problem.objective.Table;
import kexchange.support.BadInput;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.NameTable;
import kexchange.support.json.Node;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads and writes the {@code objective} object of an instance file. */
public final class ObjectiveJson {
    private ObjectiveJson() {}

    /** The table of elements is closed by now. */
    public static Objective read(Node node, NameTable elements) {
        Map<String, BiFunction<Node, NameTable, Objective>> readers = new LinkedHashMap<>();
        readers.put(Linear.TYPE, ObjectiveJson::linear);
        readers.put(Coverage.TYPE, ObjectiveJson::coverage);
        readers.put(FacilityLocation.TYPE, ObjectiveJson::facilities);
        readers.put(BudgetAdditive.TYPE, ObjectiveJson::budget);
        readers.put(Constant.TYPE, ObjectiveJson::constant);
        readers.put(Table.TYPE, ObjectiveJson::table);
        readers.put(Sum.TYPE, ObjectiveJson::sum);
        readers.put(Concave.TYPE, ObjectiveJson::concave);
        readers.put(ProbabilisticCoverage.TYPE, ObjectiveJson::probabilistic);
        readers.put(LogDet.TYPE, KernelJson::read);
        return node.type(readers).apply(node, elements);
    }

    public static Map<String, Object> describe(Objective f, Names elements) {
        Map<String, Object> json = JsonWriter.object("type", f.type());
        Incidence keys = f.locality();
        if (f instanceof Linear) {
            json.put("weights", elements.map(e -> f.value(ElementSet.of(e))));
        } else if (f instanceof Coverage coverage) {
            json.put("covers", elements.map(e -> coverage.items().of(keys.keys(e))));
            putWeights(json, keys.usedKeys(), coverage.items(), coverage.weights());
        } else if (f instanceof FacilityLocation sites) {
            json.put("clients", sites.clients().map(c -> elements.map(keys.members(c), e -> sites.offer(c, e))));
        } else if (f instanceof BudgetAdditive) {
            CappedSum capped = f.asCappedSum().orElseThrow();
            json.put("weights", elements.map(capped.weights()::get));
            json.put("budget", capped.budget());
        } else if (f instanceof Constant) {
            json.put("value", f.value(ElementSet.EMPTY));
        } else if (f instanceof Table table) {
            Function<ElementSet, Object> row =
                    set -> JsonWriter.object("set", elements.of(set), "value", f.ownValue(set));
            json.put("values", table.subsets().map(row).toList());
            if (table.isRepaired()) {
                json.put("tolerance", table.tolerance());
            }
        } else if (f instanceof Sum sum) {
            json.put(
                    "terms",
                    sum.terms().stream().map(term -> describe(term, elements)).toList());
        } else if (f instanceof Concave concave) {
            json.put("function", concave.shape().label());
            json.put("features", elements.map(e -> concave.features().map(keys.keys(e), j -> concave.amount(e, j))));
        } else if (f instanceof ProbabilisticCoverage chances) {
            json.put("covers", elements.map(e -> chances.items().map(keys.keys(e), item -> chances.chance(e, item))));
            putWeights(json, keys.usedKeys(), chances.items(), chances.weights());
        } else if (f instanceof LogDet logDet) {
            json.put("kernel", logDet.rows());
        } else {
            throw new UnsupportedOperationException("an oracle cannot be written to a file");
        }
        return json;
    }

    private static void putWeights(
            Map<String, Object> json, ElementSet covered, Names items, List<BigFraction> weights) {
        if (covered.stream().anyMatch(item -> !weights.get(item).equals(BigFraction.ONE))) {
            json.put("weights", items.map(covered, weights::get));
        }
    }

    private static Linear linear(Node node, NameTable elements) {
        node.allowOnly("type", "weights");
        return new Linear(elements.every(node.get("weights"), Node::number));
    }

    private static Coverage coverage(Node node, NameTable elements) {
        node.allowOnly("type", "covers", "weights");
        NameTable items = new NameTable("item");
        List<ElementSet> covers = elements.every(node.get("covers"), items::set);
        List<BigFraction> weights = items.settings(node.find("weights"), Node::number, BigFraction.ONE);
        return new Coverage(covers, items.names(), weights);
    }

    private static FacilityLocation facilities(Node node, NameTable elements) {
        node.allowOnly("type", "clients");
        NameTable clients = new NameTable("client");
        List<Map<Integer, BigFraction>> offers =
                clients.every(node.get("clients"), client -> elements.some(client, Node::number));
        return new FacilityLocation(elements.size(), clients.names(), offers);
    }

    private static BudgetAdditive budget(Node node, NameTable elements) {
        node.allowOnly("type", "weights", "budget");
        return new BudgetAdditive(
                elements.settings(node.find("weights"), Node::number, BigFraction.ZERO),
                node.get("budget").number());
    }

    private static Constant constant(Node node, NameTable elements) {
        node.allowOnly("type", "value");
        return new Constant(elements.size(), node.get("value").number());
    }

    private static Table table(Node node, NameTable elements) {
        node.allowOnly("type", "values", "tolerance");
        Node rows = node.get("values");
        Table.requireSmall(elements.size(), rows.path());
        Names names = elements.names();
        Map<ElementSet, BigFraction> values = new HashMap<>();
        for (Node row : rows.items()) {
            row.allowOnly("set", "value");
            ElementSet set = elements.set(row.get("set"));
            if (values.put(set, row.get("value").number()) != null) {
                throw row.error("the set " + names.show(set) + " is listed twice");
            }
        }
        ValueOracle listed = set -> Optional.ofNullable(values.get(set))
                .orElseThrow(() -> new BadInput(
                        "values", "the set " + names.show(set) + " is missing; a table lists every subset"));
        BigFraction tolerance = node.find("tolerance").map(Node::number).orElse(BigFraction.ZERO);
        return node.building(() -> node.needsHypotheses()
                ? new Table(names, listed, tolerance)
                : Table.unchecked(names.size(), listed, tolerance));
    }

    private static Sum sum(Node node, NameTable elements) {
        node.allowOnly("type", "terms");
        elements.reserveFor(node.get("terms"));
        return new Sum(
                elements.size(),
                node.get("terms").items().stream()
                        .map(term -> read(term, elements))
                        .toList());
    }

    private static Concave concave(Node node, NameTable elements) {
        node.allowOnly("type", "function", "features");
        Node function = node.get("function");
        Concave.Shape shape = Stream.of(Concave.Shape.values())
                .filter(known -> known.label().equals(function.text()))
                .findFirst()
                .orElseThrow(() ->
                        function.error("expected \"sqrt\" or \"log1p\", found " + Spelling.quote(function.text())));
        NameTable features = new NameTable("feature");
        List<Map<Integer, BigFraction>> amounts =
                elements.every(node.get("features"), own -> features.some(own, Node::number));
        return new Concave(shape, amounts, features.names());
    }

    private static ProbabilisticCoverage probabilistic(Node node, NameTable elements) {
        node.allowOnly("type", "covers", "weights");
        NameTable items = new NameTable("item");
        List<Map<Integer, BigFraction>> chances =
                elements.every(node.get("covers"), own -> items.some(own, ObjectiveJson::chance));
        List<BigFraction> weights = items.settings(node.find("weights"), Node::number, BigFraction.ONE);
        return new ProbabilisticCoverage(chances, items.names(), weights);
    }

    private static BigFraction chance(Node node) {
        return ProbabilisticCoverage.requireChance(node.number(), node::numberText, node::path);
    }
}
