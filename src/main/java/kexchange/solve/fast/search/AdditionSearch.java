package kexchange.solve.fast.search;

import java.util.function.IntConsumer;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.support.Deadline;

/**
 * Finds the connected sets A of one size that may have a positive gain. Such a set hangs together through members of
 * S, so it is grown from a root along those links (F3 and F4).
 */
final class AdditionSearch {
    /** With fewer elements to go, trying them is cheaper than the clique bound. */
    private static final int CLIQUE_BOUND_FROM = 3;

    private final SearchState state;
    private final AddableElements candidates;
    private final PartialReplacement trial;
    private final Deadline deadline;
    private final Frontier frontier;
    private final CliqueBound cliqueBound;

    private int size;
    private int root;
    private IntConsumer found = root -> {};

    AdditionSearch(SearchState state, PartialReplacement trial, RemovalSearch removals, Deadline deadline) {
        this.state = state;
        this.candidates = state.candidates;
        this.trial = trial;
        this.deadline = deadline;
        frontier = new Frontier(state, trial, removals);
        cliqueBound = new CliqueBound(state, trial, frontier);
    }

    /**
     * Meets each such set once, from the first root that it holds.
     *
     * @param roots heaviest first, which lowers the bounds soonest
     * @param found called with the root while a set and its blockers are on trial
     */
    void search(int size, int[] roots, IntConsumer found) {
        this.size = size;
        this.found = found;
        int topRank = 0;
        for (int next : roots) {
            root = next;
            frontier.close(root);
            topRank = nextAvailableRank(topRank);
            if (state.isWorthAdding(root) && trial.affords(root, (size - 1) * trial.greatestReachFrom(topRank))) {
                visit(root, 0, topRank);
            }
        }
        for (int next : roots) {
            frontier.reopenRoot(next);
        }
    }

    /**
     * Adds an element to A, and completes A in every way that the frontier allows from the index {@code from} on.
     *
     * @param topRank no candidate of a lower rank is available
     */
    private void visit(int element, int from, int topRank) {
        deadline.spend(1);
        int mark = trial.mark();
        trial.add(element);
        trial.removeBlockersOf(element);
        if (trial.addedCount() == size) {
            found.accept(root);
        } else {
            extend(element, from, nextAvailableRank(topRank));
        }
        trial.undoTo(mark);
        trial.retract(element);
    }

    private void extend(int newest, int from, int topRank) {
        int missing = size - trial.addedCount();
        long gain = topRank == candidates.size() ? 0 : frontier.gainAtMost(missing, topRank);
        if (gain <= 0) {
            return;
        }
        long forNext = trial.greatestReachFrom(topRank);
        long forRest = (missing - 1) * forNext;
        Frontier.Mark mark = frontier.widen(newest, missing, topRank, gain);
        for (int index = from; index < frontier.size(); index++) {
            int next = frontier.get(index);
            boolean fits =
                    trial.reachOf(next) > forNext - gain && trial.affords(next, forRest) && !clashesWithAdded(next);
            if (fits && missing >= CLIQUE_BOUND_FROM && cliqueBound.rulesOutEveryExtension()) {
                break;
            }
            frontier.close(next);
            if (fits) {
                visit(next, index + 1, topRank);
            }
        }
        frontier.restore(mark, from);
    }

    private boolean clashesWithAdded(int candidate) {
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            if (state.conflicts.clash(trial.added(slot), candidate)) {
                return true;
            }
        }
        return false;
    }

    private int nextAvailableRank(int from) {
        int rank = from;
        while (rank < candidates.size() && !frontier.isAvailable(candidates.at(rank))) {
            rank++;
        }
        return rank;
    }
}
