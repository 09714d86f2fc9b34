package kexchange.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import kexchange.audit.WeightedSolution;
import kexchange.audit.local.LocalOptimality;
import kexchange.audit.local.SwapSize;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.StepListener;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeNumber;
import kexchange.problem.system.AtMost;
import kexchange.solve.Engine;
import kexchange.solve.fast.FastEngine;
import kexchange.solve.reference.Algorithm2;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import kexchange.verification.OptimumMode;
import kexchange.verification.Verification;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grades, and included and excluded elements, held against a listing of the whole instance's independent sets. */
class GradingTest {
    @Provide
    Arbitrary<Case> cases() {
        return Cases.any(8);
    }

    /** Half of the instances get a limit too. Any included set is part of an independent one. */
    private static Instance restricted(Case sample, Dice dice) {
        Instance whole = dice.oneIn(2) ? AtMost.of(sample.instance(), dice.between(2, 6)) : sample.instance();
        ElementSet included = dice.pick(Fixtures.independentSets(whole)).filter(e -> dice.oneIn(2));
        return Restrictions.apply(
                whole, included, ElementSet.range(whole.n()).minus(included).filter(e -> dice.oneIn(8)));
    }

    private static List<ElementSet> allowed(Instance instance) {
        return Fixtures.independentSets(instance.whole()).stream()
                .filter(set -> set.containsAll(instance.included())
                        && set.intersect(instance.excluded()).isEmpty())
                .toList();
    }

    private static BigFraction optimum(Instance instance) {
        return allowed(instance).stream()
                .map(instance.whole().objective()::value)
                .reduce(Numbers::max)
                .orElseThrow();
    }

    private static Operations operations(Instance instance) {
        return new Operations(instance, Deadline.NONE, phase -> {});
    }

    @Property(tries = 300, seed = "1")
    void whatIsLeftToChooseHasExactlyTheAllowedSetsAndTheirStructure(@ForAll("cases") Case sample, @ForAll long seed) {
        Instance instance = restricted(sample, Dice.seeded(seed));
        List<ElementSet> allowed = allowed(instance);
        IndependenceSystem system = instance.system();
        for (ElementSet shown : Fixtures.subsets(ElementSet.range(instance.n()))) {
            ElementSet set = instance.chosenPart(shown);
            boolean independent = allowed.contains(shown);
            assertThat(system.isIndependent(set)).isEqualTo(independent);
            assertThat(system.unlimited().isIndependent(set)
                            && set.size() <= system.atMost().orElse(set.size()))
                    .isEqualTo(independent);
            system.asPacking()
                    .ifPresent(packing -> assertThat(packing.admits(set)).isEqualTo(independent));
            assertThat(ElementSet.range(system.locality().keyCount()).stream()
                            .allMatch(key -> system.isIndependent(
                                    system.locality().members(key).intersect(set))))
                    .isEqualTo(independent);
        }
    }

