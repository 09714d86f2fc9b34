package kexchange.solve.baseline;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.solve.fast.marginals.RunningGains;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Adds the element of greatest gain that fits, the lowest index on a tie, until none gains anything. Gains only fall as
 * the solution grows, so an old gain is worked out again only when it leads the queue.
 */
final class Greedy implements StepRule {
    private record Candidate(int element, BigFraction gain) {}

    private final CountingOracles oracles;
    private final RunningGains gains;
    private final PriorityQueue<Candidate> queue =
            new PriorityQueue<>(Comparator.comparing(Candidate::gain).reversed().thenComparing(Candidate::element));

    Greedy(CountingOracles oracles) {
        this.oracles = oracles;
        gains = oracles.runningGains();
        oracles.ground().forEach(e -> queue.add(new Candidate(e, gains.of(e))));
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
        gains.growTo(solution);
        while (!queue.isEmpty() && queue.element().gain().signum() > 0) {
            Candidate leader = queue.remove();
            if (oracles.isIndependent(solution.plus(leader.element()))) {
                BigFraction gain = gains.of(leader.element());
                if (gain.equals(leader.gain())) {
                    return Optional.of(new Replacement(ElementSet.of(leader.element()), ElementSet.EMPTY));
                }
                queue.add(new Candidate(leader.element(), gain));
            }
        }
        return Optional.empty();
    }
}
