package kexchange.conformance;

import java.time.Duration;

/**
 * The candidate's time for the cases that a right one may be too slow for. It starts at the case timeout. No case may take
 * over a quarter of what is left, so that one hard kind of case leaves time for the others.
 */
final class TimeBudget {
    private final Duration whole;
    private Duration left;

    TimeBudget(Duration whole) {
        this.whole = whole;
        this.left = whole;
    }

    Duration forOneCase() {
        return left.dividedBy(4);
    }

    void charge(Duration took) {
        left = left.minus(took);
    }

    /** With under a tenth left, a wait would be too short to mean anything. */
    boolean isSpent() {
        return left.compareTo(whole.dividedBy(10)) < 0;
    }

    /** The stages before the ladder stop here, so that a slow candidate still meets large cases. */
    boolean isHalfSpent() {
        return left.compareTo(whole.dividedBy(2)) < 0;
    }
}