    @Property(tries = 250, seed = "2")
    void bothEnginesAgreeAndEveryClaimHoldsWithElementsSettled(@ForAll("cases") Case sample, @ForAll long seed) {
        Instance instance = restricted(sample, Dice.seeded(seed));
        Parameters parameters = new Parameters(
                ExchangeNumber.of(instance, Deadline.NONE), sample.parameters().epsilon());
        Run literal = Fixtures.literalRun(instance, parameters);
        Verification found = operations(instance).verify(parameters, Engine.FAST, OptimumMode.EXACT);

        assertThat(found.run().orElseThrow().steps()).isEqualTo(literal.steps());
        assertThat(allowed(instance)).contains(instance.withIncluded(literal.solution()));
        assertThat(found.checks()).allMatch(check -> check.status() == Verdict.HOLDS);
        assertThat(found.optimum().orElseThrow().value()).isEqualTo(optimum(instance));
        Statistics.collect(!instance.included().isEmpty() && !literal.steps().isEmpty());
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 20));
    }

    @Provide
    Arbitrary<Case> withSlots() {
        return Cases.of(List.of("matroid-intersection", "matroid-parity"), List.of("linear", "coverage"), 11)
                .filter(sample -> sample.toString().contains("transversal")
                        && sample.parameters().k() <= 2);
    }

    /** Any start will do, since the steps depend on it, and a poor one makes included points change their slots. */
    @Property(tries = 200, seed = "4")
    void includedElementsKeepTheirSlotsInTheFastEngineAndThePrunedSearch(
            @ForAll("withSlots") Case sample, @ForAll long seed) {
        Dice dice = Dice.seeded(seed);
        Instance instance = restricted(sample, dice);
        Parameters parameters = Fixtures.exact(ExchangeNumber.of(instance, Deadline.NONE));
        State start = new State(instance.chosenPart(dice.pick(allowed(instance))), Order.byIndex(instance.n()));
        State end = new Algorithm2(instance.n(), instance.system(), instance.objective(), parameters)
                .run(start, StepListener.NONE);

        assertThat(new FastEngine(instance, parameters, Deadline.NONE).run(start, StepListener.NONE))
                .isEqualTo(end);
        for (State state : List.of(start, end)) {
            WeightedSolution weighted = new WeightedSolution(instance, BigFraction.ZERO, state);
            assertThat(LocalOptimality.byPruning(weighted, SwapSize.of(parameters.k()), Deadline.NONE)
                            .check()
                            .status())
                    .isEqualTo(state.equals(end) ? Verdict.HOLDS : Verdict.REFUTED);
        }
        Statistics.collect(!instance.included().isEmpty() && !start.solution().equals(end.solution()));
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 30));
    }

    /** The repair favours larger sets, and here lifts {a, b}, which is worth far less than {c}, above it. */
    @ParameterizedTest
    @ValueSource(strings = {"""
                {'elements': ['a', 'b', 'c'], 'system': {'type': 'graph', 'edges': [['a', 'c'], ['b', 'c']]},
                 'objective': {'type': 'table', 'tolerance': 0.1, 'values': [
                 {'set': [], 'value': 0}, {'set': ['a'], 'value': 20},
                 {'set': ['b'], 'value': 20}, {'set': ['a', 'b'], 'value': 40}, {'set': ['c'], 'value': 100},
                 {'set': ['a', 'c'], 'value': 120}, {'set': ['b', 'c'], 'value': 120},
                 {'set': ['a', 'b', 'c'], 'value': 140}]}}""", """
                {'elements': ['a', 'b', 'c', 'd'],
                 'system': {'type': 'graph', 'edges': [['a', 'c'], ['b', 'c'], ['d', 'd']]},
                 'objective': {'type': 'concave', 'function': 'log1p',
                  'features': {'a': {'w': 1e-40}, 'b': {'x': 1e-40}, 'c': {'y': 1e-35}, 'd': {'z': 1}}}}"""})
    void aLargeAdditiveTermLetsNoPoorAnswerPass(String json) {
        Grade grade = operations(Fixtures.instance(json))
                .grade(List.of(ElementSet.of(0, 1)), Optional.of(BigFraction.of(1, 20)))
                .get(0);
        assertThat(grade.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(grade.checks().get(2).detail()).contains("too large to neglect");
        assertThat(grade.isOptimal()).isFalse();
    }

    @Property(tries = 250, seed = "3")
    void withinHoldsExactlyWhenTheAnswerIsThatClose(
            @ForAll("cases") Case sample, @ForAll long seed, @ForAll @IntRange(max = 60) int percent) {
        Dice dice = Dice.seeded(seed);
        Instance instance = dice.oneIn(2) ? sample.instance() : restricted(sample, dice);
        List<ElementSet> allowed = allowed(instance);
        List<ElementSet> answers = List.of(dice.pick(allowed), dice.pick(allowed), dice.choose(3, instance.n()));
        BigFraction optimum = optimum(instance);
        BigFraction share = BigFraction.of(percent, 100);

        for (Grade grade : operations(instance).grade(answers, Optional.of(share))) {
            BigFraction shortfall = optimum.multiply(BigFraction.ONE.subtract(share))
                    .subtract(instance.whole().objective().value(grade.answer()));
            if (!allowed.contains(grade.answer())) {
                assertThat(grade.verdict()).isEqualTo(Verdict.REFUTED);
            } else if (shortfall.signum() <= 0) {
                assertThat(grade.verdict()).isEqualTo(Verdict.HOLDS);
            } else if (shortfall.compareTo(BigFraction.of(1, 1_000_000_000)) < 0
                    && instance.objective().isRepaired()) {
                assertThat(grade.verdict()).isNotEqualTo(Verdict.HOLDS);
            } else {
                assertThat(grade.verdict()).isEqualTo(Verdict.REFUTED);
                assertThat(allowed)
                        .contains(grade.checks()
                                .get(2)
                                .witness()
                                .orElseThrow()
                                .sets()
                                .get("better"));
            }
            grade.optimum().ifPresent(found -> assertThat(optimum).isBetween(found.value(), found.upperBound()));
            Statistics.collect(allowed.contains(grade.answer()), grade.verdict());
        }
        Statistics.coverage(seen -> {
            seen.check(true, Verdict.HOLDS).count(count -> count >= 50);
            seen.check(true, Verdict.REFUTED).count(count -> count >= 50);
        });
    }
}
