package kexchange.solve.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.system.OracleSystem;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final Task STAR =
            new Task(Fixtures.load(Path.of("test-instances/gaps/g9-hyperedge.json")), Fixtures.rounded(4, "1/10"), 2);
    private static final Optimum OPTIMUM = BranchAndBound.solve(STAR.instance(), Deadline.NONE);

    @Test
    void aSpentEffortCutsOffTheBaselinesButNotAlgorithm2() {
        Comparison comparison = Comparison.of(STAR, OPTIMUM, Deadline.NONE, 20, progress -> {});
        assertThat(comparison.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(comparison.rows())
                .filteredOn(row -> ((Comparison.Ran) row).outcome().ending() != Outcome.Ending.CUT_OFF)
                .map(Comparison.Row::algorithm)
                .containsExactly(Algorithm.ALGORITHM_2);
    }

    @Test
    void aRunCutOffMidwayKeepsItsSteps() {
        Outcome whole = BaselineRuns.of(Algorithm.BERMAN, STAR);
        AtomicLong callsLeft = new AtomicLong(whole.calls().orElseThrow().total());
        Outcome cut = Algorithm.BERMAN.run(STAR, callsLeft::decrementAndGet, progress -> {});
        assertThat(cut.ending()).isEqualTo(Outcome.Ending.CUT_OFF);
        assertThat(cut.steps()).isNotEmpty().isEqualTo(whole.steps());
    }

    @Test
    void aResultOutsideItsGuaranteeIsRefuted() {
        Task withTooLowK = new Task(STAR.instance(), Fixtures.rounded(2, "1/10"), 2);
        assertThat(Comparison.of(withTooLowK, OPTIMUM, Deadline.NONE, progress -> {})
                        .verdict())
                .isEqualTo(Verdict.REFUTED);
    }

    @ParameterizedTest
    @CsvSource({"28, 50, HOLDS", "28, 51, UNDECIDED", "50, 51, UNDECIDED", "51, 60, REFUTED"})
    void anUnprovedOptimumDecidesOnlyFromTheSafeSide(int found, int upperBound, Verdict expected) {
        Comparison.Ran worthTen = new Comparison.Ran(
                Algorithm.GREEDY, Algorithm.GREEDY.guarantee(STAR), BaselineRuns.of(Algorithm.GREEDY, STAR));
        Optimum optimum =
                new Optimum(ElementSet.EMPTY, BigFraction.of(found), BigFraction.of(upperBound), Optimum.Method.CP_SAT);
        assertThat(worthTen.verdict(optimum)).isEqualTo(expected);
    }

    @Test
    void theCallsReportedAreTheCallsThatTheOraclesGet() {
        Instance star = STAR.instance();
        AtomicLong asked = new AtomicLong();
        OracleSystem watched = new OracleSystem(star.n(), 4, set -> {
            asked.incrementAndGet();
            return star.system().isIndependent(set);
        });
        Task task = new Task(new Instance(star.elements(), watched, star.objective()), STAR.parameters(), 2);
        for (Algorithm algorithm : List.of(Algorithm.ALGORITHM_2, Algorithm.OBLIVIOUS)) {
            asked.set(0);
            assertThat(BaselineRuns.of(algorithm, task).calls().orElseThrow().membership())
                    .isPositive()
                    .isEqualTo(asked.get());
        }
    }
}
