package kexchange.conformance;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Rule;
import kexchange.support.Deadline;

/** Asks the cases of a campaign's stages, keeps the summary, and ends the campaign at the first failure. */
final class CampaignSession {
    private static final List<String> OBJECTIVES_FIRST = List.of("coverage", "linear");

    private final Candidate candidate;
    private final Plan plan;
    private final Deadline deadline;
    private final Consumer<String> progress;
    private final CaseRunner runner;
    private final Summary summary;
    private final TimeBudget budget;
    private final Set<Types> passed = new HashSet<>();
    private final Set<Types> declined = new HashSet<>();
    private Optional<TestCase> firstPassed = Optional.empty();
    private Optional<TestCase> lastAsked = Optional.empty();

    /** Set when a candidate that cannot be stopped is still at work on a case that was given up. */
    private boolean isBusy;

    /** Thrown once the failure is in the summary. */
    static final class Over extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    CampaignSession(Candidate candidate, Plan plan, Deadline deadline, Consumer<String> progress) {
        this.candidate = candidate;
        this.plan = plan;
        this.deadline = deadline;
        this.progress = progress;
        this.runner = new CaseRunner(candidate, plan, deadline);
        this.summary = new Summary(plan);
        this.budget = new TimeBudget(plan.caseTimeout());
    }

    Plan plan() {
        return plan;
    }

    Deadline deadline() {
        return deadline;
    }

    Summary summary() {
        return summary;
    }

    TimeBudget budget() {
        return budget;
    }

    boolean isBusy() {
        return isBusy;
    }

    /** The pairs of types that the candidate can be expected to answer, the most usual first. */
    List<Types> answeredTypes() {
        List<String> objectives = Stream.concat(OBJECTIVES_FIRST.stream(), plan.objectives().stream())
                .distinct()
                .filter(objective -> passed.stream().map(Types::objective).anyMatch(objective::equals))
                .toList();
        return plan.systems().stream()
                .filter(system -> passed.stream().map(Types::system).anyMatch(system::equals))
                .flatMap(system -> objectives.stream().map(objective -> new Types(system, objective)))
                .filter(types -> passed.contains(types) || !declined.contains(types))
                .toList();
    }

    /** A case that any candidate has the time for. */
    Finding ask(NamedCase named, Stage stage) {
        announce(named, stage);
        Finding finding = stage.isAimed()
                ? runner.examineFully(named.testCase())
                : runner.examine(named.testCase(), plan.caseTimeout());
        if (stage == Stage.SHAPES || stage == Stage.RATIO) {
            budget.charge(finding.took());
        }
        return enter(named, stage, finding);
    }

    /** A case that a right candidate may be too slow or too small for. It counts only if it passes or is wrong. */
    Finding offer(NamedCase named, Stage stage) {
        Finding finding = attempt(named, stage);
        boolean counts = finding.hasPassed() || (finding.rule().isPresent() && !finding.isExhausted());
        return counts ? enter(named, stage, finding) : finding;
    }

    /** A case that a right candidate need not understand. It counts if it passes, or if a result is binding. */
    Finding probe(NamedCase named, Stage stage, boolean resultIsBinding) {
        Finding finding = attempt(named, stage);
        boolean counts = finding.hasPassed()
                || (resultIsBinding
                        && finding.answer().isPresent()
                        && finding.rule().isPresent());
        return counts ? enter(named, stage, finding) : finding;
    }

    /** Ends the candidate's input. */
    void finish() {
        lastAsked.flatMap(runner::finish).ifPresent(surplus -> {
            String name = summary.failLast();
            investigate(name, surplus);
        });
    }

    List<String> warnings() {
        return runner.warnings();
    }

    private Finding attempt(NamedCase named, Stage stage) {
        announce(named, stage);
        // A short wait is not meant to cover a start.
        if (!runner.isStarted()) {
            firstPassed.ifPresent(runner::tell);
        }
        boolean canBeStopped = candidate.canBeStopped();
        Finding finding = runner.examine(named.testCase(), canBeStopped ? budget.forOneCase() : plan.caseTimeout());
        budget.charge(finding.took());
        isBusy |= !canBeStopped && finding.rule().equals(Optional.of(Rule.TIMEOUT));
        return finding;
    }

    private void announce(NamedCase named, Stage stage) {
        deadline.check();
        progress.accept("case " + (summary.cases().size() + 1) + " (" + stage.label() + "): " + named.name());
    }

    private Finding enter(NamedCase named, Stage stage, Finding finding) {
        summary.add(named, stage, finding);
        lastAsked = Optional.of(named.testCase());
        if (finding.rule().isPresent()) {
            investigate(named.name(), finding);
        }
        if (finding.hasPassed() && firstPassed.isEmpty()) {
            firstPassed = lastAsked;
        }
        if (stage.isAimed() && (finding.hasPassed() || finding.declined().isPresent())) {
            (finding.hasPassed() ? passed : declined)
                    .add(Types.of(named.testCase().instance()));
        }
        return finding;
    }

    private void investigate(String name, Finding finding) {
        progress.accept("shrinking " + name);
        summary.fail(new FailureMinimiser(candidate, runner, plan, finding, deadline).conclude(name));
        throw new Over();
    }
}
