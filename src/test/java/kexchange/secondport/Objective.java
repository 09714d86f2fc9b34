package kexchange.secondport;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;
import tools.jackson.databind.JsonNode;

/** Reads an objective as a flat sum of linear weights and other terms, all multiplied by one common denominator. */
final class Objective implements Term {
    private final Ground ground;
    private final BigInteger[] linear;
    private final List<Term> terms = new ArrayList<>();
    private final Map<BigInteger, Budget> budgets = new HashMap<>();
    private BigInteger scale = BigInteger.ONE;

    Objective(Ground ground, JsonNode objective, Set<String> types) {
        this.ground = ground;
        linear = new BigInteger[ground.n];
        Arrays.fill(linear, BigInteger.ZERO);
        List<JsonNode> leaves = new ArrayList<>();
        flatten(objective, 0, leaves);
        for (JsonNode leaf : leaves) {
            String type = leaf.path("type").asString();
            if (!types.contains(type)) {
                throw new Protocol.Unsupported("the objective " + type);
            }
            leaf.path("weights").forEach(this::widenScale);
            leaf.path("clients").forEach(client -> client.forEach(this::widenScale));
            if (leaf.has("budget")) {
                widenScale(leaf.path("budget"));
            }
        }
        leaves.stream().limit(ground.bug.limit(Bug.TERMS_CUT, 16)).forEachOrdered(this::read);
    }

    /** Returns the true value of a scaled one. */
    BigFraction unscaled(BigInteger value) {
        return BigFraction.of(value, scale);
    }

    private void flatten(JsonNode objective, int depth, List<JsonNode> leaves) {
        if (!objective.path("type").asString().equals("sum")) {
            leaves.add(objective);
        } else if (depth < ground.bug.limit(Bug.DEEP_SUMS_DROPPED, 3)) {
            objective.path("terms").forEach(term -> flatten(term, depth + 1, leaves));
        }
    }

    private void widenScale(JsonNode number) {
        BigInteger denominator = Ground.number(number).getDenominator();
        scale = scale.multiply(denominator.divide(denominator.gcd(scale)));
    }

    private BigInteger scaled(JsonNode node) {
        BigFraction number = Ground.number(node);
        return number.getNumerator().multiply(scale.divide(number.getDenominator()));
    }

    private Map<Integer, BigInteger> byElement(JsonNode numbers) {
        Map<Integer, BigInteger> values = new LinkedHashMap<>();
        numbers.properties().forEach(entry -> values.put(ground.index(entry.getKey()), scaled(entry.getValue())));
        return values;
    }

    private void read(JsonNode leaf) {
        switch (leaf.path("type").asString()) {
            case "linear" -> byElement(leaf.path("weights")).forEach((e, weight) -> linear[e] = linear[e].add(weight));
            case "budget-additive" -> readBudget(leaf);
            case "facility-location" -> readClients(leaf);
            default -> readCoverage(leaf);
        }
    }

    private void readBudget(JsonNode leaf) {
        BigInteger amount = scaled(leaf.path("budget"));
        Budget budget = budgets.get(amount);
        if (budget == null || ground.bug != Bug.EQUAL_BUDGETS_MERGED) {
            budget = new Budget(ground, amount);
            budgets.put(amount, budget);
            terms.add(budget);
        }
        byElement(leaf.path("weights")).forEach(budget::addWeight);
    }

    private void readClients(JsonNode leaf) {
        Facilities facilities = new Facilities(ground);
        Set<Map<Integer, BigInteger>> seen = new HashSet<>();
        for (JsonNode client : leaf.path("clients")) {
            Map<Integer, BigInteger> offers = byElement(client);
            if (ground.bug != Bug.EQUAL_CLIENTS_MERGED || seen.add(offers)) {
                facilities.addClient(List.copyOf(offers.entrySet()));
            }
        }
        terms.add(facilities);
    }

    private void readCoverage(JsonNode leaf) {
        Map<String, List<Map.Entry<Integer, BigInteger>>> offers = new LinkedHashMap<>();
        JsonNode weights = leaf.path("weights");
        for (Map.Entry<String, JsonNode> cover : leaf.path("covers").properties()) {
            for (JsonNode item : cover.getValue()) {
                String name = item.asString();
                BigInteger weight = weights.has(name) ? scaled(weights.path(name)) : scale;
                offers.computeIfAbsent(name, key -> new ArrayList<>())
                        .add(Map.entry(ground.index(cover.getKey()), weight));
            }
        }
        Facilities items = new Facilities(ground);
        offers.values().forEach(items::addClient);
        terms.add(items);
    }

    @Override
    public BigInteger gain(int element, int[] remove, int[] added) {
        BigInteger gain = linear[element];
        for (Term term : terms) {
            gain = gain.add(term.gain(element, remove, added));
        }
        return gain;
    }

    @Override
    public BigInteger gainOver(int element, IntPredicate set) {
        BigInteger gain = linear[element];
        for (Term term : terms) {
            gain = gain.add(term.gainOver(element, set));
        }
        return gain;
    }

    @Override
    public void rivals(int element, int[] remove, long room, BitSet rivals) {
        terms.forEach(term -> term.rivals(element, remove, room, rivals));
    }

    @Override
    public void link(int element, BitSet linked) {
        boolean skipLast = ground.bug == Bug.LAST_TERM_NOT_MARKED && terms.size() > 1;
        terms.subList(0, terms.size() - (skipLast ? 1 : 0)).forEach(term -> term.link(element, linked));
    }

    @Override
    public void moved(int element, boolean entered) {
        terms.forEach(term -> term.moved(element, entered));
    }
}
