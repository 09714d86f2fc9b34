package kexchange.research.hunt;

import java.util.List;
import java.util.Optional;
import kexchange.model.Numbers;
import kexchange.problem.Claim;
import kexchange.problem.Instance;
import kexchange.research.family.Claims;
import kexchange.support.Deadline;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;

/** An instance whose claim, with this exact ratio, the exact checker has confirmed with no rounding. */
public record ConfirmedInstance(Instance instance, BigFraction ratio) {
    /** Ratios are compared to four decimals, the precision of the weights; then the smaller instance wins. */
    private static final int RESOLUTION = 10_000;

    /** The instance with the ratio of its exact optimum, if its claimed solution is locally optimal at every ε given. */
    static Optional<ConfirmedInstance> confirm(
            Instance instance, Goal goal, List<Optional<BigFraction>> epsilons, Deadline deadline) {
        for (Optional<BigFraction> epsilon : epsilons) {
            if (Claims.localOptimality(goal.question(instance, epsilon), deadline)
                            .status()
                    != Verdict.HOLDS) {
                return Optional.empty();
            }
        }
        Instance exact = Claims.withRatioOf(instance, Claims.optimum(instance, deadline));
        return exact.claim().flatMap(Claim::ratio).map(ratio -> new ConfirmedInstance(exact, ratio));
    }

    /** Whether an instance would be the better find, if its claim held. */
    boolean isBeatenBy(Instance other) {
        BigFraction claimed = other.claim().flatMap(Claim::ratio).orElseThrow();
        int comparison =
                Numbers.floor(claimed.multiply(RESOLUTION)).compareTo(Numbers.floor(ratio.multiply(RESOLUTION)));
        return comparison > 0 || (comparison == 0 && other.n() < instance.n());
    }
}
