package kexchange.conformance;

import kexchange.support.Labelled;

/** The parts of a campaign, in the order in which they are asked. */
public enum Stage implements Labelled {
    CURATED,
    GENERATED,
    INPUT,
    SHAPES,
    RATIO,
    LADDER,
    /** Given cases, in place of all the above. */
    REPLAY;

    /** Whether its cases are asked whatever the candidate has answered so far, and are counted by the aims they meet. */
    boolean isAimed() {
        return this == CURATED || this == GENERATED || this == REPLAY;
    }
}
