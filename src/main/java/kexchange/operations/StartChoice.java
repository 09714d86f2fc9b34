package kexchange.operations;

import java.util.List;
import java.util.Optional;
import kexchange.audit.Feasibility;
import kexchange.model.ElementSet;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.solve.fast.LazyGreedy;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/** Where a run of Algorithm 2 begins. */
@FunctionalInterface
public interface StartChoice {
    /** At a best independent singleton, which the engine finds. */
    StartChoice CANONICAL = (instance, deadline) -> Optional.empty();

    /** At greedy's picks, or at those that it has made by the deadline. */
    StartChoice GREEDY =
            (instance, deadline) -> Optional.of(State.ofPicks(LazyGreedy.picks(instance, deadline), instance.n()));

    /** The set and the order to give the engine; empty for the canonical run. */
    Optional<State> state(Instance instance, Deadline deadline);

    /**
     * At distinct elements, in the order in which they were picked. Included elements may be left out. A dependent set
     * is a {@link BadInput}.
     */
    static StartChoice of(List<Integer> picks) {
        return (instance, deadline) -> {
            List<Integer> chosen =
                    picks.stream().filter(e -> !instance.included().contains(e)).toList();
            Check feasibility = Feasibility.check("start", instance, ElementSet.of(chosen));
            if (feasibility.status() != Verdict.HOLDS) {
                throw new BadInput("‹start›", "a run must start from an independent set, but " + feasibility.detail());
            }
            return Optional.of(State.ofPicks(chosen, instance.n()));
        };
    }
}
