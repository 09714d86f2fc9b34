package kexchange.conformance;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.cases.CaseGenerator;
import kexchange.conformance.cases.Curated;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.judge.Level;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;

/** Puts the cases of a plan to a candidate, stage after stage, until the first failure. */
public final class Campaign {
    private final Candidate candidate;
    private final Plan plan;
    private final Deadline deadline;
    private final CampaignSession session;

    public Campaign(Candidate candidate, Plan plan, Deadline deadline, Consumer<String> progress) {
        this.candidate = candidate;
        this.plan = plan;
        this.deadline = deadline;
        this.session = new CampaignSession(candidate, plan, deadline, progress);
    }

    /** This shard's part of each stage. */
    public Summary run() {
        return conduct(() -> {
            askAimedCases();
            if (plan.cases() > 0 && !session.answeredTypes().isEmpty()) {
                new InputStage(session).run();
                if (plan.level() == Level.GUARANTEE) {
                    new RatioStage(session).run();
                } else {
                    new ShapeStage(session).run();
                }
                new SizeStage(session).run();
            }
        });
    }

    /** The given cases, to one process, in place of all others. */
    public Summary replay(List<NamedCase> sequence) {
        return conduct(() -> sequence.forEach(named -> session.ask(named, Stage.GENERATED)));
    }

    private void askAimedCases() {
        List<NamedCase> curated = Curated.cases(plan);
        CaseGenerator generator = new CaseGenerator(plan, deadline);
        IntStream.range(0, Math.addExact(curated.size(), plan.cases()))
                .filter(plan.shard()::takes)
                .forEach(job -> {
                    if (job < curated.size()) {
                        session.ask(curated.get(job), Stage.CURATED);
                    } else {
                        session.ask(generator.get(job - curated.size()), Stage.GENERATED);
                    }
                });
    }

    private Summary conduct(Runnable questions) {
        Summary summary = session.summary();
        try (candidate) {
            questions.run();
            session.finish();
        } catch (CampaignSession.Over failed) {
            // The summary has the failure.
        } catch (LimitReached limit) {
            summary.cutOff(limit.reason());
        }
        summary.warnOf(session.warnings());
        return summary;
    }
}
