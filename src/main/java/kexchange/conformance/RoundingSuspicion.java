package kexchange.conformance;

import java.util.Optional;
import java.util.Set;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Rule;
import kexchange.support.Deadline;

/** Decides whether a failure under exact arithmetic may be only the error of doubles or of 64 bits. */
final class RoundingSuspicion {
    private static final Set<Rule> NUMERIC = Set.of(
            Rule.PARAMETERS,
            Rule.VALUE,
            Rule.ALPHA,
            Rule.START,
            Rule.IMPROVEMENT,
            Rule.POTENTIAL,
            Rule.LOCAL_OPTIMUM,
            Rule.CANONICAL,
            Rule.RATIO,
            Rule.CRASH,
            Rule.FORMAT);

    private RoundingSuspicion() {}

    /**
     * The shrinker has made the numbers as small as the failure allows, so if they still do not fit, that is a sign.
     * For doubles the case is also asked again, moved clear of their error.
     */
    static Optional<Arithmetic> of(Finding failure, Plan plan, Candidate candidate, Deadline deadline) {
        TestCase failed = failure.testCase();
        Rule rule = failure.rule().orElseThrow();
        if (plan.arithmetic() != Arithmetic.EXACT
                || !NUMERIC.contains(rule)
                || !Plan.DEFAULT.allows(failed.instance())) {
            return Optional.empty();
        }
        if (!Arithmetic.INT64.admits(failed) || (rule == Rule.POTENTIAL && !Arithmetic.INT64.holdsPotentials(failed))) {
            return Optional.of(
                    failure.line().matches("(?s).*[0-9](\\.[0-9]|[eE][+-]).*") ? Arithmetic.DOUBLE : Arithmetic.INT64);
        }
        CaseRunner inDoubles = new CaseRunner(candidate, plan.withArithmetic(Arithmetic.DOUBLE), deadline);
        return Arithmetic.DOUBLE
                .fit(failed, true)
                .filter(clear -> failure.answer().isPresent()
                        && inDoubles.examineAlone(clear).hasPassed())
                .map(clear -> Arithmetic.DOUBLE);
    }
}
