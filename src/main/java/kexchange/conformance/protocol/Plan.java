package kexchange.conformance.protocol;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import kexchange.generator.ObjectiveType;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.Dice;
import kexchange.support.Shard;
import kexchange.support.text.Spelling;

/**
 * What a campaign asks.
 *
 * @param cases how many cases to generate, after the curated ones
 * @param size the most elements in a generated case
 * @param largest the most elements in any case but a curated one, and so the top of the ladder
 * @param systems the types of system to use; given none, all of them
 * @param objectives the types of objective to use; given none, {@link #DEFAULT_OBJECTIVES}
 * @param rounding one choice for all cases; if empty, each has an ε of its own
 * @param caseTimeout how long the candidate may take over one case
 */
public record Plan(
        Level level,
        int cases,
        long seed,
        int size,
        int largest,
        List<String> systems,
        List<String> objectives,
        Optional<Rounding> rounding,
        Shard shard,
        Duration caseTimeout,
        Arithmetic arithmetic) {
    public static final int DEFAULT_CASES = 200;
    public static final int DEFAULT_LARGEST = 1300;
    public static final long DEFAULT_SEED = 1;
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(20);

    /** Fixed, like {@link #DEFAULT_OBJECTIVES}. No other type of system is ever sent. */
    public static final List<String> SYSTEMS =
            List.of("set-packing", "graph", "matroid-intersection", "matroid-parity", "atsp", "explicit");

    /** Fixed, so that a type added to the format is never sent to a candidate that was written before it. */
    public static final List<String> DEFAULT_OBJECTIVES =
            List.of("linear", "coverage", "facility-location", "budget-additive", "table", "sum", "constant");

    private static final int LARGEST_SIZE = 100_000;

    public static final Plan DEFAULT = new Plan(
            Level.STEPS,
            DEFAULT_CASES,
            DEFAULT_SEED,
            TestCase.SMALL,
            DEFAULT_LARGEST,
            List.of(),
            List.of(),
            Optional.empty(),
            Shard.WHOLE,
            DEFAULT_TIMEOUT,
            Arithmetic.EXACT);

    public Plan {
        if (cases < 0) {
            throw new BadInput("cases", "must be 0 or more, not " + cases);
        }
        if (size < 1 || size > LARGEST_SIZE) {
            throw new BadInput("size", "must be from 1 to " + LARGEST_SIZE + ", not " + size);
        }
        if (caseTimeout.isNegative() || caseTimeout.isZero()) {
            throw new BadInput("case timeout", "must be more than 0");
        }
        systems = chosen("systems", systems, SYSTEMS);
        objectives = chosen(
                "objectives",
                objectives.isEmpty() ? DEFAULT_OBJECTIVES : objectives,
                ObjectiveType.all().keySet());
    }

    public Plan withLevel(Level other) {
        return new Plan(
                other, cases, seed, size, largest, systems, objectives, rounding, shard, caseTimeout, arithmetic);
    }

    public Plan withCases(int count, long from) {
        return new Plan(
                level, count, from, size, largest, systems, objectives, rounding, shard, caseTimeout, arithmetic);
    }

    /** A size that is asked for limits the ladder too. */
    public Plan withSize(int most) {
        return new Plan(level, cases, seed, most, most, systems, objectives, rounding, shard, caseTimeout, arithmetic);
    }

    public Plan withArithmetic(Arithmetic other) {
        return new Plan(level, cases, seed, size, largest, systems, objectives, rounding, shard, caseTimeout, other);
    }

    public Plan withTypes(Types only) {
        return withTypes(List.of(only.system()), List.of(only.objective()));
    }

    public Plan withTypes(List<String> ofSystem, List<String> ofObjective) {
        return new Plan(
                level, cases, seed, size, largest, ofSystem, ofObjective, rounding, shard, caseTimeout, arithmetic);
    }

    public Plan withRounding(Rounding fixed) {
        return new Plan(
                level,
                cases,
                seed,
                size,
                largest,
                systems,
                objectives,
                Optional.of(fixed),
                shard,
                caseTimeout,
                arithmetic);
    }

    public Plan withShard(Shard part) {
        return new Plan(
                level, cases, seed, size, largest, systems, objectives, rounding, part, caseTimeout, arithmetic);
    }

    public Plan withCaseTimeout(Duration limit) {
        return new Plan(level, cases, seed, size, largest, systems, objectives, rounding, shard, limit, arithmetic);
    }

    public boolean allows(Instance instance) {
        return systems.contains(instance.system().type())
                && objectives.contains(instance.objective().type());
    }

    /** The case with this plan's ε, made clear of the error of its arithmetic; empty if that cannot be done. */
    public Optional<TestCase> fit(TestCase testCase) {
        return arithmetic.fit(rounding.map(testCase::with).orElse(testCase), rounding.isEmpty());
    }

    /** Dice that depend only on the seed and on a case's place in the campaign, so shards agree without talking. */
    public Dice dice(String stage, int number) {
        return Dice.seeded(seed * 1_000_000_007L + stage.hashCode() * 1_000_003L + number);
    }

    /** Whether a job of a later stage is to be done here. With fewer cases than usual, as small a share of them is. */
    public boolean takes(int job) {
        long share = Math.min(cases, DEFAULT_CASES);
        return job * share % DEFAULT_CASES < share && shard.takes(job * share / DEFAULT_CASES);
    }

    /** Whether anything limits the cases that can be drawn. */
    public boolean isNarrowed() {
        return systems.size() < SYSTEMS.size()
                || !objectives.containsAll(DEFAULT_OBJECTIVES)
                || rounding.isPresent()
                || arithmetic != Arithmetic.EXACT
                || size < TestCase.SMALL;
    }

    private static List<String> chosen(String place, List<String> given, Collection<String> known) {
        for (String type : given) {
            if (!known.contains(type)) {
                throw new BadInput(place, Spelling.unknown("type", type, known));
            }
        }
        return known.stream()
                .filter(type -> given.isEmpty() || given.contains(type))
                .toList();
    }
}
