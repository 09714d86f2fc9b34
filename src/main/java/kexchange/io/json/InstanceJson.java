package kexchange.io.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.problem.Claim;
import kexchange.problem.Costs;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Origin;
import kexchange.problem.system.AtMost;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.NameTable;
import kexchange.support.json.Node;
import kexchange.support.text.Spelling;

/** The format {@code kexchange-instance/1}. */
public final class InstanceJson {
    public static final String FORMAT = "kexchange-instance/1";

    private InstanceJson() {}

    public static Instance read(String text, Consumer<String> warnings) {
        return read(JsonReader.read(text, warnings));
    }

    public static Instance read(Node root) {
        return read(root, false);
    }

    /** If the caller will add a limit on the number chosen, the file needs no system. */
    public static Instance read(Node root, boolean limitFollows) {
        root.find("format").ifPresent(format -> {
            if (!format.text().equals(FORMAT)) {
                throw format.error("expected \"" + FORMAT + "\", found " + Spelling.quote(format.text()));
            }
        });
        root.allowOnly(
                "$schema", "format", "description", "k", "atMost", "elements", "system", "objective", "costs", "claim");
        root.find("$schema").ifPresent(Node::text);
        Optional<Integer> atMost = root.find("atMost").map(Node::count);
        boolean limited = limitFollows || atMost.isPresent();
        NameTable elements = new NameTable("element");
        root.find("elements").ifPresent(list -> {
            elements.distinct(list);
            elements.close();
        });
        IndependenceSystem system = system(root, elements, limited);
        Instance instance = new Instance(
                root.find("description").map(Node::text).orElse(""),
                elements.names(),
                atMost.map(limit -> AtMost.of(system, elements.size(), limit)).orElse(system),
                ObjectiveJson.read(root.get("objective"), elements),
                root.find("k").map(k -> OptionalInt.of(statedK(k))).orElse(OptionalInt.empty()),
                root.find("claim").map(claim -> claim(claim, elements)),
                new Origin(List.of(), 0, root.find("costs").map(InstanceJson::costs)));
        if (!limited && looksLikeBudget(root, instance)) {
            root.get("k")
                    .warn("k is the exchange number of the system, and does not limit the number chosen; "
                            + "for that, use the key \"atMost\" or ‹at-most›");
        }
        return instance;
    }

    /** Reads the system, and closes the table of elements. */
    private static IndependenceSystem system(Node root, NameTable elements, boolean limited) {
        boolean listed = root.find("elements").isPresent();
        if (root.find("system").isEmpty()) {
            if (!limited) {
                throw root.error("the key \"system\" is missing; if only the number chosen is limited, "
                        + "give the key \"atMost\" or ‹at-most›");
            }
            if (!listed) {
                ElementsOfObjective.collect(root.get("objective"), elements);
                if (elements.size() == 0) {
                    throw root.error("the key \"elements\" is missing, and the objective names no elements");
                }
                elements.close();
            }
            return AtMost.unconstrained(elements.size());
        }
        IndependenceSystem system = SystemJson.read(root.get("system"), elements);
        if (!listed) {
            elements.close("with no key \"elements\", only the names in \"system\" are elements");
        }
        return system;
    }

    /**
     * A k below n looks like a budget if every set is independent, or if it is needlessly large in a file with no sign
     * of a user who knows the term.
     */
    private static boolean looksLikeBudget(Node root, Instance instance) {
        IndependenceSystem system = instance.system();
        int k = instance.statedK().orElse(Integer.MAX_VALUE);
        if (k >= instance.n() || instance.claim().isPresent()) {
            return false;
        }
        boolean byHand = root.find("format").isEmpty() || root.find("elements").isEmpty();
        return system.isIndependent(ElementSet.range(instance.n()))
                || (byHand && !system.needsSearchForK() && k > system.derivedK(Deadline.NONE));
    }

    /** The file's content, for {@link JsonWriter}. */
    public static Map<String, Object> describe(Instance instance) {
        Names names = instance.elements();
        Map<String, Object> json = JsonWriter.object("format", FORMAT);
        if (!instance.description().isEmpty()) {
            json.put("description", instance.description());
        }
        instance.statedK().ifPresent(k -> json.put("k", k));
        instance.system().atMost().ifPresent(limit -> json.put("atMost", limit));
        json.put("elements", names.all());
        if (!(instance.system() instanceof AtMost limited && limited.isAlone())) {
            json.put("system", SystemJson.describe(instance.system().unlimited(), names));
        }
        json.put("objective", ObjectiveJson.describe(instance.objective(), names));
        instance.origin()
                .costs()
                .ifPresent(costs -> json.put(
                        "costs", JsonWriter.object("baseline", costs.baseline(), "perElement", costs.perElement())));
        instance.claim().ifPresent(claim -> json.put("claim", describe(claim, names)));
        return json;
    }

    private static Map<String, Object> describe(Claim claim, Names names) {
        Map<String, Object> json = JsonWriter.object("solution", names.of(claim.solution()));
        if (!claim.order().equals(Order.byIndex(names.size()))) {
            json.put("order", names.of(claim.order().elements()));
        }
        claim.ratio().ifPresent(ratio -> json.put("ratio", ratio));
        return json;
    }

    private static Costs costs(Node costs) {
        costs.allowOnly("baseline", "perElement");
        return new Costs(costs.get("baseline").number(), costs.get("perElement").number());
    }

    private static int statedK(Node k) {
        if (k.count() < 1) {
            throw k.error("k must be at least 1");
        }
        return k.count();
    }

    private static Claim claim(Node claim, NameTable elements) {
        claim.allowOnly("solution", "order", "ratio");
        return new Claim(
                ElementSet.of(elements.distinct(claim.get("solution"))),
                claim.find("order").map(elements::order).orElseGet(() -> Order.byIndex(elements.size())),
                claim.find("ratio").map(Node::number));
    }
}
