package kexchange.verification;

import kexchange.audit.bound.BoundAudit;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.solve.optimum.Bounds;
import kexchange.solve.optimum.Optimiser;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/**
 * What a solution is compared with.
 *
 * @param rival the independent set that stands for O in the lemmas, which are true of any such set
 * @param check whether the optimum, or the bound on it, is established
 */
record Comparand(Optimum optimum, ElementSet rival, Check check) {

    static Comparand find(Standard standard, Instance instance, ElementSet solution, Deadline deadline) {
        ElementSet start = instance.system().isIndependent(solution) ? solution : ElementSet.EMPTY;
        return standard == Standard.EXACT ? searched(instance, start, deadline) : bounded(instance, start, deadline);
    }

    private static Comparand searched(Instance instance, ElementSet start, Deadline deadline) {
        Optimum found = Optimiser.attempt(instance, start, deadline)
                .orBetter(start, instance.objective().value(start));
        return new Comparand(found, found.solution(), found.check());
    }

    /** The best set known is often the solution itself, against which the lemmas would have no cases. */
    private static Comparand bounded(Instance instance, ElementSet start, Deadline deadline) {
        Bounds bounds = Bounds.of(instance, start, deadline.share(50));
        Check check = BoundAudit.check(instance, bounds.certificate(), deadline);
        return check.status() == Verdict.HOLDS
                ? new Comparand(bounds.optimum(), bounds.rounded(), check)
                : unsearched(instance, bounds.optimum().solution(), check);
    }

    private static Comparand unsearched(Instance instance, ElementSet independent, Check check) {
        return new Comparand(Verifier.unsearched(instance, independent), independent, check);
    }
}
