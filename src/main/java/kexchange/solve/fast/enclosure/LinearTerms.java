package kexchange.solve.fast.enclosure;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import kexchange.problem.ScaledMatrix;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.PartialReplacement;

/** Terms to which an element adds its own amounts, whatever else is chosen. */
record LinearTerms(ScaledMatrix amounts, double factor) implements TermGroup {
    @Override
    public void fix(int element) {}

    @Override
    public void enter(int element) {}

    @Override
    public void leave(int member, CurrentSolution solution, IntConsumer raised) {}

    @Override
    public Interval gain(int element, IntPredicate present, int[] further) {
        return new Interval(factor * total(element, 0), factor * total(element, amounts.error()));
    }

    @Override
    public double gainAtMost(PartialReplacement trial, int slot, long slack) {
        return factor * total(trial.added(slot), amounts.error());
    }

    @Override
    public void forEachRival(PartialReplacement trial, int slot, long slack, IntConsumer action) {}

    private long total(int element, int error) {
        long total = 0;
        for (long floor : amounts.floors(element)) {
            total += floor + error;
        }
        return total;
    }
}
