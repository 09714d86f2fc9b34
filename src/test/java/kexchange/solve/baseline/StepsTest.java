package kexchange.solve.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.model.Step;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.solve.reference.Subsets;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** A ratio tells few wrong searches from the right one, so each step is compared with a search through all moves. */
class StepsTest {
    @Provide
    Arbitrary<Case> anyCase() {
        return Cases.any(7);
    }

    @Provide
    Arbitrary<Case> linear() {
        return Arbitraries.oneOf(Cases.of(SystemType.all().keySet(), List.of("linear"), 7), Contests.linear(3));
    }

    @Provide
    Arbitrary<Case> pairwise() {
        return Arbitraries.oneOf(Cases.of(List.of("graph"), List.of("linear"), 9), Contests.linear(3));
    }

    @Property(seed = "41", tries = 200)
    void algorithm1TakesTheStepsOfAlgorithm2WithTheSameAlpha(@ForAll("linear") Case given) {
        Parameters parameters = given.parameters();
        Optional<BigFraction> delta = parameters.epsilon().map(epsilon -> epsilon.divide(parameters.bound()));
        Outcome outcome = BaselineRuns.of(
                Algorithm.ALGORITHM_1, new Task(given.instance(), new Parameters(parameters.k(), delta), 1));
        Run run = given.literalRun();
        assertThat(outcome.start()).isEqualTo(run.start());
        assertThat(outcome.steps())
                .isEqualTo(run.steps().stream().map(Step::replacement).toList());
    }

    @Property(seed = "42", tries = 200)
    void greedyTakesTheGreatestGainAndTheLowestIndex(@ForAll("anyCase") Case given) {
        Objective f = given.instance().objective();
        assertFollows(
                BaselineRuns.of(Algorithm.GREEDY, given),
                solution -> best(
                        moves(given, solution, 1, 0),
                        move -> f.value(move.applyTo(solution)).subtract(f.value(solution))));
    }

    @Property(seed = "43", tries = 200)
    void obliviousSearchTakesTheFirstMoveThatRaisesF(
            @ForAll("anyCase") Case given, @ForAll @IntRange(min = 1, max = 3) int size) {
        Objective f = given.instance().objective();
        assertFollows(
                BaselineRuns.of(Algorithm.OBLIVIOUS, BaselineRuns.task(given, size)),
                solution -> moves(given, solution, size, (given.parameters().k() - 1) * size + 1).stream()
                        .filter(move -> f.value(move.applyTo(solution)).compareTo(f.value(solution)) > 0)
                        .findFirst());
    }

    @Property(seed = "44", tries = 200)
    void theNaiveSearchTakesTheGreatestRise(@ForAll("anyCase") Case given) {
        assertFollows(
                BaselineRuns.of(Algorithm.NAIVE, given),
                solution -> best(replacements(given, solution), naiveRise(given, solution)));
    }

    @Property(seed = "45", tries = 200)
    void bermanTakesClawsThatRaiseTheSquaresUntilThereIsNone(@ForAll("pairwise") Case given) {
        Function<Integer, BigFraction> square =
                e -> given.instance().objective().value(ElementSet.of(e)).pow(2);
        Predicate<Replacement> improves =
                move -> Numbers.sum(move.add(), square).compareTo(Numbers.sum(move.remove(), square)) > 0;
        ElementSet solution = ElementSet.EMPTY;
        for (Replacement step : BaselineRuns.of(Algorithm.BERMAN, given).steps()) {
            assertThat(step).isIn(claws(given, solution)).matches(improves);
            solution = step.applyTo(solution);
        }
        assertThat(claws(given, solution)).noneMatch(improves);
    }

    @Property(seed = "46", tries = 300)
    void chandraAndHalldorssonFollowGreedyWithTheClawsOfGreatestPayoff(@ForAll("pairwise") Case given) {
        Objective f = given.instance().objective();
        Outcome greedy = BaselineRuns.of(Algorithm.GREEDY, given);
        List<Replacement> steps =
                BaselineRuns.of(Algorithm.CHANDRA_HALLDORSSON, given).steps();
        assertThat(steps.subList(0, greedy.steps().size())).isEqualTo(greedy.steps());
        ElementSet solution = greedy.solution();
        for (Replacement step : steps.subList(greedy.steps().size(), steps.size())) {
            assertThat(f.value(step.add())).isGreaterThan(f.value(step.remove()));
            assertThat(claws(given, solution))
                    .contains(step)
                    .allSatisfy(other -> assertThat(f.value(other.add()).multiply(f.value(step.remove())))
                            .isLessThanOrEqualTo(f.value(step.add()).multiply(f.value(other.remove()))));
            solution = step.applyTo(solution);
        }
        assertThat(claws(given, solution)).allMatch(move -> f.value(move.add()).compareTo(f.value(move.remove())) <= 0);
    }

