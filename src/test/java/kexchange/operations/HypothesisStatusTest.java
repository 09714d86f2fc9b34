package kexchange.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.objective.OracleObjective;
import kexchange.problem.system.OracleSystem;
import kexchange.testing.Fixtures;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HypothesisStatusTest {
    private static final Instance BUILT_IN = Fixtures.instance(
            "{'system': {'type': 'explicit', 'bases': [['a']]}, 'objective': {'type': 'constant', 'value': 0}}");
    private static final Instance OWN_F =
            new Instance(BUILT_IN.elements(), BUILT_IN.system(), new OracleObjective(1, set -> BigFraction.ZERO));
    private static final Instance OWN_SYSTEM = BUILT_IN.withSystem(new OracleSystem(1, 1, set -> true));
    private static final Witness WITNESS = new Witness("seen", Map.of("set", ElementSet.of(0)));

    /** The details are misleading on purpose, since only the basis may count. */
    private static final List<Check> CHECKS = List.of(
            Check.holds("hereditary", "").restingOn(Basis.HYPOTHESES),
            Check.undecided("monotone", "sampled"),
            Check.holds("direct", "pruned"),
            Check.holds("pruned", "exhaustive").restingOn(Basis.HYPOTHESES),
            Check.holds("searched", "exhaustive").restingOn(Basis.SOLVER),
            Check.refuted("false", WITNESS).restingOn(Basis.HYPOTHESES));

    @Test
    void anOpenHypothesisLeavesOnlyDirectChecksHolding() {
        List<Check> checks = new HypothesisStatus(OWN_F, false).appliedTo(CHECKS);

        assertThat(checks)
                .extracting(check -> check.status().label())
                .containsExactly("holds", "undecided", "holds", "undecided", "undecided", "refuted");
        assertThat(checks.get(4).basis()).isEqualTo(Basis.SOLVER);
        assertThat(checks.get(4).detail()).contains("not established (monotone)");
    }

    @Test
    void anAssumedHypothesisHoldsButNotAsADirectCheck() {
        List<Check> checks = new HypothesisStatus(OWN_F, true).appliedTo(CHECKS);

        assertThat(checks.get(1))
                .isEqualTo(Check.holds("monotone", "assumed; sampled").restingOn(Basis.HYPOTHESES));
        assertThat(checks.get(2)).isEqualTo(CHECKS.get(2));
        assertThat(checks.get(3)).isEqualTo(CHECKS.get(3).noting("assuming the hypotheses monotone"));
    }

    @Test
    void onlyAHypothesisOnTheUsersOwnOracleIsOpen() {
        List<Check> ofSystem = List.of(Check.undecided("hereditary", ""), Check.undecided("K3", ""), CHECKS.get(3));

        assertThat(new HypothesisStatus(OWN_SYSTEM, true).appliedTo(CHECKS)).isEqualTo(CHECKS);
        assertThat(new HypothesisStatus(OWN_F, true).appliedTo(ofSystem)).isEqualTo(ofSystem);
        assertThat(new HypothesisStatus(OWN_SYSTEM, true).appliedTo(ofSystem))
                .extracting(Check::status)
                .containsExactly(Verdict.HOLDS, Verdict.UNDECIDED, Verdict.HOLDS);
    }

    @ParameterizedTest
    @CsvSource({
        "eq-3, non-negative, non-negative",
        "union, monotone, monotone",
        "lemma-4.1, submodular, submodular",
        "eq-4-parts, submodular, both monotone and submodular"
    })
    void aLemmaThatNeedsOnlyFBlamesTheUsersFunction(String lemma, String hypothesis, String words) {
        List<Check> checks =
                List.of(Check.refuted("K1", WITNESS), Check.holds("eq-4", ""), Check.refuted(lemma, WITNESS));

        assertThat(new HypothesisStatus(OWN_F, false).brokenIn(checks))
                .contains(Check.refuted(
                        hypothesis,
                        new Witness("f is not " + words + ", or this could not happen: seen", WITNESS.sets())));
        assertThat(new HypothesisStatus(OWN_SYSTEM, false).brokenIn(checks)).isEmpty();
    }

    @Test
    void aBrokenHypothesisLeavesOnlyTheHypotheses() {
        Check broken = Check.refuted("monotone", WITNESS);

        assertThat(HypothesisStatus.refuting(CHECKS, broken)).containsExactly(CHECKS.get(0), broken);
    }
}
