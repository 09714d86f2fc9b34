package kexchange.audit.proof;

import java.util.function.Predicate;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Objective;
import kexchange.support.Figure;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Holds a solution S against the bounds on f(O) ÷ f(S). Only the upper bound can confirm one, and only the best set
 * can refute it. The two agree once that set is proved optimal.
 *
 * @param best the best independent set found
 * @param upperBound a value that no independent set exceeds
 * @param basis what the upper bound rests on
 */
public record RatioAudit(WeightedSolution weighted, ElementSet best, BigFraction upperBound, Basis basis) {
    public static final String THEOREM = "theorem-4.4";
    public static final String STATEMENT = "f(O) ≤ ((k+3)/2 + ε) · f(S)";

    /** Theorem 4.4. */
    public Check theorem(Parameters parameters) {
        BigFraction allowed = parameters.bound().multiply(weighted.value());
        Check check = switch (verdict(optimum -> optimum.compareTo(allowed) <= 0)) {
            case HOLDS ->
                Check.holds(THEOREM, lead() + STATEMENT, allowed.subtract(upperBound))
                        .restingOn(basis);
            case REFUTED -> refuted(THEOREM, STATEMENT, Numbers.full(found()) + " exceeds " + Numbers.full(allowed));
            case UNDECIDED ->
                Check.undecided(
                        THEOREM,
                        "the optimum lies between " + Numbers.brief(found()) + " and " + Numbers.brief(upperBound)
                                + ", and the bound allows " + Numbers.brief(allowed));
        };
        Objective f = weighted.instance().objective();
        return f.isRepaired()
                ? check.noting("for the unrepaired f, add "
                        + Numbers.significant(f.additiveTerm(weighted.solution()), 2) + " to f(S)")
                : check;
    }

    public Check sharper(SharperBound bound) {
        String id = SharperBound.ID;
        String ofUpperBound = compared(upperBound, "against", bound);
        return switch (verdict(optimum -> bound.allows(optimum, weighted.value()))) {
            case HOLDS ->
                Check.holds(id, lead() + SharperBound.STATEMENT + ": " + ofUpperBound)
                        .restingOn(basis);
            case REFUTED -> refuted(id, SharperBound.STATEMENT, "the ratio " + compared(found(), "exceeds", bound));
            case UNDECIDED ->
                Check.undecided(
                        id,
                        "the best set found is within the bound, but the optimum is not proved, and the ratio may be "
                                + ofUpperBound);
        };
    }

    private Verdict verdict(Predicate<BigFraction> isAllowed) {
        return Verdict.onOptimum(found(), upperBound, isAllowed);
    }

    private BigFraction found() {
        return weighted.instance().objective().value(best);
    }

    private String lead() {
        return upperBound.equals(found()) ? "" : "an upper bound on ";
    }

    private Check refuted(String id, String statement, String sides) {
        Witness pair = ProofAudit.pair("for", weighted, best);
        return Check.refuted(id, new Witness(statement + " fails " + pair.text() + ": " + sides, pair.sets()));
    }

    private String compared(BigFraction optimum, String words, SharperBound bound) {
        return Numbers.ratio(optimum, weighted.value())
                .map(ratio -> Figure.of(ratio).against(words, bound.figure()))
                .orElseGet(() -> "∞ " + words + " " + bound.figure().show());
    }
}
