package kexchange.research.gap;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import kexchange.audit.proof.RatioAudit;
import kexchange.model.ElementSet;
import kexchange.research.roots.Ratio;
import kexchange.research.roots.RootSum;
import kexchange.support.Names;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;

/** Compares a solution's ratio with the claimed one and with the bounds, where any of them may have roots. */
record RatioChecks(Names names, Gap.Subject subject, BestSet optimum) {
    static final String CLAIM = "claim-ratio";
    static final String THEOREM = RatioAudit.THEOREM;

    /** The best set found can confirm a claimed ratio, and only the upper bound can refute it. */
    Check atLeast(RootSum claimed) {
        String statement = "the claimed ratio ≤ f(O) ÷ f(S)";
        Optional<Ratio> least = Ratio.of(optimum.value(), subject.value());
        if (least.isEmpty()) {
            return Check.holds(CLAIM, "f(S) = 0, so the ratio is unbounded");
        }
        Predicate<RootSum> reaches = value -> Ratio.of(value, subject.value())
                .map(ratio -> ratio.compareWith(claimed) >= 0)
                .orElse(true);
        return switch (Verdict.onOptimum(optimum.value(), optimum.upperBound(), reaches)) {
            case HOLDS -> holds(CLAIM, statement, least.get().asSum().map(ratio -> ratio.subtract(claimed)));
            case REFUTED -> {
                Ratio most = Ratio.of(optimum.upperBound(), subject.value()).orElseThrow();
                yield refuted(CLAIM, statement, claimed.figure().against("exceeds", most.figure()))
                        .restingOn(basisOfUpperBound());
            }
            case UNDECIDED ->
                Check.undecided(
                        CLAIM,
                        "the optimum is not proved; the best set found gives "
                                + least.get().figure().show(claimed.figure()));
        };
    }

    /** The upper bound can confirm a bound on the ratio, and only the best set found can refute it. */
    Check atMost(String id, String statement, RootSum bound) {
        RootSum allowed = bound.multiply(subject.value());
        String lead = optimum.isProved() ? "" : "an upper bound on ";
        return switch (Verdict.onOptimum(
                optimum.value(), optimum.upperBound(), value -> value.compareTo(allowed) <= 0)) {
            case HOLDS ->
                holds(id, lead + statement, Optional.of(allowed.subtract(optimum.upperBound())))
                        .restingOn(basisOfUpperBound());
            case REFUTED -> refuted(id, statement, optimum.value().figure().against("exceeds", allowed.figure()));
            case UNDECIDED ->
                Check.undecided(
                        id,
                        "the optimum is not proved, and may be as much as "
                                + optimum.upperBound().figure().against("where the bound allows", allowed.figure()));
        };
    }

    private Basis basisOfUpperBound() {
        return optimum.search().basis();
    }

    private static Check holds(String id, String statement, Optional<RootSum> slack) {
        return new Check(id, Verdict.HOLDS, statement, slack.flatMap(RootSum::rational), Optional.empty());
    }

    private Check refuted(String id, String statement, String sides) {
        ElementSet solution = subject.state().solution();
        return Check.refuted(
                id,
                new Witness(
                        statement + " fails for O = " + names.showBriefly(optimum.solution()) + " and S = "
                                + names.showBriefly(solution) + ": " + sides,
                        Map.of("optimum", optimum.solution(), "solution", solution)));
    }
}
