package kexchange.problem.exchange;

import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Packing;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.support.Names;

/** Settles the k with which an instance is run. */
public final class ExchangeNumber {
    private ExchangeNumber() {}

    /** The derived k, or the stated one. A stated k below the derived one must pass Definition 1.1. */
    public static int of(Instance instance, Deadline deadline) {
        if (instance.restriction().isPresent()) {
            return of(instance.whole(), deadline);
        }
        IndependenceSystem system = instance.system();
        if (instance.statedK().isEmpty()) {
            return derive(system, deadline);
        }
        int k = instance.statedK().getAsInt();
        if (system.needsSearchForK() || k < system.derivedK(deadline)) {
            confirm(instance, k, deadline);
        }
        return k;
    }

    private static int derive(IndependenceSystem system, Deadline deadline) {
        try {
            return system.derivedK(deadline);
        } catch (LimitReached limit) {
            throw new LimitReached(limit.reason()
                    + "; k was still being derived, and a generous \"k\" in the instance is quicker to confirm");
        }
    }

    private static void confirm(Instance instance, int k, Deadline deadline) {
        Optional<ExchangeProperty.Violation> violation;
        try {
            violation = violation(instance.system(), instance.n(), k, deadline);
        } catch (LimitReached limit) {
            deadline.check();
            throw new BadInput(
                    "$.k",
                    "Definition 1.1 could not be confirmed for k = " + k + ": " + limit.reason()
                            + "; raise k or remove the key");
        }
        if (violation.isPresent()) {
            Names names = instance.elements();
            throw new BadInput(
                    "$.k",
                    "k = %d is too low: Definition 1.1 has no neighbourhoods for A = %s and B = %s; raise k or remove the key. To limit the number chosen, use \"atMost\""
                            .formatted(
                                    k,
                                    names.show(violation.get().a()),
                                    names.show(violation.get().b())));
        }
    }

    private static Optional<ExchangeProperty.Violation> violation(
            IndependenceSystem system, int n, int k, Deadline deadline) {
        if (system.atMost().isPresent() && followsFromLimit(system, n, k, deadline)) {
            return Optional.empty();
        }
        Optional<Packing> pairwise = system.asPacking().filter(Packing::isPairwise);
        if (pairwise.isPresent()) {
            // Each Y_e must hold e's conflicts and needs no more, so only a claw can break the definition.
            ElementSet usable = ElementSet.range(n).filter(e -> system.isIndependent(ElementSet.of(e)));
            return Claw.anyLargerThan(k, pairwise.get().uses(), usable, deadline)
                    .map(claw -> new ExchangeProperty.Violation(ElementSet.of(claw.centre()), claw.talons()));
        }
        List<ElementSet> bases = system.bases().orElseGet(() -> ExchangeProperty.bases(system, n, deadline));
        return ExchangeProperty.violation(system, bases, k, deadline);
    }

    /** Two sufficient conditions that spare a listing of the independent sets (proofs-notes/systems.md). */
    private static boolean followsFromLimit(IndependenceSystem limited, int n, int k, Deadline deadline) {
        IndependenceSystem rest = limited.unlimited();
        boolean quick = rest.bases().isPresent()
                || rest.asPacking().filter(Packing::isPairwise).isPresent();
        return limited.atMost().getAsInt() <= k
                || (k > 1 && quick && violation(rest, n, k - 1, deadline).isEmpty());
    }
}
