package kexchange.research.family;

import kexchange.audit.Feasibility;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.optimum.OptimumEvidence;
import kexchange.problem.Claim;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.research.gap.ClaimAudit;
import kexchange.research.gap.GapQuestion;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/** Works out and confirms the claim of an instance that has one. */
public final class Claims {
    private Claims() {}

    /** Whether the claimed solution is independent and locally optimal. Throws at the deadline, so it is decided. */
    public static Check localOptimality(GapQuestion question, Deadline deadline) {
        Instance instance = question.instance().base();
        Check check = Feasibility.check(
                "feasibility", instance, instance.claim().orElseThrow().solution());
        if (check.status() == Verdict.HOLDS) {
            check = ClaimAudit.localOptimality(question, deadline);
        }
        if (check.status() == Verdict.UNDECIDED) {
            throw new LimitReached(check.detail());
        }
        return check;
    }

    /** Under the paper's k-replacements. */
    public static Check localOptimality(Instance instance, Parameters parameters, Deadline deadline) {
        return localOptimality(GapQuestion.of(instance, parameters), deadline);
    }

    /**
     * An optimum. In the instances built here it is everything outside the claimed solution, which a bound proves
     * without loading a solver.
     */
    public static ElementSet optimum(Instance instance, Deadline deadline) {
        ElementSet rest = rest(instance);
        if (instance.system().isIndependent(rest)
                && instance.objective().value(rest).equals(BranchAndBound.quickBound(instance))) {
            return rest;
        }
        Optimum optimum =
                OptimumEvidence.find(instance, ElementSet.EMPTY, deadline).optimum();
        if (!optimum.isProved()) {
            throw new LimitReached("the optimum was not proved in time");
        }
        return optimum.solution();
    }

    /** The instance, claiming the ratio of this independent set to the claimed solution, unless that is unbounded. */
    public static Instance withRatioOf(Instance instance, ElementSet better) {
        Claim claim = instance.claim().orElseThrow();
        Objective f = instance.objective();
        return instance.withClaim(
                new Claim(claim.solution(), claim.order(), Numbers.ratio(f.value(better), f.value(claim.solution()))));
    }

    /** For an instance from a {@link ConflictPacking}, with or without shadows: claims the ratio of all else to S. */
    public static Instance withRatioOfRest(Instance instance) {
        return withRatioOf(instance, rest(instance));
    }

    private static ElementSet rest(Instance instance) {
        return ElementSet.range(instance.n())
                .minus(instance.claim().orElseThrow().solution());
    }
}
