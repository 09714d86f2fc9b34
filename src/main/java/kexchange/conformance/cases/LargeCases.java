package kexchange.conformance.cases;

import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.audit.WeightedSolution;
import kexchange.audit.local.LocalOptimality;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.model.Run;
import kexchange.model.StepListener;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.solve.Engine;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.verdict.Verdict;

/**
 * Draws large cases that can be solved and judged. A dense draw can take hours, which would be blamed on the candidate,
 * so each is tried first on a budget.
 */
final class LargeCases {
    private static final int DRAFTS_PER_SIZE = 8;
    private static final long LEAST_WORK = 20_000;
    private static final long WORK_PER_ELEMENT = 150;

    /** Past this many elements that all affect one another, each unit of work is itself slow. */
    private static final int LARGEST_CROWD = 500;

    private LargeCases() {}

    /** The size is halved until the plan's types allow it. Empty if they allow only small cases. */
    static Optional<TestCase> draw(CaseSampler sampler, Plan plan, Deadline deadline) {
        for (int most = plan.size(); most > TestCase.SMALL; most /= 2) {
            for (int attempt = 0; attempt < DRAFTS_PER_SIZE; attempt++) {
                Optional<TestCase> draft =
                        sampler.large(most).flatMap(plan::fit).filter(found -> isWorkable(found, deadline));
                deadline.check();
                if (draft.isPresent()) {
                    return draft;
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isWorkable(TestCase draft, Deadline deadline) {
        Instance instance = draft.instance();
        if (isCrowded(instance.system().locality())
                || isCrowded(instance.objective().locality())) {
            return false;
        }
        Budget budget = new Budget(LEAST_WORK + WORK_PER_ELEMENT * draft.n(), deadline);
        Run run = Engine.FAST.run(instance, draft.parameters(), budget, StepListener.NONE);
        // A refutation would be the fast engine's fault, and no reason to spare it the case.
        return run.complete()
                && LocalOptimality.check(new WeightedSolution(instance, run.alpha(), run.end()), draft.k(), budget)
                                .check()
                                .status()
                        != Verdict.UNDECIDED;
    }

    private static boolean isCrowded(Incidence locality) {
        return IntStream.range(0, locality.keyCount())
                .anyMatch(key -> locality.members(key).size() > LARGEST_CROWD);
    }
}
