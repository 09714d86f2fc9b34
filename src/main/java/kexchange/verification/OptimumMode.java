package kexchange.verification;

import kexchange.support.Labelled;

/** What a run is measured against. */
public enum OptimumMode implements Labelled {
    /** The optimum, which must be proved. */
    EXACT,
    /** A certified upper bound on the optimum. */
    BOUND
}
