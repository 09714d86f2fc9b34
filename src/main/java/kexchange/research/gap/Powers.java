package kexchange.research.gap;

import java.util.Optional;
import kexchange.audit.Start;
import kexchange.model.Numbers;
import kexchange.research.roots.Potential;
import kexchange.research.roots.PowerSum;
import kexchange.research.roots.RootWeights;
import org.apache.commons.numbers.fraction.BigFraction;

/** Takes an element and its marginal gain, and returns the power of its weight, in a unit that all elements share. */
@FunctionalInterface
interface Powers {
    PowerSum of(int element, BigFraction gain);

    /** Weights are counted in units of α, unless α is 0 and they are not rounded. */
    static Powers rounded(Potential potential, BigFraction alpha) {
        return (element, gain) ->
                potential.of(alpha.signum() == 0 ? gain : BigFraction.of(Numbers.floor(gain.divide(alpha))));
    }

    /** With roots, the objective is linear, and the gain in any rational instance that stands for it is ignored. */
    static Powers of(GapQuestion question) {
        Optional<RootWeights> roots = TrueWeights.of(question).rounded();
        return roots.isPresent()
                ? (element, gain) -> question.potential().of(roots.get().of(element))
                : rounded(
                        question.potential(),
                        Start.of(question.instance().base(), question.parameters())
                                .alpha());
    }
}
