package kexchange.research.hunt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import kexchange.model.Parameters;
import kexchange.research.family.Shadows;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.support.Shard;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Runs numbered rounds on several threads and judges their candidates in the order of their numbers, so the result
 * after so many rounds does not depend on the threads.
 */
public final class Hunt {
    /** Rounds that each thread may run ahead while a slow round, or a confirmation, is awaited. */
    private static final int ROUNDS_AHEAD = 16;

    /** The parts of their weight that the rivals give up, one after another, until the claim holds. */
    private static final List<Double> LOSSES = List.of(0.0, 1e-4, 2e-4, 4e-4, 1e-3, 2e-3, 4e-3, 1e-2);

    /** A find must hold at the default ε too, or the other commands would refute it unless told not to round. */
    private static final List<Optional<BigFraction>> EPSILONS =
            List.of(Optional.of(Parameters.DEFAULT_EPSILON), Optional.empty());

    /** Which rounds to run: those of the shard among the first so many. */
    public record Plan(long seed, Shard shard, long rounds, int threads) {}

    /** Hears of a hunt's progress, on the thread that called {@link #run}. */
    public interface Listener {
        void improved(ConfirmedInstance best);

        void advanced(long rounds, ConfirmedInstance best);
    }

    /** The best find, and how many rounds were finished. */
    public record Outcome(ConfirmedInstance best, long rounds) {}

    private final Goal goal;
    private final Plan plan;
    private final Listener listener;

    public Hunt(Goal goal, Plan plan, Listener listener) {
        this.goal = goal;
        this.plan = plan;
        this.listener = listener;
    }

    /** Ends after the planned rounds, at the deadline, or at a ratio above the bound. */
    public Outcome run(WarmStart origin, Deadline deadline) {
        Outcome outcome = new Outcome(origin.find().orElseGet(this::smallestFind), 0);
        listener.improved(outcome.best());
        ExecutorService pool = Executors.newFixedThreadPool(plan.threads());
        Deadline whileWanted = () -> pool.isShutdown() ? 0 : deadline.nanosLeft();
        Deque<Future<Optional<WeightedPattern>>> running = new ArrayDeque<>();
        long next = plan.shard().index() - 1L;
        try {
            while (goal.refutedBy(outcome.best().ratio()).isEmpty() && (next < plan.rounds() || !running.isEmpty())) {
                while (next < plan.rounds() && running.size() < ROUNDS_AHEAD * plan.threads()) {
                    AnnealingRound round = new AnnealingRound(goal, plan.seed(), next, whileWanted);
                    running.add(pool.submit(() -> round.run(origin.pattern())));
                    next += plan.shard().count();
                }
                outcome = after(outcome, await(running.remove()), deadline);
            }
        } catch (LimitReached timeIsUp) {
            // The deadline is the usual end, and the last outcome stands.
        } finally {
            pool.shutdownNow();
        }
        return outcome;
    }

    private Outcome after(Outcome before, Optional<WeightedPattern> candidate, Deadline deadline) {
        deadline.check();
        Optional<ConfirmedInstance> better =
                candidate.flatMap(found -> confirmIfBetter(found, before.best(), deadline));
        better.ifPresent(listener::improved);
        Outcome outcome = new Outcome(better.orElse(before.best()), before.rounds() + 1);
        listener.advanced(outcome.rounds(), outcome.best());
        return outcome;
    }

    private Optional<ConfirmedInstance> confirmIfBetter(
            WeightedPattern candidate, ConfirmedInstance best, Deadline deadline) {
        return LOSSES.stream()
                .map(candidate::build)
                .takeWhile(best::isBeatenBy)
                .map(instance -> instance.withDescription(
                        "Found by hunt for " + goal.describe() + ", with seed " + plan.seed() + "."))
                .flatMap(instance -> ConfirmedInstance.confirm(instance, goal, EPSILONS, deadline).stream())
                .findFirst();
    }

    /** One member against one rival, so that even a hunt with no time has a file to show. */
    private ConfirmedInstance smallestFind() {
        GraphPattern pair = new GraphPattern(1, 1, List.of(GraphPattern.HEAVIEST), List.of(), Shadows.OWN, 0);
        return WeightedPattern.of(pair, goal, Deadline.NONE)
                .flatMap(candidate -> ConfirmedInstance.confirm(candidate.build(0), goal, EPSILONS, Deadline.NONE))
                .orElseThrow();
    }

    private static <T> T await(Future<T> round) {
        try {
            return round.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof LimitReached limit ? limit : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitReached("interrupted");
        }
    }
}
