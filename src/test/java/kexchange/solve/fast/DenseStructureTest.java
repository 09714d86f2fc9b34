package kexchange.solve.fast;

import static kexchange.solve.fast.Packings.fastRun;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.solve.fast.DenseCases.Tie;
import kexchange.solve.fast.DenseCases.Worth;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same steps where a limit, a budget, a matroid or dense offers tie the elements together. */
@StatisticsReport(onFailureOnly = true)
class DenseStructureTest {
    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.longs()
                .between(0, 1 << 30)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases()
                .dontShrink();
    }

    @Property(seed = "47", tries = 2000)
    void takesTheLiteralSteps(@ForAll Tie tie, @ForAll Worth worth, @ForAll("seeds") long seed) {
        tally(tie, worth, assertSameRun(tie, worth, seed, 9, Fixtures::literalRun));
    }

    /** Too large for the literal engine. With its structure hidden, an instance takes none of the paths under test. */
    @Property(seed = "48", tries = 600)
    @Tag("slow")
    void structureChangesNoStep(@ForAll Tie tie, @ForAll Worth worth, @ForAll("seeds") long seed) {
        tally(tie, worth, assertSameRun(tie, worth, seed, 16, DenseStructureTest::runOnOracles));
    }

    /** Such a start may hold elements of no weight, and several that come after a budget is spent. */
    @Tag("slow")
    @Property(seed = "49", tries = 800)
    void structureChangesNoStepFromAnyStart(@ForAll Tie tie, @ForAll Worth worth, @ForAll("seeds") long seed) {
        Dice dice = Dice.seeded(seed);
        Instance whole = dice.oneIn(6)
                ? new Instance(Names.numbered("e", 11), tie.system(dice, 11), DenseObjectives.any(dice, 11))
                : DenseCases.instance(tie, worth, dice, 11);
        Instance instance = dice.oneIn(3) ? DenseCases.withOneIncluded(whole, dice) : whole;
        List<Integer> order = new ArrayList<>();
        ElementSet solution = ElementSet.EMPTY;
        for (int element : ElementSet.range(instance.n())) {
            order.add(dice.roll(element + 1), element);
            boolean joins = !dice.oneIn(4) && instance.system().isIndependent(solution.plus(element));
            solution = joins ? solution.plus(element) : solution;
        }
        State start = new State(solution, new Order(order));
        Parameters parameters = new Parameters(dice.between(1, 3), Cases.epsilon(dice));

        assertThat(stepsFrom(start, instance, parameters))
                .isEqualTo(stepsFrom(start, Packings.opaque(instance, parameters.k()), parameters));
    }

    private static List<Step> stepsFrom(State start, Instance instance, Parameters parameters) {
        List<Step> steps = new ArrayList<>();
        new FastEngine(instance, parameters, Deadline.NONE).run(start, new StepListener() {
            @Override
            public void stepped(Step step) {
                steps.add(step);
            }
        });
        return steps;
    }

    /** Fewer than one random case in a few hundred depends on these rules. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a resource with room for one element is still tight,   NONE,          COVERAGE,     12, 161593788",
        "freed budget makes every candidate dirty,              SEVERAL_UNITS, BUDGET,       16, 970674422",
        "a holder that frees more budget is not dominated,      SEVERAL_UNITS, BUDGET,       12, 653706723",
        "the rise from one offer to another is rounded up,      LIMIT,         DENSE_OFFERS,  9, 549880569",
        "a freed slot helps along an alternating path,          SLOTS,         LINEAR,        9, 870155312"
    })
    void structureChangesNoStepInRareCases(String rule, Tie tie, Worth worth, int n, long seed) {
        assertSameRun(tie, worth, seed, n, DenseStructureTest::runOnOracles);
    }

    /** At the limit, a loses 31 but frees a place, and x and y need that place to gain 62. Nothing else joins them. */
    @Test
    void onePieceMakesRoomForAnother() {
        Instance instance = Fixtures.instance("""
                {'atMost': 4,
                 'system': {'type': 'set-packing', 'sets': {
                     'b': [1], 'c': [2], 'd': [3, 4], 'e': [5], 'x': [3], 'y': [4], 'a': [1, 2]}},
                 'objective': {'type': 'linear', 'weights': {
                     'b': 10, 'c': 10, 'd': 10, 'e': 9, 'x': 9, 'y': 9, 'a': 13}}}""");

        Run run = fastRun(instance, Fixtures.exact(3));

        assertThat(run).isEqualTo(Fixtures.literalRun(instance, Fixtures.exact(3)));
        assertThat(run.steps()).last().extracting(Step::add).isEqualTo(Fixtures.set(instance, "x", "y", "a"));
    }

    private static Run runOnOracles(Instance instance, Parameters parameters) {
        return fastRun(Packings.opaque(instance, parameters.k()), parameters);
    }

    private static Run assertSameRun(
            Tie tie, Worth worth, long seed, int n, BiFunction<Instance, Parameters, Run> expected) {
        Dice dice = Dice.seeded(seed);
        Instance instance = DenseCases.instance(tie, worth, dice, n);
        Parameters parameters = new Parameters(dice.oneIn(6) ? 1 : dice.between(2, 4), Cases.epsilon(dice));
        Run run = fastRun(instance, parameters);
        assertThat(run).isEqualTo(expected.apply(instance, parameters));
        return run;
    }

    private static void tally(Tie tie, Worth worth, Run run) {
        boolean addsSeveral = run.steps().stream().anyMatch(step -> step.add().size() > 1);
        expectOftenForEach(Tie.values(), tie, addsSeveral);
        expectOftenForEach(Worth.values(), worth, addsSeveral);
    }

    private static <T extends Enum<T>> void expectOftenForEach(T[] kinds, T kind, boolean addsSeveral) {
        String label = "adds several, by " + kind.getDeclaringClass().getSimpleName();
        Statistics.label(label).collect(addsSeveral ? kind : "no").coverage(seen -> {
            for (T each : kinds) {
                seen.check(each).count(count -> count >= 10);
            }
        });
    }
}
