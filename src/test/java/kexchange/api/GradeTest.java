package kexchange.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kexchange.testing.Cli;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grading, and included and excluded elements, through the library. */
class GradeTest {
    private static final List<String> JOBS = List.of("big", "l", "r");
    private static final Problem<String> BUILT = Problem.of(
            JOBS,
            IndependenceSystem.setPacking(job -> job.equals("big") ? List.of("l", "r") : List.of(job)),
            Objective.linear(job -> job.equals("big") ? 5 : 3));

    private static List<Problem<String>> problems() {
        return List.of(
                BUILT,
                Problem.of(JOBS, 2, BUILT::isIndependent, BUILT::value),
                Problem.ofDoubles(
                        JOBS, 2, BUILT::isIndependent, set -> BUILT.value(set).doubleValue()));
    }

    @Test
    void withinIsAnAssertion() {
        for (Problem<String> problem : problems()) {
            problem.gradeWithin(Set.of("big"), 0.2).requireHolds();
            problem.gradeWithin(Set.of("l", "r"), 0).requireHolds();
            assertThatThrownBy(problem.gradeWithin(Set.of("big"), 0.1)::requireHolds)
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("{l, r}");
            assertThat(problem.grade(Set.of("big")).bestFound()).contains(Set.of("l", "r"));
            assertThat(problem.grade(Set.of("big", "l")).verdict()).isEqualTo(Verdict.REFUTED);
        }
        assertThat(BUILT.grade(Set.of("big")).ratioAtMost()).contains(BigFraction.of(6, 5));
        assertThat(BUILT.grade(Set.of()).ratioAtMost()).isEmpty();
        assertThatThrownBy(() -> BUILT.gradeWithin(Set.of(), 5)).hasMessageContaining("5% is 0.05");
    }

    @Test
    void noGradeHoldsMoreSurelyThanTheOraclesHypotheses() {
        List<Integer> many = IntStream.range(0, 20).boxed().toList();
        Problem<Integer> sampled =
                Problem.of(many, IndependenceSystem.atMost(2), Objective.oracle(set -> BigFraction.of(set.size())));
        assertThat(sampled.gradeWithin(Set.of(0, 1), 0.01).verdict()).isEqualTo(Verdict.UNDECIDED);
        sampled.assumingHypotheses().gradeWithin(Set.of(0, 1), 0.01).requireHolds();

        Grade<String> convex = Problem.of(JOBS, 1, set -> true, set -> BigFraction.of(set.size() * set.size()))
                .grade(Set.of("l"));
        assertThat(convex.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(convex.upperBound()).isEmpty();
    }

    @Test
    void settledElementsShowInEveryResult() {
        for (Problem<String> problem : problems()) {
            Problem<String> open = problem.including(List.of("l"));
            assertThat(open.solve().elements()).containsExactly("l", "r");
            assertThat(open.solve().value()).isEqualTo(BigFraction.of(6));
            assertThat(open.excluding(List.of("r")).optimum().elements()).containsExactly("l");
            assertThat(open.atMost(1).withK(3).withTolerance(1e-9).solve().elements())
                    .containsExactly("l");
            assertThat(open.compare().solutions().values()).isNotEmpty().containsOnly(Set.of("l", "r"));
            assertThat(open.gap().solution()).contains(Set.of("l", "r"));
            assertThat(open.isIndependent(Set.of("r"))).isFalse();
            open.verify().requireHolds();
            open.check(Set.of("l", "r")).requireHolds();
            assertThat(open.check(Set.of("r")).verdict()).isEqualTo(Verdict.REFUTED);
            assertThatThrownBy(() -> open.including(List.of("big")))
                    .hasMessageStartingWith("including(…): {big, l} cannot");
            assertThatThrownBy(() -> open.atMost(0)).hasMessageContaining("limit of 0");
        }
    }

    @Test
    void aWrittenProblemAndAnswerGetTheSameGradeFromTheCommand(@TempDir Path folder) {
        Problem<Integer> problem = Problem.of(List.of(1, 2, 3), IndependenceSystem.atMost(1), Objective.linear(e -> e));
        problem.write(folder.resolve("problem.json"));
        problem.writeAnswer(folder.resolve("answer.json"), Set.of(2));

        Cli graded = Cli.run("grade", "--json", folder.resolve("problem.json"), folder.resolve("answer.json"));
        assertThat(graded.json().get("ratioAtMost").asString()).isEqualTo("3/2");
        assertThat(graded.err()).isEmpty();
    }
}
