package kexchange.solve.fast.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.PartialReplacement;
import org.jspecify.annotations.Nullable;

/** Given A, finds the canonical B: the smallest that improves, and among those the lexicographically first. */
final class FirstRemoval {
    private final SearchState state;
    private final PartialReplacement trial;
    private final RemovalSearch removals;

    FirstRemoval(SearchState state, PartialReplacement trial, RemovalSearch removals) {
        this.state = state;
        this.trial = trial;
        this.removals = removals;
    }

    /** The first improving replacement that adds exactly these elements, or null if there is none. */
    @Nullable
    Replacement adding(ElementSet elements) {
        IntStack added = new IntStack();
        elements.forEach(added::push);
        int[] smallest = load(added, 0) ? smallest() : null;
        Replacement first = smallest == null ? null : new Replacement(elements, ElementSet.of(earliest(smallest)));
        unload();
        return first;
    }

    /** Whether the elements, no two of which clash, improve with some B. */
    boolean improves(IntStack elements) {
        boolean improves = load(elements, 0) && removals.improving() != null;
        unload();
        return improves;
    }

    /** False only if the elements cannot improve with so many more, none of a rank before the given one. */
    boolean mayImprove(IntStack elements, int missing, int rank) {
        boolean may = load(elements, missing * trial.greatestReachFrom(rank)) && removals.mayImprove(missing, rank);
        unload();
        return may;
    }

    /** Puts the elements and their blockers on trial, unless the blockers alone cost too much. */
    private boolean load(IntStack elements, long allowance) {
        long forOthers = allowance;
        for (int index = 0; index < elements.size(); index++) {
            forOthers += trial.reachOf(elements.get(index));
        }
        for (int index = 0; index < elements.size(); index++) {
            int element = elements.get(index);
            forOthers -= trial.reachOf(element);
            if (!trial.affords(element, forOthers)) {
                return false;
            }
            trial.add(element);
            trial.removeBlockersOf(element);
        }
        return true;
    }

    private void unload() {
        trial.limitRemovals(state.limits.removed());
        trial.undoTo(0);
        while (trial.addedCount() > 0) {
            trial.retract(trial.added(0));
        }
    }

    private int @Nullable [] smallest() {
        int[] smallest = null;
        for (int[] found = removals.improving(); found != null; found = removals.improving()) {
            smallest = found;
            trial.limitRemovals(found.length - 1);
        }
        return smallest;
    }

    /** Goes through the members by index, and removes each that some improving B of this size still allows. */
    private int[] earliest(int[] smallest) {
        int[] earliest = smallest;
        trial.limitRemovals(smallest.length);
        if (trial.removedCount() < earliest.length) {
            for (int member : openMembersNearby()) {
                int mark = trial.mark();
                trial.remove(member);
                int[] found = Arrays.binarySearch(earliest, member) >= 0 ? earliest : removals.improving();
                if (found != null) {
                    earliest = found;
                } else {
                    trial.undoTo(mark);
                    trial.keep(member);
                }
            }
        }
        return earliest;
    }

    private int[] openMembersNearby() {
        if (state.isWide()) {
            return state.solution.members().filter(trial::isOpen).toArray();
        }
        IntStream.Builder near = IntStream.builder();
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            state.conflicts.forEachLinkedMember(trial.added(slot), near);
            state.objectiveKeys.forEachHolderNear(trial.added(slot), near);
        }
        return near.build().filter(trial::isOpen).sorted().distinct().toArray();
    }
}
