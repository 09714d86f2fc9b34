package kexchange.problem.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.ConflictGraph;
import kexchange.problem.system.SetPacking;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.LimitReached;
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
import org.jgrapht.alg.util.UnionFind;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class ExchangePropertyTest {
    private static final int[][] K4 = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

    private static boolean isForest(ElementSet edges) {
        UnionFind<Integer> components = new UnionFind<>(Set.of(0, 1, 2, 3));
        edges.forEach(edge -> components.union(K4[edge][0], K4[edge][1]));
        return components.numberOfSets() == 4 - edges.size();
    }

    @Test
    void theGraphicMatroidOfK4IsNoOneExchangeSystem() {
        List<ElementSet> trees = ExchangeProperty.bases(ExchangePropertyTest::isForest, 6, Deadline.NONE);
        assertThat(trees).hasSize(16);
        var violation = ExchangeProperty.violation(ExchangePropertyTest::isForest, trees, 1, Deadline.NONE)
                .orElseThrow();
        assertThat(violation.a().union(violation.b())).hasSize(6);
        assertThat(ExchangeProperty.leastK(ExchangePropertyTest::isForest, trees, Deadline.NONE))
                .isEqualTo(2);
    }

    @Provide
    Arbitrary<Case> systems() {
        return Cases.of(SystemType.all().keySet(), List.of("constant"), 6);
    }

    @Property(tries = 300, seed = "1")
    void aStatedKIsAcceptedExactlyWhenEveryPairOfIndependentSetsAllowsIt(@ForAll("systems") Case sample) {
        Instance instance = sample.instance();
        int least = ExchangeProperty.leastK(instance.system(), Fixtures.independentSets(instance), Deadline.NONE);
        assertThat(ExchangeNumber.of(instance.withStatedK(least), Deadline.NONE))
                .isEqualTo(least);
        if (least > 1) {
            assertThatThrownBy(() -> ExchangeNumber.of(instance.withStatedK(least - 1), Deadline.NONE))
                    .isInstanceOf(BadInput.class)
                    .hasMessageStartingWith("$.k: k = " + (least - 1) + " is too low");
        }
        Statistics.collect(least > 1, least < sample.parameters().k());
        Statistics.coverage(seen -> seen.check(true, true).count(count -> count >= 5));
    }

    @Test
    void aStatedKIsJudgedWhereTheLargestClawIsOutOfReach() {
        int n = 300;
        Dice dice = Dice.seeded(1);
        List<ElementSet> edges = new ArrayList<>();
        IntStream.range(1, n).forEach(vertex -> edges.add(ElementSet.of(0, vertex)));
        IntStream.range(0, 15 * n).forEach(unused -> edges.add(dice.choose(2, n)));
        Instance hub = new Instance(
                Names.numbered("v", n),
                new ConflictGraph(n, edges),
                new Linear(Collections.nCopies(n, BigFraction.ONE)));

        assertThatThrownBy(() -> ExchangeNumber.of(hub, afterChecks(2_000)))
                .isInstanceOf(LimitReached.class)
                .hasMessageContaining("a generous \"k\"");
        assertThat(ExchangeNumber.of(hub.withStatedK(200), afterChecks(2_000))).isEqualTo(200);
        assertThatThrownBy(() -> ExchangeNumber.of(hub.withStatedK(3), afterChecks(2_000)))
                .hasMessageStartingWith("$.k: k = 3 is too low");
    }

    private static Deadline afterChecks(long count) {
        return new AtomicLong(count)::decrementAndGet;
    }

    @Test
    void aLowerKThatCannotBeConfirmedIsRefused() {
        List<ElementSet> sets = Collections.nCopies(40, ElementSet.of(0, 1));
        Instance instance = new Instance(
                Names.numbered("e", 40),
                new SetPacking(sets, Names.numbered("r", 2), List.of(20, 20)),
                new Linear(Collections.nCopies(40, BigFraction.ONE)));
        assertThatThrownBy(() -> ExchangeNumber.of(instance.withStatedK(1), Deadline.NONE))
                .hasMessageContaining("could not be confirmed for k = 1");
    }
}
