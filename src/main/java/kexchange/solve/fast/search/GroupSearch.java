package kexchange.solve.fast.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.PartialReplacement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first improving replacement that adds a fixed number of elements, two or more.
 *
 * <p>Each candidate is searched as a root, and the first improving set found from it is stored as its <em>lead</em>.
 * After a step, only the roots that the step may have helped are searched again. The earliest lead is then the answer
 * if it still improves; if not, its root is searched again too (F10).
 */
final class GroupSearch implements FixedSizeSearch {
    private final int size;
    private final AddableElements candidates;
    private final AdditionSearch additions;
    private final PartialReplacement trial;
    private final RemovalSearch removals;
    private final FirstRemoval firstRemoval;

    private final boolean[] isDirty;
    private IntStack dirtyRanks = new IntStack();
    private final Map<Integer, Lead> leadOfRoot = new HashMap<>();
    private final NavigableSet<Lead> leads = new TreeSet<>();

    /** The first improving set that the last search from a root found. Two roots can find the same set. */
    private record Lead(ElementSet added, int root) implements Comparable<Lead> {
        @Override
        public int compareTo(Lead other) {
            for (int index = 0; index < added.size(); index++) {
                if (added.get(index) != other.added.get(index)) {
                    return Integer.compare(added.get(index), other.added.get(index));
                }
            }
            return Integer.compare(root, other.root);
        }
    }

    GroupSearch(
            int size,
            AddableElements candidates,
            PartialReplacement trial,
            AdditionSearch additions,
            RemovalSearch removals,
            FirstRemoval firstRemoval) {
        this.size = size;
        this.candidates = candidates;
        this.trial = trial;
        this.additions = additions;
        this.removals = removals;
        this.firstRemoval = firstRemoval;
        isDirty = new boolean[candidates.groundSize()];
    }

    @Override
    public void touch(int candidate) {
        if (!isDirty[candidate]) {
            isDirty[candidate] = true;
            dirtyRanks.push(candidates.rankOf(candidate));
        }
    }

    @Override
    public @Nullable Replacement first() {
        for (searchDirtyRoots(); !leads.isEmpty(); searchDirtyRoots()) {
            Lead lead = leads.first();
            touch(lead.root());
            Replacement replacement = firstRemoval.adding(lead.added());
            if (replacement != null) {
                return replacement;
            }
        }
        return null;
    }

    private void searchDirtyRoots() {
        int[] roots =
                Arrays.stream(dirtyRanks.toSortedArray()).map(candidates::at).toArray();
        // A new stack, because the first one holds every candidate and a large k has many levels.
        dirtyRanks = new IntStack();
        for (int root : roots) {
            isDirty[root] = false;
            Lead stale = leadOfRoot.remove(root);
            if (stale != null) {
                leads.remove(stale);
            }
        }
        additions.search(size, roots, this::consider);
    }

    private void consider(int root) {
        if (removals.mayImprove(0, 0)) {
            Lead found = new Lead(ElementSet.of(trial.addedSet()), root);
            Lead known = leadOfRoot.get(root);
            if ((known == null || found.compareTo(known) < 0) && removals.improving() != null) {
                if (known != null) {
                    leads.remove(known);
                }
                leadOfRoot.put(root, found);
                leads.add(found);
            }
        }
    }
}
