package kexchange.verdict;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The outcome of checking one claim. The factories give the basis {@link Basis#DIRECT}; see {@link #restingOn}.
 *
 * @param id the claim's place in the paper, such as "lemma-4.2"
 * @param detail what was checked and how; for a refuted claim the witness in words; for an undecided one, why
 * @param slack for an inequality that holds, the least margin by which it does
 */
public record Check(
        String id, Verdict status, Basis basis, String detail, Optional<BigFraction> slack, Optional<Witness> witness) {

    /** A check that was made directly. */
    public Check(String id, Verdict status, String detail, Optional<BigFraction> slack, Optional<Witness> witness) {
        this(id, status, Basis.DIRECT, detail, slack, witness);
    }

    public static Check holds(String id, String detail) {
        return new Check(id, Verdict.HOLDS, detail, Optional.empty(), Optional.empty());
    }

    public static Check holds(String id, String detail, BigFraction slack) {
        return new Check(id, Verdict.HOLDS, detail, Optional.of(slack), Optional.empty());
    }

    public static Check refuted(String id, Witness witness) {
        return new Check(id, Verdict.REFUTED, witness.text(), Optional.empty(), Optional.of(witness));
    }

    public static Check undecided(String id, String why) {
        return new Check(id, Verdict.UNDECIDED, why, Optional.empty(), Optional.empty());
    }

    /** The check, or an undecided one if it stops at a limit. */
    public static Check unlessLimited(String id, Supplier<Check> check) {
        try {
            return check.get();
        } catch (LimitReached limit) {
            return undecided(id, "not finished: " + limit.reason());
        }
    }

    /** This check, when it also needs what the other basis does. */
    public Check restingOn(Basis other) {
        return new Check(id, status, basis.and(other), detail, slack, witness);
    }

    /** This check with one more remark in its detail. */
    public Check noting(String remark) {
        return new Check(id, status, basis, detail + "; " + remark, slack, witness);
    }

    public Check renamed(String otherId) {
        return new Check(otherId, status, basis, detail, slack, witness);
    }

    /** Whether one of the checks has this id and holds. */
    public static boolean holdsAmong(List<Check> checks, String id) {
        return checks.stream().anyMatch(check -> check.id.equals(id) && check.status == Verdict.HOLDS);
    }

    /** The worst status. With no checks there is no evidence, and so no "holds". */
    public static Verdict verdict(List<Check> checks) {
        return checks.stream().map(Check::status).reduce(Verdict::and).orElse(Verdict.UNDECIDED);
    }
}
