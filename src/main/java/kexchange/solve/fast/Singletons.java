package kexchange.solve.fast;

import java.util.ArrayList;
import java.util.List;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.solve.fast.marginals.RunningGains;
import org.apache.commons.numbers.fraction.BigFraction;

/** What each element is worth on its own. */
final class Singletons {
    private final List<BigFraction> marginals = new ArrayList<>();
    private ElementSet best = ElementSet.EMPTY;

    Singletons(Instance instance) {
        RunningGains gains = RunningGains.of(instance.objective());
        for (int element = 0; element < instance.n(); element++) {
            ElementSet singleton = ElementSet.of(element);
            boolean independent = instance.system().isIndependent(singleton);
            BigFraction marginal = independent ? gains.of(element) : BigFraction.ZERO;
            if (independent && (best.isEmpty() || marginal.compareTo(marginals.get(best.get(0))) > 0)) {
                best = singleton;
            }
            marginals.add(marginal);
        }
    }

    /** The independent singleton of greatest value, the first on a tie; empty if there is none. */
    ElementSet best() {
        return best;
    }

    /** What each element adds to the empty set; zero for a dependent one. */
    List<BigFraction> marginals() {
        return marginals;
    }
}
