package kexchange.api;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Some checks, and the verdict on them together.
 *
 * @param <E> the type of the elements
 */
public sealed class Judgement<E> permits Comparison, Gap, Grade, Verification {
    private final List<Check<E>> checks;
    private final kexchange.verdict.Verdict verdict;

    Judgement(Ground<E> ground, List<kexchange.verdict.Check> checks) {
        this.checks = checks.stream().map(check -> new Check<>(ground, check)).toList();
        this.verdict = kexchange.verdict.Check.verdict(checks);
    }

    /** Returns refuted if any check is, otherwise undecided if any check is, otherwise holds. */
    public Verdict verdict() {
        return Verdict.of(verdict);
    }

    /** Returns every check made. */
    public List<Check<E>> checks() {
        return checks;
    }

    /**
     * Fails a test unless the verdict is holds.
     *
     * @throws AssertionError listing each check that is refuted or undecided
     */
    public void requireHolds() {
        if (verdict() != Verdict.HOLDS) {
            throw new AssertionError(toString());
        }
    }

    @Override
    public String toString() {
        return checks.stream()
                .filter(check -> check.status() != Verdict.HOLDS)
                .map(check -> "\n  " + check)
                .collect(Collectors.joining("", verdict.label(), ""));
    }
}
