package kexchange.solve.fast.search;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.PartialReplacement;

/**
 * The candidates that may join A next: those linked to A through a member of S, its <em>bridge</em>. Each candidate is
 * queued once and closed when its turn comes, so that no set is met twice (F4). A member of S that is worth
 * adding again is linked to itself by each of its keys.
 */
final class Frontier {
    private static final byte UNSEEN = 0;
    private static final byte QUEUED = 1;
    private static final byte CLOSED = 2;

    private final SearchState state;
    private final AddableElements candidates;
    private final PartialReplacement trial;
    private final RemovalSearch removals;
    private final byte[] status;
    private final IntStack queue = new IntStack();
    private final boolean[] isBridge;
    private final IntStack bridges = new IntStack();

    // What one widening works with. They are fields so that the hottest loop of the engine allocates nothing.
    private final IntConsumer cross = this::cross;
    private final Consumer<int[]> offer = this::offer;
    private int missing;
    private int topRank;
    private long tooLight;

    /** What {@link #restore} needs to undo one {@link #widen}. */
    record Mark(int queued, int bridges) {}

    Frontier(SearchState state, PartialReplacement trial, RemovalSearch removals) {
        this.state = state;
        this.candidates = state.candidates;
        this.trial = trial;
        this.removals = removals;
        status = new byte[candidates.groundSize()];
        isBridge = new boolean[candidates.groundSize()];
    }

    int size() {
        return queue.size();
    }

    int get(int index) {
        return queue.get(index);
    }

    /** Whether the candidate could still join A, now or over a later bridge. */
    boolean isAvailable(int candidate) {
        return status[candidate] != CLOSED && state.isWorthAdding(candidate);
    }

    /** Marks a candidate as in A, or as having had its turn. */
    void close(int candidate) {
        status[candidate] = CLOSED;
    }

    void reopenRoot(int root) {
        status[root] = UNSEEN;
    }

    /**
     * No less than the gain of A with so many further elements, none of a rank before the given one; or zero. Where the
     * blockers are the only conflicts, their cost is nearly all that there is to know.
     */
    long gainAtMost(int count, int rank) {
        if (!state.conflicts.arePairwise()) {
            return removals.gainAtMost(count, rank);
        }
        return removals.roughGainAtMost(count, rank);
    }

    /** Queues the candidates that the newest member of A brings within reach, given {@link #gainAtMost}. */
    Mark widen(int newest, int count, int rank, long gain) {
        Mark mark = new Mark(queue.size(), bridges.size());
        missing = count;
        topRank = rank;
        tooLight = trial.greatestReachFrom(rank) - gain;
        if (state.conflicts.arePairwise()) {
            // The same members as the holders of its resources, and already in the cache.
            for (int index = 0; index < state.blockers.count(newest); index++) {
                cross(state.blockers.get(newest, index));
            }
        } else {
            state.conflicts.forEachLinkedMember(newest, cross);
        }
        if (!state.objectiveKeys.isolates(newest)) {
            state.objectiveKeys.forEachHolderNear(newest, cross);
        }
        return mark;
    }

    /** Undoes a widening, and the closing of the candidates queued at {@code from} and later. */
    void restore(Mark mark, int from) {
        while (queue.size() > mark.queued()) {
            status[queue.pop()] = UNSEEN;
        }
        for (int index = from; index < mark.queued(); index++) {
            status[queue.get(index)] = QUEUED;
        }
        while (bridges.size() > mark.bridges()) {
            isBridge[bridges.pop()] = false;
        }
    }

    /** A bridge is in B, so what lies beyond it must pay for its removal too. */
    private void cross(int member) {
        long forNext = trial.greatestReachFrom(topRank);
        if (isBridge[member] || trial.mustStay(member, trial.gainAtMost() + missing * forNext)) {
            return;
        }
        isBridge[member] = true;
        bridges.push(member);
        if (trial.isRemoved(member)) {
            offerNeighbours(member);
            return;
        }
        int mark = trial.mark();
        long before = tooLight;
        trial.remove(member);
        tooLight = forNext - gainAtMost(missing, topRank);
        if (tooLight < forNext) {
            offerNeighbours(member);
        }
        tooLight = before;
        trial.undoTo(mark);
    }

    private void offerNeighbours(int member) {
        state.conflicts.forEachLinkedList(member, offer);
        if (!state.objectiveKeys.isolates(member)) {
            state.objectiveKeys.forEachList(member, offer);
        }
    }

    private void offer(int[] heaviestFirst) {
        long forRest = (missing - 1) * trial.greatestReachFrom(topRank);
        for (int candidate : heaviestFirst) {
            if (candidates.reach(candidate) <= tooLight) {
                break;
            }
            if (status[candidate] == UNSEEN
                    && trial.reachOf(candidate) > tooLight
                    && trial.affords(candidate, forRest)
                    && state.isWorthAdding(candidate)) {
                status[candidate] = QUEUED;
                queue.push(candidate);
            }
        }
    }
}
