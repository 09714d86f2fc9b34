package kexchange.api;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The paper's hypotheses and claims, checked on one run. If a hypothesis is refuted, there is no run. */
public final class Verification<E> {
    private final kexchange.verification.Verification found;
    private final Judgement<E> judgement;
    private final Optional<Solution<E>> solution;
    private final Optional<Optimum<E>> optimum;

    Verification(Ground<E> ground, kexchange.verification.Verification found) {
        this.found = found;
        this.judgement = new Judgement<>(ground, found.checks());
        this.solution = found.run().map(run -> Solution.of(ground, found.instance(), run));
        this.optimum = found.optimum().map(best -> new Optimum<>(ground, found.instance(), best, found.checks()));
    }

    /** Returns refuted if any check is, otherwise undecided if any check is, otherwise holds. */
    public Verdict verdict() {
        return judgement.verdict();
    }

    /** Returns every check made. */
    public List<Check<E>> checks() {
        return judgement.checks();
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

    /**
     * Fails a test unless the verdict is holds.
     *
     * @throws AssertionError listing each check that is refuted or undecided
     */
    public void requireHolds() {
        judgement.requireHolds();
    }

    @Override
    public String toString() {
        return judgement.toString();
    }
}
