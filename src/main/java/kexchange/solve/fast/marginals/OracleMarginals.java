package kexchange.solve.fast.marginals;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.ImpossibleMarginal;
import kexchange.problem.Objective;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.Keys;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.WeightUnits;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/** Marginals of any objective, found by asking its oracle about an element's surroundings. */
final class OracleMarginals implements Marginals {
    private static final int[] NOTHING = {};
    /** The memory for known values, and roughly what one takes besides its set, both counted in ints. */
    private static final long MOST_KNOWN = 1 << 23;

    private static final long ENTRY_SIZE = 64;

    private final Objective objective;
    private final Keys keys;
    private final WeightUnits units;
    private final AddableElements candidates;
    private final CurrentSolution solution;
    private final Deadline deadline;
    private final Map<ElementSet, BigFraction> known = new HashMap<>();
    private long knownSize;

    OracleMarginals(
            Objective objective,
            Keys keys,
            WeightUnits units,
            AddableElements candidates,
            CurrentSolution solution,
            Deadline deadline) {
        this.objective = objective;
        this.keys = keys;
        this.units = units;
        this.candidates = candidates;
        this.solution = solution;
        this.deadline = deadline;
    }

    @Override
    public BigFraction enter(int element) {
        return weightInOrder(element);
    }

    /** A member's weight changes only if it shared a key with a removed member that came before it. */
    @Override
    public void leave(ElementSet removed) {
        removed.stream()
                .flatMap(gone -> near(gone, member -> solution.precedes(gone, member)).stream())
                .distinct()
                .forEach(member -> solution.put(member, weightInOrder(member)));
    }

    BigFraction weightInOrder(int element) {
        return weight(element, member -> solution.precedes(member, element), NOTHING);
    }

    @Override
    public BigFraction weight(PartialReplacement trial, int slot) {
        return weight(trial.added(slot), member -> !trial.isRemoved(member), trial.addedBefore(slot));
    }

    /** Every bound rests on the hypotheses, so a run must not go on once a user's function is seen to break them. */
    private BigFraction weight(int element, IntPredicate present, int[] earlier) {
        deadline.spend(1);
        ElementSet before = near(element, present).union(ElementSet.of(earlier));
        BigFraction weight = units.weight(value(before.plus(element)).subtract(value(before)));
        if (weight.signum() < 0 || weight.compareTo(candidates.weightAlone(element)) > 0) {
            throw new ImpossibleMarginal(element, before);
        }
        return weight;
    }

    /** The searches ask about the same few surroundings again and again, and a value may take logarithms to find. */
    private BigFraction value(ElementSet set) {
        BigFraction value = known.get(set);
        if (value == null) {
            if (knownSize > MOST_KNOWN) {
                known.clear();
                knownSize = 0;
            }
            value = objective.value(set);
            known.put(set, value);
            knownSize += ENTRY_SIZE + set.size();
        }
        return value;
    }

    private ElementSet near(int element, IntPredicate wanted) {
        IntStream.Builder near = IntStream.builder();
        keys.forEachHolderNear(element, near);
        return ElementSet.of(near.build().filter(wanted));
    }

    @Override
    public long shortfall(PartialReplacement trial, long slack) {
        long shortfall = 0;
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            int element = trial.added(slot);
            BigFraction weight = weight(element, member -> trial.mustStay(member, slack), trial.addedBefore(slot));
            shortfall += candidates.reach(element) - WeightUnits.squareAtLeast(weight);
        }
        return shortfall;
    }

    @Override
    public int costliestRival(PartialReplacement trial, long slack) {
        int rival = PartialReplacement.NONE;
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            for (int key : keys.of(trial.added(slot))) {
                for (int holder : keys.holders(key)) {
                    rival = trial.canRemove(holder, slack) ? trial.costlier(rival, holder) : rival;
                }
            }
        }
        return rival;
    }

    @Override
    public boolean raisesAsMuch(PartialReplacement trial, int better, int worse) {
        return !keys.joinsToAdded(worse, trial);
    }
}
