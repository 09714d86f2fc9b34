package kexchange.conformance.shrink;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kexchange.audit.Start;
import kexchange.conformance.protocol.Escapes;
import kexchange.conformance.protocol.JsonEdits;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Rounding;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import org.apache.commons.numbers.fraction.BigFraction;

/** The simpler cases that lie one edit from a case. The instance reader decides which edits leave an instance. */
final class Reductions {
    private static final List<Rounding> PLAIN_ROUNDINGS = List.of(Rounding.of(BigFraction.of(1, 2)), Rounding.DEFAULT);

    private final TestCase from;
    private final Deadline deadline;

    /** With k stated, since the k derived from a smaller system may be another. */
    private final Map<String, Object> tree;

    Reductions(TestCase from, Deadline deadline) {
        this.from = from;
        this.deadline = deadline;
        this.tree = new LinkedHashMap<>(from.json());
        tree.put("k", from.k());
    }

    /** The case without some elements. Since α depends on n, it is offered again with the ε that keeps α. */
    List<TestCase> without(ElementSet elements) {
        Names names = from.instance().elements();
        Set<String> gone = Set.copyOf(names.of(elements));
        List<String> kept = names.of(ElementSet.range(from.n()).minus(elements));
        for (int choice = 0; choice < 4; choice++) {
            Map<String, Object> smaller = new LinkedHashMap<>(tree);
            smaller.put("elements", kept);
            smaller.put("system", section("system", gone, kept, choice % 2 == 1));
            smaller.put("objective", withoutKernelRows(section("objective", gone, kept, choice / 2 == 1), elements));
            Optional<TestCase> read = read(smaller);
            if (read.isPresent()) {
                return Stream.concat(read.stream(), withSameAlpha(read.get()).stream())
                        .toList();
            }
        }
        return List.of();
    }

    /** Every other edit: to ε and k, to the scale of all numbers, and then to each part of the instance in turn. */
    List<Supplier<Optional<TestCase>>> edits() {
        List<Supplier<Optional<TestCase>>> edits = new ArrayList<>();
        if (from.parameters().epsilon().isPresent()) {
            PLAIN_ROUNDINGS.forEach(rounding -> edits.add(() -> Optional.of(from.with(rounding))));
        }
        List<JsonEdits.Place> places = JsonEdits.places(tree);
        for (UnaryOperator<BigFraction> change : wholesaleChanges(places)) {
            edits.add(() -> read(JsonEdits.withNumbers(tree, change)));
        }
        for (JsonEdits.Place place : places) {
            Object section = place.path().get(0);
            if (!section.equals("format") && !section.equals("elements")) {
                edits.add(() -> read(JsonEdits.replaced(tree, place.path(), Optional.empty())));
                for (Object simpler : simpler(place.value())) {
                    edits.add(() -> read(JsonEdits.replaced(tree, place.path(), Optional.of(simpler))));
                }
            }
        }
        return edits;
    }

    /** What only the removed elements had, such as their points, goes with them. */
    private Object section(String key, Set<String> gone, List<String> kept, boolean wholeRows) {
        Object section = Objects.requireNonNull(tree.get(key));
        Set<String> orphans = JsonEdits.listedUnder(section, gone);
        orphans.removeAll(JsonEdits.listedUnder(section, Set.copyOf(kept)));
        kept.forEach(orphans::remove);
        return JsonEdits.without(JsonEdits.without(section, gone, wholeRows), orphans, false);
    }

    /** A kernel knows the elements by position, not by name. */
    private static Object withoutKernelRows(Object objective, ElementSet gone) {
        Object smaller = objective;
        for (JsonEdits.Place place : JsonEdits.places(objective)) {
            if (place.path().get(place.path().size() - 1).equals("kernel")
                    && place.value() instanceof List<?> rows
                    && rows.stream().allMatch(List.class::isInstance)) {
                ElementSet kept = ElementSet.range(rows.size()).minus(gone);
                Object kernel = kept.stream()
                        .mapToObj(i -> kept.stream()
                                .mapToObj(((List<?>) rows.get(i))::get)
                                .toList())
                        .toList();
                smaller = JsonEdits.replaced(smaller, place.path(), Optional.of(kernel));
            }
        }
        return smaller;
    }

    private Optional<TestCase> withSameAlpha(TestCase smaller) {
        BigFraction alpha = Start.of(from.instance(), from.parameters()).alpha();
        return Rounding.giving(alpha, smaller.instance(), smaller.k()).map(smaller::with);
    }

    private static List<UnaryOperator<BigFraction>> wholesaleChanges(List<JsonEdits.Place> places) {
        BigInteger denominator = Numbers.commonDenominator(places.stream()
                .map(JsonEdits.Place::value)
                .filter(BigFraction.class::isInstance)
                .map(BigFraction.class::cast)
                .toList());
        return List.of(
                number -> number.multiply(denominator),
                number -> floor(number.divide(1_000_000)),
                number -> floor(number.divide(10)),
                number -> floor(number.divide(2)));
    }

    /** For a number, plainer ones; for a typed object such as a sum, the typed objects inside it. */
    private static List<Object> simpler(Object value) {
        if (value instanceof Integer count) {
            return List.of(count - 1);
        }
        if (value instanceof BigFraction number) {
            BigFraction whole = floor(number);
            return Stream.<Object>of(
                            BigFraction.ZERO,
                            BigFraction.ONE,
                            whole,
                            whole.add(1),
                            floor(number.divide(10)),
                            floor(number.divide(2)),
                            floor(number.multiply(3).divide(4)))
                    .distinct()
                    .filter(other -> !other.equals(number))
                    .toList();
        }
        return isTyped(value)
                ? JsonEdits.places(value).stream()
                        .map(JsonEdits.Place::value)
                        .filter(Reductions::isTyped)
                        .toList()
                : List.of();
    }

    private static boolean isTyped(Object value) {
        return value instanceof Map<?, ?> map && map.containsKey("type");
    }

    /** Toward zero, since a kernel's entries may be negative. */
    private static BigFraction floor(BigFraction number) {
        return BigFraction.of(Numbers.floor(number.abs())).multiply(number.signum());
    }

    private Optional<TestCase> read(Object edited) {
        try {
            TestCase read = TestCase.of(edited, from.rounding(), deadline);
            // A failure that has kept its own text may need that text's repeats, order or escapes.
            return Optional.of(from.text()
                    .map(own -> read.sentAs(Escapes.like(own, JsonWriter.line(edited))))
                    .orElse(read));
        } catch (BadInput | LimitReached noInstance) {
            deadline.check();
            return Optional.empty();
        }
    }
}
