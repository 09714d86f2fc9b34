package kexchange.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import kexchange.conformance.mutant.Mistake;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.shrink.Shrinker;
import kexchange.judge.Rule;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;

/** Follows up a failed case: confirms it in a fresh process, shrinks it, and looks for the cause. */
final class FailureMinimiser {
    private static final int QUESTIONS = 800;

    /** Where each failure costs a start of the candidate. */
    private static final int QUESTIONS_WITH_RESTARTS = 150;

    /** Where a question costs a wait: for an answer, or for the candidate to end. */
    private static final int QUESTIONS_WITH_WAITS = 30;

    private static final int MOST_SHRUNK_IN_SEQUENCE = 3;
    private static final Duration SHORT_WAIT = Duration.ofMillis(500);

    /** A candidate that searches in a random order may not fail every time. */
    private static final int CONFIRMATIONS = 3;

    private static final String UNCONFIRMED =
            "a fresh start of the candidate did not fail on this case again, even after"
                    + " the same earlier cases, so the failure depends on chance, and a replay may pass";

    private static final String SEQUENCE = "the candidate fails on this case only after earlier cases, so it keeps"
            + " something from one case to the next; the saved file holds the sequence";
    private static final String SILENT =
            "no case has passed yet, so first check that the candidate flushes each answer";
    private static final String CUT_SHORT = "the time ran out before the case was fully shrunk and confirmed";

    private final CaseRunner runner;
    private final Plan plan;
    private final Deadline deadline;

    /** The failure on the smallest case so far. */
    private Finding best;

    /** What the same process must be asked first, for that failure to show. */
    private List<TestCase> earlier = List.of();

    FailureMinimiser(CaseRunner runner, Plan plan, Finding first, Deadline deadline) {
        this.runner = runner;
        this.plan = plan;
        this.deadline = deadline;
        this.best = first;
    }

    Failure conclude(String name, boolean hasLongNumbers) {
        int originalSize = best.testCase().n();
        List<Finding> evidence = new ArrayList<>(runner.recentAnswers());
        Optional<String> caveat;
        try {
            caveat = pursue();
            deadline.check();
            evidence.addAll(runner.recentAnswers());
        } catch (LimitReached limit) {
            caveat = Optional.of(CUT_SHORT);
        }
        List<Mistake> suspects = caveat.isEmpty() ? Diagnosis.of(best, evidence) : List.of();
        Optional<Arithmetic> suggested = caveat.isEmpty()
                ? RoundingSuspicion.of(best, suspects, plan, runner, hasLongNumbers)
                : Optional.empty();
        return new Failure(name, originalSize, earlier, best, suspects, suggested, caveat);
    }

    /** Empty if the failure that is left recurs in a fresh process, on its own. */
    private Optional<String> pursue() {
        List<TestCase> history = runner.history();
        List<TestCase> before = history.subList(0, history.size() - 1);
        if (rule() == Rule.TIMEOUT) {
            if (!runner.hasPassedAny()) {
                return Optional.of(SILENT);
            }
            shrinkHang();
            return Optional.empty();
        }
        // A surplus line may be noticed only when the next case is asked.
        if (!confirm(best.testCase()) && (before.isEmpty() || !printsTooMuch(before.get(before.size() - 1)))) {
            return Optional.of(!before.isEmpty() && shrinkSequence(before) ? SEQUENCE : UNCONFIRMED);
        }
        if (rule() == Rule.EXTRA_OUTPUT) {
            shrink(runner::examineAlone, QUESTIONS_WITH_WAITS);
            return Optional.empty();
        }
        Finding confirmed = best;
        shrink(
                smaller -> runner.examine(smaller, false),
                best.answer().isPresent() ? QUESTIONS : QUESTIONS_WITH_RESTARTS);
        if (!confirm(best.testCase())) {
            // What the process kept from the questions before has led the shrinking astray.
            best = confirmed;
            shrink(runner::examineAlone, QUESTIONS_WITH_WAITS);
        }
        return Optional.empty();
    }

    /** Finds the earlier cases that the failure needs, and shrinks them and it. False if not even all of them show it. */
    private boolean shrinkSequence(List<TestCase> before) {
        Optional<List<TestCase>> needed =
                Shrinker.shortest(before, some -> failsAfter(some, best.testCase()), QUESTIONS_WITH_WAITS * 2);
        if (needed.isEmpty()) {
            return false;
        }
        earlier = needed.get();
        if (earlier.size() <= MOST_SHRUNK_IN_SEQUENCE) {
            int questions = QUESTIONS_WITH_RESTARTS / (earlier.size() + 1);
            shrink(best.testCase(), smaller -> failsAfter(earlier, smaller), questions);
            for (int i = 0; i < earlier.size(); i++) {
                int place = i;
                shrink(earlier.get(i), smaller -> failsAfter(replaced(place, smaller), best.testCase()), questions);
            }
        }
        return true;
    }

    private List<TestCase> replaced(int place, TestCase other) {
        List<TestCase> changed = new ArrayList<>(earlier);
        changed.set(place, other);
        return changed;
    }

    private boolean failsAfter(List<TestCase> some, TestCase last) {
        boolean fails = runner.examineAfter(some, last)
                .filter(finding -> adopt(finding, rule()))
                .isPresent();
        earlier = fails ? List.copyOf(some) : earlier;
        return fails;
    }

    /** Shrinks with short waits, and then confirms with a full one. */
    private void shrinkHang() {
        Finding first = best;
        if (!runner.isBusy()) {
            Duration wait = Collections.min(List.of(SHORT_WAIT, plan.caseTimeout()));
            shrink(smaller -> runner.examineWithin(smaller, wait), QUESTIONS_WITH_RESTARTS);
            TestCase shrunk = best.testCase();
            best = first;
            if (!shrunk.equals(first.testCase())) {
                adopt(runner.examineAlone(shrunk), Rule.TIMEOUT);
            }
        }
    }

    private void shrink(Function<TestCase, Finding> examine, int questions) {
        Rule rule = rule();
        boolean exhausted = best.isExhausted();
        Predicate<Finding> isSame = finding -> (exhausted || !finding.isExhausted()) && adopt(finding, rule);
        shrink(best.testCase(), smaller -> isSame.test(examine.apply(smaller)), questions);
    }

    private void shrink(TestCase from, Predicate<TestCase> fails, int questions) {
        boolean typeIsPlanned = plan.types().pairOf(from.instance()).isPresent();
        Predicate<TestCase> planned = smaller ->
                (!typeIsPlanned || plan.types().pairOf(smaller.instance()).isPresent())
                        && plan.rounding().orElse(smaller.rounding()).equals(smaller.rounding())
                        && plan.admits(smaller);
        Shrinker.shrink(from, planned.and(fails), questions, deadline);
    }

    /** What a fresh process does wrong is what a replay will show, so it replaces what was seen, whatever the rule. */
    private boolean confirm(TestCase testCase) {
        for (int attempt = 0; attempt < CONFIRMATIONS; attempt++) {
            Finding again = runner.examineAlone(testCase);
            if (again.rule().isPresent() && (best.isExhausted() || !again.isExhausted())) {
                best = again;
                return true;
            }
        }
        return false;
    }

    private boolean printsTooMuch(TestCase testCase) {
        return adopt(runner.examineAlone(testCase), Rule.EXTRA_OUTPUT);
    }

    private boolean adopt(Finding finding, Rule wanted) {
        boolean same = finding.rule().equals(Optional.of(wanted));
        if (same) {
            best = finding;
        }
        return same;
    }

    private Rule rule() {
        return best.rule().orElseThrow();
    }
}
