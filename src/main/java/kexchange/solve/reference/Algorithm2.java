package kexchange.solve.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.model.ValueOracle;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Algorithm 2 of Justin Ward, "A (k+3)/2-approximation algorithm for monotone submodular k-set packing and general
 * k-exchange systems", STACS 2012, doi:10.4230/LIPIcs.STACS.2012.42.
 *
 * <p>For a non-negative monotone submodular f on a k-exchange system, the result is within a factor (k+3)/2 + ε of the
 * optimum. For a fixed k it takes O(n³/ε²) steps, each trying O(n^(k²+1)) replacements. All arithmetic is exact. Names
 * are the paper's. G1 to G5 mark departures from the printed text, which proofs-notes/gaps.md explains.
 */
public final class Algorithm2 {
    private final ElementSet G;
    private final MembershipOracle I;
    private final ValueOracle f;
    private final int k;
    private final Optional<BigFraction> epsilon;

    public Algorithm2(int n, MembershipOracle I, ValueOracle f, Parameters parameters) {
        this.G = ElementSet.range(n);
        this.I = I;
        this.f = f;
        this.k = parameters.k();
        this.epsilon = parameters.epsilon();
    }

    public State run(StepListener listener) {
        ElementSet sInit = bestIndependentSingleton(); // G4: printed as the best of all singletons
        return search(sInit, Order.byIndex(G.size()), alpha(sInit), listener);
    }

    /** Not in the paper: the same search from any independent set and order, with the same α. */
    public State run(State start, StepListener listener) {
        return search(start.solution(), start.order(), alpha(bestIndependentSingleton()), listener);
    }

    private State search(ElementSet S, Order order, BigFraction alpha, StepListener listener) {
        listener.started(S, alpha);
        boolean improved;
        do {
            improved = false;
            Map<Integer, BigFraction> w = weights(order.sort(S), ElementSet.EMPTY, alpha);
            for (Replacement replacement : KReplacements.of(S, G, I, k)) {
                ElementSet A = replacement.add();
                ElementSet B = replacement.remove();
                Map<Integer, BigFraction> wAB = weights(order.sort(A), S.minus(B), alpha);
                if (squared(wAB, A).compareTo(squared(w, B)) > 0) { // G1: printed with w²(S) on the right
                    order = order.withLast(A); // G3: the printed relation is not always an order
                    S = S.minus(B).union(A);
                    listener.stepped(new Step(A, B, squared(weights(order.sort(S), ElementSet.EMPTY, alpha), S)));
                    improved = true;
                    break;
                }
            }
        } while (improved); // G2: the printed test on S_old never ends the loop
        return new State(S, order);
    }

    /** Both of the paper's inner loops: each element weighs its marginal gain over the base and those before it. */
    private Map<Integer, BigFraction> weights(List<Integer> sorted, ElementSet base, BigFraction alpha) {
        Map<Integer, BigFraction> w = new HashMap<>();
        ElementSet X = base;
        for (int e : sorted) {
            BigFraction gain = f.value(X.plus(e)).subtract(f.value(X));
            w.put(e, alpha.signum() == 0 ? gain : alpha.multiply(Numbers.floor(gain.divide(alpha)))); // G5
            X = X.plus(e);
        }
        return w;
    }

    private static BigFraction squared(Map<Integer, BigFraction> w, ElementSet X) {
        return Numbers.sum(X, e -> Objects.requireNonNull(w.get(e)).pow(2));
    }

    /** G5: α = 0 stands for no rounding, and is also what an empty ground set gets. */
    private BigFraction alpha(ElementSet sInit) {
        if (epsilon.isEmpty() || G.isEmpty()) {
            return BigFraction.ZERO;
        }
        BigFraction delta =
                BigFraction.of(k + 3L).divide(epsilon.get().multiply(2)).add(1).reciprocal();
        return f.value(sInit).multiply(delta).divide(G.size());
    }

    /** The lowest index wins a tie. Empty if no singleton is independent. */
    private ElementSet bestIndependentSingleton() {
        ElementSet best = ElementSet.EMPTY;
        for (int e : G) {
            ElementSet singleton = ElementSet.of(e);
            if (I.isIndependent(singleton)
                    && (best.isEmpty() || f.value(singleton).compareTo(f.value(best)) > 0)) {
                best = singleton;
            }
        }
        return best;
    }
}
