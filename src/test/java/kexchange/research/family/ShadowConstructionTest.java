package kexchange.research.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Run;
import kexchange.problem.Claim;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadowConstructionTest {
    @Provide
    Arbitrary<Case> linearPackings() {
        return Cases.of(List.of("set-packing", "graph"), List.of("linear"), 6);
    }

    @Property(tries = 60, seed = "6")
    void anyLinearLocalOptimumStaysOneAndGainsItsOwnValue(@ForAll("linearPackings") Case drawn) {
        int k = drawn.parameters().k();
        Run run = Fixtures.literalRun(drawn.instance(), Fixtures.exact(k));
        Instance linear = drawn.instance().withClaim(new Claim(run.solution(), run.order(), Optional.empty()));

        Instance shadowed = ShadowConstruction.apply(linear, k, 2);

        ElementSet shadows = ElementSet.range(shadowed.n()).minus(ElementSet.range(linear.n()));
        assertThat(Claims.localOptimality(shadowed, Fixtures.exact(k), Deadline.NONE)
                        .status())
                .isEqualTo(Verdict.HOLDS);
        assertThat(shadowed.objective().value(shadows)).isEqualTo(run.value());
        assertThat(shadowed.objective().value(shadows.union(run.solution()))).isEqualTo(run.value());
        assertThat(shadowed.system().isIndependent(shadows.union(run.solution())))
                .isTrue();
    }

    @Test
    void withoutTheShrinkingAShadowBreaksTheClaim() {
        Instance unshrunk = Shadows.OWN.addTo(NamedInstances.tight(2, 0), 10);

        assertThat(Claims.localOptimality(unshrunk, Fixtures.exact(2), Deadline.NONE)
                        .status())
                .isEqualTo(Verdict.REFUTED);
    }

    @Test
    void sharedShadowsCoverAllOfTheSolutionWithOneElementForEachSlice() {
        Instance linear = NamedInstances.nineFifths().withShadows(0);

        Instance shadowed = Shadows.SHARED.addTo(linear, 3);

        assertThat(shadowed.n()).isEqualTo(linear.n() + 3);
        assertThat(shadowed.objective().value(Fixtures.set(shadowed, "shadow0", "shadow1", "shadow2")))
                .isEqualTo(BigFraction.of(5));
    }

    @Test
    void aShadowNeverTakesTheNameOfAnElement() {
        Instance linear = Fixtures.instance("""
                {'system': {'type': 'set-packing', 'sets': {'s': ['r'], 's.0': ['r']}},
                 'objective': {'type': 'linear', 'weights': {'s': 1, 's.0': 1}}, 'claim': {'solution': ['s']}}""");

        Instance shadowed = ShadowConstruction.of(linear, 1, Deadline.NONE);

        assertThat(shadowed.elements().all()).containsExactly("s", "s.0", "s.0'");
        assertThat(shadowed.claim().orElseThrow().ratio()).contains(BigFraction.of(2));
    }

    @ParameterizedTest
    @CsvSource({"1/2, 0.7071", "1/4, 1/2", "6/5, 1.0954", "99999999/100000000, 0.9999"})
    void rootsAreRoundedDown(String square, String root) {
        assertThat(ShadowConstruction.root(Fixtures.number(square))).isEqualTo(Fixtures.number(root));
    }
}
