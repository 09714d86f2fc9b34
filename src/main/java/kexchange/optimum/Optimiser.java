package kexchange.optimum;

import java.util.Optional;
import java.util.OptionalInt;
import kexchange.model.ElementSet;
import kexchange.problem.Certificate;
import kexchange.problem.Instance;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.solve.optimum.CpSat;
import kexchange.solve.optimum.Optimum;
import kexchange.solve.optimum.StopRule;
import kexchange.support.Budget;
import kexchange.support.Contradiction;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/** Tries the searches in turn until the stop rule is met, and holds each one's set against the bounds of all. */
final class Optimiser {
    /** {@link BranchAndBound} is given a moment on instances up to this size. */
    private static final int FEW_ELEMENTS = 100;

    private static final long INSTANT = 200_000;

    /** A second of each search, very roughly. Work is counted and not timed, so a busy machine gives the same answer. */
    private static final long ORACLE_SECOND = 10_000_000;

    private static final long PRICED_SECOND = 150_000_000;

    /** Prices from floating point cannot tell sets apart that are this close, but exact gains can. */
    private static final BigFraction NEARLY_TIED = BigFraction.of(1_000_001, 1_000_000);

    private final Instance instance;
    private final StopRule stop;
    private final OptionalInt seconds;
    private final Deadline deadline;
    private volatile Optional<Optimum> best = Optional.empty();
    private volatile ElementSet greedy = ElementSet.EMPTY;

    Optimiser(Instance instance, StopRule stop, OptionalInt seconds, Deadline deadline) {
        this.instance = instance;
        this.stop = stop;
        this.seconds = seconds;
        this.deadline = deadline.share(95);
    }

    /** The start is an independent set. At a limit this returns the best set found and an upper bound. */
    Optimum from(ElementSet start) {
        try {
            return search(start).orBetter(instance, start);
        } catch (LimitReached limit) {
            // A user's slow oracle can stop the work at any call.
            return best.orElseThrow(() -> limit);
        }
    }

    /** What is known while the search goes on. Any thread may ask. */
    Optimum soFar() {
        return best.orElseGet(() -> OptimumEvidence.unsearched(instance, greedy));
    }

    /** What prices alone prove about an answer from elsewhere, against whose bound their set is held. */
    Certificate certificate(Optimum found) {
        Bounds bounds = bounds(found.solution());
        Optimum audited = audited(bounds, allowance(PRICED_SECOND));
        found.orBetter(audited.solution(), audited.value());
        return audited.certificate().or(bounds.optimum()::certificate).orElseThrow();
    }

    private Optimum audited(Bounds bounds, Deadline allowed) {
        return tree(bounds, bounds.optimum()).map(tree -> tree.resume(allowed)).orElse(bounds.optimum());
    }

    private Optimum search(ElementSet start) {
        if (instance.n() <= FEW_ELEMENTS && stop.target().isEmpty()) {
            Optimum own = noted(BranchAndBound.solve(instance, new Budget(INSTANT, deadline.share(50))));
            if (own.isProved()) {
                return confirmed(own);
            }
        }
        Bounds bounds = bounds(start);
        Optimum known = noted(bounds.optimum());
        if (stop.isMetBy(known)) {
            return known;
        }
        Optional<PricedSearch> tree = tree(bounds, known);
        if (tree.isEmpty()) {
            return noted(BranchAndBound.solve(instance, stop, allowance(ORACLE_SECOND)));
        }
        Optimum early = noted(tree.get().resume(new Budget(PRICED_SECOND, deadline.share(30))));
        if (stop.isMetBy(early)) {
            return early;
        }
        Optional<Optimum> solved = CpSat.solve(instance, early, early.solution(), stop, seconds, deadline);
        if (solved.isPresent()) {
            return noted(solved.get());
        }
        if (early.upperBound().compareTo(early.value().multiply(NEARLY_TIED)) <= 0) {
            Optimum exact = noted(BranchAndBound.solve(instance, stop, new Budget(ORACLE_SECOND, deadline.share(50))));
            if (stop.isMetBy(exact)) {
                return exact;
            }
        }
        return noted(tree.get().resume(allowance(PRICED_SECOND)));
    }

    /** An optimum of the search through the oracles is sought again by CP-SAT or, failing that, for a moment by prices. */
    private Optimum confirmed(Optimum own) {
        // CP-SAT gets no start here, since an optimum that differs from it gives the audit more to check.
        Optional<Optimum> second = CpSat.solve(instance, own, ElementSet.EMPTY, stop, seconds, deadline);
        if (second.isPresent() && second.get().isProved()) {
            return new Optimum(second.get().solution(), own.value(), own.value(), Optimum.Method.BOTH);
        }
        return Bounds.hasTerms(instance)
                ? noted(audited(bounds(own.solution()), new Budget(PRICED_SECOND / 5, deadline.share(50))))
                : own;
    }

    private Bounds bounds(ElementSet start) {
        return new Bounds(instance, start, stop, deadline, set -> greedy = set);
    }

    private Optional<PricedSearch> tree(Bounds bounds, Optimum known) {
        return bounds.forTree().map(root -> new PricedSearch(instance, root, known, stop));
    }

    /** All that is known once this answer is added, and its set has been rechecked through the oracles. */
    private Optimum noted(Optimum answer) {
        best = Optional.of(best.map(answer::and).orElse(answer));
        if (!instance.system().isIndependent(answer.solution())
                || !instance.objective().value(answer.solution()).equals(answer.value())) {
            throw new Contradiction("a search gave a set that is dependent, or not worth what it said");
        }
        return best.get();
    }

    private Deadline allowance(long perSecond) {
        return seconds.isPresent() ? new Budget(perSecond * seconds.getAsInt(), deadline) : deadline;
    }
}
