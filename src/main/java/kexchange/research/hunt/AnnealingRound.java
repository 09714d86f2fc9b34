package kexchange.research.hunt;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import kexchange.research.family.Shadows;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.Dice;

/** One annealing run. Its outcome depends on the seed and its number, and never on the clock or on other rounds. */
final class AnnealingRound {
    private static final int STEPS_PER_MEMBER = 600;
    private static final long MOST_WORK = 20_000_000;
    private static final int SHRINK_ATTEMPTS = 40;
    private static final int LARGEST_PATTERN = 8;
    private static final int LARGEST_DEGREE = 16;
    private static final double FIRST_REPLACEMENTS = 3_000;
    private static final double ROUNDS_TO_DOUBLE = 8;
    private static final double FIRST_TEMPERATURE = 0.06;
    private static final double COOLING = 0.003;
    private static final double TOLERANCE = 1e-5;

    /** What an element costs, in ratio: enough to prefer the smaller of two equally good instances. */
    private static final double ELEMENT_COST = 1e-5;

    private final Goal goal;
    private final long number;
    private final Dice dice;
    private final PatternEdits moves;
    private final Deadline deadline;
    private final Budget work = new Budget(2 * MOST_WORK, Deadline.NONE);
    private double mostReplacements = WeightConstraints.MOST_REPLACEMENTS;

    private record Scored(GraphPattern pattern, double score) {}

    AnnealingRound(Goal goal, long seed, long number, Deadline deadline) {
        this.goal = goal;
        this.number = number;
        this.dice = Dice.seeded(new SplittableRandom(seed).nextLong() + number);
        this.moves = new PatternEdits(goal, dice);
        this.deadline = deadline;
    }

    /** Given a start, half of all rounds anneal from it, at a random lower temperature. */
    Optional<WeightedPattern> run(Optional<GraphPattern> start) {
        Scored best = start.isPresent() && dice.oneIn(2)
                ? anneal(start.get(), FIRST_TEMPERATURE / dice.between(1, 30))
                : annealFromNothing();
        for (int attempt = 0; attempt < SHRINK_ATTEMPTS && !work.isSpent(); attempt++) {
            best = better(best, score(moves.shrink(best.pattern()), best.score()));
        }
        return WeightedPattern.of(best.pattern(), goal, deadline);
    }

    /** Early rounds keep to graphs that are quick to confirm, so that the first answers come at once. */
    private Scored annealFromNothing() {
        mostReplacements =
                Math.min(mostReplacements, FIRST_REPLACEMENTS * StrictMath.pow(2, number / ROUNDS_TO_DOUBLE));
        return anneal(blank(), FIRST_TEMPERATURE);
    }

    /** Members with nothing but pendants; few of them in the early rounds. */
    private GraphPattern blank() {
        int degree = goal.k() <= 5 ? goal.k() : dice.between(3, Math.min(goal.k(), LARGEST_DEGREE));
        degree = Math.min(degree, goal.mostElements() - 1);
        int mostMembers = goal.mostElements() / (degree + 1);
        int largest = (int) Math.min(Math.min(LARGEST_PATTERN, mostMembers), 2 + number / 8);
        int members = dice.between(1, dice.oneIn(2) ? largest : Math.min(largest, 3));
        int mostCopies = (int) Math.min(Math.min(mostMembers / members, 2 * degree * degree), 1 + number);
        boolean equal = !dice.oneIn(3);
        List<Integer> weights = Stream.generate(
                        () -> equal ? GraphPattern.HEAVIEST : dice.between(20, GraphPattern.HEAVIEST))
                .limit(members)
                .toList();
        return new GraphPattern(
                dice.oneIn(4) ? 1 : dice.between(1, mostCopies), degree, weights, List.of(), Shadows.OWN, 0);
    }

    private Scored anneal(GraphPattern start, double firstTemperature) {
        int members = start.weights().size();
        Scored current = score(start, 0);
        Scored best = current;
        double progress = 0;
        for (int step = 0; progress < 1; step++) {
            double temperature = firstTemperature / members * StrictMath.pow(COOLING, progress);
            double chance = dice.between(1, Integer.MAX_VALUE - 1) / (double) Integer.MAX_VALUE;
            double needed = current.score() + temperature * StrictMath.log(chance);
            Scored next = score(moves.vary(current.pattern()), needed);
            if (next.score() > Math.max(0, needed)) {
                current = next;
                best = better(best, next);
            }
            progress = Math.max(step / ((double) STEPS_PER_MEMBER * members), work.spent() / (double) MOST_WORK);
        }
        return best;
    }

    /** The ratio less the cost of the size, or 0 for a pattern that cannot be used. Rough if it is below the need. */
    private Scored score(GraphPattern pattern, double needed) {
        deadline.check();
        if (!pattern.fits(goal)) {
            return new Scored(pattern, 0);
        }
        ExpandedGraph graph = new ExpandedGraph(pattern);
        WeightConstraints limits = new WeightConstraints(graph, goal, mostReplacements);
        work.charge(limits.visited());
        Optional<List<WeightConstraint>> all = limits.all();
        if (all.isEmpty()) {
            return new Scored(pattern, 0);
        }
        double memberWeight =
                pattern.weights().stream().mapToInt(Integer::intValue).sum();
        double fixed = (pattern.slices() > 0 ? 1 : 0) - ELEMENT_COST * pattern.elementCount();
        RivalWeights solver = new RivalWeights(all.get(), graph.kindSizes(), goal.potential());
        double rivalWeight = solver.maximise((needed - fixed) * memberWeight, TOLERANCE, deadline);
        work.charge(solver.work());
        return new Scored(pattern, fixed + rivalWeight / memberWeight);
    }

    private static Scored better(Scored first, Scored second) {
        return second.score() > first.score() ? second : first;
    }
}
