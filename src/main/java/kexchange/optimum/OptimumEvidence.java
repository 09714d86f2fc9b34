package kexchange.optimum;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import kexchange.audit.bound.BoundAudit;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Certificate;
import kexchange.problem.Instance;
import kexchange.solve.optimum.Optimum;
import kexchange.solve.optimum.StopRule;
import kexchange.support.Deadline;
import kexchange.verdict.Check;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An optimum, or a bound on it, with its check. Each method takes a set that is known already, and ignores it if it is
 * dependent. An independent set that beats a bound is thrown as a {@link kexchange.solve.optimum.BoundExceeded}.
 *
 * @param rival the independent set that stands for O in the lemmas, which are true of any such set
 * @param check its basis is that of every claim that uses the upper bound
 */
public record OptimumEvidence(Optimum optimum, ElementSet rival, Check check) {
    private static final int ATTEMPT_SECONDS = 10;

    /** Searches until the optimum is proved or the deadline passes. */
    public static OptimumEvidence find(Instance instance, ElementSet known, Deadline deadline) {
        return find(instance, known, deadline, soFar -> {});
    }

    /** The listener is handed a way to ask, from another thread, what the search has found so far. */
    public static OptimumEvidence find(
            Instance instance, ElementSet known, Deadline deadline, Consumer<Supplier<Optimum>> listener) {
        Optimiser search = new Optimiser(instance, StopRule.OPTIMUM, OptionalInt.empty(), deadline);
        listener.accept(search::soFar);
        return of(search.from(start(instance, known)));
    }

    /** Like {@link #find}, but where there is no time limit it gives up after a fixed effort. */
    public static OptimumEvidence attempt(Instance instance, ElementSet known, Deadline deadline) {
        return of(new Optimiser(instance, StopRule.OPTIMUM, effort(deadline), deadline).from(start(instance, known)));
    }

    /** Like {@link #attempt}, but it stops once the bound is at most the target, or a set is worth more than that. */
    public static OptimumEvidence against(Instance instance, ElementSet known, BigFraction target, Deadline deadline) {
        Optimum found = new Optimiser(instance, new StopRule(Optional.of(target)), effort(deadline), deadline)
                .from(start(instance, known));
        return bounded(found, found.solution());
    }

    /** A bound with no search. The best set is often the known one, against which the lemmas would have no cases. */
    public static OptimumEvidence bound(Instance instance, ElementSet known, Deadline deadline) {
        Bounds bounds = new Bounds(instance, start(instance, known), StopRule.OPTIMUM, deadline, set -> {});
        return bounded(bounds.optimum(), bounds.lowest().rounded());
    }

    /**
     * A proof for others to check. Where the bound came with none, prices are given a fixed effort to reach it, and the
     * certificate is for a higher bound if they do not.
     */
    public static Certificate certificate(Instance instance, Optimum found, Deadline deadline) {
        StopRule stop = new StopRule(Optional.of(found.upperBound()));
        return found.certificate()
                .orElseGet(() ->
                        new Optimiser(instance, stop, OptionalInt.of(ATTEMPT_SECONDS), deadline).certificate(found));
    }

    /** What is known with no work: one independent set, and that f is monotone. */
    public static Optimum unsearched(Instance instance, ElementSet independent) {
        BigFraction value = instance.objective().value(independent);
        BigFraction ofAll = instance.objective().value(ElementSet.range(instance.n()));
        return new Optimum(independent, value, Numbers.max(value, ofAll), Optimum.Method.ALL_ELEMENTS);
    }

    private static OptimumEvidence of(Optimum found) {
        return new OptimumEvidence(found, found.solution(), found.check());
    }

    private static OptimumEvidence bounded(Optimum found, ElementSet rival) {
        boolean usesGains =
                found.certificate().flatMap(proof -> proof.relaxation().base()).isPresent();
        String reason = switch (found.method()) {
            case PRICES -> (usesGains ? "submodularity and " : "") + "prices that were checked exactly";
            case PRICED_TREE -> "branching on prices that were checked exactly";
            default -> found.method().label();
        };
        String claim = "no independent set is worth more than " + Numbers.brief(found.upperBound()) + ", by " + reason;
        return new OptimumEvidence(
                found,
                rival,
                Check.holds(BoundAudit.ID, claim).restingOn(found.method().basis()));
    }

    private static ElementSet start(Instance instance, ElementSet known) {
        return instance.system().isIndependent(known) ? known : ElementSet.EMPTY;
    }

    private static OptionalInt effort(Deadline deadline) {
        return deadline.nanosLeft() == Long.MAX_VALUE ? OptionalInt.of(ATTEMPT_SECONDS) : OptionalInt.empty();
    }
}
