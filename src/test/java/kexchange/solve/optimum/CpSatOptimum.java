package kexchange.solve.optimum;

import java.util.Optional;
import java.util.OptionalInt;
import kexchange.model.ElementSet;
import kexchange.optimum.OptimumEvidence;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/** The optimum by CP-SAT alone, with none of our own searches. */
public final class CpSatOptimum {
    private CpSatOptimum() {}

    /** Empty if f has no exact integer model, as with square roots, or its numbers do not fit in 62 bits. */
    public static Optional<BigFraction> of(Instance instance) {
        Optimum nothing = OptimumEvidence.unsearched(instance, ElementSet.EMPTY);
        return CpSat.solve(instance, nothing, ElementSet.EMPTY, StopRule.OPTIMUM, OptionalInt.empty(), Deadline.NONE)
                .filter(Optimum::isProved)
                .map(Optimum::value);
    }
}
