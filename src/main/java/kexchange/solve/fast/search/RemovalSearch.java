package kexchange.solve.fast.search;

import kexchange.solve.fast.state.PartialReplacement;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Given A, looks for a B that makes the trial independent and improving. It branches first on conflicts, then on the
 * members whose removal would raise A's weights, and leaves the trial as it found it (F5 to F7).
 */
final class RemovalSearch {
    private final SearchState state;
    private final PartialReplacement trial;
    private final Deadline deadline;

    private enum Goal {
        /** A completion that improves, in exact arithmetic. */
        IMPROVING,
        /** Any completion that the bounds allow. */
        ANY,
        /** The completion with the greatest bound. */
        BEST
    }

    private Goal goal = Goal.ANY;
    private long bestGain;
    private int @Nullable [] witness;

    RemovalSearch(SearchState state, PartialReplacement trial, Deadline deadline) {
        this.state = state;
        this.trial = trial;
        this.deadline = deadline;
    }

    /** Some completion of B with which A improves, exactly; or null if there is none. */
    int @Nullable [] improving() {
        witness = null;
        search(Goal.IMPROVING, 0, 0);
        return witness;
    }

    /** False only if A cannot improve with so many further elements, none of a rank before the given one. */
    boolean mayImprove(int missing, int rank) {
        return search(Goal.ANY, missing, rank);
    }

    /** No less than zero, or than the gain of A with so many further elements, none of a rank before the given one. */
    long gainAtMost(int missing, int rank) {
        bestGain = 0;
        search(Goal.BEST, missing, rank);
        trial.addCredit(bestGain);
        return bestGain;
    }

    /** Like {@link #gainAtMost}, but with no branching, so that conflicts beyond the blockers go unseen. */
    long roughGainAtMost(int missing, int rank) {
        trial.expect(missing, rank);
        return trial.removalsLeft() < 0 ? 0 : Math.max(0, slack());
    }

    private boolean search(Goal wanted, int missing, int rank) {
        goal = wanted;
        trial.expect(missing, rank);
        return trial.removalsLeft() >= 0 && complete();
    }

    private boolean complete() {
        deadline.spend(1);
        long slack = slack();
        if (slack <= 0) {
            return false;
        }
        int mark = trial.mark();
        int[] conflict = state.conflicts.find(trial, slack);
        boolean found = conflict != null ? removeOneOf(conflict) : succeeds() || removeRivals(slack);
        trial.undoTo(mark);
        return found;
    }

    private boolean removeOneOf(int[] conflict) {
        for (int member : conflict) {
            if (trial.isOpen(member) && removeOrElseKeep(member)) {
                return true;
            }
        }
        return false;
    }

    /** Costliest first: removing it uses up the slack, and keeping it lowers the bound, so both branches end soon. */
    private boolean removeRivals(long firstSlack) {
        for (long slack = firstSlack; slack > 0; slack = slack()) {
            int rival = state.marginals.costliestRival(trial, slack);
            if (rival == PartialReplacement.NONE) {
                return false;
            }
            if (removeOrElseKeep(rival)) {
                return true;
            }
        }
        return false;
    }

    private boolean removeOrElseKeep(int member) {
        int mark = trial.mark();
        trial.remove(member);
        boolean found = complete();
        trial.undoTo(mark);
        trial.keep(member);
        return found;
    }

    /** A smaller slack rules out more removals, which lowers A's weights and so the slack: repeat until it settles. */
    private long slack() {
        long slack = trial.gainAtMost() + trial.allowance();
        while (slack > 0) {
            long lowered = gainWithin(slack);
            if (lowered >= slack) {
                break;
            }
            slack = lowered;
        }
        return slack;
    }

    private long gainWithin(long slack) {
        return trial.gainAtMost() + trial.allowance() - state.marginals.shortfall(trial, slack);
    }

    /** Whether the trial, which is independent, will do as it stands. */
    private boolean succeeds() {
        long gain = gainWithin(0);
        if (gain <= 0) {
            return false;
        }
        return switch (goal) {
            case ANY -> true;
            case BEST -> {
                // From here on, only a greater gain succeeds.
                bestGain += gain;
                trial.addCredit(-gain);
                yield false;
            }
            case IMPROVING -> {
                int[] removed = trial.removedSet();
                witness = improvesExactly(removed) ? removed : null;
                yield witness != null;
            }
        };
    }

    private boolean improvesExactly(int[] removed) {
        BigFraction gain = BigFraction.ZERO;
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            BigFraction weight = state.marginals.weight(trial, slot);
            gain = gain.add(weight.multiply(weight));
        }
        for (int member : removed) {
            gain = gain.subtract(state.solution.square(member));
        }
        return gain.signum() > 0;
    }
}
