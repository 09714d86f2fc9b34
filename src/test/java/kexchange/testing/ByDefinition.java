package kexchange.testing;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Replacement;
import kexchange.problem.Instance;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The paper's definitions by brute force. It asks the two oracles, and takes no arithmetic from an engine or the audit.
 * The order ≺ is a list of all elements, and α = 0 means that weights are not rounded.
 */
public record ByDefinition(Instance instance, int k, BigFraction alpha) {

    /** With α = f(S_init)·δ/n, where δ = 1/(1 + (k+3)/2ε) and S_init is the best independent singleton. */
    public static ByDefinition of(Instance instance, Parameters parameters) {
        int k = parameters.k();
        if (parameters.epsilon().isEmpty() || instance.n() == 0) {
            return new ByDefinition(instance, k, BigFraction.ZERO);
        }
        BigFraction twoEpsilon = parameters.epsilon().get().multiply(2);
        BigFraction delta = twoEpsilon.divide(twoEpsilon.add(k + 3));
        BigFraction best = Fixtures.independentSets(instance).stream()
                .filter(set -> set.size() <= 1)
                .map(instance.objective()::value)
                .max(BigFraction::compareTo)
                .orElseThrow();
        return new ByDefinition(instance, k, best.multiply(delta).divide(instance.n()));
    }

    /** w²(S). */
    public BigFraction potential(ElementSet s, List<Integer> order) {
        return squares(s, s, ElementSet.EMPTY, order);
    }

    /** w²₍A,B₎(A) − w²(B). */
    public BigFraction margin(Replacement replacement, ElementSet s, List<Integer> order) {
        ElementSet a = replacement.add();
        ElementSet b = replacement.remove();
        return squares(a, a, s.minus(b), order).subtract(squares(b, s, ElementSet.EMPTY, order));
    }

    /** Every (A, B) with B ⊆ S, A outside S∖B, |A| ≤ k, |B| ≤ k² − k + 1 and (S∖B) ∪ A independent. */
    public List<Replacement> replacements(ElementSet s) {
        List<ElementSet> additions = Fixtures.subsets(ElementSet.range(instance.n())).stream()
                .filter(a -> a.size() <= k)
                .toList();
        return Fixtures.subsets(s).stream()
                .filter(b -> b.size() <= k * k - k + 1)
                .flatMap(b -> additions.stream()
                        .filter(a -> a.intersect(s.minus(b)).isEmpty())
                        .filter(a -> instance.system().isIndependent(s.minus(b).union(a)))
                        .map(a -> new Replacement(a, b)))
                .toList();
    }

    public List<Replacement> improvements(ElementSet s, List<Integer> order) {
        return replacements(s).stream()
                .filter(replacement -> margin(replacement, s, order).signum() > 0)
                .toList();
    }

    /** The order after a step: A comes last, and nothing else moves. */
    public static List<Integer> withLast(ElementSet a, List<Integer> order) {
        return Stream.concat(
                        order.stream().filter(e -> !a.contains(e)),
                        order.stream().filter(a::contains))
                .toList();
    }

    /** The squared weights of a part of X. An element weighs what it adds to the base and the members of X before it. */
    private BigFraction squares(ElementSet part, ElementSet x, ElementSet base, List<Integer> order) {
        BigFraction sum = BigFraction.ZERO;
        for (int e : part) {
            ElementSet before = base.union(x.filter(other -> order.indexOf(other) < order.indexOf(e)));
            BigFraction gain = instance.objective()
                    .value(before.plus(e))
                    .subtract(instance.objective().value(before));
            sum = sum.add(roundedDown(gain).pow(2));
        }
        return sum;
    }

    private BigFraction roundedDown(BigFraction gain) {
        return alpha.signum() == 0
                ? gain
                : alpha.multiply(gain.divide(alpha)
                        .bigDecimalValue(0, RoundingMode.FLOOR)
                        .toBigIntegerExact());
    }
}
