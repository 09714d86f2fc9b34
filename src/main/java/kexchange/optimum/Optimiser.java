package kexchange.optimum;

import java.util.Optional;
import java.util.OptionalInt;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.Relaxation;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.solve.optimum.CpSat;
import kexchange.solve.optimum.Optimum;
import kexchange.solve.optimum.StopRule;
import kexchange.support.Budget;
import kexchange.support.Contradiction;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;

/** Tries the searches in turn until the stop rule is met, and holds each one's set against the bounds of all. */
final class Optimiser {
    /** {@link BranchAndBound} is given a moment on instances up to this size. */
    private static final int FEW_ELEMENTS = 100;

    private static final long INSTANT = 200_000;

    /** A second of each search, very roughly. Work is counted and not timed, so a busy machine gives the same answer. */
    private static final long ORACLE_SECOND = 10_000_000;

    private static final long PRICED_SECOND = 300_000_000;

    private final Instance instance;
    private final Optional<Relaxation> model;
    private final StopRule stop;
    private final OptionalInt seconds;
    private final Deadline deadline;
    private Optional<Optimum> best = Optional.empty();

    Optimiser(Instance instance, StopRule stop, OptionalInt seconds, Deadline deadline) {
        this.instance = instance;
        this.model = Relaxation.of(instance);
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

    private Optimum search(ElementSet start) {
        if (instance.n() <= FEW_ELEMENTS && stop.target().isEmpty()) {
            Optimum own = noted(BranchAndBound.solve(instance, new Budget(INSTANT, deadline.share(50))));
            if (own.isProved()) {
                // CP-SAT gets no start here, since an optimum that differs from it gives the audit more to check.
                return byCpSat(own, ElementSet.EMPTY)
                        .filter(Optimum::isProved)
                        .map(same -> new Optimum(same.solution(), same.value(), same.value(), Optimum.Method.BOTH))
                        .orElse(own);
            }
        }
        Optimum known =
                noted(Bounds.of(instance, model, start, deadline.share(60)).optimum());
        if (model.isEmpty()) {
            return stop.isMetBy(known) ? known : noted(BranchAndBound.solve(instance, allowance(ORACLE_SECOND)));
        }
        PricedSearch search = new PricedSearch(instance, model.get().program(), known, stop);
        Optimum early = noted(search.resume(new Budget(PRICED_SECOND, deadline.share(30))));
        return stop.isMetBy(early)
                ? early
                : noted(byCpSat(early, early.solution()).orElseGet(() -> search.resume(allowance(PRICED_SECOND))));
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

    private Optional<Optimum> byCpSat(Optimum known, ElementSet start) {
        return model.filter(Relaxation::exact)
                .flatMap(exact -> CpSat.solve(instance, exact.program(), known, start, seconds, deadline));
    }

    private Deadline allowance(long perSecond) {
        return seconds.isPresent() ? new Budget(perSecond * seconds.getAsInt(), deadline) : deadline;
    }
}
