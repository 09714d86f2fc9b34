package kexchange.audit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The audit's own account of S, ≺ and the weights, which changes as steps are applied. It asks the oracles only about
 * the part of S near the elements in question, so a step costs by its surroundings and not by the size of S.
 */
public final class WeightedSolution {
    /** Consecutive weights share a set, and so do the lemmas, so the latest values of large sets are kept. */
    private static final int KEPT_VALUES = 256;

    private static final int LARGE_SET = 8;

    private final Instance instance;
    private final BigFraction alpha;
    private final Occupancy constraints;
    private final Occupancy influences;
    private final Map<Integer, BigFraction> weights = new HashMap<>();
    private final Map<ElementSet, BigFraction> recentValues = new LinkedHashMap<>();
    private final long[] rank;
    private long nextRank;
    private BigFraction potential = BigFraction.ZERO;
    private BigFraction totalWeight = BigFraction.ZERO;
    private BigFraction value;

    /** With α = 0, weights are not rounded. */
    public WeightedSolution(Instance instance, BigFraction alpha, State state) {
        this(instance, alpha, state, instance.objective().locality());
    }

    private WeightedSolution(Instance instance, BigFraction alpha, State state, Incidence influence) {
        this.instance = instance;
        this.alpha = alpha;
        this.constraints = new Occupancy(instance.system().locality());
        this.influences = new Occupancy(influence);
        this.rank = IntStream.range(0, instance.n())
                .mapToLong(state.order()::position)
                .toArray();
        this.nextRank = instance.n();
        this.value = instance.objective().value(state.solution());
        state.solution().forEach(this::insert);
        reweigh(state.solution());
    }

    public Instance instance() {
        return instance;
    }

    public BigFraction alpha() {
        return alpha;
    }

    public ElementSet solution() {
        return ElementSet.of(weights.keySet());
    }

    public Order order() {
        return new Order(inOrder(ElementSet.range(rank.length)));
    }

    public boolean contains(int element) {
        return weights.containsKey(element);
    }

    /** w(x), for x in S. */
    public BigFraction weight(int x) {
        return Objects.requireNonNull(weights.get(x));
    }

    /** w²(S). */
    public BigFraction potential() {
        return potential;
    }

    /** w(S). */
    public BigFraction totalWeight() {
        return totalWeight;
    }

    /** f(S). */
    public BigFraction value() {
        return value;
    }

    /** Why (A, B) is not a k-replacement of an independent S; empty if it is one. */
    public Optional<String> whyNotReplacement(Replacement replacement, int k) {
        ElementSet a = replacement.add();
        ElementSet b = replacement.remove();
        Names names = instance.elements();
        ElementSet absent = b.filter(x -> !contains(x));
        ElementSet present = a.minus(b).filter(this::contains);
        if (!absent.isEmpty()) {
            return Optional.of("it removes " + names.show(absent) + ", which the solution does not hold");
        }
        if (!present.isEmpty()) {
            return Optional.of("it adds " + names.show(present) + ", which the solution already holds and keeps");
        }
        if (a.size() > k) {
            return Optional.of("|A| = " + a.size() + " exceeds k = " + k);
        }
        if (b.size() > mostRemoved(k)) {
            return Optional.of("|B| = " + b.size() + " exceeds k² − k + 1 = " + mostRemoved(k));
        }
        ElementSet together = constraining(a).minus(b).union(a);
        return instance.system().isIndependent(together)
                ? Optional.empty()
                : Optional.of("it leaves " + names.showBriefly(together) + " together, which is not independent");
    }

    /** The weights on both sides, for a pair with B ⊆ S and A outside S∖B. */
    public WeighedReplacement weigh(Replacement replacement) {
        Map<Integer, BigFraction> added = new LinkedHashMap<>();
        ElementSet before = influencing(replacement.add()).minus(replacement.remove());
        for (int a : inOrder(replacement.add())) {
            added.put(a, weightOver(before, a));
            before = before.plus(a);
        }
        Map<Integer, BigFraction> removed = new LinkedHashMap<>();
        inOrder(replacement.remove()).forEach(b -> removed.put(b, weight(b)));
        return new WeighedReplacement(replacement, added, removed);
    }

