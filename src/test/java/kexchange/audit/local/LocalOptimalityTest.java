package kexchange.audit.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kexchange.audit.Findings;
import kexchange.audit.Start;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.generator.ObjectiveType;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.SetPacking;
import kexchange.solve.Engine;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.testing.ByDefinition;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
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
class LocalOptimalityTest {

    /** A case with any independent set under any order, or with its canonical end and perhaps one element fewer. */
    record Position(Case sample, State state) {
        WeightedSolution weighted() {
            return new WeightedSolution(
                    sample.instance(),
                    Start.of(sample.instance(), sample.parameters()).alpha(),
                    state);
        }

        ByDefinition paper() {
            return new ByDefinition(sample.instance(), k(), weighted().alpha());
        }

        int k() {
            return sample.parameters().k();
        }
    }

    @Provide
    Arbitrary<Position> positions() {
        Arbitrary<Case> cases =
                Arbitraries.oneOf(Cases.any(7), Cases.of(List.of("set-packing"), List.of("coverage"), 9));
        return Combinators.combine(cases, Arbitraries.longs()).as((sample, seed) -> {
            Dice dice = Dice.seeded(seed);
            Run run = sample.literalRun();
            List<Integer> shuffled = new ArrayList<>(run.order().elements());
            Collections.shuffle(shuffled, new Random(seed));
            List<ElementSet> sets = Fixtures.independentSets(sample.instance());
            return new Position(
                    sample,
                    switch (dice.roll(4)) {
                        case 0 -> run.end();
                        case 1 -> new State(run.solution(), new Order(shuffled));
                        case 2 -> new State(sets.get(dice.roll(sets.size())), new Order(shuffled));
                        default -> beforeLastStep(run, shuffled.size());
                    });
        });
    }

    /** Only large replacements improve here, if the last step was a large one. */
    private static State beforeLastStep(Run run, int n) {
        State state = new State(run.start(), Order.byIndex(n));
        for (Step step : run.steps().subList(0, Math.max(0, run.steps().size() - 1))) {
            state = new State(
                    step.replacement().applyTo(state.solution()), state.order().withLast(step.add()));
        }
        return state;
    }

    @Property(tries = 2500, seed = "1")
    void bothSearchesFindAnImprovementExactlyWhenThereIsOne(@ForAll("positions") Position position) {
        List<Replacement> improvements = position.paper()
                .improvements(
                        position.state().solution(), position.state().order().elements());
        for (LocalOptimality.Outcome outcome : List.of(
                LocalOptimality.exhaustively(position.weighted(), SwapSize.of(position.k()), Deadline.NONE),
                LocalOptimality.byPruning(position.weighted(), SwapSize.of(position.k()), Deadline.NONE))) {
            assertThat(outcome.check().status()).isEqualTo(improvements.isEmpty() ? Verdict.HOLDS : Verdict.REFUTED);
            outcome.improvement().ifPresent(found -> {
                assertThat(improvements).contains(found.replacement());
                assertThat(found.margin())
                        .isEqualTo(position.paper()
                                .margin(
                                        found.replacement(),
                                        position.state().solution(),
                                        position.state().order().elements()));
                assertThat(outcome.check().witness().orElseThrow().sets())
                        .containsEntry("add", found.replacement().add());
            });
        }
        Statistics.collect(improvements.stream()
                .mapToInt(found -> Math.min(2, found.add().size()))
                .min()
                .orElse(0));
        Statistics.coverage(seen ->
                Stream.of(0, 1, 2).forEach(least -> seen.check(least).count(count -> count >= 20)));
    }

    @Property(tries = 400, seed = "2")
    void theClosestAreTheBestOfAllThatThePrunedSearchCanReach(@ForAll("positions") Position position) {
        Predicate<WeighedReplacement> changes =
                found -> !found.replacement().add().equals(found.replacement().remove());
        List<WeighedReplacement> all =
                LocalOptimality.closest(position.weighted(), position.k(), 100_000, changes, Deadline.NONE);
        List<Replacement> listed =
                all.stream().map(WeighedReplacement::replacement).toList();
        assertThat(listed).doesNotHaveDuplicates();
        assertThat(listed.stream()
                        .flatMap(found -> found.add().stream().boxed())
                        .distinct())
                .allMatch(e ->
                        position.paper().potential(ElementSet.of(e), List.of(e)).signum() > 0);
        assertThat(new HashSet<>(position.paper().replacements(position.state().solution())).containsAll(listed))
                .isTrue();
        assertThat(all)
                .allMatch(changes)
                .isSortedAccordingTo(
                        Comparator.comparing(WeighedReplacement::margin).reversed());
        assertThat(LocalOptimality.closest(position.weighted(), position.k(), 2, changes, Deadline.NONE).stream()
                        .map(WeighedReplacement::margin))
                .containsExactlyElementsOf(
                        all.stream().limit(2).map(WeighedReplacement::margin).toList());
    }

    @Test
    void thePrunedSearchGrowsPastAnElementThatClashesWithNoSingleMember() {
        Instance instance = Fixtures.instance("""
                {'system': {'type': 'set-packing', 'capacities': {'p': 2, 'q': 2},
                            'sets': {'s': ['p', 'q'], 't': ['p'], 'u': ['q'], 'a': ['p'], 'b': ['q']}},
                 'objective': {'type': 'linear', 'weights': {'s': 5, 't': 9, 'u': 9, 'a': 4, 'b': 4}}}""");
        assertThat(LocalOptimality.byPruning(Findings.at(instance, "0", "s", "t", "u"), SwapSize.of(2), Deadline.NONE)
                        .check()
                        .detail())
                .contains("add {a (w = 4), b (w = 4)}, remove {s (w = 5)}");
    }

