package kexchange.conformance.cases;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.JsonEdits;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.model.Numbers;
import kexchange.support.Dice;
import kexchange.support.Labelled;
import kexchange.support.json.JsonWriter;
import org.apache.commons.numbers.fraction.BigFraction;

/** Other ways in which the format lets an instance be written. */
public enum InputForm implements Labelled {
    /** A resource, an item or an edge that is listed more than once. */
    REPEATS,
    /** Members, lists and the ends of edges in any order. */
    SHUFFLED,
    /** Capacities and weights for resources and items that nothing has, and defaults that are left out. */
    DEFAULTS,
    LARGE_CAPACITIES,
    /** Sums within sums, with no term or one, and two terms whose items have the same names. */
    NESTED_SUMS,
    DESCRIPTION,
    NO_SPACES,
    MORE_SPACES,
    /** Whole numbers as strings, and fractions that are not in lowest terms. */
    UNREDUCED,
    /** Such as "2.25", which a double holds exactly. */
    DECIMAL_STRINGS,
    /** Such as "0.000000000000000000017". */
    LONG_DECIMAL_STRINGS,
    EXPONENT_STRINGS,
    /** With no quotes, and some with an exponent. */
    DECIMALS,
    /** Whole numbers past 2⁵³ that are not in quotes. */
    LONG_INTEGERS,
    INTEGER_NAMES;

    /** Marks a string whose quotes are to go. */
    private static final String BARE = "#";

    private static final int MOST_DECIMALS = 30;
    private static final Set<Object> SETS = Set.of("sets", "covers");
    private static final List<Integer> CAPACITIES = List.of(256, 65_536, Integer.MAX_VALUE);

    /** Whether the protocol has it. A candidate need not read the others, which only instance files may have. */
    public boolean isRequired() {
        return compareTo(UNREDUCED) <= 0;
    }

    /** Whether a candidate that reads {@link #DECIMAL_STRINGS} must not misread this. It may still refuse it. */
    public boolean followsFromDecimalStrings() {
        return this == LONG_DECIMAL_STRINGS || this == EXPONENT_STRINGS;
    }

    /** A drawn case in this form. Empty if its types have no place for that, or the plan does not admit it. */
    public Optional<TestCase> draw(CaseSampler sampler) {
        Plan plan = sampler.plan();
        Dice dice = sampler.dice();
        BigFraction factor = switch (this) {
            case DECIMAL_STRINGS, EXPONENT_STRINGS -> BigFraction.of(1, 16);
            case DECIMALS -> BigFraction.of(1, plan.arithmetic() == Arithmetic.DOUBLE ? 16 : 100);
            case LONG_DECIMAL_STRINGS ->
                BigFraction.of(10).pow(-dice.pick(List.of(2, 10, 21))).add(dice.roll(2));
            case LONG_INTEGERS -> BigFraction.of((1L << 53) + 1);
            default -> BigFraction.ONE;
        };
        return sampler.lively().flatMap(drawn -> plan.fit(drawn.scaled(factor))).flatMap(from -> {
            String text =
                    spelt(JsonWriter.line(JsonEdits.rewritten(from.json(), (path, part) -> edited(path, part, dice))));
            return Optional.of(text)
                    .filter(changed -> !changed.equals(from.content()))
                    .map(from::respelt)
                    .filter(made -> sampler.types().admits(made.instance()) && plan.admits(made));
        });
    }

    /** The names of a drawn case are a letter and digits, so no pattern here can match within one by chance. */
    private String spelt(String text) {
        return switch (this) {
            case NO_SPACES -> text.replace(" ", "");
            case MORE_SPACES -> text.replaceAll("[,:\\[\\]{}]", " \t $0 \t ").strip();
            case INTEGER_NAMES ->
                text.replaceAll("\"[a-z]([0-9]+)\"(?=:)", "\"$1\"").replaceAll("\"[a-z]([0-9]+)\"", "$1");
            default -> text.replaceAll("\"" + BARE + "([^\"]*)\"", "$1");
        };
    }

