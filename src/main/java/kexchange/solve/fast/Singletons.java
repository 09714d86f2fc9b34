package kexchange.solve.fast;

import java.util.ArrayList;
import java.util.List;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.ImpossibleMarginal;
import kexchange.problem.Instance;
import kexchange.solve.fast.enclosure.Interval;
import kexchange.solve.fast.enclosure.TermSum;
import kexchange.solve.fast.state.WeightUnits;
import org.apache.commons.numbers.fraction.BigFraction;

/** What each element adds to the empty set, where a dependent element counts as adding nothing. */
final class Singletons {
    private static final Gain NOTHING = new Gain(new Interval(0, 0), () -> BigFraction.ZERO);
    /** More than the rounding of one conversion to a double and two products. */
    private static final double MARGIN = 0x1p-50;

    private final RunningGains source;
    private final List<Gain> gains = new ArrayList<>();
    private ElementSet best = ElementSet.EMPTY;

    Singletons(Instance instance) {
        source = new RunningGains(instance);
        for (int element = 0; element < instance.n(); element++) {
            ElementSet singleton = ElementSet.of(element);
            boolean independent = instance.system().isIndependent(singleton);
            Gain gain = independent ? source.of(element) : NOTHING;
            if (independent && (best.isEmpty() || gain.compareTo(gains.get(best.get(0))) > 0)) {
                best = singleton;
            }
            gains.add(gain);
        }
    }

    /** The independent singleton of greatest value, the first on a tie; empty if there is none. */
    ElementSet best() {
        return best;
    }

    TermSum terms() {
        return source.terms();
    }

    /** @throws ImpossibleMarginal if an element lowers the value */
    WeightUnits units(BigFraction alpha, int maxAdded) {
        List<BigFraction> measured = new ArrayList<>(terms().measures());
        for (int element = 0; element < gains.size(); element++) {
            if (gains.get(element).signum() < 0) {
                throw new ImpossibleMarginal(element, ElementSet.EMPTY);
            }
            if (alpha.signum() == 0) {
                measured.add(gains.get(element).exact());
            }
        }
        BigFraction greatest = Numbers.sum(best, element -> gains.get(element).exact());
        return new WeightUnits(alpha, greatest, measured, maxAdded);
    }

    /** Each element's exact weight, in ticks. */
    BigFraction[] weights(WeightUnits units) {
        double ticks = source.unit().divide(units.tick()).doubleValue();
        return gains.stream()
                .map(gain -> units.weightBetween(
                                gain.enclosure().low() * ticks * (1 - MARGIN),
                                gain.enclosure().high() * ticks * (1 + MARGIN))
                        .orElseGet(() -> units.weight(gain.exact())))
                .toArray(BigFraction[]::new);
    }
}
