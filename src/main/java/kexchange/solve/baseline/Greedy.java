package kexchange.solve.baseline;

import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.solve.fast.LazyGreedy;
import org.apache.commons.numbers.fraction.BigFraction;

/** Adds the element of greatest gain that fits, the lowest index on a tie, until none gains anything. */
final class Greedy implements StepRule {
    private final CountingOracles oracles;
    private final LazyGreedy picks;

    Greedy(CountingOracles oracles) {
        this.oracles = oracles;
        picks = oracles.greedy();
    }

    static BigFraction guarantee(int k) {
        return BigFraction.of(k + 1L);
    }

    @Override
    public ElementSet start() {
        return ElementSet.EMPTY;
    }

    @Override
    public Optional<Replacement> next(ElementSet solution) {
        oracles.countValueCall(solution.size());
        return picks.next().stream()
                .mapToObj(pick -> new Replacement(ElementSet.of(pick), ElementSet.EMPTY))
                .findFirst();
    }
}
