package kexchange.verdict;

import kexchange.support.Labelled;

/** What must be trusted, beyond the check itself, for its status to be right. */
public enum Basis implements Labelled {
    /** Nothing: the oracles were asked about every set that the claim speaks of. */
    DIRECT,
    /** That the system is hereditary, and f is non-negative, monotone and submodular. */
    HYPOTHESES,
    /** The hypotheses, and also a solver's word that its search missed nothing. */
    SOLVER;

    /** The basis of a claim that needs both. */
    public Basis and(Basis other) {
        return this == SOLVER || other == DIRECT ? this : other;
    }
}
