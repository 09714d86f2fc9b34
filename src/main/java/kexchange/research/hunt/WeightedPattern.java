package kexchange.research.hunt;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.problem.Instance;
import kexchange.research.family.Claims;
import kexchange.research.family.ConflictPacking;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/** A pattern with the best weights for its rivals, ready to be written in short decimals and checked. */
record WeightedPattern(ExpandedGraph graph, Goal goal, List<Double> kindWeights) {
    private static final int DENOMINATOR = 10_000;
    private static final double TOLERANCE = 1e-11;

    /** Lets 0.99999999 be written as 1. If a replacement then improves, the hunt tries slightly lighter rivals. */
    private static final double SNAP = 1e-6;

    /**
     * A rival that is at most this much heavier than the heaviest member is cut down to it. That costs little, and α
     * then divides the member's weight, so that rounding does not break the claim.
     */
    private static final double NEARLY_HEAVIEST = 1.02;

    static Optional<WeightedPattern> of(GraphPattern pattern, Goal goal, Deadline deadline) {
        if (!pattern.fits(goal)) {
            return Optional.empty();
        }
        ExpandedGraph graph = new ExpandedGraph(pattern);
        return WeightConstraints.of(graph, goal).map(limits -> {
            RivalWeights solver = new RivalWeights(limits, graph.kindSizes(), goal.potential());
            solver.maximise(0, TOLERANCE, deadline);
            return new WeightedPattern(graph, goal, solver.weights());
        });
    }

    /** The instance in which the heaviest member weighs 1 and the rivals have lost a small part of their weight. */
    Instance build(double loss) {
        GraphPattern pattern = graph.pattern();
        int heaviest = Collections.max(pattern.weights());
        ConflictPacking packing = new ConflictPacking(IntStream.range(0, pattern.memberCount())
                .mapToObj(member -> BigFraction.of(graph.weightOf(member), heaviest))
                .toList());
        for (int rival = 0; rival < graph.rivalCount(); rival++) {
            packing.addRival(
                    tidy(kindWeights.get(graph.kindOf(rival)) / heaviest * (1 - loss)), graph.membersOf(rival));
        }
        Instance linear = packing.build().withStatedK(goal.k());
        return Claims.withRatioOfRest(
                goal.objective() == Goal.Kind.LINEAR
                        ? linear
                        : pattern.shadows().addTo(linear, pattern.slices()));
    }

    private static BigFraction tidy(double weight) {
        return weight > 1 && weight <= NEARLY_HEAVIEST
                ? BigFraction.ONE
                : BigFraction.of((int) ((weight + SNAP) * DENOMINATOR), DENOMINATOR);
    }
}
