package kexchange.conformance.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.support.BadInput;
import kexchange.support.Dice;
import kexchange.support.Shard;

/**
 * What a campaign asks.
 *
 * @param cases how many cases to generate for each pair of types, after the curated ones
 * @param rounding one choice for all cases; if empty, each has an ε of its own
 * @param caseTimeout how long the candidate may take over one case
 */
public record Plan(
        Level level,
        int cases,
        long seed,
        Sizes sizes,
        TypeChoice types,
        Optional<Rounding> rounding,
        Shard shard,
        Duration caseTimeout,
        Arithmetic arithmetic) {
    public static final int DEFAULT_CASES = 200;
    public static final Plan DEFAULT = new Plan(
            Level.STEPS,
            DEFAULT_CASES,
            1,
            Sizes.DEFAULT,
            new TypeChoice(List.of(), List.of(), List.of()),
            Optional.empty(),
            Shard.WHOLE,
            Duration.ofSeconds(20),
            Arithmetic.EXACT);

    /** The most elements in a generated case and in any later one, and how far every pair must get for a verdict of holds. */
    public record Sizes(int generated, int largest, int required) {
        public static final Sizes DEFAULT = new Sizes(TestCase.SMALL, 1300, 0);
        private static final int MOST = 100_000;

        public Sizes {
            if (generated < 1 || generated > MOST) {
                throw new BadInput("size", "must be from 1 to " + MOST + ", not " + generated);
            }
            if (required < 0) {
                throw new BadInput("‹require-size›", "must be 0 or more, not " + required);
            }
        }
    }

    public Plan {
        if (cases < 0) {
            throw new BadInput("cases", "must be 0 or more, not " + cases);
        }
        if (caseTimeout.isNegative() || caseTimeout.isZero()) {
            throw new BadInput("case timeout", "must be more than 0");
        }
    }

    public Plan withLevel(Level other) {
        return new Plan(other, cases, seed, sizes, types, rounding, shard, caseTimeout, arithmetic);
    }

    public Plan withCases(int count, long from) {
        return new Plan(level, count, from, sizes, types, rounding, shard, caseTimeout, arithmetic);
    }

    /** A size that is asked for limits the ladder too. */
    public Plan withSize(int most) {
        return with(new Sizes(most, most, sizes.required()));
    }

    public Plan with(Sizes other) {
        return new Plan(level, cases, seed, other, types, rounding, shard, caseTimeout, arithmetic);
    }

    public Plan withArithmetic(Arithmetic other) {
        return new Plan(level, cases, seed, sizes, types, rounding, shard, caseTimeout, other);
    }

    public Plan withTypes(List<String> systems, List<String> objectives) {
        return with(new TypeChoice(systems, objectives, types.without()));
    }

    public Plan with(TypeChoice other) {
        return new Plan(level, cases, seed, sizes, other, rounding, shard, caseTimeout, arithmetic);
    }

    public Plan withRounding(Rounding fixed) {
        return new Plan(level, cases, seed, sizes, types, Optional.of(fixed), shard, caseTimeout, arithmetic);
    }

    public Plan withShard(Shard part) {
        return new Plan(level, cases, seed, sizes, types, rounding, part, caseTimeout, arithmetic);
    }

    public Plan withCaseTimeout(Duration limit) {
        return new Plan(level, cases, seed, sizes, types, rounding, shard, limit, arithmetic);
    }

    /** The case with this plan's ε, made clear of the error of its arithmetic; empty if that cannot be done. */
    public Optional<TestCase> fit(TestCase testCase) {
        if (level != Level.GREEDY) {
            return arithmetic.fit(rounding.map(testCase::with).orElse(testCase), rounding.isEmpty());
        }
        // Greedy has no use for ε, so the one that excludes the fewest cases is sent.
        TestCase plain = testCase.with(Rounding.DEFAULT);
        return admits(plain) ? Optional.of(plain) : arithmetic.fit(plain, true);
    }

    /** The judge of a greedy allows for the error of roots and logarithms in doubles, if the numbers are short. */
    public boolean admits(TestCase testCase) {
        return arithmetic.admits(testCase)
                || (level == Level.GREEDY
                        && arithmetic == Arithmetic.DOUBLE
                        && testCase.instance().objective().isRepaired()
                        && Magnitudes.bits(testCase.instance()) <= Short.SIZE);
    }

    /**
     * Dice that depend only on the seed and on a case's place among those of its pair. So shards agree without talking,
     * and a pair gets the same cases whichever others are named.
     */
    public Dice dice(Types pair, String stage, int number) {
        return Dice.seeded(seed * 1_000_000_007L + (pair + stage).hashCode() * 1_000_003L + number);
    }

    /** Whether a job of a later stage is to be done here. With fewer cases than usual, as small a share of them is. */
    public boolean takes(int job) {
        long share = Math.min(cases, DEFAULT_CASES);
        return job * share % DEFAULT_CASES < share && shard.takes(job * share / DEFAULT_CASES);
    }
}