    /** f(S ∪ A) − f(S). */
    public BigFraction gain(ElementSet a) {
        return change(new Replacement(a.filter(e -> !contains(e)), ElementSet.EMPTY));
    }

    /** Takes a step, and returns the elements of the new S whose weights were worked out again. */
    public ElementSet apply(Replacement replacement) {
        value = value.add(change(replacement));
        long firstRemoved =
                replacement.remove().stream().mapToLong(b -> rank[b]).min().orElse(nextRank);
        for (int b : replacement.remove()) {
            setWeight(b, BigFraction.ZERO);
            weights.remove(b);
            constraints.remove(b);
            influences.remove(b);
        }
        for (int a : inOrder(replacement.add())) {
            rank[a] = nextRank++;
            insert(a);
        }
        // A weight depends only on the members before it, and A goes last.
        ElementSet affected = influencing(replacement.remove())
                .filter(x -> rank[x] > firstRemoved)
                .union(replacement.add());
        reweigh(affected);
        return affected;
    }

    /** A copy that weighs against all of S, and so does not rely on the locality that the fast engine relies on. */
    public WeightedSolution withoutLocality() {
        return new WeightedSolution(instance, alpha, new State(solution(), order()), Incidence.whole(instance.n()));
    }

    public static long mostRemoved(int k) {
        return 1 + (long) k * (k - 1);
    }

    /** The members of S that may stand in the way of a set. */
    public ElementSet constraining(ElementSet set) {
        return constraints.near(set);
    }

    /** The members of S that may change the marginals of a set's elements. */
    public ElementSet influencing(ElementSet set) {
        return influences.near(set);
    }

    /** The marginal gain of e over a set, rounded down to a multiple of α. */
    public BigFraction weightOver(ElementSet before, int e) {
        return rounded(f(before.plus(e)).subtract(f(before)));
    }

    private BigFraction rounded(BigFraction gain) {
        return alpha.signum() == 0 ? gain : alpha.multiply(Numbers.floor(gain.divide(alpha)));
    }

    private BigFraction change(Replacement replacement) {
        ElementSet around =
                influencing(replacement.add().union(replacement.remove())).union(replacement.remove());
        return f(replacement.applyTo(around)).subtract(f(around));
    }

    private BigFraction f(ElementSet set) {
        if (set.size() < LARGE_SET) {
            return instance.objective().value(set);
        }
        BigFraction known = recentValues.computeIfAbsent(set, instance.objective()::value);
        if (recentValues.size() > KEPT_VALUES) {
            recentValues.remove(recentValues.keySet().iterator().next());
        }
        return known;
    }

    private void insert(int x) {
        weights.put(x, BigFraction.ZERO);
        constraints.add(x);
        influences.add(x);
    }

    /** Works out the weights of some members of S, in one pass if they are many and the objective offers that. */
    private void reweigh(ElementSet members) {
        if (members.size() >= LARGE_SET) {
            List<Integer> sequence = inOrder(influencing(members).union(members));
            Optional<List<BigFraction>> gains = instance.objective().gainsAlong(sequence);
            if (gains.isPresent()) {
                IntStream.range(0, sequence.size())
                        .filter(i -> members.contains(sequence.get(i)))
                        .forEach(i ->
                                setWeight(sequence.get(i), rounded(gains.get().get(i))));
                return;
            }
        }
        for (int x : inOrder(members)) {
            setWeight(x, weightOver(influencing(ElementSet.of(x)).filter(other -> rank[other] < rank[x]), x));
        }
    }

    private void setWeight(int x, BigFraction weight) {
        BigFraction old = weight(x);
        if (weight.equals(old)) {
            return;
        }
        weights.put(x, weight);
        totalWeight = totalWeight.add(weight).subtract(old);
        potential = potential.add(weight.multiply(weight)).subtract(old.multiply(old));
    }

    private List<Integer> inOrder(ElementSet set) {
        return set.stream()
                .boxed()
                .sorted(Comparator.comparingLong(e -> rank[e]))
                .toList();
    }
}
