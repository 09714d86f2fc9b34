package kexchange.audit.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import kexchange.audit.Findings;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharperBoundTest {
    /** One member against three rivals. The last rival's weight sets the ratio, which is 2 more. */
    private static final String STAR = """
            {'system': {'type': 'graph', 'edges': [['s', 'a'], ['s', 'b'], ['s', 'c']]},
             'objective': {'type': 'linear', 'weights': {'s': 1, 'a': 1, 'b': 1, 'c': '%s'}}}""";

    private static final ElementSet RIVALS = ElementSet.of(1, 2, 3);

    private static Check check(String lastWeight, String upperBound, Parameters parameters) {
        Instance star = Fixtures.instance(STAR.formatted(lastWeight));
        WeightedSolution weighted = new WeightedSolution(star, BigFraction.ZERO, State.byIndex(ElementSet.of(0), 4));
        return sharper(parameters, weighted, RIVALS, Fixtures.number(upperBound));
    }

    private static Check sharper(
            Parameters parameters, WeightedSolution weighted, ElementSet best, BigFraction upperBound) {
        return new RatioAudit(weighted, best, upperBound, Basis.SOLVER)
                .sharper(SharperBound.of(parameters).orElseThrow());
    }

    @Provide
    Arbitrary<Case> everyKind() {
        return Cases.any(7);
    }

    /** A k-exchange system is one for every greater k too. */
    @Property(tries = 150, seed = "161")
    void holdsAtTheEndOfEveryRun(@ForAll("everyKind") Case drawn) {
        Instance instance = drawn.instance();
        Parameters parameters = new Parameters(
                Math.max(3, drawn.parameters().k()), drawn.parameters().epsilon());
        Run run = Fixtures.literalRun(instance, parameters);
        ElementSet optimum =
                Collections.max(Fixtures.independentSets(instance), Comparator.comparing(instance.objective()::value));

        Check check = sharper(
                parameters,
                new WeightedSolution(instance, run.alpha(), run.end()),
                optimum,
                instance.objective().value(optimum));

        assertThat(check.status()).as(check.detail()).isEqualTo(Verdict.HOLDS);
    }

    /** The run is stopped after its start, at a ratio of 2.95, which the paper's bound of 3 lets through. */
    @Test
    void aTamperedRunFailsItWhereThePapersBoundHolds() {
        Instance star = Fixtures.instance(STAR.formatted("0.95"));
        Parameters parameters = Fixtures.exact(3);
        Run run = Fixtures.literalRun(star, parameters);
        WeightedSolution honest = new WeightedSolution(star, run.alpha(), run.end());
        WeightedSolution tampered = new WeightedSolution(star, run.alpha(), run.beginning());
        BigFraction optimum = Fixtures.number("2.95");

        Check check = sharper(parameters, tampered, RIVALS, optimum);

        assertThat(sharper(parameters, honest, RIVALS, optimum).status()).isEqualTo(Verdict.HOLDS);
        assertThat(ProofAuditTest.theorem(tampered, parameters, RIVALS, optimum).status())
                .isEqualTo(Verdict.HOLDS);
        assertThat(check.status()).isEqualTo(Verdict.REFUTED);
        assertThat(check.detail()).endsWith("O = {a, b, c} and S = {s}: the ratio 2.95 exceeds ≈2.9142 (3/2 + √2)");
        assertThat(check.witness().orElseThrow().sets()).containsEntry("optimum", RIVALS);
    }

    /** √2 = 1.41421356237309504880168…, and a double cannot tell these neighbours apart. */
    @ParameterizedTest
    @CsvSource({"0.91421356237309504880, HOLDS", "0.91421356237309504881, REFUTED"})
    void itIsDecidedExactly(String weight, Verdict verdict) {
        assertThat(check(weight, "2" + weight.substring(1), Fixtures.exact(3)).status())
                .isEqualTo(verdict);
    }

    @Test
    void epsilonAndKRaiseIt() {
        assertThat(check("1.01", "3.01", Fixtures.rounded(3, "1/10")).status()).isEqualTo(Verdict.HOLDS);
        assertThat(check("1.02", "3.02", Fixtures.rounded(3, "1/10")).status()).isEqualTo(Verdict.REFUTED);
        assertThat(check("1.41", "3.41", Fixtures.exact(4)).status()).isEqualTo(Verdict.HOLDS);
        assertThat(check("1.42", "3.42", Fixtures.exact(4)).status()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void anUpperBoundOnTheOptimumCanConfirmItButNeverRefutesIt() {
        assertThat(check("0.5", "2.9", Fixtures.exact(3)).status()).isEqualTo(Verdict.HOLDS);
        assertThat(check("0.5", "2.92", Fixtures.exact(3)).status()).isEqualTo(Verdict.UNDECIDED);
        assertThat(check("0.92", "4", Fixtures.exact(3)).status()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void thereIsNoneBelowThree() {
        assertThat(SharperBound.of(Fixtures.exact(2))).isEmpty();
    }

    @Test
    void itSaysWhetherItComparedTheOptimumOrAnUpperBound() {
        assertThat(check("0.5", "2.5", Fixtures.exact(3)).detail()).startsWith("f(O) ≤");
        assertThat(check("0.5", "2.9", Fixtures.exact(3)).detail()).startsWith("an upper bound on f(O) ≤");
    }

    @Test
    void aWorthlessSolutionExceedsIt() {
        WeightedSolution nothing = Findings.at(Fixtures.instance(STAR.formatted("1")), "0");
        Check check = sharper(Fixtures.exact(3), nothing, RIVALS, BigFraction.of(3));
        assertThat(check.status()).isEqualTo(Verdict.REFUTED);
        assertThat(check.detail()).endsWith("the ratio ∞ exceeds ≈2.9142 (3/2 + √2)");
    }

    /** 11/6 + √2 = 3.24754689570642838213502… */
    @Test
    void aNearMissIsShownWithEnoughRightDigitsToTellItFromTheBound() {
        assertThat(check("1.24754689570642838215", "4", Fixtures.rounded(3, "1/3"))
                        .detail())
                .contains("≈3.2475468957064283822 exceeds ≈3.2475468957064283821 (");
    }
}
