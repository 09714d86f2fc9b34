package kexchange.solve.fast.marginals;

import kexchange.model.ElementSet;
import kexchange.problem.Objective;
import org.apache.commons.numbers.fraction.BigFraction;

/** Exact marginal gains over a set that starts empty and only grows. */
public interface RunningGains {
    /** Reads the objective's offers if it has them and needs them, and otherwise asks its oracle. */
    static RunningGains of(Objective objective) {
        if (objective.isLinear()) {
            // Gains that never change are those over the empty set.
            BigFraction base = objective.value(ElementSet.EMPTY);
            return element -> objective.value(ElementSet.of(element)).subtract(base);
        }
        return objective.asOffers().<RunningGains>map(OfferGains::new).orElseGet(() -> new OracleGains(objective));
    }

    /** What an element outside the set would add to it. */
    BigFraction of(int element);

    /** Moves on to a set that holds the present one. */
    default void growTo(ElementSet larger) {}
}
