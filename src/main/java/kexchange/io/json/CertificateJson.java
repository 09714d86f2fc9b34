package kexchange.io.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Certificate;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Prices;
import kexchange.problem.Terms;
import kexchange.problem.system.ConflictGraph;
import kexchange.problem.system.LaminarMatroid;
import kexchange.problem.system.Matroid;
import kexchange.problem.system.MatroidIntersection;
import kexchange.problem.system.MatroidParity;
import kexchange.problem.system.SetPacking;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes a certificate under the instance's own names, in the format of docs/certificates.md. */
public final class CertificateJson {
    private static final String FORMAT = "kexchange-certificate/1";

    private final Instance instance;
    private final Certificate certificate;
    private final Names names;

    /** For each summand, the terms that exist: an item that nothing covers is none. */
    private final List<ElementSet> terms;

    public CertificateJson(Instance instance, Certificate certificate) {
        this.instance = instance;
        this.certificate = certificate;
        this.names = instance.elements();
        this.terms = certificate.relaxation().terms().stream()
                .map(CertificateJson::existing)
                .toList();
    }

    /** The solution and the best set known lack the included elements. The reported bound is the one the user saw. */
    public Map<String, Object> describe(ElementSet solution, ElementSet best, BigFraction reportedBound) {
        Map<String, Object> json = JsonWriter.object("format", FORMAT);
        json.put("solution", names.of(instance.withIncluded(solution)));
        json.put("value", Numbers.text(instance.objective().ownValue(solution)));
        json.put("upperBound", Numbers.text(certificate.bound()));
        if (instance.objective().value(best).compareTo(instance.objective().value(solution)) > 0) {
            json.put("best", names.of(instance.withIncluded(best)));
        }
        if (reportedBound.compareTo(certificate.bound()) < 0) {
            json.put("solverBound", Numbers.text(reportedBound));
        }
        instance.whole().system().atMost().ifPresent(limit -> json.put("atMost", limit));
        if (instance.restriction().isPresent()) {
            json.put("include", names.of(instance.included()));
            json.put("exclude", names.of(instance.excluded()));
        }
        certificate.relaxation().base().ifPresent(base -> json.put("base", names.of(base)));
        json.put("tree", certificate.tree().stream().map(this::node).toList());
        return json;
    }

    private Map<String, Object> node(Certificate.Move move) {
        if (move instanceof Certificate.Split split) {
            return JsonWriter.object("node", "split", "element", names.of(split.element()));
        }
        if (move instanceof Certificate.Priced priced) {
            return withPrices(JsonWriter.object("node", "prices"), priced.prices());
        }
        if (move instanceof Certificate.Fixed fixed) {
            return withPrices(
                    JsonWriter.object("node", "fix", "in", names.of(fixed.in()), "out", names.of(fixed.out())),
                    fixed.prices());
        }
        return JsonWriter.object("node", move == Certificate.Leaf.VALUE ? "value" : "dependent");
    }

    private Map<String, Object> withPrices(Map<String, Object> node, Prices prices) {
        node.put("prices", ofRows(prices.rows().iterator()));
        List<Map<String, Object>> slopes = new ArrayList<>();
        for (int summand = 0; summand < terms.size(); summand++) {
            Names own = certificate.relaxation().terms().get(summand).names();
            slopes.add(named(own, terms.get(summand), prices.slopes().get(summand)));
        }
        node.put("slopes", slopes);
        return node;
    }

    /** The rows come in the order in which the system writes them, and the limit's is the last of those. */
    private Map<String, Object> ofRows(Iterator<BigDecimal> prices) {
        IndependenceSystem system = instance.whole().system();
        Map<String, Object> json = ofUnlimited(system.unlimited(), prices);
        if (!json.isEmpty() && system.atMost().isPresent()) {
            json.put("atMost", text(prices.next()));
        }
        json.remove("resources", Map.of());
        List<String> unnamed = new ArrayList<>();
        prices.forEachRemaining(price -> unnamed.add(text(price)));
        if (!unnamed.isEmpty()) {
            json.put("unnamed", unnamed);
        }
        return json;
    }

    /** Empty, and takes no price, if the system's rows have no names. */
    private Map<String, Object> ofUnlimited(IndependenceSystem system, Iterator<BigDecimal> prices) {
        if (system instanceof SetPacking packing) {
            int count = packing.resources().size();
            return JsonWriter.object(
                    "resources", named(packing.resources(), ElementSet.range(count), take(count, prices)));
        }
        if (system instanceof ConflictGraph graph) {
            List<List<String>> edges = new ArrayList<>();
            for (ElementSet ends : graph.edges()) {
                BigDecimal price = prices.next();
                if (price.signum() > 0) {
                    edges.add(List.of(names.of(ends.get(0)), names.of(ends.get(ends.size() - 1)), text(price)));
                }
            }
            return JsonWriter.object("edges", edges);
        }
        if (system instanceof MatroidIntersection intersection) {
            return ofMatroids(intersection.matroids(), prices);
        }
        return system instanceof MatroidParity parity
                ? ofMatroids(List.of(parity.matroid()), prices)
                : JsonWriter.object();
    }

    private static Map<String, Object> ofMatroids(List<Matroid> matroids, Iterator<BigDecimal> prices) {
        if (!matroids.stream().allMatch(LaminarMatroid.class::isInstance)) {
            return JsonWriter.object();
        }
        List<List<String>> byMatroid = new ArrayList<>();
        for (Matroid matroid : matroids) {
            int parts = matroid.asPacking().orElseThrow().capacities().size();
            byMatroid.add(
                    take(parts, prices).stream().map(CertificateJson::text).toList());
        }
        return JsonWriter.object("matroids", byMatroid);
    }

    private static ElementSet existing(Terms summand) {
        ElementSet all = ElementSet.range(summand.amounts().columnCount());
        if (summand.shape() == Terms.Shape.BEST || summand.shape() == Terms.Shape.CAPPED) {
            return all;
        }
        Incidence places = summand.amounts().incidence();
        return all.filter(term -> !places.members(term).isEmpty());
    }

    /** A number that is left out is 0. */
    private static Map<String, Object> named(Names names, ElementSet which, List<BigDecimal> numbers) {
        Map<String, Object> json = new LinkedHashMap<>();
        which.filter(i -> numbers.get(i).signum() > 0).forEach(i -> json.put(names.of(i), text(numbers.get(i))));
        return json;
    }

    private static List<BigDecimal> take(int count, Iterator<BigDecimal> prices) {
        return Stream.generate(prices::next).limit(count).toList();
    }

    private static String text(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return shortest.scale() < 0 ? shortest.toPlainString() : shortest.toString();
    }
}
