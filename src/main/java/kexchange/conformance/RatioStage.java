package kexchange.conformance;

import java.util.List;
import java.util.Optional;
import kexchange.conformance.constructions.GreedyTrap;
import kexchange.conformance.constructions.Mutations;
import kexchange.conformance.constructions.Sketch;
import kexchange.conformance.constructions.SketchEncoder;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.Types;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.support.Dice;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * For the level guarantee, where random cases stay far below the bound: asks the {@link GreedyTrap}s, and then changes a
 * small case again and again, keeping each change on which the candidate's own ratio does not fall.
 */
final class RatioStage {
    private static final List<Integer> KS = List.of(2, 1, 3, 4);

    /** A climb that has not risen for so many changes starts afresh. */
    private static final int MOST_IDLE = 60;

    private final CampaignSession session;
    private final Plan plan;
    private final List<Types> answered;

    /** A sketch with the candidate's solution, and the optimum divided by that solution's value. */
    private record Foothold(Sketch sketch, ElementSet solution, BigFraction ratio) {}

    RatioStage(CampaignSession session) {
        this.session = session;
        this.plan = session.plan();
        this.answered = session.answeredTypes();
    }

    void run() {
        int job = 0;
        for (GreedyTrap bait : GreedyTrap.values()) {
            for (Types types : answered) {
                Dice dice = plan.dice("baits", job);
                if (plan.takes(job++)) {
                    ask(bait.label() + "/" + types, bait.sketch(), bait.k(), types, dice);
                    ask(bait.label() + "/" + types + "/reversed", bait.sketch().reversed(), bait.k(), types, dice);
                }
            }
        }
        for (int k : KS) {
            for (Types types : answered.subList(0, Math.min(2, answered.size()))) {
                if (plan.takes(job++)) {
                    climb(k, types, plan.dice("ratio", job));
                }
            }
        }
    }

    private void climb(int k, Types types, Dice dice) {
        Foothold first = new Foothold(Mutations.seed(), ElementSet.of(0), BigFraction.ONE);
        Foothold best = first;
        int idle = 0;
        for (int turn = 1;
                turn <= Math.max(plan.cases(), Plan.DEFAULT_CASES)
                        && !session.budget().isHalfSpent();
                turn++) {
            Sketch changed = Mutations.of(
                    best.sketch(), best.solution(), k, types.objective().equals("linear"), dice);
            Foothold next = ask("k" + k + "/" + types + "/" + turn, changed, k, types, dice)
                    .orElse(best);
            int rise = next.ratio().compareTo(best.ratio());
            idle = rise > 0 ? 0 : (idle + 1) % MOST_IDLE;
            best = rise <= 0 && idle == 0 ? first : rise >= 0 ? next : best;
        }
    }

    private Optional<Foothold> ask(String name, Sketch sketch, int k, Types types, Dice dice) {
        return SketchEncoder.of(sketch, k, types, dice)
                .filter(testCase -> testCase.n() <= plan.size())
                .flatMap(plan::fit)
                .map(testCase -> session.ask(new NamedCase("ratio/" + name, testCase), Stage.RATIO))
                .filter(Finding::hasPassed)
                .map(finding -> {
                    Instance instance = finding.testCase().instance();
                    ElementSet solution = finding.answer().orElseThrow().solution();
                    BigFraction optimum =
                            BranchAndBound.solve(instance, session.deadline()).value();
                    BigFraction ratio = Numbers.ratio(
                                    optimum, instance.objective().value(solution))
                            .orElseThrow();
                    session.summary().covered().ratio(k, ratio);
                    return new Foothold(sketch, solution, ratio);
                });
    }
}
