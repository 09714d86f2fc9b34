package kexchange.verdict;

import java.util.function.Predicate;
import kexchange.support.Labelled;

/** The answer to a check. */
public enum Verdict implements Labelled {
    HOLDS,
    UNDECIDED,
    REFUTED;

    /**
     * The verdict on a claim that the optimum is at most, or at least, some number. All that is known is the value of
     * the best set found and an upper bound, so the claim holds if it is true of both, and is refuted if of neither.
     */
    public static <N> Verdict onOptimum(N found, N upperBound, Predicate<N> claim) {
        boolean ofFound = claim.test(found);
        if (ofFound != claim.test(upperBound)) {
            return UNDECIDED;
        }
        return ofFound ? HOLDS : REFUTED;
    }

    /** The verdict on two claims together. */
    public Verdict and(Verdict other) {
        return this == REFUTED || other == HOLDS ? this : other;
    }
}
