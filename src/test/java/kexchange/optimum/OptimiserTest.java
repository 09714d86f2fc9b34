package kexchange.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Relaxation;
import kexchange.problem.objective.Linear;
import kexchange.problem.objective.OracleObjective;
import kexchange.problem.system.SetPacking;
import kexchange.solve.optimum.BoundExceeded;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.solve.optimum.CpSat;
import kexchange.solve.optimum.Optimum;
import kexchange.solve.optimum.StopRule;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@StatisticsReport(onFailureOnly = true)
class OptimiserTest {

    @Provide
    Arbitrary<Case> everyKind() {
        return Cases.any(8);
    }

    @Property(tries = 1500, seed = "1")
    void allSearchesEqualEnumerationForEverySystemAndObjective(@ForAll("everyKind") Case sample) {
        Optimum found = assertOptimal(sample.instance());
        if (sample.instance()
                                .objective()
                                .value(ElementSet.range(sample.instance().n()))
                                .compareTo(BigFraction.of(10_000))
                        < 0
                && found.value().signum() > 0
                && !sample.instance().objective().isRepaired()) {
            assertThat(found.method())
                    .as("small numbers never need the fallback")
                    .isEqualTo(Optimum.Method.BOTH);
        }
        Statistics.collect(sample.system(), sample.objective(), found.method());
        Statistics.coverage(seen -> SystemType.all()
                .keySet()
                .forEach(system -> ObjectiveType.all()
                        .keySet()
                        .forEach(objective -> seen.check(system, objective, usualMethod(objective))
                                .count(count -> count >= 5))));
    }

    /** Roots and logarithms have no integer program. */
    private static Optimum.Method usualMethod(String objective) {
        return List.of("concave", "log-det").contains(objective)
                ? Optimum.Method.BRANCH_AND_BOUND
                : Optimum.Method.BOTH;
    }

    @ParameterizedTest
    @CsvSource({"52, BOTH", "58, BOTH", "100, BRANCH_AND_BOUND"})
    void weightsThatDifferInTheirLastBitsAreToldApart(int exponent, Optimum.Method method) {
        for (int seed = 0; seed < 60; seed++) {
            Dice dice = Dice.seeded(seed);
            Instance instance = packing(dice, 12, 9, Cases.huge(dice, exponent));
            assertThat(assertOptimal(instance).method()).isEqualTo(method);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 100})
    void aSearchCutShortGivesAnIndependentSetAndABoundAndIsNotCalledOptimal(int exponent) {
        Dice dice = Dice.seeded(1);
        Instance instance = packing(
                dice,
                1500,
                750,
                () -> BigFraction.of(BigInteger.TWO.pow(exponent)).multiply(dice.between(1, 100)));
        Optimum found = OptimumEvidence.find(instance, ElementSet.EMPTY, Deadline.after(Duration.ofMillis(500)))
                .optimum();
        assertThat(found.isProved()).isFalse();
        assertThat(instance.system().isIndependent(found.solution())).isTrue();
        assertThat(found.value())
                .isEqualTo(instance.objective().value(found.solution()))
                .isGreaterThan(BigFraction.ZERO)
                .isLessThan(found.upperBound());
    }

    @Test
    void cpSatIsSetAsideWhenItFallsShortButRefutesABoundThatItsSetBeats() {
        Instance instance = packing(Dice.seeded(1), 12, 9, () -> BigFraction.ONE);
        IntegerProgram program = Relaxation.of(instance).orElseThrow().program();
        Function<Integer, Optional<Optimum>> against = claimed -> {
            BigFraction value = BigFraction.of(claimed);
            Optimum own = new Optimum(ElementSet.EMPTY, value, value, Optimum.Method.BRANCH_AND_BOUND);
            return CpSat.solve(instance, program, own, ElementSet.EMPTY, OptionalInt.empty(), Deadline.NONE);
        };
        assertThat(against.apply(100)).isEmpty();
        assertThatThrownBy(() -> against.apply(1)).isInstanceOf(BoundExceeded.class);
    }

