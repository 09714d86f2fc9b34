package kexchange.conformance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kexchange.audit.Start;
import kexchange.conformance.mutant.Mistake;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Rule;
import org.apache.commons.numbers.fraction.BigFraction;

/** Decides whether a failure under exact arithmetic may be only the error of doubles or of 64 bits. */
final class RoundingSuspicion {
    /** Doubles get these numbers right to many digits, however long the input is. */
    private static final Set<Rule> REPORTED = Set.of(Rule.PARAMETERS, Rule.VALUE, Rule.ALPHA, Rule.POTENTIAL);

    private static final Set<Rule> NOT_NUMERIC =
            Set.of(Rule.INDEPENDENT, Rule.REPLACEMENT, Rule.END, Rule.ORDER, Rule.TIMEOUT, Rule.EXTRA_OUTPUT);

    /** Doubles take a marginal that is this close below a multiple of α for that multiple. */
    private static final BigFraction JUST_BELOW = BigFraction.ONE.subtract(BigFraction.of(1, 1L << 46));

    private RoundingSuspicion() {}

    /** @param hasLongNumbers whether the candidate has passed a case with numbers of over 64 bits */
    static Optional<Arithmetic> of(
            Finding failure, List<Mistake> suspects, Plan plan, CaseRunner runner, boolean hasLongNumbers) {
        TestCase failed = failure.testCase();
        Rule rule = failure.rule().orElseThrow();
        if (plan.arithmetic() != Arithmetic.EXACT || NOT_NUMERIC.contains(rule)) {
            return Optional.empty();
        }
        // The very same answer must be right once the last bits of its numbers and of α are in doubt.
        CaseRunner inDoubles = runner.under(plan.withArithmetic(Arithmetic.DOUBLE));
        BigFraction alpha = Start.of(failed.instance(), failed.parameters()).alpha();
        if (suspects.contains(Mistake.FLOAT_ROUNDING)
                || (failure.answer().isPresent()
                        && Stream.of(failed, failed.withAlpha(alpha.multiply(JUST_BELOW)))
                                .anyMatch(near -> inDoubles
                                        .judge(near, failure.line(), failure.took(), true)
                                        .hasPassed()))) {
            return Optional.of(Arithmetic.DOUBLE);
        }
        // Shrinking has made the numbers as short as the failure allows, so it is a sign if they still do not fit.
        boolean overflows = Plan.DEFAULT.types().pairOf(failed.instance()).isPresent()
                && (!Arithmetic.INT64.admits(failed)
                        || (rule == Rule.POTENTIAL && !Arithmetic.INT64.holdsPotentials(failed)));
        if (failure.line().matches("(?s).*[0-9](\\.[0-9]|[eE][+-]).*")) {
            return overflows && !REPORTED.contains(rule) ? Optional.of(Arithmetic.DOUBLE) : Optional.empty();
        }
        return overflows && !hasLongNumbers ? Optional.of(Arithmetic.INT64) : Optional.empty();
    }
}
