package kexchange.verdict;

import kexchange.support.Labelled;

/** The answer to a check. */
public enum Verdict implements Labelled {
    HOLDS,
    UNDECIDED,
    REFUTED;

    /** The verdict on two claims together. */
    public Verdict and(Verdict other) {
        return this == REFUTED || other == HOLDS ? this : other;
    }
}
