package kexchange.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class StartingTest {
    /** s excludes a and b. From the optimum {a, b}, worth 14, the search goes to {s}, worth 10. */
    private static final Problem<String> CLAW = Problem.of(
            List.of("s", "a", "b"),
            2,
            set -> !set.contains("s") || set.size() == 1,
            set -> BigFraction.of(7 * set.size() + (set.contains("s") ? 3 : 0)));

    @Test
    void anAnswerComesBackWithTheGuaranteeAndIsNeverLost() {
        Problem<String> continued = CLAW.startingFrom(List.of("b", "a")).withoutRounding();
        Solution<String> solution = continued.solve();

        assertThat(solution.initialOrder()).containsExactly("b", "a", "s");
        assertThat(solution.elements()).containsExactly("s");
        assertThat(solution.bestMet()).containsExactly("a", "b");
        continued.verify().requireHolds();
        assertThat(continued.verify().solution().orElseThrow().start()).containsExactly("a", "b");
        assertThat(CLAW.excluding(List.of("s")).startingFromGreedy().solve().start())
                .containsExactly("a", "b");
    }

    @Test
    void aStartMustBeAnIndependentSetOfTheElements() {
        for (List<String> picks : List.of(List.of("a", "a"), List.of("y"), List.of("s", "a"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> CLAW.startingFrom(picks).solve());
        }
    }
}
