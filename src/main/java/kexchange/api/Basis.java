package kexchange.api;

/** What must be trusted, beyond a check itself, for its status to be right. */
public enum Basis {
    /** Nothing: the oracles were asked about every set that the claim speaks of. */
    DIRECT,
    /** That the system is hereditary, and f is non-negative, monotone and submodular. */
    HYPOTHESES,
    /** The hypotheses, and also a solver's word that its search missed nothing. */
    SOLVER
}