    /** While s stays, a gains a hair less than 2, which rounds down to 1. Once s leaves, at no cost, it gains 2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type': 'facility-location', 'clients': {'c': {'s': 1e-9, 'a': 2}}}",
                "{'type': 'budget-additive', 'budget': 2, 'weights': {'s': 1e-9, 'a': 2}}",
                "{'type': 'coverage', 'covers': {'s': ['x'], 'a': ['x', 'y']}, 'weights': {'x': 1e-9, 'y': 1.999999999}}"
            })
    void thePrunedSearchRemovesAMemberThatLowersAGainByAHair(String objective) {
        Instance instance = Fixtures.instance("{'elements': ['s', 'a'], 'atMost': 2, 'objective': " + objective + "}");
        assertThat(LocalOptimality.byPruning(Findings.at(instance, "1", "s", "a"), SwapSize.of(2), Deadline.NONE)
                        .check()
                        .detail())
                .contains("add {a (w = 2)}, remove {s (w = 0), a (w = 1)}");
    }

    @Test
    void thePrunedSearchEndsAtItsFirstImprovementAndHeedsTheDeadlineThroughout() {
        Instance rising = Fixtures.instance("""
                {'system': {'type': 'explicit', 'bases': [['a'], ['b'], ['c'], ['d']]},
                 'objective': {'type': 'linear', 'weights': {'a': 1, 'b': 2, 'c': 3, 'd': 4}}}""");
        WeightedSolution poor = Findings.at(rising, "0", "a");
        // Four looks to prepare, and three on the way to the best element.
        assertThat(looks(deadline -> LocalOptimality.byPruning(poor, SwapSize.of(1), deadline)))
                .isEqualTo(7);
        assertThat(looks(deadline -> LocalOptimality.closest(poor, 1, 1, any -> true, deadline)))
                .isLessThan(looks(deadline -> LocalOptimality.closest(poor, 1, 4, any -> true, deadline)));
    }

    private static long looks(Consumer<Deadline> search) {
        AtomicLong looks = new AtomicLong();
        search.accept(looks::incrementAndGet);
        return looks.get();
    }

    @Test
    void theExhaustiveCheckGivesItsCountAndItsSlack() {
        Instance instance = Fixtures.instance(
                "{'system': {'type': 'graph', 'edges': [['a', 'b']]}, 'objective': {'type': 'linear', 'weights': {'a': 5, 'b': 4}}}");
        WeightedSolution weighted = Findings.at(instance, "0", "a");
        Check check = LocalOptimality.check(weighted, 1, Deadline.NONE).check();
        assertThat(check.detail()).isEqualTo("exhaustive: none of the 4 k-replacements improves");
        assertThat(check.slack()).contains(BigFraction.of(9));
        assertThat(LocalOptimality.closest(weighted, 1, 5, any -> true, Deadline.NONE).stream()
                        .map(found -> found.margin().intValue()))
                .containsExactly(0, -9);
    }

    @ParameterizedTest
    @CsvSource({"446, exhaustive", "447, pruned"})
    void pastTwoHundredThousandPairsTheCheckIsPrunedAndSaysSo(int n, String method) {
        // With k = 2 and one element in S there are 2·(1 + n + n(n−1)/2) pairs.
        Instance instance = new Instance(
                Names.numbered("e", n),
                new SetPacking(Collections.nCopies(n, ElementSet.of(0)), Names.numbered("r", 1)),
                new Linear(Collections.nCopies(n, BigFraction.ONE)));
        WeightedSolution weighted = Findings.at(instance, "0", "e0");
        assertThat(LocalOptimality.check(weighted, 2, Deadline.NONE).check().detail())
                .startsWith(method);
        assertThat(LocalOptimality.check(weighted, 2, () -> 0).check().status()).isEqualTo(Verdict.UNDECIDED);
    }

    /** Counted in looks at the deadline, one for each branch, so that losing a pruning rule shows without a clock. */
    @ParameterizedTest
    @CsvSource({"linear, 1, 224", "coverage, 1, 364", "coverage, 2, 3214"})
    void thePrunedSearchStaysWithinItsEffort(String objective, int capacity, long mostPolls) {
        Dice dice = Dice.seeded(3);
        int n = 24;
        Instance instance = new Instance(
                Names.numbered("e", n),
                new SetPacking(
                        Stream.generate(() -> dice.choose(3, 12 / capacity))
                                .limit(n)
                                .toList(),
                        Names.numbered("r", 12 / capacity),
                        Collections.nCopies(12 / capacity, capacity)),
                ObjectiveType.all()
                        .get(objective)
                        .generator()
                        .random(dice, n, () -> BigFraction.of(dice.between(1, 9))));
        Run run = Engine.FAST.run(instance, Fixtures.exact(3), Deadline.NONE, StepListener.NONE);
        AtomicLong polls = new AtomicLong();
        Check check = LocalOptimality.byPruning(
                        new WeightedSolution(instance, run.alpha(), run.end()), SwapSize.of(3), polls::incrementAndGet)
                .check();
        assertThat(check.status()).isEqualTo(Verdict.HOLDS);
        assertThat(polls.get()).isLessThanOrEqualTo(mostPolls);
    }
}