    @Test
    void theNaiveSearchCyclesBetweenTheTwoBasesOfThePapersExample() {
        Case example = papersExample();
        Outcome outcome = BaselineRuns.of(Algorithm.NAIVE, example);
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.CYCLES);
        assertThat(outcome.cycle()).map(example.instance().elements()::show).containsExactly("{3, 4}", "{1, 2}");
    }

    @Test
    void takingTheFirstRiseInsteadCyclesThroughTheSameBases() {
        Case example = papersExample();
        Trail trail = new Trail(Fixtures.set(example.instance(), "1"));
        for (int step = 0; step < 4; step++) {
            Function<Replacement, BigFraction> rise = naiveRise(example, trail.solution());
            trail.take(replacements(example, trail.solution()).stream()
                    .filter(move -> rise.apply(move).signum() > 0)
                    .findFirst()
                    .orElseThrow());
        }
        assertThat(trail.cycle())
                .map(example.instance().elements()::show)
                .containsExactly("{1}", "{1, 2}", "{3}", "{3, 4}");
    }

    @Test
    void twoSolutionsWithOneHashAreNoCycle() {
        ElementSet one = ElementSet.of(0, 33);
        ElementSet other = ElementSet.of(1, 2);
        assertThat(one).hasSameHashCodeAs(other);
        Trail trail = new Trail(one);
        trail.take(new Replacement(other, one));
        assertThat(trail.cycle()).isEmpty();
    }

    private static Case papersExample() {
        Instance instance = Fixtures.load(Path.of("test-instances/paper/paper-section-2.json"));
        return new Case("explicit", "coverage", instance, Fixtures.exact(2));
    }

    private static Function<Replacement, BigFraction> naiveRise(Case given, ElementSet solution) {
        Objective f = given.instance().objective();
        Function<Integer, BigFraction> square = e ->
                f.value(solution.plus(e)).subtract(f.value(solution.minus(e))).pow(2);
        return move -> Numbers.sum(move.add(), square).subtract(Numbers.sum(move.remove(), square));
    }

    private static void assertFollows(Outcome outcome, Function<ElementSet, Optional<Replacement>> expected) {
        ElementSet solution = outcome.start();
        for (Replacement step : outcome.steps()) {
            assertThat(expected.apply(solution)).contains(step);
            solution = step.applyTo(solution);
        }
        assertThat(outcome.solution()).isEqualTo(solution);
        assertThat(expected.apply(solution).isEmpty()).isEqualTo(outcome.ending() == Outcome.Ending.FINISHED);
    }

    /** The first move with the greatest score, if that is positive. */
    private static Optional<Replacement> best(List<Replacement> moves, Function<Replacement, BigFraction> score) {
        return moves.stream()
                .filter(move -> score.apply(move).signum() > 0)
                .min(Comparator.comparing(score).reversed());
    }

    private static List<Replacement> replacements(Case given, ElementSet solution) {
        int k = given.parameters().k();
        return moves(given, solution, k, k * k - k + 1);
    }

    /** In the canonical order, with A meeting B and with needless removals. */
    private static List<Replacement> moves(Case given, ElementSet solution, int mostAdded, int mostRemoved) {
        List<Replacement> moves = new ArrayList<>();
        new Subsets(ElementSet.range(given.instance().n()), mostAdded)
                .forEachRemaining(a ->
                        new Subsets(solution, mostRemoved).forEachRemaining(b -> moves.add(new Replacement(a, b))));
        moves.removeIf(move -> !move.remove().containsAll(move.add().intersect(solution))
                || !given.instance().system().isIndependent(move.applyTo(solution)));
        return moves;
    }

    private static List<Replacement> claws(Case given, ElementSet solution) {
        Incidence conflicts = given.instance().system().locality();
        return Fixtures.subsets(ElementSet.range(given.instance().n()).minus(solution)).stream()
                .filter(given.instance().system()::isIndependent)
                .filter(a -> a.size() == 1
                        || solution.stream()
                                .anyMatch(x -> conflicts.neighbours(x).containsAll(a)))
                .map(a -> new Replacement(
                        a,
                        solution.filter(
                                x -> !conflicts.neighbours(x).intersect(a).isEmpty())))
                .toList();
    }
}
