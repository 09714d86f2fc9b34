package kexchange.solve.optimum;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/** An exact search through the oracles, for numbers of any size and for users' own oracles. It loads no natives. */
public final class BranchAndBound {
    private BranchAndBound() {}

    /** This search's own bound before it branches. It serves to choose cases, and no verdict may rest on it. */
    public static BigFraction quickBound(Instance instance) {
        return Subproblem.root(instance).bound();
    }

    public static Optimum solve(Instance instance, Deadline deadline) {
        return solve(instance, StopRule.OPTIMUM, deadline);
    }

    public static Optimum solve(Instance instance, StopRule stop, Deadline deadline) {
        Subproblem best = Subproblem.root(instance);
        Deque<Subproblem> open = new ArrayDeque<>(List.of(best));
        BigFraction rootBound = best.bound();
        long costOfElement = 1L + instance.objective().locality().mostKeysOfAnElement();
        try {
            while (!open.isEmpty() && best.value().compareTo(rootBound) < 0 && !stop.isBeatenBy(best.value())) {
                Subproblem next = open.pop();
                deadline.spend(costOfElement
                        * (1 + next.candidates().size())
                        * (1 + next.chosen().size()));
                if (next.value().compareTo(best.value()) > 0) {
                    best = next;
                }
                if (next.bound().compareTo(stop.level(best.value())) > 0) {
                    open.push(next.withoutBestCandidate());
                    open.push(next.withBestCandidate());
                }
            }
        } catch (LimitReached limit) {
            return new Optimum(best.chosen(), best.value(), rootBound, Optimum.Method.BRANCH_AND_BOUND);
        }
        BigFraction bound = open.isEmpty() ? Numbers.min(rootBound, stop.level(best.value())) : rootBound;
        return new Optimum(best.chosen(), best.value(), bound, Optimum.Method.BRANCH_AND_BOUND);
    }
}
