package kexchange.research.gap;

import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/** Whether another order makes a refuted claim's solution locally optimal: it holds if one does, and gives that order. */
public record OtherOrder(Verdict status, Optional<Order> order, String detail) {

    /** The state has the claim's order, under which the given replacement improves. */
    static OtherOrder attempt(
            GapQuestion question, State claimed, Replacement improvement, Deadline deadline, long steps) {
        Budget effort = new Budget(steps, deadline.share(60));
        try {
            if (question.outsideTheorem()) {
                return confirmed(question, claimed, new ExhaustiveSearch(question, effort).orderFor(claimed), deadline);
            }
            InteractionIndex interactions = InteractionIndex.of(question, effort);
            if (new Weighing(interactions, claimed.solution(), Weighing.NOTHING).improves(improvement)) {
                return new OtherOrder(Verdict.REFUTED, Optional.empty(), "this replacement improves under every order");
            }
            List<Integer> usable = interactions.usable(
                    ElementSet.range(claimed.order().elements().size()));
            OrderSearch search = new OrderSearch(
                    interactions, claimed.solution(), claimed.order().elements(), usable);
            return confirmed(
                    question, claimed, search.find(List.of(improvement)).map(Order::new), deadline);
        } catch (LimitReached limit) {
            return new OtherOrder(Verdict.UNDECIDED, Optional.empty(), limit.reason());
        }
    }

    private static OtherOrder confirmed(GapQuestion question, State claimed, Optional<Order> found, Deadline deadline) {
        if (found.isEmpty()) {
            return new OtherOrder(Verdict.REFUTED, found, "under each order, some replacement improves");
        }
        AuditedSolution reordered = new AuditedSolution(question, new State(claimed.solution(), found.get()));
        Check check = AuditedSolution.confirmed(
                reordered.weighted(), reordered.optimality(deadline).check());
        return check.status() == Verdict.HOLDS
                ? new OtherOrder(Verdict.HOLDS, found, check.detail())
                : new OtherOrder(Verdict.UNDECIDED, Optional.empty(), "the audit of an order was " + check.detail());
    }
}