    private Object edited(List<Object> path, Object part, Dice dice) {
        if (part instanceof BigFraction number) {
            return number(number, dice);
        }
        if (part instanceof Integer && this == LARGE_CAPACITIES && dice.oneIn(2)) {
            return dice.oneIn(4) ? 0 : dice.pick(CAPACITIES);
        }
        Object key = path.isEmpty() ? "" : path.get(path.size() - 1);
        Object parent = path.size() < 2 ? "" : path.get(path.size() - 2);
        if (part instanceof List<?> list) {
            List<Object> items = new ArrayList<>(list);
            if (this == REPEATS && (SETS.contains(parent) || key.equals("edges"))) {
                list.stream()
                        .filter(item -> dice.oneIn(2))
                        .forEach(item -> items.add(item instanceof List<?> ends ? dice.shuffled(ends) : item));
            }
            boolean isOrdered = key.equals("elements") || parent.equals("arcs") || path.contains("kernel");
            return !isOrdered && (this == SHUFFLED || items.size() > list.size()) ? dice.shuffled(items) : items;
        }
        return part instanceof Map<?, ?> map ? object(key, map, dice) : part;
    }

    private Object object(Object key, Map<?, ?> from, Dice dice) {
        Map<Object, Object> json = new LinkedHashMap<>();
        List<Map.Entry<?, ?>> members = new ArrayList<>(from.entrySet());
        (this == SHUFFLED ? dice.shuffled(members) : members)
                .forEach(member -> json.put(member.getKey(), member.getValue()));
        Object type = json.getOrDefault("type", "");
        if (this == DESCRIPTION && key.equals("")) {
            Map<String, Object> described =
                    JsonWriter.object("description", "} \"k\": 9, \"epsilon\": \"1/7\", \"elements\": [\\");
            json.forEach((name, value) -> described.put((String) name, value));
            return described;
        }
        if (this == NESTED_SUMS && key.equals("objective")) {
            Object nothing = dice.oneIn(2) ? sum() : JsonWriter.object("type", "constant", "value", 0);
            return sum(sum(), sum(sum(json)), json, nothing);
        }
        if (type.equals("set-packing") && this == LARGE_CAPACITIES) {
            change(json, "capacities", set -> dice.choose(2, 3).forEach(r -> set.put("r" + r, dice.pick(CAPACITIES))));
        } else if (type.equals("set-packing") && this == DEFAULTS) {
            change(json, "capacities", set -> Stream.of("r0", "unused").forEach(r -> set.putIfAbsent(r, 1)));
        } else if ((type.equals("coverage") || type.equals("budget-additive")) && this == DEFAULTS) {
            change(json, "weights", weights -> {
                weights.keySet().removeIf(name -> dice.oneIn(2));
                if (type.equals("coverage")) {
                    weights.put("unused", 7);
                }
            });
        }
        return json;
    }

    private Object number(BigFraction number, Dice dice) {
        return switch (this) {
            case UNREDUCED -> {
                BigFraction factor = BigFraction.of(Numbers.denominator(number)).multiply(1 << dice.roll(3));
                yield Numbers.text(number.multiply(factor))
                        + (dice.oneIn(2) && factor.equals(BigFraction.ONE) ? "" : "/" + Numbers.text(factor));
            }
            case DECIMAL_STRINGS, LONG_DECIMAL_STRINGS -> decimal(number).toPlainString();
            case EXPONENT_STRINGS -> withExponent(number, dice);
            case DECIMALS ->
                BARE
                        + (dice.oneIn(2)
                                ? withExponent(number, dice)
                                : decimal(number).toPlainString());
            case LONG_INTEGERS -> BARE + Numbers.text(number);
            default -> number;
        };
    }

    private static String withExponent(BigFraction number, Dice dice) {
        int exponent = dice.between(-2, 2);
        return decimal(number).movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + (dice.oneIn(2) ? "e" : "E")
                + exponent;
    }

    private static BigDecimal decimal(BigFraction number) {
        return number.bigDecimalValue(MOST_DECIMALS, RoundingMode.DOWN).stripTrailingZeros();
    }

    private static void change(Map<Object, Object> json, String key, Consumer<Map<Object, Object>> edit) {
        Map<Object, Object> members = new LinkedHashMap<>((Map<?, ?>) json.getOrDefault(key, Map.of()));
        edit.accept(members);
        json.put(key, members);
    }

    private static Object sum(Object... terms) {
        return JsonWriter.object("type", "sum", "terms", List.of(terms));
    }
}
