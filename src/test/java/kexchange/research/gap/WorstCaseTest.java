package kexchange.research.gap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import kexchange.audit.WeightedSolution;
import kexchange.audit.local.LocalOptimality;
import kexchange.audit.local.SwapSize;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.State;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.research.roots.Potential;
import kexchange.research.roots.RootSum;
import kexchange.solve.Engine;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WorstCaseTest {

    @Provide
    Arbitrary<Case> small() {
        return Cases.any(6);
    }

    @Provide
    Arbitrary<Case> linear() {
        return Cases.of(SystemType.all().keySet(), List.of("linear"), 9);
    }

    @Provide
    Arbitrary<Case> overlapping() {
        return Cases.rolls().map(rolls -> Examples.overlapping(6, Cases.replaying(rolls)));
    }

    @Property(tries = 300, seed = "61")
    void agreesWithEnumerationForEverySystemAndObjective(@ForAll("small") Case drawn) {
        Enumeration all = new Enumeration(drawn.instance(), drawn.parameters());
        assertFinds(drawn, all, all.worstValue());
    }

    @Property(tries = 200, seed = "62")
    @StatisticsReport(onFailureOnly = true)
    void agreesWithEnumerationWhereTheOrderMatters(@ForAll("overlapping") Case drawn) {
        Enumeration all = new Enumeration(drawn.instance(), drawn.parameters());
        BigFraction worst = all.worstValue();
        assertFinds(drawn, all, worst);
        Statistics.label("index order misses the worst")
                .collect(!Optional.of(worst).equals(all.worstValueInIndexOrder()))
                .coverage(seen -> seen.check(true).count(count -> count >= 5));
    }

    @Property(tries = 120, seed = "63")
    void agreesWithEnumerationOnLargerLinearInstances(@ForAll("linear") Case drawn) {
        Enumeration all = new Enumeration(drawn.instance(), drawn.parameters());
        assertFinds(drawn, all, all.worstValueInIndexOrder().orElseThrow());
    }

    @Property(tries = 150, seed = "67")
    @StatisticsReport(onFailureOnly = true)
    @Tag("slow")
    void agreesWithEnumerationForEverySwapSize(
            @ForAll("smallOrOverlapping") Case drawn, @ForAll @IntRange(min = 1, max = 5) int size) {
        BigFraction worst = new Enumeration(drawn.instance(), drawn.parameters(), size).worstValue();

        Gap gap = GapAnalysis.answer(
                GapQuestion.of(drawn.instance(), drawn.parameters()).withSwapSize(size), Deadline.NONE, phase -> {});

        assertThat(gap.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(gap.feasibleValue()).contains(RootSum.of(worst));
        Statistics.label("the size matters")
                .collect(!worst.equals(new Enumeration(drawn.instance(), drawn.parameters()).worstValue()))
                .coverage(seen -> seen.check(true).count(count -> count >= 3));
    }

    @Provide
    Arbitrary<Case> smallOrOverlapping() {
        return Arbitraries.oneOf(small(), overlapping());
    }

    @Property(tries = 60, seed = "64")
    void findsAnOrderForExactlyTheSolutionsThatHaveOne(@ForAll("overlapping") Case drawn) {
        Instance instance = drawn.instance();
        Enumeration all = new Enumeration(instance, drawn.parameters());
        InteractionIndex interactions = new InteractionIndex(
                instance,
                SwapSize.of(drawn.parameters().k()),
                Powers.rounded(Potential.SQUARE, drawn.literalRun().alpha()),
                new Budget(Long.MAX_VALUE, Deadline.NONE));
        List<Integer> byIndex = Order.byIndex(instance.n()).elements();
        for (ElementSet solution : all.independentSets()) {
            Optional<List<Integer>> order = new OrderSearch(
                            interactions, solution, byIndex, interactions.usable(ElementSet.range(instance.n())))
                    .find(List.of());
            assertThat(order.isPresent()).as("%s", solution).isEqualTo(all.isOptimalUnderSomeOrder(solution));
            order.ifPresent(found -> assertThat(all.isOptimal(solution, found)).isTrue());
        }
    }

    @Property(tries = 100, seed = "65")
    @StatisticsReport(onFailureOnly = true)
    void whereverItIsCutOffWhatItReportsIsALocalOptimum(
            @ForAll("overlapping") Case drawn, @ForAll @IntRange(min = 1, max = 3000) int steps) {
        Enumeration all = new Enumeration(drawn.instance(), drawn.parameters());
        WorstCase worst = WorstCase.find(
                GapQuestion.of(drawn.instance(), drawn.parameters()),
                List.of(drawn.literalRun().end()),
                Deadline.NONE,
                steps);
        State state = worst.state().orElseThrow();
        assertThat(all.isOptimal(state.solution(), state.order().elements())).isTrue();
        if (worst.exact()) {
            assertThat(drawn.instance().objective().value(state.solution())).isEqualTo(all.worstValue());
        }
        Statistics.label("exact")
                .collect(worst.exact())
                .coverage(seen -> seen.check(false).count(count -> count >= 10));
    }

    @Property(tries = 60, seed = "66")
    void aDescentEndsInALocalOptimum(@ForAll("overlapping") Case drawn) {
        Instance instance = drawn.instance();
        InteractionIndex interactions = new InteractionIndex(
                instance,
                SwapSize.of(drawn.parameters().k()),
                Powers.rounded(Potential.SQUARE, drawn.literalRun().alpha()),
                new Budget(Long.MAX_VALUE, Deadline.NONE));
        List<Integer> solution = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        for (Component component : Component.of(instance)) {
            Component.LocalOptimum found = RandomStartSearch.run(interactions, component, new Random(1));
            found.solution().forEach(solution::add);
            order.addAll(found.sequence());
        }
        assertThat(new Enumeration(instance, drawn.parameters()).isOptimal(ElementSet.of(solution), order))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource
    void theOrderChangesTheAnswer(String json, int k, String inIndexOrder, int overAllOrders) {
        Case example = new Case("set-packing", "coverage", Fixtures.instance(json), Fixtures.exact(k));
        Enumeration all = new Enumeration(example.instance(), example.parameters());
        assertThat(all.worstValueInIndexOrder()).contains(Fixtures.number(inIndexOrder));
        assertFinds(example, all, BigFraction.of(overAllOrders));
    }

    static Stream<Arguments> theOrderChangesTheAnswer() {
        return Stream.of(Arguments.of(Examples.ORDER_IN_S, 1, "3.5", 3), Arguments.of(Examples.ORDER_IN_A, 2, "5", 4));
    }

    @Test
    void sixtyWeightedSetsFitWellWithinTheDefaultEffort() {
        Instance instance = Examples.linearPacking(60, 45);
        Parameters parameters = Fixtures.exact(3);
        WorstCase worst = WorstCase.find(
                GapQuestion.of(instance, parameters), List.of(), Deadline.NONE, GapAnalysis.DEFAULT_EFFORT / 10);
        WeightedSolution weighted =
                new WeightedSolution(instance, BigFraction.ZERO, worst.state().orElseThrow());
        assertThat(worst.exact()).isTrue();
        assertThat(LocalOptimality.check(weighted, SwapSize.of(3), Deadline.NONE)
                        .check()
                        .status())
                .isEqualTo(Verdict.HOLDS);
        assertThat(weighted.value())
                .isLessThanOrEqualTo(Engine.FAST
                        .run(instance, parameters, Deadline.NONE, StepListener.NONE)
                        .value());
    }

    @Test
    void aPassedDeadlineLeavesNoAnswer() {
        WorstCase worst = WorstCase.find(
                GapQuestion.of(Examples.linearPacking(10, 9), Fixtures.exact(3)), List.of(), () -> -1, 1000);
        assertThat(worst.exact()).isFalse();
        assertThat(worst.state()).isEmpty();
        assertThat(worst.covered()).startsWith("the time ran out").contains("0 of the 10 elements");
    }

    private static void assertFinds(Case drawn, Enumeration all, BigFraction value) {
        WorstCase worst = WorstCase.find(
                GapQuestion.of(drawn.instance(), drawn.parameters()), List.of(), Deadline.NONE, Long.MAX_VALUE);
        State state = worst.state().orElseThrow();
        assertThat(worst.exact()).isTrue();
        assertThat(drawn.instance().objective().value(state.solution())).isEqualTo(value);
        assertThat(all.isOptimal(state.solution(), state.order().elements())).isTrue();
    }
}
