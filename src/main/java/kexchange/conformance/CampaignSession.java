package kexchange.conformance;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.support.Deadline;

/** Asks the cases of a campaign, keeps the summary, and ends the campaign at the first failure. */
final class CampaignSession {
    final Plan plan;
    final Deadline deadline;
    private final Consumer<String> progress;
    final CaseRunner runner;
    final Summary summary;
    private Optional<TestCase> lastAsked = Optional.empty();

    /** Thrown once the failure is in the summary. */
    static final class Over extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    CampaignSession(Candidate candidate, Plan plan, Deadline deadline, Consumer<String> progress) {
        this.plan = plan;
        this.deadline = deadline;
        this.progress = progress;
        this.summary = new Summary(plan);
        this.runner = new CaseRunner(candidate, plan, deadline, summary::warn);
    }

    /** A case that any candidate has the time for. */
    Finding ask(NamedCase named, Stage stage) {
        announce(named, stage);
        return enter(named, stage, runner.examine(named.testCase(), stage.isAimed()));
    }

    /** A case that a right candidate may fail in some ways. It enters the summary only if it passes, or a fault counts. */
    Finding offer(NamedCase named, Stage stage, Duration wait, Predicate<Finding> faultCounts) {
        announce(named, stage);
        Finding finding = runner.examineWithin(named.testCase(), wait);
        boolean counts = finding.hasPassed() || (finding.rule().isPresent() && faultCounts.test(finding));
        return counts ? enter(named, stage, finding) : finding;
    }

    /** Ends the candidate's input. */
    void finish() {
        lastAsked.flatMap(runner::finish).ifPresent(surplus -> fail(summary.failLast(), surplus));
    }

    private void announce(NamedCase named, Stage stage) {
        deadline.check();
        progress.accept("case " + (summary.cases().size() + 1) + " (" + stage.label() + "): " + named.name());
    }

    private Finding enter(NamedCase named, Stage stage, Finding finding) {
        summary.add(named, stage, finding);
        lastAsked = Optional.of(named.testCase());
        if (finding.rule().isPresent()) {
            fail(named.name(), finding);
        }
        return finding;
    }

    private void fail(String name, Finding finding) {
        progress.accept("shrinking " + name);
        summary.fail(new FailureMinimiser(runner, plan, finding, deadline)
                .conclude(name, summary.covered().mostBits() > Long.SIZE));
        throw new Over();
    }
}
