package kexchange.conformance.protocol;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import kexchange.io.json.InstanceJson;
import kexchange.judge.Rounding;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeNumber;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.Node;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a candidate is asked. Its k is always the instance's own, so the saved instance and ε are the whole case.
 *
 * @param text the instance as it is to be sent, on one line; if empty, it is sent as kexchange writes it
 */
public record TestCase(Instance instance, Parameters parameters, Optional<String> text) {
    /** Up to this many elements, trying every replacement takes milliseconds. */
    public static final int SMALL = 12;

    public TestCase(Instance instance, Parameters parameters) {
        this(instance, parameters, Optional.empty());
    }

    public static TestCase of(Instance instance, Rounding rounding, Deadline deadline) {
        if (instance.system().atMost().isPresent()) {
            throw new BadInput(
                    "$.atMost",
                    "the protocol has no such key; write the limit as a resource of that capacity which every set uses, or as a uniform matroid");
        }
        return new TestCase(instance, new Parameters(ExchangeNumber.of(instance, deadline), rounding.epsilon()));
    }

    /** The case that some maps and lists describe. */
    public static TestCase of(Object tree, Rounding rounding, Deadline deadline) {
        return of(InstanceJson.read(Node.root("$", tree, warning -> {})), rounding, deadline);
    }

    /** A case that is sent as this JSON spells it, on one line. Only the key {@code elements} is added, if it is missing. */
    public static TestCase written(String json, Rounding rounding, Deadline deadline) {
        return written(JsonReader.read(json, warning -> {}), json, rounding, deadline);
    }

    private static TestCase written(Node root, String source, Rounding rounding, Deadline deadline) {
        TestCase read = of(InstanceJson.read(root), rounding, deadline);
        Map<String, Object> tree = root.tree();
        tree.remove("costs");
        tree.putIfAbsent("elements", read.instance.elements().all());
        String line = Escapes.like(source, JsonWriter.line(tree));
        boolean differsInSpacesOnly = source.strip().lines().count() == 1
                && source.replaceAll("\\s", "").equals(line.replaceAll("\\s", ""));
        return read.sentAs(differsInSpacesOnly ? source.strip() : line);
    }

    /** The case that a line of the protocol asks. */
    public static TestCase requested(String line, Deadline deadline) {
        Node root = JsonReader.read(line, warning -> {});
        root.allowOnly("instance", "k", "epsilon");
        Node epsilon = root.get("epsilon");
        Rounding rounding = epsilon.isNull()
                ? Rounding.NONE
                : Rounding.ifInRange(epsilon.number())
                        .orElseThrow(() -> epsilon.error("ε must lie strictly between 0 and 1"));
        TestCase asked = written(root.get("instance"), line, rounding, deadline);
        if (root.get("k").count() != asked.k()) {
            throw root.get("k").error("the instance's own k is " + asked.k());
        }
        return asked;
    }

    public Rounding rounding() {
        return new Rounding(parameters.epsilon());
    }

    /**
     * The instance as it is sent. With no text of its own it has no description or claim, and objects keyed by elements
     * are sorted by name, which shows up a candidate that takes its index order from them and not from {@code elements}.
     */
    public Map<String, Object> json() {
        if (text.isPresent()) {
            return JsonReader.read(text.get(), warning -> {}).tree();
        }
        Instance bare = new Instance(
                "", instance.elements(), instance.system(), instance.objective(), instance.statedK(), Optional.empty());
        Set<String> names = Set.copyOf(instance.elements().all());
        Map<String, Object> json = new LinkedHashMap<>(InstanceJson.describe(bare));
        json.replaceAll((key, section) -> JsonEdits.mapped(section, part -> tidied(part, names)));
        return json;
    }

    /** The instance as it is sent, on one line. */
    public String content() {
        return text.orElseGet(() -> JsonWriter.line(json()));
    }

    /** The line that a candidate reads. */
    public String request() {
        return "{\"instance\": " + content() + ", \"k\": " + k() + ", \"epsilon\": "
                + JsonWriter.line(parameters.epsilon().map(Numbers::text)) + "}";
    }

    /** With the ε that gives this α, if there is one. */
    public TestCase withAlpha(BigFraction alpha) {
        return Rounding.giving(alpha, instance, k()).map(this::with).orElse(this);
    }

    /** The instance on this line, which is sent as it stands, with the same k and ε. */
    public TestCase respelt(String line) {
        return new TestCase(InstanceJson.read(line, warning -> {}), parameters, Optional.of(line));
    }

    /** With a text that must describe the same instance. */
    public TestCase sentAs(String line) {
        return new TestCase(instance, parameters, Optional.of(line));
    }

    public TestCase with(Rounding rounding) {
        return new TestCase(instance, new Parameters(k(), rounding.epsilon()), text);
    }

    /** The same instance, as kexchange writes it. */
    public TestCase plain() {
        return new TestCase(instance, parameters);
    }

    /** With each number of the objective multiplied. */
    public TestCase scaled(BigFraction factor) {
        Object tree = JsonEdits.withNumbers(plain().json(), number -> number.multiply(factor));
        return new TestCase(InstanceJson.read(Node.root("$", tree, warning -> {})), parameters);
    }

    public TestCase withNames(Names names) {
        return new TestCase(
                new Instance("", names, instance.system(), instance.objective(), instance.statedK(), Optional.empty()),
                parameters);
    }

    public int n() {
        return instance.n();
    }

    public int k() {
        return parameters.k();
    }

    /** A budget lists only the elements that draw on it, so that a candidate can tell which ones it links. */
    private static Object tidied(Object part, Set<String> elements) {
        if (!(part instanceof Map<?, ?> map)) {
            return part;
        }
        if (map.containsKey("budget") && map.get("weights") instanceof Map<?, ?> weights) {
            weights.values().removeIf(BigFraction.ZERO::equals);
        }
        return elements.containsAll(map.keySet()) ? new TreeMap<>(map) : part;
    }
}
