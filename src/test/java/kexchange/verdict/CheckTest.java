package kexchange.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @ParameterizedTest
    @CsvSource({
        "HOLDS, HOLDS, HOLDS",
        "HOLDS, UNDECIDED, UNDECIDED",
        "HOLDS, REFUTED, REFUTED",
        "UNDECIDED, UNDECIDED, UNDECIDED",
        "UNDECIDED, REFUTED, REFUTED",
        "REFUTED, REFUTED, REFUTED"
    })
    void theWorseVerdictWinsInEitherOrder(Verdict one, Verdict other, Verdict both) {
        assertThat(List.of(one.and(other), other.and(one))).containsOnly(both);
    }

    @ParameterizedTest
    @CsvSource({
        "DIRECT, DIRECT, DIRECT",
        "DIRECT, HYPOTHESES, HYPOTHESES",
        "DIRECT, SOLVER, SOLVER",
        "HYPOTHESES, HYPOTHESES, HYPOTHESES",
        "HYPOTHESES, SOLVER, SOLVER",
        "SOLVER, SOLVER, SOLVER"
    })
    void theWeakerBasisWinsInEitherOrder(Basis one, Basis other, Basis both) {
        assertThat(List.of(one.and(other), other.and(one))).containsOnly(both);
    }

    /** The optimum is known to lie between 5 and 8. */
    @ParameterizedTest
    @CsvSource({
        "4, REFUTED, HOLDS",
        "5, UNDECIDED, HOLDS",
        "7, UNDECIDED, UNDECIDED",
        "8, HOLDS, UNDECIDED",
        "9, HOLDS, REFUTED"
    })
    void aClaimOnTheOptimumIsDecidedOnlyWhereBothEndsAgree(int number, Verdict atMost, Verdict atLeast) {
        assertThat(Verdict.onOptimum(5, 8, optimum -> optimum <= number)).isEqualTo(atMost);
        assertThat(Verdict.onOptimum(5, 8, optimum -> optimum >= number)).isEqualTo(atLeast);
    }

    @Test
    void aCheckKeepsItsBasisAndSlackWhenItIsReworded() {
        Check check = Check.holds("a", "so", BigFraction.ONE)
                .restingOn(Basis.SOLVER)
                .restingOn(Basis.HYPOTHESES)
                .noting("more")
                .renamed("b");

        assertThat(List.of(check.id(), check.detail())).containsExactly("b", "so; more");
        assertThat(check.basis()).isEqualTo(Basis.SOLVER);
        assertThat(check.slack()).contains(BigFraction.ONE);
    }

    @Test
    void onlyACheckOfThatIdWhichHoldsCounts() {
        List<Check> checks =
                List.of(Check.holds("a", ""), Check.undecided("b", ""), Check.refuted("c", new Witness("", Map.of())));

        assertThat(List.of("a", "b", "c", "d"))
                .filteredOn(id -> Check.holdsAmong(checks, id))
                .containsExactly("a");
    }

    @Test
    void aLimitMakesACheckUndecided() {
        Check check = Check.unlessLimited("a", () -> {
            throw new LimitReached("no time");
        });

        assertThat(check).isEqualTo(Check.undecided("a", "not finished: no time"));
    }
}
