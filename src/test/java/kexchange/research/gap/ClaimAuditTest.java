package kexchange.research.gap;

import static kexchange.audit.Findings.assertRefuted;
import static kexchange.audit.Findings.assertUndecided;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import kexchange.audit.Findings;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.problem.Claim;
import kexchange.problem.Instance;
import kexchange.research.roots.RootSum;
import kexchange.support.Deadline;
import kexchange.testing.Fixtures;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimAuditTest {
    /** {s} is a local optimum of value 5; the optimum {a, b} is worth 7. */
    private static final Instance CLAW = Fixtures.instance("""
            {'system': {'type': 'graph', 'edges': [['s', 'a'], ['s', 'b']]},
             'objective': {'type': 'linear', 'weights': {'s': 5, 'a': 4, 'b': 3}}}""");

    private static ClaimAudit judge(String ratio, int upperBound, String... solution) {
        Claim claim = new Claim(Fixtures.set(CLAW, solution), Order.byIndex(3), Optional.of(Fixtures.number(ratio)));
        return judge(CLAW.withClaim(claim), Fixtures.exact(2), ElementSet.of(1, 2), upperBound);
    }

    private static ClaimAudit judge(Instance instance, Parameters parameters, ElementSet best, int upperBound) {
        RootSum found = RootSum.of(instance.objective().value(best));
        BestSet optimum =
                new BestSet(best, found, RootSum.of(BigFraction.of(upperBound)), Check.undecided("optimum", "given"));
        return ClaimAudit.of(GapQuestion.of(instance, parameters), optimum, Deadline.NONE);
    }

    @Test
    void aTrueClaimHoldsUpToTheExactRatio() {
        assertThat(Check.verdict(judge("7/5", 9, "s").checks())).isEqualTo(Verdict.HOLDS);
        assertThat(Findings.slacks(judge("7/5", 9, "s").checks()))
                .isEqualTo(Map.of("claim-local-optimality", "0", "claim-ratio", "0"));
    }

    @Test
    void aHigherRatioIsRefutedOnlyPastTheUpperBound() {
        assertRefuted(judge("1.41", 7, "s").checks(), "claim-ratio", "1.41 exceeds 1.4");
        assertUndecided(judge("9/5", 9, "s").checks(), "claim-ratio", "the best set found gives 1.4");
        assertRefuted(judge("1.81", 9, "s").checks(), "claim-ratio", "1.81 exceeds 1.8");
    }

    @Test
    void aSolutionThatIsDependentOrImprovableIsRefuted() {
        assertRefuted(judge("1", 7, "s", "a").checks(), "claim-feasibility", "{s, a}");
        assertRefuted(
                judge("1", 7, "a").checksNotingRounding(),
                "claim-local-optimality",
                "add {s (w = 5)}, remove {a (w = 4)}");
        assertRefuted(judge("1", 7, "a").checksNotingRounding(), "claim-local-optimality", "margin 9");
    }

    @Test
    void aWorthlessSolutionMeetsAnyRatio() {
        assertThat(Findings.find(judge("99", 7).checks(), "claim-ratio").detail())
                .contains("unbounded");
    }

    /** The heavy z makes α = 1, so the claw's weights are rounded down to whole numbers. */
    @ParameterizedTest
    @CsvSource({
        "5, 4, 3.5, HOLDS, is refuted.",
        "4.99, 3, 3, REFUTED, holds.",
        "6, 4, 3.5, HOLDS,",
        "4, 4, 3.5, REFUTED,"
    })
    void aVerdictThatRestsOnRoundingSaysSo(String s, String a, String b, Verdict verdict, String unrounded) {
        Instance instance = Fixtures.instance("""
                {'elements': ['s', 'a', 'b', 'z'], 'system': {'type': 'graph', 'edges': [['s', 'a'], ['s', 'b']]},
                 'objective': {'type': 'linear', 'weights': {'s': %s, 'a': %s, 'b': %s, 'z': 24}}}""".formatted(s, a, b));
        Claim claim = new Claim(Fixtures.set(instance, "s", "z"), Order.byIndex(4), Optional.empty());
        ElementSet optimum = Fixtures.set(instance, "a", "b", "z");

        ClaimAudit audit = judge(instance.withClaim(claim), Fixtures.rounded(2, "1/2"), optimum, 32);

        assertThat(Check.verdict(audit.checksNotingRounding())).isEqualTo(verdict);
        assertThat(audit.roundingNote())
                .isEqualTo(Optional.ofNullable(unrounded)
                        .map(words -> "With ‹no-rounding› the claimed solution's local optimality " + words));
    }
}
