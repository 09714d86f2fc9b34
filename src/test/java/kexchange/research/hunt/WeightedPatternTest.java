package kexchange.research.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import kexchange.problem.Instance;
import kexchange.research.family.Claims;
import kexchange.research.family.Shadows;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The search's floating-point model of local optimality, against the exact checker. */
class WeightedPatternTest {
    @Property(tries = 40, seed = "11")
    void theWeightsForARandomGraphAreLocallyOptimalAndCannotAllGrow(@ForAll long seed, @ForAll boolean shadows) {
        Dice dice = Dice.seeded(seed);
        int k = dice.between(2, 4);
        Goal goal = new Goal(k, k, shadows ? Goal.Kind.COVERAGE : Goal.Kind.LINEAR, 3, 60);
        GraphPattern pattern = wander(goal, dice).withShadows(Shadows.OWN, shadows ? 3 : 0);

        WeightedPattern candidate =
                WeightedPattern.of(pattern, goal, Deadline.NONE).orElseThrow();

        assertThat(status(candidate.build(1e-4), goal)).isEqualTo(Verdict.HOLDS);
        assertThat(candidate.build(0).n()).isEqualTo(pattern.elementCount());
        if (!shadows) {
            assertThat(status(candidate.build(-0.03), goal)).isEqualTo(Verdict.REFUTED);
        }
    }

    @Test
    void aRingWithNoShortCycleGetsTheWeightsOfTheHighGirthExample() {
        List<List<GraphPattern.Contact>> lines = Stream.of(0, 1, 4, 14, 16)
                .map(shift -> List.of(new GraphPattern.Contact(0, 0), new GraphPattern.Contact(1, shift)))
                .toList();
        GraphPattern plane = new GraphPattern(21, 5, List.of(50, 50), lines, Shadows.OWN, 3);

        Instance instance = WeightedPattern.of(plane, new Goal(5, 5, Goal.Kind.COVERAGE, 3, 300), Deadline.NONE)
                .orElseThrow()
                .build(0);

        assertThat(instance.claim().orElseThrow().ratio()).contains(Fixtures.number("3.7385"));
    }

    private static GraphPattern wander(Goal goal, Dice dice) {
        PatternEdits moves =
                new PatternEdits(new Goal(goal.k(), goal.k(), Goal.Kind.LINEAR, 0, goal.mostElements()), dice);
        GraphPattern pattern =
                new GraphPattern(dice.between(1, 3), goal.k(), List.of(100, 80), List.of(), Shadows.OWN, 0);
        for (int step = 0; step < 30; step++) {
            GraphPattern next = moves.vary(pattern);
            pattern = next.fits(goal) ? next : pattern;
        }
        return pattern;
    }

    private static Verdict status(Instance instance, Goal goal) {
        return Claims.localOptimality(instance, Fixtures.exact(goal.k()), Deadline.NONE)
                .status();
    }
}
