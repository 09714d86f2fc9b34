package kexchange.research.roots;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import kexchange.io.json.InstanceJson;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.support.json.Denominators;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.NameTable;
import kexchange.support.json.Node;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;

/** Instance files with square roots. The ordinary reader and writer do all but the roots themselves. */
public final class RootJson {
    private static final Node ONE = Node.root("$", "1", warning -> {});

    private Optional<Node> weights = Optional.empty();
    private Optional<Node> ratio = Optional.empty();

    private RootJson() {}

    /** The reader is given an edit to make to the parsed file, and reads the result as an ordinary instance. */
    public static RootInstance read(Function<UnaryOperator<Node>, Instance> reader) {
        RootJson json = new RootJson();
        return json.putBack(reader.apply(json::takeOut));
    }

    /** The file's content, for {@link JsonWriter}. */
    public static Map<String, Object> describe(RootInstance instance) {
        Map<String, Object> json = InstanceJson.describe(instance.base());
        instance.roots()
                .ifPresent(roots -> set(
                        json,
                        "objective",
                        "weights",
                        instance.base()
                                .elements()
                                .map(e -> roots.of(e)
                                        .rational()
                                        .map(Object.class::cast)
                                        .orElseGet(() -> "sqrt(" + Numbers.text(roots.square(e)) + ")"))));
        instance.claimedRatio().ifPresent(ratio -> set(json, "claim", "ratio", ratio.text()));
        return json;
    }

    private static void set(Map<String, Object> json, String section, String key, Object value) {
        Map<Object, Object> members = new LinkedHashMap<>((Map<?, ?>) Objects.requireNonNull(json.get(section)));
        members.put(key, value);
        json.put(section, members);
    }

    /** Puts 1 in the place of each root, and remembers what stood there. */
    private Node takeOut(Node root) {
        return root.edited("objective"::equals, this::takeOutWeights)
                .edited(
                        "claim"::equals,
                        claim -> claim.edited(
                                "ratio"::equals, number -> takeOut(number, () -> ratio = Optional.of(number))));
    }

    private Node takeOutWeights(Node objective) {
        if (!objective.find("type").map(Node::text).equals(Optional.of("linear"))) {
            return objective;
        }
        return objective.edited(
                "weights"::equals,
                all -> all.edited(name -> true, number -> takeOut(number, () -> weights = Optional.of(all))));
    }

    private static Node takeOut(Node number, Runnable remember) {
        if (!number.isText() || !NumberText.hasRoot(number.text())) {
            return number;
        }
        remember.run();
        return ONE;
    }

    private RootInstance putBack(Instance base) {
        RootInstance instance = RootInstance.of(base);
        if (weights.isPresent()) {
            Denominators denominators = new Denominators();
            instance = instance.withWeights(
                    NameTable.of("element", base.elements()).every(weights.get(), node -> weight(node, denominators)));
        }
        return ratio.map(RootJson::number).map(instance::withClaimedRatio).orElse(instance);
    }

    private static RootSum weight(Node node, Denominators denominators) {
        RootSum weight = number(node);
        if (weight.size() > 1) {
            throw node.error(Spelling.quote(node.text())
                    + " is a sum; a weight must have a rational square, as \"sqrt(1/2)\" and \"2*sqrt(3)\" have");
        }
        denominators.admit(weight.square(), node::path);
        return weight;
    }

    private static RootSum number(Node node) {
        return NumberText.hasRoot(node.numberText())
                ? RootText.parse(node.text(), node::path)
                : RootSum.of(node.number());
    }
}
