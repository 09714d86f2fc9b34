package kexchange.solve.fast.conflicts;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import kexchange.model.ElementSet;
import kexchange.problem.IndependenceSystem;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.Keys;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.Visited;
import kexchange.support.Deadline;
import org.jspecify.annotations.Nullable;

/** Conflicts in any system, found by asking its oracle about the surroundings of A. */
final class OracleConflicts implements Conflicts {
    private final IndependenceSystem system;
    private final Keys keys;
    private final Deadline deadline;
    private final Visited near;

    OracleConflicts(IndependenceSystem system, Keys keys, Deadline deadline) {
        this.system = system;
        this.keys = keys;
        this.deadline = deadline;
        near = new Visited(system.locality().elementCount());
    }

    @Override
    public boolean arePairwise() {
        return false;
    }

    @Override
    public boolean clash(int first, int second) {
        return !ask(first, second);
    }

    @Override
    public void forEachClash(int element, IntConsumer action) {
        keys.forEachList(element, list -> {
            for (int candidate : list) {
                if (candidate != element && clash(candidate, element)) {
                    action.accept(candidate);
                }
            }
        });
    }

    @Override
    public void forEachLinkedMember(int element, IntConsumer action) {
        keys.forEachHolderNear(element, action);
    }

    @Override
    public void forEachLinkedList(int member, Consumer<int[]> action) {
        keys.forEachList(member, action);
    }

    @Override
    public void enter(int element) {
        keys.enter(element);
    }

    @Override
    public void leave(int member) {
        keys.leave(member);
    }

    @Override
    public int @Nullable [] find(PartialReplacement trial, long slack) {
        near.clear();
        IntStack fixed = new IntStack();
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            fixed.push(trial.added(slot));
            keys.forEachHolderNear(trial.added(slot), near::add);
        }
        IntStack removable = new IntStack();
        for (int index = 0; index < near.size(); index++) {
            int member = near.get(index);
            if (!trial.isRemoved(member)) {
                (trial.canRemove(member, slack) ? removable : fixed).push(member);
            }
        }
        return isIndependent(fixed, removable, removable.size()) ? null : circuit(fixed, removable);
    }

    /** A minimal part of {@code removable} that is dependent with {@code fixed}, by one bisection for each member. */
    private int[] circuit(IntStack fixed, IntStack removable) {
        IntStack circuit = new IntStack();
        int dependentPrefix = removable.size();
        while (dependentPrefix > 0 && isIndependent(fixed, removable, 0)) {
            int independentPrefix = 0;
            while (dependentPrefix - independentPrefix > 1) {
                int middle = (independentPrefix + dependentPrefix) >>> 1;
                if (isIndependent(fixed, removable, middle)) {
                    independentPrefix = middle;
                } else {
                    dependentPrefix = middle;
                }
            }
            int needed = removable.get(--dependentPrefix);
            circuit.push(needed);
            fixed.push(needed);
        }
        return circuit.toArray();
    }

    private boolean isIndependent(IntStack fixed, IntStack removable, int prefix) {
        int[] set = Arrays.copyOf(fixed.toArray(), fixed.size() + prefix);
        for (int index = 0; index < prefix; index++) {
            set[fixed.size() + index] = removable.get(index);
        }
        return ask(set);
    }

    private boolean ask(int... set) {
        deadline.spend(1);
        return system.isIndependent(ElementSet.of(set));
    }
}
