package kexchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Run;
import kexchange.model.Step;
import kexchange.solve.optimum.CpSatOptimum;
import kexchange.testing.ByDefinition;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The paper's three claims about Algorithm 2, as properties of the literal engine's runs. The weights and α are worked
 * out afresh in {@link ByDefinition}. {@link PaperCasesTest} shows that the hard cases are among the samples.
 */
@StatisticsReport(onFailureOnly = true)
class PaperPropertiesTest {
    static final int TRIES = 2700;
    static final String SEED = "1";

    @Provide
    Arbitrary<Case> samples() {
        return Cases.randomAndAimed();
    }

    /** Lemma 4.5: a step that wins by some margin raises w²(S) by at least that margin, which is at least α². */
    @Property(tries = TRIES, seed = SEED)
    void lemma45EachStepRaisesThePotentialByItsMargin(@ForAll("samples") Case sample) {
        ByDefinition paper = ByDefinition.of(sample.instance(), sample.parameters());
        Run run = sample.literalRun();
        ElementSet s = run.start();
        List<Integer> order = IntStream.range(0, sample.instance().n()).boxed().toList();
        for (Step step : run.steps()) {
            BigFraction margin = paper.margin(step.replacement(), s, order);
            BigFraction before = paper.potential(s, order);
            s = s.minus(step.remove()).union(step.add());
            order = ByDefinition.withLast(step.add(), order);

            assertThat(margin)
                    .isGreaterThan(BigFraction.ZERO)
                    .isGreaterThanOrEqualTo(paper.alpha().pow(2));
            assertThat(paper.potential(s, order))
                    .isGreaterThanOrEqualTo(before.add(margin))
                    .isEqualTo(step.potential());
        }
        assertThat(run.alpha()).isEqualTo(paper.alpha());
        assertThat(run.solution()).isEqualTo(s);
        assertThat(run.order().elements()).isEqualTo(order);
    }

    /** Local optimality, the paper's (6): at the end, w²₍A,B₎(A) ≤ w²(B) for every k-replacement (A, B). */
    @Property(tries = TRIES, seed = SEED)
    void localOptimalityNoReplacementImprovesTheResult(@ForAll("samples") Case sample) {
        ByDefinition paper = ByDefinition.of(sample.instance(), sample.parameters());
        Run run = sample.literalRun();

        assertThat(sample.instance().system().isIndependent(run.solution())).isTrue();
        assertThat(paper.improvements(run.solution(), run.order().elements())).isEmpty();
    }

    /** Theorem 4.4: f(O) ≤ ((k+3)/2 + ε) · f(S). The optimum is CP-SAT's, or found by enumeration where it has no model. */
    @Property(tries = TRIES, seed = SEED)
    void theorem44TheOptimumIsWithinTheBound(@ForAll("samples") Case sample) {
        BigFraction epsilon = sample.parameters().epsilon().orElse(BigFraction.ZERO);
        BigFraction bound = BigFraction.of(sample.parameters().k() + 3, 2).add(epsilon);
        BigFraction value =
                sample.instance().objective().value(sample.literalRun().solution());
        Optional<BigFraction> byCpSat = CpSatOptimum.of(sample.instance());
        BigFraction optimum = byCpSat.orElseGet(() -> Fixtures.enumeratedOptimum(sample.instance()));

        assertThat(optimum).isBetween(value, bound.multiply(value));
        Statistics.label("by CP-SAT")
                .collect(byCpSat.isPresent())
                .coverage(seen -> seen.check(true).percentage(share -> share > 60));
    }
}
