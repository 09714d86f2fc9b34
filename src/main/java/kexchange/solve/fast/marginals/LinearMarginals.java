package kexchange.solve.fast.marginals;

import kexchange.model.ElementSet;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.PartialReplacement;
import org.apache.commons.numbers.fraction.BigFraction;

/** Marginals that never change. */
final class LinearMarginals implements Marginals {
    private final AddableElements candidates;

    LinearMarginals(AddableElements candidates) {
        this.candidates = candidates;
    }

    @Override
    public BigFraction enter(int element) {
        return candidates.weightAlone(element);
    }

    @Override
    public void leave(ElementSet removed) {}

    @Override
    public BigFraction weight(PartialReplacement trial, int slot) {
        return candidates.weightAlone(trial.added(slot));
    }

    @Override
    public long shortfall(PartialReplacement trial, long slack) {
        return 0;
    }

    @Override
    public int costliestRival(PartialReplacement trial, long slack) {
        return PartialReplacement.NONE;
    }

    @Override
    public boolean raisesAsMuch(PartialReplacement trial, int better, int worse) {
        return true;
    }
}
