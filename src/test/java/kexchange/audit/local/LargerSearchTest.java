package kexchange.audit.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import kexchange.audit.WeightedSolution;
import kexchange.model.Parameters;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.problem.system.AtMost;
import kexchange.solve.Engine;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.verdict.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

/** The pruned search past the reach of brute force, against the fast engine, with which it shares no code. */
@StatisticsReport(onFailureOnly = true)
class LargerSearchTest {
    private static final List<String> SYSTEMS =
            List.of("set-packing", "graph", "matroid-intersection", "matroid-parity", "atsp", "explicit");
    private static final List<String> OBJECTIVES =
            List.of("linear", "coverage", "facility-location", "budget-additive", "sum", "sum", "concave");

    /** A canonical step has no smaller improving part, so the search must report that very step, whatever else it finds. */
    @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
    void itReportsEveryCanonicalStepAndNothingAtTheEnd(@ForAll long seed) {
        Case sample = draw(Dice.seeded(seed));
        SwapSize swap = SwapSize.of(sample.parameters().k());
        Run run = Engine.FAST.run(sample.instance(), sample.parameters(), Deadline.NONE, StepListener.NONE);
        WeightedSolution weighted = new WeightedSolution(sample.instance(), run.alpha(), run.beginning());
        for (Step step : run.steps()) {
            if (!step.remove().isEmpty()) {
                SwapSize sameSize = new SwapSize(step.add().size(), swap.mostRemoved());
                assertThat(improvements(weighted, sameSize)).as("%s", sample).contains(step.replacement());
            }
            weighted.apply(step.replacement());
        }
        assertThat(LocalOptimality.byPruning(weighted, swap, Deadline.NONE)
                        .check()
                        .status())
                .as("%s", sample)
                .isEqualTo(Verdict.HOLDS);

        int largest =
                run.steps().stream().mapToInt(step -> step.add().size()).max().orElse(0);
        Statistics.label("largest step").collect(Math.min(largest, 3));
        Statistics.label("largest step").coverage(seen -> seen.check(3).count(count -> count >= 10));
        Statistics.label("two added").collect(largest > 1 ? sample.objective() : "none");
        Statistics.label("two added")
                .coverage(seen -> OBJECTIVES.forEach(type -> seen.check(type).count(count -> count >= 3)));
    }

    private static List<Replacement> improvements(WeightedSolution weighted, SwapSize swap) {
        List<Replacement> found = new ArrayList<>();
        new PrunedSearch(weighted, swap, Deadline.NONE).run(BigFraction.ZERO, one -> found.add(one.replacement()));
        return found;
    }

    private static Case draw(Dice dice) {
        Case drawn = Cases.draw(
                SYSTEMS.get(dice.roll(SYSTEMS.size())),
                OBJECTIVES.get(dice.roll(OBJECTIVES.size())),
                dice.between(12, 26),
                dice);
        if (drawn.parameters().k() > 3 || !dice.oneIn(4)) {
            return drawn;
        }
        Instance limited = AtMost.of(drawn.instance(), dice.between(3, 9));
        Parameters parameters =
                new Parameters(drawn.parameters().k() + 1, drawn.parameters().epsilon());
        return new Case(drawn.system(), drawn.objective(), limited, parameters);
    }
}
