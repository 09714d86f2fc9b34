package kexchange.api;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import kexchange.conformance.Campaign;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.candidate.FunctionCandidate;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TypeChoice;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.support.Deadline;
import kexchange.support.Shard;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Tests an implementation of Algorithm 2 in this JVM, as {@code kexchange conform} tests a program: on curated cases,
 * aimed ones and then ever larger ones, up to the first failure, which is shrunk. It needs no test framework. Immutable.
 *
 * <pre>{@code
 * Conformance.of(test -> ConformanceAnswer.of(MyPort.solve(test.problem())))
 *         .level(ConformanceLevel.GUARANTEE)
 *         .run()
 *         .requireHolds();
 * }</pre>
 */
public final class Conformance {
    private final Function<ConformanceCase, ConformanceAnswer> implementation;
    private final Plan plan;

    private Conformance(Function<ConformanceCase, ConformanceAnswer> implementation, Plan plan) {
        this.implementation = implementation;
        this.plan = plan;
    }

    /**
     * Starts with the level {@link ConformanceLevel#STEPS}, 200 generated cases for each pair of types, and the seed 1.
     *
     * @param implementation called for one case at a time, on a thread that is not the caller's; what it throws is
     *     reported under the rule {@code crash}
     */
    public static Conformance of(Function<ConformanceCase, ConformanceAnswer> implementation) {
        return new Conformance(Objects.requireNonNull(implementation), Plan.DEFAULT);
    }

    /** Returns this test with another level. */
    public Conformance level(ConformanceLevel level) {
        return with(plan.withLevel(Level.valueOf(level.name())));
    }

    /** Returns this test for a greedy, in place of a level. Its answers are made by {@link ConformanceAnswer#ofPicks}. */
    public Conformance greedy() {
        return with(plan.withLevel(Level.GREEDY));
    }

    /**
     * Returns this test with so many generated cases for each pair of types, after the curated ones.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public Conformance cases(int count) {
        return with(plan.withCases(count, plan.seed()));
    }

    /** Returns this test with only cases on which this arithmetic decides as exact numbers do. */
    public Conformance arithmetic(ConformanceArithmetic arithmetic) {
        return with(plan.withArithmetic(Arithmetic.valueOf(arithmetic.name())));
    }

    /** Returns this test with another seed. The same seed gives the same cases. */
    public Conformance seed(long seed) {
        return with(plan.withCases(plan.cases(), seed));
    }

    /**
     * Returns this test with cases of up to so many elements. By default the generated ones have up to 12, and those of
     * the ladder up to 1,300. Above 12, every other generated case is large.
     *
     * @throws IllegalArgumentException unless the size is from 1 to 100,000
     */
    public Conformance size(int elements) {
        return with(plan.withSize(elements));
    }

    /**
     * Returns this test with only these types of system, such as {@code "set-packing"}. A type of matroid, such as {@code "uniform"}, stands for the intersection of one such matroid. Given none, it uses the default ones.
     *
     * @throws IllegalArgumentException if a type is unknown
     */
    public Conformance systems(String... types) {
        return with(plan.withTypes(List.of(types), plan.types().objectives()));
    }

    /**
     * Returns this test with only these types of objective, such as {@code "coverage"}. Given none, it uses all.
     *
     * @throws IllegalArgumentException if a type is unknown
     */
    public Conformance objectives(String... types) {
        return with(plan.withTypes(plan.types().systems(), List.of(types)));
    }

    /**
     * Returns this test with these types of matroid or of term never sent, even inside an intersection or a sum.
     *
     * @throws IllegalArgumentException if a type is unknown, or no matroid or no term is left
     */
    public Conformance without(String... types) {
        return with(
                plan.with(new TypeChoice(plan.types().systems(), plan.types().objectives(), List.of(types))));
    }

    /**
     * Returns this test with the verdict undecided unless it holds up to so many elements for every pair of types.
     *
     * @throws IllegalArgumentException if the size is negative
     */
    public Conformance requireSize(int elements) {
        return with(
                plan.with(new Plan.Sizes(plan.sizes().generated(), plan.sizes().largest(), elements)));
    }

    /**
     * Returns this test with one ε for all cases. By default each case has its own.
     *
     * @throws IllegalArgumentException unless 0 &lt; ε &lt; 1
     */
    public Conformance epsilon(BigFraction epsilon) {
        return with(plan.withRounding(Rounding.of(epsilon)));
    }

    /** Returns this test with no rounding in any case. */
    public Conformance noRounding() {
        return with(plan.withRounding(Rounding.NONE));
    }

    /**
     * Returns one of several parts of this test, which together ask each of its cases once.
     *
     * @throws IllegalArgumentException unless 1 ≤ index ≤ count
     */
    public Conformance shard(int index, int count) {
        return with(plan.withShard(new Shard(index, count)));
    }

    /**
     * Returns this test with another limit for one case than 20 seconds. Past it the implementation's thread, a daemon,
     * is interrupted, and the case fails under the rule {@code timeout} without being shrunk. On a large case it only
     * ends the test. The time that the later stages may take is in proportion to this limit.
     *
     * @throws IllegalArgumentException unless the limit is positive
     */
    public Conformance caseTimeout(Duration limit) {
        return with(plan.withCaseTimeout(limit));
    }

    /** Runs the test. It writes no file and prints nothing. */
    public ConformanceReport run() {
        Candidate candidate = new FunctionCandidate(testCase -> Objects.requireNonNull(
                        implementation.apply(new ConformanceCase(testCase)), "the implementation returned null")
                .toString());
        return new ConformanceReport(new Campaign(candidate, plan, Deadline.NONE, progress -> {}).run());
    }

    private Conformance with(Plan changed) {
        return new Conformance(implementation, changed);
    }
}
