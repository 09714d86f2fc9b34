package kexchange.conformance;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.candidate.Misbehaviour;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Answer;
import kexchange.judge.Judge;
import kexchange.judge.Rule;
import kexchange.model.Parameters;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.support.json.JsonReader;
import kexchange.support.json.Node;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/** Puts cases to a candidate and judges the answers. */
final class CaseRunner {
    /** The judge gets the candidate's time for a case, but no less than this; past it the case is undecided. */
    private static final Duration LEAST_JUDGING_TIME = Duration.ofMinutes(1);

    private static final int ANSWERS_KEPT = 60;
    private static final int CASES_KEPT = 2000;

    private final Candidate candidate;
    private final Plan plan;
    private final Deadline deadline;
    private final Deque<Finding> recent = new ArrayDeque<>();
    private final Deque<TestCase> history = new ArrayDeque<>();
    private final Consumer<String> warnings;

    private boolean isStarted;
    private boolean isBusy;
    private Optional<TestCase> firstPassed = Optional.empty();

    CaseRunner(Candidate candidate, Plan plan, Deadline deadline, Consumer<String> warnings) {
        this.warnings = warnings;
        this.candidate = candidate;
        this.plan = plan;
        this.deadline = deadline;
    }

    /** @param exhaustively whether the judge tries every replacement, which is slower than pruning but relies on less */
    Finding examine(TestCase testCase, boolean exhaustively) {
        return examine(testCase, plan.caseTimeout(), !exhaustively);
    }

    /** With a short wait, which a start does not count toward. A candidate that cannot be stopped gets the full one. */
    Finding examineWithin(TestCase testCase, Duration wait) {
        if (!isStarted) {
            firstPassed.ifPresent(this::tell);
        }
        return examine(testCase, candidate.canBeStopped() ? wait : plan.caseTimeout(), true);
    }

    /** As a replay would: in a process that sees no other case, so that no leftover line or state can play a part. */
    Finding examineAlone(TestCase testCase) {
        restart();
        Finding finding = examine(testCase, true);
        return finish(testCase).orElseGet(() -> finding.withErrors(candidate.errors()));
    }

    /** In a fresh process that is first asked some other cases. Empty if it breaks the protocol on one of those. */
    Optional<Finding> examineAfter(List<TestCase> earlier, TestCase testCase) {
        restart();
        return earlier.stream().allMatch(this::tell) ? Optional.of(examine(testCase, false)) : Optional.empty();
    }

    /** Asks a case and ignores the answer. False if none came. */
    private boolean tell(TestCase testCase) {
        try {
            ask(testCase, plan.caseTimeout());
            return true;
        } catch (Misbehaviour misbehaviour) {
            restart();
            return false;
        }
    }

    /** The same candidate, with its answers judged by another plan. */
    CaseRunner under(Plan other) {
        return new CaseRunner(candidate, other, deadline, warnings);
    }

    /** Ends the candidate. Anything that it still says is a failure, which is put down to the last case. */
    Optional<Finding> finish(TestCase last) {
        try {
            candidate.finish();
            return Optional.empty();
        } catch (Misbehaviour misbehaviour) {
            return Optional.of(broken(last, misbehaviour.check(), "", Duration.ZERO));
        }
    }

    /** The latest cases that the candidate was asked since it last started, the oldest first. */
    List<TestCase> history() {
        return List.copyOf(history);
    }

    /** Whether a candidate that cannot be stopped is still at work on a case that was given up. */
    boolean isBusy() {
        return isBusy;
    }

    boolean hasPassedAny() {
        return firstPassed.isPresent();
    }

    /** The latest answers to small cases, right or wrong. */
    List<Finding> recentAnswers() {
        return List.copyOf(recent);
    }

    private Finding examine(TestCase testCase, Duration timeout, boolean prunes) {
        String line = "";
        long begun = System.nanoTime();
        try {
            line = ask(testCase, timeout);
            return judge(testCase, line, Duration.ofNanos(System.nanoTime() - begun), prunes);
        } catch (Misbehaviour misbehaviour) {
            return broken(testCase, misbehaviour.check(), line, Duration.ofNanos(System.nanoTime() - begun));
        }
    }

    private String ask(TestCase testCase, Duration timeout) {
        if (!isStarted) {
            history.clear();
        } else if (history.size() == CASES_KEPT) {
            history.removeFirst();
        }
        isStarted = true;
        history.addLast(testCase);
        return candidate.ask(testCase, timeout, deadline);
    }

    private void restart() {
        candidate.close();
        isStarted = false;
    }

    Finding judge(TestCase testCase, String line, Duration took, boolean prunes) {
        Answer answer;
        try {
            Node root = JsonReader.read(line, warnings);
            Optional<String> declined =
                    root.find("unsupported").filter(why -> !why.isNull()).map(Node::text);
            if (declined.isPresent()) {
                return new Finding(testCase, List.of(), declined, Optional.empty(), line, "", took);
            }
            Names names = testCase.instance().elements();
            Arithmetic numbers = plan.arithmetic();
            answer =
                    Answer.readInCampaign(root, names, numbers == Arithmetic.DOUBLE, numbers.holdsPotentials(testCase));
        } catch (BadInput unreadable) {
            throw new Misbehaviour(Rule.FORMAT, "the answer is not a result: " + unreadable.getMessage());
        }
        answer.uncheckedClaim().ifPresent(warnings);
        Deadline own = Deadline.after(Collections.max(List.of(LEAST_JUDGING_TIME, plan.caseTimeout())));
        Deadline either = () -> Math.min(own.nanosLeft(), deadline.nanosLeft());
        List<Check> checks = List.of();
        for (Parameters reading : plan.arithmetic().readings(testCase)) {
            List<Check> found =
                    Judge.checkByProtocol(testCase.instance(), reading, answer, plan.level(), prunes, either);
            boolean right = Check.verdict(found) != Verdict.REFUTED;
            checks = right || checks.isEmpty() ? found : checks;
            if (right) {
                break;
            }
        }
        Finding finding =
                new Finding(testCase, checks, Optional.empty(), Optional.of(answer), line, candidate.errors(), took);
        remember(finding);
        return finding;
    }

    /** After a breach of the protocol, what the candidate says next cannot be matched to a case. */
    private Finding broken(TestCase testCase, Check check, String line, Duration took) {
        isBusy |= !candidate.canBeStopped() && Rule.of(check) == Rule.TIMEOUT;
        restart();
        return new Finding(
                testCase, List.of(check), Optional.empty(), Optional.empty(), line, candidate.errors(), took);
    }

    private void remember(Finding finding) {
        if (firstPassed.isEmpty() && finding.hasPassed()) {
            firstPassed = Optional.of(finding.testCase());
        }
        if (finding.testCase().n() <= TestCase.SMALL) {
            recent.addFirst(finding);
            if (recent.size() > ANSWERS_KEPT) {
                recent.removeLast();
            }
        }
    }
}
