package kexchange.solve.fast.state;

import java.util.Arrays;

/**
 * The replacement (A, B) that the searches are building, called the <em>trial</em>. Each member of S is removed (in B), kept (ruled out of B) or
 * still open. Decisions are undone in reverse order.
 *
 * <p>A <em>slack</em> is a strict upper limit on what further removals may cost in all; a slack of zero allows none.
 *
 * <p>If its weights have prices, the trial is <em>relaxed</em>: it ignores whatever is wide.
 */
public final class PartialReplacement {
    /** No member of S. */
    public static final int NONE = -1;

    private static final byte OPEN = 0;
    private static final byte REMOVED = 1;
    private static final byte KEPT = 2;

    private final CurrentSolution solution;
    private final PricedWeights weights;
    private final long[] reachOf;
    private final long[] costOf;
    private final Blockers blockers;
    private final byte[] decision;
    private final IntStack decided = new IntStack();
    private final int[] added;
    private int addedCount;
    private final IntStack removed = new IntStack();
    private int removalLimit;
    private long reach;
    private long cost;
    private long credit;
    private int missing;
    private int nextRank;
    private long allowance;

    public PartialReplacement(CurrentSolution solution, Blockers blockers, SizeLimits limits, PricedWeights weights) {
        this.weights = weights;
        reachOf = weights.reach;
        costOf = weights.cost;
        removalLimit = limits.removed();
        this.solution = solution;
        this.blockers = blockers;
        decision = new byte[reachOf.length];
        added = new int[limits.added()];
    }

    public boolean isRelaxed() {
        return !weights.isPlain();
    }

    public long reachOf(int candidate) {
        return reachOf[candidate];
    }

    public long costOf(int member) {
        return costOf[member];
    }

    /** No less than zero, or than the reach of any candidate of this rank or a later one. */
    public long greatestReachFrom(int rank) {
        return weights.greatestReachFrom(rank);
    }

    /** Exactly, since a replacement that is not relaxed is judged by the exact weights. */
    public int compareCosts(int first, int second) {
        return isRelaxed() ? Long.compare(costOf[first], costOf[second]) : solution.compareWeights(first, second);
    }

    /** Adds an amount to every gain. A negative one asks for more than an improvement. */
    public void addCredit(long amount) {
        credit += amount;
    }

    /** Says that so many elements are still to join A, none of a rank before the given one. */
    public void expect(int count, int rank) {
        missing = count;
        nextRank = rank;
        allowance = count * greatestReachFrom(rank);
    }

    public int missing() {
        return missing;
    }

    public int nextRank() {
        return nextRank;
    }

    /** No less than what the elements still to join A can bring. */
    public long allowance() {
        return allowance;
    }

    public int addedCount() {
        return addedCount;
    }

    /** The member of A in this slot under ≺. */
    public int added(int slot) {
        return added[slot];
    }

    /** The members of A before this slot under ≺. */
    public int[] addedBefore(int slot) {
        return Arrays.copyOf(added, slot);
    }

    /** A, by index. */
    public int[] addedSet() {
        int[] set = addedBefore(addedCount);
        Arrays.sort(set);
        return set;
    }

    public void add(int element) {
        int slot = addedCount++;
        for (; slot > 0 && solution.precedes(element, added[slot - 1]); slot--) {
            added[slot] = added[slot - 1];
        }
        added[slot] = element;
        reach = Math.addExact(reach, reachOf[element]);
    }

    public void retract(int element) {
        int slot = 0;
        while (added[slot] != element) {
            slot++;
        }
        for (addedCount--; slot < addedCount; slot++) {
            added[slot] = added[slot + 1];
        }
        reach -= reachOf[element];
    }

    public int removedCount() {
        return removed.size();
    }

    /** A member of B, in the order of removal. */
    public int removed(int index) {
        return removed.get(index);
    }

    public int removalsLeft() {
        return removalLimit - removed.size();
    }

    /** Sets the most members that B may have. */
    public void limitRemovals(int limit) {
        removalLimit = limit;
    }

    /** B, by index. */
    public int[] removedSet() {
        return removed.toSortedArray();
    }

    /** No less than w²(A), whatever is removed. */
    public long reach() {
        return reach;
    }

    /** No less than w²(A) − w²(B), now and after any further removals. */
    public long gainAtMost() {
        return credit + reach - cost;
    }

    /** Whether the gain can stay positive when the candidate joins A, its blockers join B, and others bring so much. */
    public boolean affords(int candidate, long forOthers) {
        long slack = gainAtMost() + reachOf[candidate] + forOthers;
        for (int index = 0; index < blockers.count(candidate) && slack > 0; index++) {
            int blocker = blockers.get(candidate, index);
            if (isOpen(blocker)) {
                slack -= costOf[blocker];
            }
        }
        return slack > 0;
    }

    public boolean isMember(int element) {
        return solution.contains(element);
    }

    public boolean isRemoved(int member) {
        return decision[member] == REMOVED;
    }

    public boolean isOpen(int member) {
        return decision[member] == OPEN;
    }

    public boolean canRemove(int member, long slack) {
        return isOpen(member) && costOf[member] < slack && removed.size() < removalLimit;
    }

    public boolean mustStay(int member, long slack) {
        return !isRemoved(member) && !canRemove(member, slack);
    }

    /** The first may be {@link #NONE}. */
    public int costlier(int soFar, int member) {
        return soFar == NONE || costOf[member] > costOf[soFar] ? member : soFar;
    }

    public void remove(int member) {
        decision[member] = REMOVED;
        decided.push(member);
        removed.push(member);
        cost = Math.addExact(cost, costOf[member]);
    }

    /** Only for a candidate that the trial {@linkplain #affords afforded}, which keeps the cost within a long. */
    public void removeBlockersOf(int candidate) {
        for (int index = 0; index < blockers.count(candidate); index++) {
            int blocker = blockers.get(candidate, index);
            if (isOpen(blocker)) {
                remove(blocker);
            }
        }
    }

    public void keep(int member) {
        decision[member] = KEPT;
        decided.push(member);
    }

    /** A point to {@link #undoTo}. */
    public int mark() {
        return decided.size();
    }

    public void undoTo(int mark) {
        while (decided.size() > mark) {
            int member = decided.pop();
            if (isRemoved(member)) {
                removed.pop();
                cost -= costOf[member];
            }
            decision[member] = OPEN;
        }
    }
}
