package kexchange.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Restriction;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.objective.Concave;
import kexchange.problem.objective.Linear;
import kexchange.problem.objective.OracleObjective;
import kexchange.problem.system.AtMost;
import kexchange.problem.system.SetPacking;
import kexchange.solve.fast.LazyGreedy;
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
import kexchange.verdict.Basis;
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

    /** Roots and logarithms have no integer program, and a determinant has no tangents either. */
    private static Optimum.Method usualMethod(String objective) {
        return switch (objective) {
            case "concave" -> Optimum.Method.PRICED_TREE;
            case "log-det" -> Optimum.Method.BRANCH_AND_BOUND;
            default -> Optimum.Method.BOTH;
        };
    }

    @ParameterizedTest
    @CsvSource({"52, SOLVER", "58, SOLVER", "100, HYPOTHESES"})
    void weightsThatDifferInTheirLastBitsAreToldApart(int exponent, Basis basis) {
        for (int seed = 0; seed < 60; seed++) {
            Dice dice = Dice.seeded(seed);
            Instance instance = packing(dice, 12, 9, Cases.huge(dice, exponent));
            assertThat(assertOptimal(instance).check().basis()).isEqualTo(basis);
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
        Function<Integer, Optional<Optimum>> against = claimed -> {
            BigFraction value = BigFraction.of(claimed);
            Optimum own = new Optimum(ElementSet.EMPTY, value, value, Optimum.Method.BRANCH_AND_BOUND);
            return CpSat.solve(instance, own, ElementSet.EMPTY, StopRule.OPTIMUM, OptionalInt.empty(), Deadline.NONE);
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
            Optimum start = OptimumEvidence.bound(instance, ElementSet.EMPTY, Deadline.NONE)
                    .optimum();
            Optimum priced = byPrices(instance).orElseThrow();
            Optimum solved = CpSat.solve(
                            instance, start, start.solution(), StopRule.OPTIMUM, OptionalInt.empty(), Deadline.NONE)
                    .orElseThrow();
            assertThat(priced.isProved() && solved.isProved()).isTrue();
            assertThat(priced.value()).isEqualTo(solved.value());
        }
    }

    @Property(tries = 300, seed = "1")
    void includedAndExcludedElementsAreRespectedByEverySearch(@ForAll("everyKind") Case sample, @ForAll long seed) {
        Instance whole = sample.instance();
        Dice dice = Dice.seeded(seed);
        List<ElementSet> small = Fixtures.independentSets(whole).stream()
                .filter(set -> set.size() <= 2)
                .toList();
        ElementSet included = small.get(dice.roll(small.size()));
        ElementSet excluded = ElementSet.range(whole.n()).minus(included).filter(e -> dice.oneIn(4));
        assertOptimal(new Restriction(whole, included, excluded).instance());
    }

    @Test
    void aSearchThatIsCutOffOnceGreedyHasEndedIsNoWorseThanGreedy() {
        Instance discs = BoundsTest.discs(Dice.seeded(1), 300, 12);
        AtomicLong looks = new AtomicLong();
        ElementSet greedy = ElementSet.of(LazyGreedy.picks(discs, looks::incrementAndGet));
        AtomicLong left = new AtomicLong(looks.get() + 10);
        Optimum found = OptimumEvidence.find(
                        discs, ElementSet.EMPTY, () -> left.decrementAndGet() > 0 ? Long.MAX_VALUE : 0)
                .optimum();
        assertThat(found.isProved()).isFalse();
        assertThat(found.value()).isGreaterThanOrEqualTo(discs.objective().value(greedy));
    }

    @Test
    void rootsThatTieAreSettledByExactGains() {
        int n = 120;
        Incidence own = Incidence.ofKeys(
                ElementSet.range(n).stream().mapToObj(ElementSet::of).toList(), n);
        Instance instance = new Instance(
                Names.numbered("e", n),
                AtMost.of(AtMost.unconstrained(n), n, 10),
                new Concave(
                        Concave.Shape.SQRT,
                        ScaledMatrix.of(own, (e, feature) -> BigFraction.of(2)),
                        Names.numbered("f", n)));
        assertThat(OptimumEvidence.attempt(instance, ElementSet.EMPTY, Deadline.NONE)
                        .optimum()
                        .isProved())
                .isTrue();
    }

    @Test
    void whatIsKnownCanBeAskedWhileTheSearchGoesOn() {
        Instance discs = BoundsTest.discs(Dice.seeded(1), 150, 5);
        List<Supplier<Optimum>> asking = new ArrayList<>();
        Set<Optimum.Method> seen = new HashSet<>();
        Deadline looking = () -> {
            asking.stream()
                    .map(Supplier::get)
                    .filter(known -> known.value().signum() > 0)
                    .forEach(known -> seen.add(known.method()));
            return seen.isEmpty() ? Long.MAX_VALUE : 0;
        };
        Optimum found = OptimumEvidence.find(discs, ElementSet.EMPTY, looking, asking::add)
                .optimum();
        assertThat(seen).contains(Optimum.Method.ALL_ELEMENTS);
        assertThat(asking.get(0).get().value()).isEqualTo(found.value());
    }

    @ParameterizedTest
    @ValueSource(ints = {90, 100_000})
    void cpSatStopsAtItsFirstSetIfThatSettlesTheTarget(int percent) {
        Dice dice = Dice.seeded(1);
        Instance instance = packing(dice, 1500, 400, () -> BigFraction.of(dice.between(80, 100)));
        Optimum known =
                OptimumEvidence.bound(instance, ElementSet.EMPTY, Deadline.NONE).optimum();
        StopRule stop = new StopRule(Optional.of(known.value().multiply(percent).divide(100)));
        Optimum found = CpSat.solve(instance, known, known.solution(), stop, OptionalInt.of(20), Deadline.NONE)
                .orElseThrow();
        assertThat(stop.isMetBy(found)).isTrue();
        assertThat(found.value()).isEqualTo(known.value());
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

    private static Optional<Optimum> byPrices(Instance instance) {
        Bounds bounds = new Bounds(instance, ElementSet.EMPTY, StopRule.OPTIMUM, Deadline.NONE, set -> {});
        return bounds.forTree()
                .map(root ->
                        new PricedSearch(instance, root, bounds.optimum(), StopRule.OPTIMUM).resume(Deadline.NONE));
    }

    private static Optimum assertOptimal(Instance instance) {
        BigFraction expected = Fixtures.enumeratedOptimum(instance);
        Optimum found =
                OptimumEvidence.find(instance, ElementSet.EMPTY, Deadline.NONE).optimum();
        List<Optimum> answers = new ArrayList<>(List.of(found, BranchAndBound.solve(instance, Deadline.NONE)));
        byPrices(instance).ifPresent(answers::add);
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
