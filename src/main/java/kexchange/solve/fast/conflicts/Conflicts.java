package kexchange.solve.fast.conflicts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import kexchange.problem.Constraint;
import kexchange.problem.IndependenceSystem;
import kexchange.solve.fast.marginals.Marginals;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.Keys;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.ResourceLoads;
import kexchange.support.Deadline;
import org.jspecify.annotations.Nullable;

/** What the searches ask of the independence system, or of one part of it. Links never pass through a wide resource. */
public interface Conflicts {
    /** Reads the system's constraints, or else asks its oracle. The resources come last, as F7 needs. */
    static Conflicts of(
            IndependenceSystem limited,
            ResourceLoads resources,
            Marginals marginals,
            AddableElements candidates,
            Deadline deadline) {
        IndependenceSystem system = limited.unlimited();
        Optional<List<Constraint>> constraints = system.asConstraints();
        List<Conflicts> parts = new ArrayList<>();
        if (constraints.isEmpty()) {
            parts.add(new OracleConflicts(system, new Keys(system.locality(), candidates), deadline));
        }
        for (Constraint constraint : constraints.orElse(List.of())) {
            if (constraint.kind() == Constraint.Kind.ONE_KEY) {
                parts.add(new TransversalConflicts(constraint, candidates));
            }
        }
        if (parts.isEmpty() || resources.keys.count() > 0) {
            parts.add(new PackingConflicts(resources, marginals));
        }
        return parts.size() == 1 ? parts.get(0) : new JointConflicts(parts);
    }

    /** Whether the members of S that an element is linked to are known to be just those it clashes with. */
    boolean arePairwise();

    /** True only if two different elements, each independent alone, are dependent together. */
    boolean clash(int first, int second);

    /** Visits the candidates that clash with the element. Some may come twice. */
    void forEachClash(int element, IntConsumer action);

    /** Visits the members of S that the element is linked to. Some may come twice. */
    void forEachLinkedMember(int element, IntConsumer action);

    /** Visits lists, each heaviest first, that together hold the candidates linked to a member of S. */
    void forEachLinkedList(int member, Consumer<int[]> action);

    /**
     * Finds what stands in the way of a trial in which no two members of A clash and all their blockers are removed.
     *
     * @return open members of S such that, if some way of completing B within the slack is independent and improves,
     *     one that removes one of them and is no larger does too; or null if (S∖B) ∪ A is independent already
     */
    int @Nullable [] find(PartialReplacement trial, long slack);

    void enter(int element);

    void leave(int member);
}
