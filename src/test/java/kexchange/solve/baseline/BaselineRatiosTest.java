package kexchange.solve.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.EnumSet;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.support.Deadline;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bounds of proofs-notes/baselines.md. Each property also demands cases on which a weaker search would fail it. */
@StatisticsReport(onFailureOnly = true)
class BaselineRatiosTest {
    private static final BigFraction NEARLY = BigFraction.of(95, 100);

    @Provide
    Arbitrary<Case> anyCase() {
        return Cases.any(8);
    }

    @Provide
    Arbitrary<Case> linear() {
        return Contests.linear(4);
    }

    @Provide
    Arbitrary<Case> linearWithLargeK() {
        return Contests.linear(6);
    }

    @Provide
    Arbitrary<Case> shadowed() {
        return Contests.shadowed(4);
    }

    @Property(seed = "31", tries = 400)
    void everyGuaranteeHoldsForEverySystemAndObjective(
            @ForAll("anyCase") Case given, @ForAll @IntRange(min = 1, max = 3) int size) {
        Task task = BaselineRuns.task(given, size);
        BigFraction optimum = Fixtures.enumeratedOptimum(given.instance());
        for (Algorithm algorithm : EnumSet.range(Algorithm.GREEDY, Algorithm.ALGORITHM_1)) {
            if (algorithm.whyNot(given.instance()).isEmpty()) {
                assertThat(ratio(algorithm, task, optimum))
                        .as(algorithm.label())
                        .isLessThanOrEqualTo(algorithm.guarantee(task).orElseThrow());
            }
        }
    }

    @Property(seed = "32", tries = 200)
    void greedyIsWithinKPlusOne(@ForAll("shadowed") Case given) {
        holdsAndIsNearlyMet(Algorithm.GREEDY, BaselineRuns.task(given, 1));
    }

    @Property(seed = "33", tries = 900)
    void algorithm1IsWithinHalfOfKPlusOneOverOneMinusEpsilon(@ForAll("linear") Case given) {
        holdsAndIsNearlyMet(Algorithm.ALGORITHM_1, BaselineRuns.task(given, 1));
    }

    @Property(seed = "34", tries = 500)
    void bermanIsWithinHalfOfKPlusOne(@ForAll("linear") Case given) {
        holdsAndIsNearlyMet(Algorithm.BERMAN, BaselineRuns.task(given, 1));
    }

    @Property(seed = "35", tries = 300)
    void obliviousSearchIsWithinKPlusOneOverP(
            @ForAll("shadowed") Case given, @ForAll @IntRange(min = 1, max = 3) int size) {
        holdsAndIsNearlyMet(Algorithm.OBLIVIOUS, BaselineRuns.task(given, size));
    }

    @Property(seed = "36", tries = 400)
    void obliviousSearchSavesOneOnLinearObjectives(
            @ForAll("linear") Case given, @ForAll @IntRange(min = 1, max = 3) int size) {
        holdsAndIsNearlyMet(Algorithm.OBLIVIOUS, BaselineRuns.task(given, size));
    }

    @Property(seed = "37", tries = 200)
    void obliviousSearchIsWithinHalfOfKPlusOneOnEqualWeights(@ForAll("linear") Case given) {
        Instance instance = given.instance();
        Linear unit = new Linear(Collections.nCopies(instance.n(), BigFraction.ONE));
        Task task = new Task(new Instance(instance.elements(), instance.system(), unit), given.parameters(), 2);
        assertThat(Algorithm.OBLIVIOUS.guarantee(task)).contains(BigFraction.of(task.k() + 1, 2));
        holdsAndIsNearlyMet(Algorithm.OBLIVIOUS, task);
    }

    @Property(seed = "38", tries = 300)
    void chandraAndHalldorssonAreWithinTwoThirdsOfKPlusOne(@ForAll("linearWithLargeK") Case given) {
        Task task = BaselineRuns.task(given, 1);
        BigFraction optimum =
                BranchAndBound.solve(task.instance(), Deadline.NONE).value();
        BigFraction guarantee = Algorithm.CHANDRA_HALLDORSSON.guarantee(task).orElseThrow();
        assertThat(ratio(Algorithm.CHANDRA_HALLDORSSON, task, optimum)).isLessThanOrEqualTo(guarantee);
        demandSome(
                "the greedy start is outside the guarantee",
                ratio(Algorithm.GREEDY, task, optimum).compareTo(guarantee) > 0);
    }

    @ParameterizedTest
    @CsvSource({
        "GREEDY,              coverage, 3, 2, 4",
        "BERMAN,              linear,   3, 2, 2",
        "CHANDRA_HALLDORSSON, linear,   3, 2, 8/3",
        "ALGORITHM_1,         linear,   3, 2, 20/9",
        "ALGORITHM_2,         coverage, 3, 2, 31/10",
        "OBLIVIOUS,           coverage, 3, 4, 13/4",
        "OBLIVIOUS,           coverage, 1, 4, 2",
        "OBLIVIOUS,           linear,   3, 4, 9/4",
        "OBLIVIOUS,           linear,   1, 4, 1",
        "OBLIVIOUS,           unit,     3, 1, 3",
        "OBLIVIOUS,           unit,     3, 4, 2",
        "OBLIVIOUS,           unit,     2, 4, 5/4"
    })
    void theStatedGuaranteesAreThoseOfTheNotes(Algorithm algorithm, String kind, int k, int size, String expected) {
        String objective = kind.equals("coverage")
                ? "'coverage', 'covers': {'a': ['x'], 'b': ['x']}"
                : "'linear', 'weights': {'a': 1, 'b': " + (kind.equals("unit") ? 1 : 2) + "}";
        Instance instance = Fixtures.instance(
                "{'system': {'type': 'set-packing', 'sets': {'a': [], 'b': []}}, 'objective': {'type': " + objective
                        + "}}");
        assertThat(algorithm.guarantee(new Task(instance, Fixtures.rounded(k, "1/10"), size)))
                .contains(Fixtures.number(expected));
    }

    private static void holdsAndIsNearlyMet(Algorithm algorithm, Task task) {
        BigFraction ratio = ratio(
                algorithm,
                task,
                BranchAndBound.solve(task.instance(), Deadline.NONE).value());
        BigFraction guarantee = algorithm.guarantee(task).orElseThrow();
        assertThat(ratio).isLessThanOrEqualTo(guarantee);
        demandSome(
                "k ≥ 2, and within 5% of the guarantee",
                task.k() >= 2 && ratio.compareTo(guarantee.multiply(NEARLY)) >= 0);
    }

    private static void demandSome(String label, boolean isOne) {
        Statistics.label(label)
                .collect(isOne)
                .coverage(cases -> cases.check(true).count(count -> count >= 3));
    }

    private static BigFraction ratio(Algorithm algorithm, Task task, BigFraction optimum) {
        Outcome outcome = BaselineRuns.of(algorithm, task);
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.FINISHED);
        assertThat(task.instance().system().isIndependent(outcome.solution())).isTrue();
        return Numbers.ratio(optimum, task.instance().objective().value(outcome.solution()))
                .orElseThrow();
    }
}
