package kexchange.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.FacilityLocation;
import kexchange.problem.objective.LogDet;
import kexchange.problem.system.AtMost;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Basis;
import kexchange.verdict.Verdict;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
    @Provide
    Arbitrary<Case> everyKind() {
        return Cases.any(8);
    }

    @Property(tries = 1000, seed = "1")
    void theOptimumLiesBetweenTheSetAndTheBound(@ForAll("everyKind") Case sample) {
        Instance instance = sample.instance();
        ElementSet start =
                OptimumEvidence.bound(instance, ElementSet.EMPTY, Deadline.NONE).rival();
        OptimumEvidence found = OptimumEvidence.bound(instance, start, Deadline.NONE);
        assertThat(instance.system().isIndependent(found.rival())).isTrue();
        assertThat(Fixtures.enumeratedOptimum(instance))
                .isBetween(found.optimum().value(), found.optimum().upperBound());
        assertThat(found.check().status()).isEqualTo(Verdict.HOLDS);
        assertThat(found.check().basis()).isEqualTo(Basis.HYPOTHESES);
    }

    @Property(tries = 500, seed = "1")
    void aTargetIsProvedOrBeaten(@ForAll("everyKind") Case sample, @ForAll @IntRange(min = 97, max = 103) int percent) {
        Instance instance = sample.instance();
        BigFraction optimum = Fixtures.enumeratedOptimum(instance);
        BigFraction target = optimum.multiply(percent).divide(100);
        Optimum found = OptimumEvidence.against(instance, ElementSet.EMPTY, target, Deadline.NONE)
                .optimum();
        assertThat(optimum).isBetween(found.value(), found.upperBound());
        if (optimum.compareTo(target) > 0) {
            assertThat(found.value()).isGreaterThan(target);
        } else {
            assertThat(found.upperBound()).isLessThanOrEqualTo(target);
        }
    }

    @Test
    void onPackingsAndDiscsTheBoundMeetsTheLinearProgram() {
        Dice dice = Dice.seeded(1);
        for (Instance instance : List.of(
                OptimiserTest.packing(dice, 1000, 500, () -> BigFraction.of(dice.between(1, 100))),
                discs(dice, 200, 14),
                clusters(dice, 60, 7))) {
            double simplex = LinearProgram.value(instance, "GLOP");
            assertThat(bound(instance).doubleValue()).isBetween(simplex - 1, simplex * 1.0005);
        }
    }

    /** With one feature, the best set is that of the largest amounts, and the relaxation has no better point. */
    @ParameterizedTest
    @CsvSource({"sqrt, e0", "sqrt, e-200", "sqrt, e400", "log1p, e0", "log1p, e-30", "log1p, e30"})
    void aCurveIsBoundedCloselyAtAnyScale(String function, String exponent) {
        Instance instance = Fixtures.instance("""
                {'atMost': 2, 'objective': {'type': 'concave', 'function': '%s', 'features':
                  {'a': {'f': 5#, 'none': 0}, 'b': {'f': 4#}, 'c': {'f': 3#, 'g': 0.001#}, 'd': {}}}}""".formatted(function).replace("#", exponent));
        assertThat(bound(instance).divide(Fixtures.enumeratedOptimum(instance)).doubleValue())
                .isBetween(1.0, 1.01);
    }

    @Test
    void aKernelOfLowRankIsBoundedWithinOnePerCent() {
        Dice dice = Dice.seeded(1);
        List<Map<Integer, Integer>> vectors = Stream.generate(
                        () -> Map.of(0, dice.between(-9, 9), 1, dice.between(-9, 9), 2, dice.between(0, 5)))
                .limit(40)
                .toList();
        Instance instance =
                limited(40, 12, LogDet.ofInnerProducts(vectors, Collections.nCopies(3, BigFraction.of(1, 30))));
        Optimum found =
                OptimumEvidence.bound(instance, ElementSet.EMPTY, Deadline.NONE).optimum();
        assertThat(found.upperBound().divide(found.value()).doubleValue()).isBetween(1.0, 1.01);
    }

    private static BigFraction bound(Instance instance) {
        return OptimumEvidence.bound(instance, ElementSet.EMPTY, Deadline.NONE)
                .optimum()
                .upperBound();
    }

    /** Discs of radius 5 at random places cover the points of a 40 × 40 grid. */
    static Instance discs(Dice dice, int n, int limit) {
        ElementSet grid = ElementSet.range(1600);
        List<ElementSet> covers = Stream.generate(() -> dice.roll(1600))
                .limit(n)
                .map(centre ->
                        grid.filter(point -> Math.hypot(point / 40 - centre / 40, point % 40 - centre % 40) <= 5))
                .toList();
        return limited(
                n, limit, new Coverage(covers, Names.numbered("u", 1600), Collections.nCopies(1600, BigFraction.ONE)));
    }

    /** Points in five clusters on a line serve each other, the better the nearer they are. */
    static Instance clusters(Dice dice, int n, int limit) {
        List<Integer> places = Stream.generate(() -> 300 * dice.roll(5) + dice.roll(200))
                .limit(n)
                .toList();
        ScaledMatrix offers = ScaledMatrix.of(
                Incidence.ofKeys(Collections.nCopies(n, ElementSet.range(n)), n),
                (e, client) -> BigFraction.of(100_000 / (100 + Math.abs(places.get(e) - places.get(client)))));
        return limited(n, limit, new FacilityLocation(offers, Names.numbered("c", n)));
    }

    private static Instance limited(int n, int limit, Objective objective) {
        return new Instance(Names.numbered("e", n), AtMost.of(AtMost.unconstrained(n), n, limit), objective);
    }
}
