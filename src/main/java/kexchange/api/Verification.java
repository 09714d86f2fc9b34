package kexchange.api;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The paper's hypotheses and claims, checked on one run. If a hypothesis is refuted, there is no run. */
public final class Verification<E> extends Judgement<E> {
    private final kexchange.verification.Verification found;
    private final Optional<Solution<E>> solution;
    private final Optional<Optimum<E>> optimum;

    Verification(Ground<E> ground, kexchange.verification.Verification found) {
        super(ground, found.checks());
        this.found = found;
        this.solution = found.run().map(run -> new Solution<>(ground, found.instance(), run));
        this.optimum = found.optimum().map(best -> new Optimum<>(ground, found.instance(), best, found.checks()));
    }

    /** Returns the run that was checked. */
    public Optional<Solution<E>> solution() {
        return solution;
    }

    /** Returns the optimum that it was compared with. */
    public Optional<Optimum<E>> optimum() {
        return optimum;
    }

    /** Returns optimum ÷ value, if the optimum is proved. */
    public Optional<BigFraction> ratio() {
        return found.ratio();
    }

    /** Returns a number that optimum ÷ value does not exceed, if the optimum is proved or a bound on it is certified. */
    public Optional<BigFraction> ratioAtMost() {
        return found.ratioAtMost();
    }

    /** Returns (k+3)/2 + ε. */
    public BigFraction bound() {
        return found.parameters().bound();
    }
}
