package kexchange.research.gap;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kexchange.research.gap.PartialOrder.Precedence;
import kexchange.support.Deadline;

/**
 * Returns an order under which a solution is locally optimal, if there is one. It tries an order, and branches on the
 * precedences on which an improvement under that order rests. See proofs-notes/worst-order.md.
 */
abstract class PrecedenceSearch {
    private final List<Integer> preferred;
    private final Deadline effort;
    private final PartialOrder assumed = new PartialOrder();
    private Optional<List<Integer>> found = Optional.empty();

    PrecedenceSearch(List<Integer> preferred, Deadline effort) {
        this.preferred = preferred;
        this.effort = effort;
    }

    /** Precedences of a sequence that make some replacement improve in every order; empty if none improves here. */
    abstract Optional<Set<Precedence>> obstacleIn(List<Integer> sequence);

    /** The elements in an order under which nothing improves; empty if there is no such order. */
    Optional<List<Integer>> find() {
        Set<Precedence> unused = explore();
        return found;
    }

    boolean isOpen(Precedence precedence) {
        return assumed.chain(precedence).isEmpty();
    }

    /** Finds an order, or returns some of the assumptions that together rule out all orders. */
    private Set<Precedence> explore() {
        effort.spend(preferred.size());
        List<Integer> sequence = assumed.extension(preferred);
        Optional<Set<Precedence>> obstacle = obstacleIn(sequence);
        if (obstacle.isEmpty()) {
            found = Optional.of(sequence);
            return Set.of();
        }
        Set<Precedence> reasons = new HashSet<>();
        for (Precedence precedence : obstacle.get()) {
            if (isOpen(precedence)) {
                return branch(precedence);
            }
            reasons.addAll(assumed.chain(precedence));
        }
        return reasons;
    }

    /** A failure that does not rest on the side just tried would recur on the other side. */
    private Set<Precedence> branch(Precedence open) {
        Set<Precedence> reasons = new HashSet<>();
        for (Precedence side : List.of(open.reversed(), open)) {
            assumed.assume(side);
            Set<Precedence> failure = explore();
            assumed.withdraw(side);
            if (!failure.contains(side)) {
                return failure;
            }
            reasons.addAll(failure);
            reasons.remove(side);
        }
        return reasons;
    }
}
