package kexchange.solve.fast.marginals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.CappedSum;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.solve.fast.enclosure.GainEnclosures;
import kexchange.solve.fast.enclosure.TermSum;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.Keys;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.SizeLimits;
import kexchange.solve.fast.state.WeightUnits;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/** What the searches ask of the objective. Weights are in ticks. */
public interface Marginals {
    /** Reads the objective's structure, or else asks its oracle. */
    static Marginals of(
            Instance instance,
            TermSum terms,
            Keys keys,
            WeightUnits units,
            AddableElements candidates,
            CurrentSolution solution,
            SizeLimits limits,
            Deadline deadline) {
        Objective objective = instance.objective();
        if (candidates.weighNothing() || objective.isLinear()) {
            return new LinearMarginals(candidates);
        }
        Optional<CappedSum> capped = BudgetMarginals.sumOf(instance);
        if (capped.isPresent()) {
            return new BudgetMarginals(capped.get(), units, candidates, solution, limits);
        }
        OracleMarginals oracle = new OracleMarginals(objective, keys, units, candidates, solution, deadline);
        return GainEnclosures.of(terms, units.tick(), limits.removed())
                .<Marginals>map(enclosures -> new TermMarginals(enclosures, oracle, units, candidates, solution))
                .orElse(oracle);
    }

    /** The keys that link elements through the objective. A budget has none, since it is wide whenever it matters. */
    static Keys keys(Instance instance, AddableElements candidates) {
        Objective objective = instance.objective();
        int n = candidates.groundSize();
        if (candidates.weighNothing()
                || objective.isLinear()
                || BudgetMarginals.sumOf(instance).isPresent()) {
            return new Keys(Incidence.ofMembers(List.of(), n), candidates);
        }
        Incidence locality = objective.locality();
        long pairs = IntStream.range(0, locality.keyCount())
                .mapToLong(key -> locality.members(key).size())
                .map(size -> size * (size - 1))
                .sum();
        // Where the keys would lead from an element to every other several times over, one key for all is quicker.
        return new Keys(pairs > 2L * n * n ? Incidence.whole(n) : locality, candidates);
    }

    /** Notes a new member, which follows all others under ≺, and returns its exact weight. */
    BigFraction enter(int element);

    /** Notes that members have left the solution, and gives those after them their new weights there. */
    void leave(ElementSet removed);

    /** The exact weight of the member of A in this slot, with B as it stands. */
    BigFraction weight(PartialReplacement trial, int slot);

    /**
     * How far, at least, the squared weights of A and of the elements still to come fall short of their reach and the
     * allowance, in every completion within the slack that succeeds.
     */
    long shortfall(PartialReplacement trial, long slack);

    /**
     * The costliest of some members of S, one of which must be removed to raise w²(A) within the slack; or
     * {@link PartialReplacement#NONE}.
     */
    int costliestRival(PartialReplacement trial, long slack);

    /** True only if removing {@code better} in place of {@code worse} lowers no weight of A, whatever else is removed. */
    boolean raisesAsMuch(PartialReplacement trial, int better, int worse);

    /** Whether the objective now ties every element to every other, in a way that its keys do not show. */
    default boolean isWide() {
        return false;
    }
}
