package kexchange.conformance;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.cases.CaseGenerator;
import kexchange.conformance.cases.Curated;
import kexchange.conformance.constructions.GreedyTrap;
import kexchange.conformance.constructions.Sketch;
import kexchange.conformance.constructions.SketchEncoder;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Level;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.LimitReached;

/** Puts the cases of a plan to a candidate, stage after stage, until the first failure. */
public final class Campaign {
    /** A pair is given up after so many refusals with no pass. A port that lacks some terms of a sum answers sooner. */
    private static final int MOST_REFUSALS = 30;

    /** About what a pair takes with default flags and a compiled candidate. Most of it is for drawing and judging. */
    private static final int SECONDS_PER_PAIR = 10;

    private final Candidate candidate;
    private final Plan plan;
    private final CampaignSession session;
    private final Summary summary;

    public Campaign(Candidate candidate, Plan plan, Deadline deadline, Consumer<String> progress) {
        this.candidate = candidate;
        this.plan = plan;
        this.session = new CampaignSession(candidate, plan, deadline, progress);
        this.summary = session.summary;
    }

    /** How long {@link #run} is expected to take, if that is over a minute. */
    public Optional<String> forecast() {
        int pairs = plan.types().pairs().size();
        long cases = (long) pairs * plan.cases() / plan.shard().count();
        long minutes = (cases * SECONDS_PER_PAIR / Plan.DEFAULT_CASES + 59) / 60;
        String text = "each of " + pairs + " pairs of types is tested in full: expect about " + minutes
                + " minutes if the candidate answers them all, or name fewer with ‹systems› and ‹objectives›";
        return minutes > 1 ? Optional.of(text) : Optional.empty();
    }

    /** This shard's part of each stage. Every pair gets its small cases before any gets the later stages. */
    public Summary run() {
        return conduct(() -> {
            List<NamedCase> curated = Curated.cases(plan);
            IntStream.range(0, curated.size())
                    .filter(plan.shard()::takes)
                    .forEach(job -> session.ask(curated.get(job), Stage.CURATED));
            askGenerated();
            for (Types pair : plan.types().pairs()) {
                if (plan.cases() > 0 && summary.covered().of(pair).isAnswered()) {
                    askLaterStages(new PairSession(session, pair));
                }
            }
        });
    }

    /** The given cases, to one process, in place of all others. */
    public Summary replay(List<NamedCase> sequence) {
        return conduct(() -> sequence.forEach(named -> session.ask(named, Stage.REPLAY)));
    }

    /** The pairs take turns, to show up what a candidate keeps between types. Each begins at another aim, so all come early. */
    private void askGenerated() {
        List<Types> pairs = plan.types().pairs();
        List<CaseGenerator> generators = pairs.stream()
                .map(pair -> new CaseGenerator(plan, pair, session.deadline))
                .toList();
        int[] numbers =
                IntStream.range(0, plan.cases()).filter(plan.shard()::takes).toArray();
        for (int round = 0; round < numbers.length; round++) {
            for (int i = 0; i < pairs.size(); i++) {
                int number = numbers[(round + i) % numbers.length];
                PairCoverage seen = summary.covered().of(pairs.get(i));
                if (seen.isAnswered() || seen.declined() == 0) {
                    session.ask(generators.get(i).get(number), Stage.GENERATED);
                } else if (seen.declined() < MOST_REFUSALS) {
                    // Aiming is costly, so it waits until the candidate answers the pair.
                    session.ask(generators.get(i).unaimed(number), Stage.GENERATED);
                }
            }
        }
    }

    private void askLaterStages(PairSession pair) {
        new InputStage(pair).run();
        if (plan.level() == Level.GUARANTEE) {
            askTraps(pair);
        } else if (plan.level() != Level.GREEDY) {
            new ShapeStage(pair).run();
        }
        new SizeStage(pair).run();
    }

    /** Random cases stay far below the bound on the ratio, even for an algorithm with no guarantee. */
    private void askTraps(PairSession pair) {
        for (GreedyTrap trap : GreedyTrap.values()) {
            Dice dice = pair.sampler(trap.label(), 0).dice();
            for (Sketch sketch : List.of(trap.sketch(), trap.sketch().reversed())) {
                SketchEncoder.of(sketch, trap.k(), pair.pair, dice)
                        .filter(made -> plan.shard().takes(trap.k())
                                && made.n() <= plan.sizes().generated())
                        .flatMap(plan::fit)
                        .ifPresent(made -> pair.ask(Stage.RATIO, trap.label(), made));
            }
        }
    }

    private Summary conduct(Runnable questions) {
        try (candidate) {
            questions.run();
            session.finish();
        } catch (CampaignSession.Over failed) {
            // The summary has the failure.
        } catch (LimitReached limit) {
            summary.cutOff(limit.reason());
        }
        return summary;
    }
}
