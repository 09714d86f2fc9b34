package kexchange.research.gap;

import java.util.List;
import java.util.Optional;
import kexchange.audit.proof.Charging;
import kexchange.audit.proof.SharperBound;
import kexchange.audit.proof.SlackLedger;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.research.roots.Ratio;
import kexchange.research.roots.RootSum;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/**
 * What was learnt of one solution: a claim's, or the worst local optimum.
 *
 * @param subject the solution; empty if a search was cut off before it had one, or if there is no local optimum
 * @param canonical the canonical run, which may have been cut off; empty with roots, other swaps or another setting
 * @param charging the exchange graph, if the solution is independent and has neighbourhoods; see {@link #weights}
 * @param unrounded how a claim fares without rounding, if it was judged with rounding
 * @param nearMiss advice on a claim that fails by a hair, with or without rounding
 * @param departures only outside the theorem
 */
public record Gap(
        GapQuestion question,
        List<Check> checks,
        Optional<Subject> subject,
        BestSet optimum,
        Optional<Run> canonical,
        Optional<Charging> charging,
        Optional<Refutation> refutation,
        Optional<Tightness> tightness,
        Optional<Unrounded> unrounded,
        Optional<String> nearMiss,
        Optional<Departures> departures) {
    /** The id of the check that says whether the search for the worst local optimum was complete. */
    public static final String SEARCH = "worst-case";

    /** A solution with its order, and f(S). */
    public record Subject(State state, RootSum value, boolean independent) {}

    /** Why a claimed solution is not locally optimal, and whether another order would save it. */
    public record Refutation(WeighedSwap improvement, OtherOrder otherOrder) {}

    /**
     * How near a confirmed local optimum comes to being improved, and to the bound.
     *
     * @param closest the replacements nearest to improving; empty if their search stopped at a limit
     * @param ledger empty with roots, and where there is no bound
     */
    public record Tightness(Optional<List<WeighedSwap>> closest, Optional<SlackLedger> ledger) {}

    /** The verdict that a claim gets without rounding, and the check of local optimality behind it. */
    public record Unrounded(Verdict verdict, Check optimality) {}

    public Verdict verdict() {
        return Check.verdict(checks);
    }

    public Parameters parameters() {
        return question.parameters();
    }

    public boolean ofClaim() {
        return !question.findsWorst();
    }

    /** The way from the weights in {@link #charging} to the true ones. */
    public TrueWeights weights() {
        return TrueWeights.of(question);
    }

    /** f(S), if there is a solution and it is independent. */
    public Optional<RootSum> feasibleValue() {
        return subject.filter(Subject::independent).map(Subject::value);
    }

    /** Optimum ÷ value; empty unless the solution is independent, the optimum is proved and the ratio is finite. */
    public Optional<Ratio> ratio() {
        return optimum.isProved()
                ? feasibleValue().flatMap(value -> Ratio.of(optimum.value(), value))
                : Optional.empty();
    }

    /** Whether the canonical run ends in the subject's solution; empty if that is not known. */
    public Optional<Boolean> isReached() {
        return canonical
                .filter(Run::complete)
                .flatMap(run -> subject.map(found -> found.state().solution().equals(run.solution())));
    }

    /** The bound that a confirmed local optimum lies beyond, which refutes that theorem or this program. */
    public Optional<String> brokenBound() {
        return checks.stream()
                .filter(check -> check.status() == Verdict.REFUTED)
                .map(Check::id)
                .filter(List.of(RatioChecks.THEOREM, SharperBound.ID)::contains)
                .findFirst();
    }

    /** A warning, if a claim's verdict would or might differ without rounding. */
    public Optional<String> roundingNote() {
        return unrounded.filter(other -> other.verdict() != verdict()).map(other -> switch (other.verdict()) {
            case HOLDS -> "With ‹no-rounding› the claim holds.";
            case REFUTED ->
                "With ‹no-rounding› the claim is refuted, as "
                        + other.optimality().detail() + ".";
            case UNDECIDED -> "It is undecided whether the claim holds with ‹no-rounding›.";
        });
    }
}