    /** These are too large to enumerate, so the two searches that suit them check each other. */
    @Test
    void cpSatFromAStartAndThePricedSearchAgree() {
        for (int seed = 0; seed < 10; seed++) {
            Dice dice = Dice.seeded(seed);
            Instance instance = packing(dice, 110, 45, () -> BigFraction.of(dice.between(1, 100)));
            IntegerProgram program = Relaxation.of(instance).orElseThrow().program();
            Optimum start = OptimumEvidence.bound(instance, ElementSet.EMPTY, Deadline.NONE)
                    .optimum();
            Optimum priced = new PricedSearch(instance, program, start, StopRule.OPTIMUM).resume(Deadline.NONE);
            Optimum solved = CpSat.solve(instance, program, start, start.solution(), OptionalInt.empty(), Deadline.NONE)
                    .orElseThrow();
            assertThat(priced.isProved() && solved.isProved()).isTrue();
            assertThat(priced.value()).isEqualTo(solved.value());
        }
    }

    @Test
    void withNoTimeAtAllThereIsStillASetToShow() {
        Dice dice = Dice.seeded(1);
        Instance instance = packing(dice, 1500, 750, () -> BigFraction.of(dice.between(1, 100)));
        Optimum found = OptimumEvidence.find(instance, ElementSet.EMPTY, Deadline.after(Duration.ZERO))
                .optimum();
        assertThat(found.solution()).isNotEmpty();
        assertThat(instance.system().isIndependent(found.solution())).isTrue();
        assertThat(found.value()).isLessThan(found.upperBound());
    }

    @Test
    void anOracleThatStopsTheWorkMidwayDoesNotLoseTheBestSet() {
        Dice dice = Dice.seeded(1);
        Instance sets = packing(dice, 150, 60, () -> BigFraction.of(dice.between(1, 100)));
        for (int calls : List.of(50, 350, 1000)) {
            Budget budget = new Budget(calls, Deadline.NONE);
            Instance stopping = new Instance(sets.elements(), sets.system(), new OracleObjective(sets.n(), set -> {
                budget.spend(1);
                return sets.objective().value(set);
            }));
            Optimum found = OptimumEvidence.find(stopping, ElementSet.EMPTY, Deadline.NONE)
                    .optimum();
            assertThat(found.solution()).isNotEmpty();
            assertThat(found.value())
                    .isEqualTo(sets.objective().value(found.solution()))
                    .isLessThan(found.upperBound());
        }
    }

    @Test
    void aSetWorthMoreThanTheUpperBoundIsAFault() {
        Optimum wrong = new Optimum(ElementSet.EMPTY, BigFraction.ONE, BigFraction.ONE, Optimum.Method.CP_SAT);
        assertThatThrownBy(() -> wrong.orBetter(ElementSet.of(0), BigFraction.of(2)))
                .hasMessageContaining("an independent set is worth 2");
    }

    private static Optimum assertOptimal(Instance instance) {
        BigFraction expected = Fixtures.enumeratedOptimum(instance);
        Optimum found =
                OptimumEvidence.find(instance, ElementSet.EMPTY, Deadline.NONE).optimum();
        List<Optimum> answers = new ArrayList<>(List.of(found, BranchAndBound.solve(instance, Deadline.NONE)));
        Relaxation.of(instance).ifPresent(model -> {
            BigFraction ofNothing = instance.objective().value(ElementSet.EMPTY);
            Optimum nothing = new Optimum(ElementSet.EMPTY, ofNothing, expected.add(1), Optimum.Method.PRICES);
            answers.add(new PricedSearch(instance, model.program(), nothing, StopRule.OPTIMUM).resume(Deadline.NONE));
        });
        for (Optimum answer : answers) {
            assertThat(answer.isProved()).isTrue();
            assertThat(instance.system().isIndependent(answer.solution())).isTrue();
            assertThat(answer.value())
                    .isEqualTo(expected)
                    .isEqualTo(instance.objective().value(answer.solution()));
        }
        assertThat(BranchAndBound.quickBound(instance)).isGreaterThanOrEqualTo(expected);
        return found;
    }

    static Instance packing(Dice dice, int n, int resources, Supplier<BigFraction> weight) {
        return new Instance(
                Names.numbered("e", n),
                new SetPacking(
                        Stream.generate(() -> dice.choose(3, resources))
                                .limit(n)
                                .toList(),
                        Names.numbered("r", resources)),
                new Linear(Stream.generate(weight).limit(n).toList()));
    }
}
