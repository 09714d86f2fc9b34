package kexchange.solve.fast.marginals;

import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.solve.fast.enclosure.GainEnclosures;
import kexchange.solve.fast.enclosure.Interval;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.Visited;
import kexchange.solve.fast.state.WeightUnits;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Marginals of any objective that is a sum of terms: coverage, facility location, concave and probabilistic functions,
 * log-determinants, and their sums with budgets and weights. Bounds come from enclosures. So does a weight if both ends of its enclosure
 * give the same one, and otherwise the oracle is asked (F19).
 */
final class TermMarginals implements Marginals {
    private static final int[] NOTHING = {};

    private final GainEnclosures enclosures;
    private final OracleMarginals oracle;
    private final WeightUnits units;
    private final AddableElements candidates;
    private final CurrentSolution solution;
    private final Visited raised;
    private int costliest;

    /** Takes enclosures in ticks. */
    TermMarginals(
            GainEnclosures enclosures,
            OracleMarginals oracle,
            WeightUnits units,
            AddableElements candidates,
            CurrentSolution solution) {
        this.enclosures = enclosures;
        this.oracle = oracle;
        this.units = units;
        this.candidates = candidates;
        this.solution = solution;
        raised = new Visited(candidates.groundSize());
    }

    @Override
    public BigFraction enter(int element) {
        BigFraction weight = weightIn(enclosures.gain(element)).orElseGet(() -> oracle.weightInOrder(element));
        enclosures.enter(element);
        return weight;
    }

    @Override
    public void leave(ElementSet removed) {
        removed.forEach(gone -> enclosures.leave(gone, solution, raised::add));
        for (int index = 0; index < raised.size(); index++) {
            int member = raised.get(index);
            if (solution.contains(member)) {
                Interval gain = enclosures.gain(member, other -> solution.precedes(other, member), NOTHING);
                solution.put(member, weightIn(gain).orElseGet(() -> oracle.weightInOrder(member)));
            }
        }
        raised.clear();
    }

    @Override
    public BigFraction weight(PartialReplacement trial, int slot) {
        Interval gain = enclosures.gain(trial.added(slot), member -> !trial.isRemoved(member), trial.addedBefore(slot));
        return weightIn(gain).orElseGet(() -> oracle.weight(trial, slot));
    }

    private Optional<BigFraction> weightIn(Interval ticks) {
        return ticks.isPoint()
                ? Optional.of(units.weight(units.tick().multiply((long) ticks.low())))
                : units.weightBetween(ticks.low(), ticks.high());
    }

    @Override
    public long shortfall(PartialReplacement trial, long slack) {
        long shortfall = 0;
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            long square = units.squareAtLeastOfTicks(enclosures.gainAtMost(trial, slot, slack));
            shortfall += Math.max(0, candidates.reach(trial.added(slot)) - square);
        }
        return shortfall;
    }

    @Override
    public int costliestRival(PartialReplacement trial, long slack) {
        costliest = PartialReplacement.NONE;
        for (int slot = 0; slot < trial.addedCount() && trial.removalsLeft() > 0; slot++) {
            enclosures.forEachRival(trial, slot, slack, rival -> {
                if (trial.canRemove(rival, slack)) {
                    costliest = trial.costlier(costliest, rival);
                }
            });
        }
        return costliest;
    }

    @Override
    public boolean raisesAsMuch(PartialReplacement trial, int better, int worse) {
        return oracle.raisesAsMuch(trial, better, worse);
    }
}
