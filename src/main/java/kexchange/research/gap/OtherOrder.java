package kexchange.research.gap;

import java.util.List;
import java.util.Optional;
import kexchange.audit.WeightedSolution;
import kexchange.audit.local.SwapSize;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/**
 * Takes a refuted claim, and says whether another order makes its solution locally optimal. It holds, with that order, if one does; it is
 * refuted if none does.
 */
public record OtherOrder(Verdict status, Optional<Order> order, String detail) {

    /** The weighted solution has the claim's order, under which the given replacement improves. */
    static OtherOrder attempt(
            WeightedSolution claimed, Replacement improvement, SwapSize swap, Deadline deadline, long steps) {
        Instance instance = claimed.instance();
        InteractionIndex interactions = new InteractionIndex(
                instance, swap, Squaring.rounded(claimed.alpha()), new Budget(steps, deadline.share(60)));
        try {
            if (new Weighing(interactions, claimed.solution(), Weighing.NOTHING).improves(improvement)) {
                return none("this replacement improves under every order");
            }
            OrderSearch search = new OrderSearch(
                    interactions,
                    claimed.solution(),
                    claimed.order().elements(),
                    interactions.usable(ElementSet.range(instance.n())));
            return search.find(List.of(improvement))
                    .map(sequence -> confirmed(claimed, new Order(sequence), swap, deadline))
                    .orElseGet(() -> none("under each order, some replacement improves"));
        } catch (LimitReached limit) {
            return new OtherOrder(Verdict.UNDECIDED, Optional.empty(), limit.reason());
        }
    }

    private static OtherOrder none(String why) {
        return new OtherOrder(Verdict.REFUTED, Optional.empty(), why);
    }

    private static OtherOrder confirmed(WeightedSolution claimed, Order order, SwapSize swap, Deadline deadline) {
        WeightedSolution reordered =
                new WeightedSolution(claimed.instance(), claimed.alpha(), new State(claimed.solution(), order));
        Check check = AuditedSolution.confirm(reordered, swap, deadline);
        return check.status() == Verdict.HOLDS
                ? new OtherOrder(Verdict.HOLDS, Optional.of(order), check.detail())
                : new OtherOrder(Verdict.UNDECIDED, Optional.empty(), "the audit of an order was " + check.detail());
    }
}
