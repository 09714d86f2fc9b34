package kexchange.solve.fast.conflicts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import kexchange.solve.fast.state.PartialReplacement;
import org.jspecify.annotations.Nullable;

/** Conflicts in a system of several parts, all of which must be satisfied. The earlier parts are settled first. */
final class JointConflicts implements Conflicts {
    private final Conflicts[] parts;

    JointConflicts(List<Conflicts> parts) {
        this.parts = parts.toArray(Conflicts[]::new);
    }

    @Override
    public boolean arePairwise() {
        return false;
    }

    @Override
    public boolean clash(int first, int second) {
        for (Conflicts part : parts) {
            if (part.clash(first, second)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void forEachClash(int element, IntConsumer action) {
        for (Conflicts part : parts) {
            part.forEachClash(element, action);
        }
    }

    @Override
    public void forEachLinkedMember(int element, IntConsumer action) {
        for (Conflicts part : parts) {
            part.forEachLinkedMember(element, action);
        }
    }

    @Override
    public void forEachLinkedList(int member, Consumer<int[]> action) {
        for (Conflicts part : parts) {
            part.forEachLinkedList(member, action);
        }
    }

    @Override
    public int @Nullable [] find(PartialReplacement trial, long slack) {
        for (Conflicts part : parts) {
            int[] conflict = part.find(trial, slack);
            if (conflict != null) {
                return conflict;
            }
        }
        return null;
    }

    @Override
    public void enter(int element) {
        for (Conflicts part : parts) {
            part.enter(element);
        }
    }

    @Override
    public void leave(int member) {
        for (Conflicts part : parts) {
            part.leave(member);
        }
    }
}
