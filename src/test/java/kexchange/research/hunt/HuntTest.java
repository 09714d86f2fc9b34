package kexchange.research.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.io.json.InstanceJson;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.research.family.NamedInstances;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.support.Deadline;
import kexchange.support.Shard;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HuntTest {
    private static final Hunt.Listener SILENT = new Hunt.Listener() {
        @Override
        public void improved(ConfirmedInstance best) {}

        @Override
        public void advanced(long rounds, ConfirmedInstance best) {}
    };

    private static Goal goal(int k, Goal.Kind objective) {
        return new Goal(k, k, objective, 5, 300);
    }

    private static Hunt.Outcome hunt(Goal goal, Hunt.Plan plan) {
        return new Hunt(goal, plan, SILENT).run(WarmStart.NOTHING, Deadline.NONE);
    }

    @ParameterizedTest
    @CsvSource({"1, COVERAGE, 2", "2, COVERAGE, 2.45", "3, LINEAR, 1.91", "3, COVERAGE, 2.85"})
    void aFewRoundsFromNothingReachTheKnownRatios(int k, Goal.Kind objective, String target) {
        for (long seed = 1; seed <= 2; seed++) {
            ConfirmedInstance best = hunt(goal(k, objective), new Hunt.Plan(seed, Shard.WHOLE, 8, 2))
                    .best();

            assertThat(best.ratio()).isGreaterThanOrEqualTo(Fixtures.number(target));
            assertThat(BranchAndBound.solve(best.instance(), Deadline.NONE).value())
                    .isEqualTo(best.ratio().multiply(best.instance().objective().value(solution(best))));
            assertThat(Fixtures.literalRun(best.instance(), Fixtures.exact(k)).solution())
                    .isEqualTo(solution(best));
        }
    }

    @Test
    void theNumberOfThreadsDoesNotChangeTheResult() {
        Goal goal = goal(3, Goal.Kind.COVERAGE);

        ConfirmedInstance alone =
                hunt(goal, new Hunt.Plan(9, Shard.WHOLE, 6, 1)).best();
        ConfirmedInstance together =
                hunt(goal, new Hunt.Plan(9, Shard.WHOLE, 6, 4)).best();

        assertThat(InstanceJson.describe(together.instance())).isEqualTo(InstanceJson.describe(alone.instance()));
    }

    @Test
    void theShardsTogetherDoWhatTheWholeHuntDoes() {
        Goal goal = goal(3, Goal.Kind.LINEAR);

        List<Hunt.Outcome> shards = IntStream.rangeClosed(1, 3)
                .mapToObj(index -> hunt(goal, new Hunt.Plan(4, new Shard(index, 3), 7, 2)))
                .toList();

        assertThat(shards).extracting(Hunt.Outcome::rounds).containsExactly(3L, 2L, 2L);
        assertThat(shards.stream().map(shard -> shard.best().ratio()).reduce(Numbers::max))
                .contains(hunt(goal, new Hunt.Plan(4, Shard.WHOLE, 7, 2)).best().ratio());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void noFindHasMoreElementsThanAllowed(int most) {
        Goal goal = new Goal(1_000_000, 1_000_000, Goal.Kind.COVERAGE, 20, most);

        assertThat(hunt(goal, new Hunt.Plan(1, Shard.WHOLE, 4, 2))
                        .best()
                        .instance()
                        .n())
                .isLessThanOrEqualTo(most);
    }

    @Test
    void anInstanceThatIsNotLocallyOptimalIsNeverAFind() {
        assertThat(ConfirmedInstance.confirm(
                        NamedInstances.berman(3), goal(3, Goal.Kind.LINEAR), List.of(Optional.empty()), Deadline.NONE))
                .isEmpty();
    }

    @Test
    void theGraphOfAGivenInstanceIsTakenOverWithoutItsShadows() {
        Goal goal = goal(4, Goal.Kind.LINEAR);
        List<String> warnings = new ArrayList<>();

        WarmStart origin = WarmStart.of(NamedInstances.fourSpokes().withShadows(2), goal, Deadline.NONE, warnings::add);

        Instance rebuilt = WeightedPattern.of(origin.pattern().orElseThrow(), goal, Deadline.NONE)
                .orElseThrow()
                .build(0);
        assertThat(rebuilt.claim().orElseThrow().ratio()).contains(BigFraction.of(17_071, 7_500));
        assertThat(origin.find()).isEmpty();
        assertThat(warnings).singleElement().asString().contains("not a linear instance");
    }

    @ParameterizedTest
    @CsvSource({
        "2, COVERAGE, 5/2, ''",
        "2, COVERAGE, 2.500000001, paper",
        "2, LINEAR, 1.51, paper",
        "3, COVERAGE, 2.91421356, ''",
        "3, COVERAGE, 2.91421357, bounds.md",
        "4, LINEAR, 2.27614237, ''",
        "4, LINEAR, 2.27614238, bounds.md",
        "5, LINEAR, 2.73861278, ''",
        "5, LINEAR, 2.73861279, bounds.md",
        "6, COVERAGE, 4.24037034, ''",
        "6, COVERAGE, 4.24037035, bounds.md"
    })
    void onlyARatioAboveAProvedBoundRefutesIt(int k, Goal.Kind objective, String ratio, String bound) {
        String refuted = goal(k, objective).refutedBy(Fixtures.number(ratio)).orElse("");

        assertThat(refuted).contains(bound);
        assertThat(refuted.isEmpty()).isEqualTo(bound.isEmpty());
    }

    private static ElementSet solution(ConfirmedInstance find) {
        return find.instance().claim().orElseThrow().solution();
    }
}
