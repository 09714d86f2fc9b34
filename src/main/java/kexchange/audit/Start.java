package kexchange.audit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.support.Names;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/** What Algorithm 2 must begin with, worked out anew: the value of a best independent singleton, and α. */
public record Start(ElementSet bestSingletons, BigFraction value, BigFraction alpha) {

    public static Start of(Instance instance, Parameters parameters) {
        Objective f = instance.objective();
        ElementSet usable =
                ElementSet.range(instance.n()).filter(e -> instance.system().isIndependent(ElementSet.of(e)));
        Map<Integer, BigFraction> values = new HashMap<>();
        usable.forEach(e -> values.put(e, f.value(ElementSet.of(e))));
        BigFraction value =
                values.values().stream().max(Comparator.naturalOrder()).orElseGet(() -> f.value(ElementSet.EMPTY));
        // δ = 1/(1 + (k+3)/(2ε)) is ε divided by the bound.
        BigFraction delta = parameters.epsilon().orElse(BigFraction.ZERO).divide(parameters.bound());
        BigFraction alpha =
                instance.n() == 0 ? BigFraction.ZERO : value.multiply(delta).divide(instance.n());
        return new Start(usable.filter(e -> value.equals(values.get(e))), value, alpha);
    }

    /** Whether a run may begin with this set. Any best singleton will do; the canonical run takes the first. */
    public boolean allows(ElementSet start) {
        return bestSingletons.isEmpty() ? start.isEmpty() : start.size() == 1 && bestSingletons.containsAll(start);
    }

    /** A witness that a run may not begin with this set. */
    public Optional<Witness> fault(Instance instance, ElementSet start) {
        if (allows(start)) {
            return Optional.empty();
        }
        Names names = instance.elements();
        String best = bestSingletons.isEmpty()
                ? "no singleton is independent, so the start is {}"
                : "the best independent singletons, worth " + Numbers.full(value) + ", are those of "
                        + names.showBriefly(bestSingletons);
        return Optional.of(new Witness(
                "the run starts at " + names.showBriefly(start) + ", worth "
                        + Numbers.full(instance.objective().value(start)) + ", but " + best,
                Map.of("start", start)));
    }
}
