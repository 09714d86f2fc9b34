package kexchange.conformance.cases;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.audit.WeightedSolution;
import kexchange.audit.local.LocalOptimality;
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
public final class LargeCases {
    private static final int DRAFTS = 8;
    private static final long LEAST_WORK = 20_000;
    private static final long WORK_PER_ELEMENT = 150;

    /** Past this many elements that all affect one another, each unit of work is itself slow. */
    private static final int LARGEST_CROWD = 500;

    private LargeCases() {}

    /** Empty if the types allow no workable case of such a size. */
    public static Optional<TestCase> draw(int n, CaseSampler sampler) {
        List<WeightSampler> weights = List.of(WeightSampler.SPREAD, WeightSampler.FRACTIONS);
        return Stream.generate(() -> sampler.draw(
                        n, sampler.dice().between(2, 3), sampler.dice().pick(weights)))
                .limit(DRAFTS)
                .flatMap(Optional::stream)
                .filter(found -> isWorkable(found, sampler.deadline()))
                .findFirst();
    }

    private static boolean isWorkable(TestCase draft, Deadline deadline) {
        Instance instance = draft.instance();
        if (isCrowded(instance.system().locality())
                || isCrowded(instance.objective().locality())) {
            return false;
        }
        Budget budget = new Budget(LEAST_WORK + WORK_PER_ELEMENT * draft.n(), deadline);
        Run run = Engine.FAST.run(instance, draft.parameters(), budget, StepListener.NONE);
        WeightedSolution end = new WeightedSolution(instance, run.alpha(), run.end());
        // A refutation would be the fast engine's fault, and no reason to spare it the case.
        return run.complete()
                && LocalOptimality.check(end, draft.k(), budget).check().status() != Verdict.UNDECIDED;
    }

    private static boolean isCrowded(Incidence locality) {
        return IntStream.range(0, locality.keyCount())
                .anyMatch(key -> locality.members(key).size() > LARGEST_CROWD);
    }
}
