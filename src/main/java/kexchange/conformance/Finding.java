package kexchange.conformance;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Answer;
import kexchange.judge.Rule;
import kexchange.support.text.Spelling;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/**
 * What came of asking one case.
 *
 * @param declined the candidate's reason, if it declined the case
 * @param line what the candidate answered; empty if nothing
 * @param errors the end of its standard error, kept for a failure
 * @param took how long the candidate was waited for
 */
public record Finding(
        TestCase testCase,
        List<Check> checks,
        Optional<String> declined,
        Optional<Answer> answer,
        String line,
        String errors,
        Duration took) {
    /** How common runtimes report that memory or stack has run out. The kernel does it by the signal 9. */
    private static final Pattern EXHAUSTED = Pattern.compile(
            "(?i)out ?of ?memory|MemoryError|bad_alloc|memory allocation|cannot allocate|RecursionError|stack ?overflow"
                    + "|overflowed its stack|call stack size|exited with code 137");

    /** The first rule that is broken. */
    Optional<Rule> rule() {
        return with(Verdict.REFUTED).stream().findFirst().map(Rule::of);
    }

    List<Check> with(Verdict status) {
        return checks.stream().filter(check -> check.status() == status).toList();
    }

    boolean hasPassed() {
        return declined.isEmpty() && Check.verdict(checks) == Verdict.HOLDS;
    }

    /** Whether the candidate ran out of time or memory, as a right one may on a large case. */
    boolean isExhausted() {
        Optional<Rule> rule = rule();
        return rule.equals(Optional.of(Rule.TIMEOUT))
                || (rule.equals(Optional.of(Rule.CRASH))
                        && EXHAUSTED.matcher(reason() + errors).find());
    }

    /** Why the case did not pass. */
    String reason() {
        return declined.map(why -> "declined: " + Spelling.quote(why)).orElseGet(() -> {
            Check first = with(Check.verdict(checks)).get(0);
            return first.id() + ": " + first.detail();
        });
    }

    Finding withErrors(String latest) {
        return new Finding(testCase, checks, declined, answer, line, latest, took);
    }
}
