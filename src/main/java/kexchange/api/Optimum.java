package kexchange.api;

import java.util.List;
import java.util.Set;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import org.apache.commons.numbers.fraction.BigFraction;

/** The best independent set that the exact search found. */
public final class Optimum<E> {
    private final Set<E> elements;
    private final BigFraction upperBound;
    private final BigFraction value;
    private final BigFraction additiveTerm;
    private final boolean proved;

    /** The checks have the last word on whether it is proved, since they know what the search rested on. */
    Optimum(
            Ground<E> ground,
            Instance instance,
            ElementSet solution,
            BigFraction upperBound,
            List<kexchange.verdict.Check> checks) {
        this.elements = ground.set(instance.withIncluded(solution));
        this.upperBound = upperBound;
        this.value = instance.objective().ownValue(solution);
        this.additiveTerm = instance.objective().additiveTerm(solution);
        this.proved = kexchange.verdict.Check.holdsAmong(checks, "optimum");
    }

    Optimum(
            Ground<E> ground,
            Instance instance,
            kexchange.solve.optimum.Optimum found,
            List<kexchange.verdict.Check> checks) {
        this(ground, instance, found.solution(), found.upperBound(), checks);
    }

    /** Returns the set. */
    public Set<E> elements() {
        return elements;
    }

    /** Returns its value. */
    public BigFraction value() {
        return value;
    }

    /** Returns how far from optimal a proved set may be. It is 0 unless f is approximate. */
    public BigFraction additiveTerm() {
        return additiveTerm;
    }

    /** Returns a value that no independent set exceeds, if the oracles meet the hypotheses. */
    public BigFraction upperBound() {
        return upperBound;
    }

    /**
     * Returns whether the set is proved optimal. It is not if the search stopped at a limit, or if it comes with checks
     * that leave a hypothesis undecided.
     */
    public boolean isProved() {
        return proved;
    }

    @Override
    public String toString() {
        return elements() + " with value " + Messages.value(value, additiveTerm)
                + (isProved() ? "" : " (not proved optimal)");
    }
}
