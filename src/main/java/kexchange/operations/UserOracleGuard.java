package kexchange.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.solve.Engine;
import kexchange.solve.OwnOracles;
import kexchange.solve.optimum.BoundExceeded;
import kexchange.support.BadInput;
import kexchange.support.Budget;
import kexchange.support.Contradiction;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import kexchange.verification.ObservedRun;
import kexchange.verification.StatedK;
import kexchange.verification.Verification;
import kexchange.verification.Verifier;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Stands between the operations and oracles that are a user's own code. It wraps them, tests them, blames them for
 * what cannot happen under the hypotheses, and qualifies the checks. On built-in types it changes nothing.
 */
final class UserOracleGuard {
    /** An additive term may be at most one part in so many of the value that it goes with. */
    private static final int PARTS = 10;

    private final Instance cached;
    private final Instance watched;
    private final HypothesisStatus hypotheses;
    private final Deadline deadline;

    /** What some work found, with its checks and the set whose value they are about. */
    record Work<T>(T result, List<Check> checks, ElementSet subject) {}

    UserOracleGuard(Instance instance, boolean assuming, Deadline deadline) {
        this.cached = OracleCache.around(instance);
        this.watched = OwnOracles.watched(cached, deadline);
        this.hypotheses = new HypothesisStatus(instance, assuming);
        this.deadline = deadline;
    }

    /** The instance, with oracles that still answer after the deadline, as is needed to report what is known. */
    Instance cached() {
        return cached;
    }

    /** The instance, with oracles that stop the work at the deadline. */
    Instance watched() {
        return watched;
    }

    /** A verifier tests the hypotheses and makes a run by itself, so only k is left to test. */
    Verification verify(Verifier verifier) {
        if (!OwnOracles.areIn(cached)) {
            verifier.verify();
            return verifier.found();
        }
        Optional<Check> stop = whatStops(verifier::verify);
        Verification found = verifier.found();
        List<Check> checks = new ArrayList<>(found.checks());
        // The verifier takes whatever ended it for a limit, so the true cause goes in place of that last check.
        stop.ifPresent(cause -> checks.set(checks.size() - 1, cause));
        Optional<Check> broken = hypotheses.brokenIn(checks);
        if (broken.isPresent() || found.run().isEmpty()) {
            List<Check> left = broken.map(fault -> HypothesisStatus.refuting(checks, fault))
                    .orElse(checks);
            return found.withChecks(hypotheses.appliedTo(left)).withoutRun();
        }
        StatedK.check(watched, found.parameters().k(), deadline.share(50)).ifPresent(ofK -> merge(ofK, checks));
        return found.withChecks(
                withTerm(hypotheses.appliedTo(checks), found.run().get().solution()));
    }

    /** Tests the oracles, and then does work that trusts them. A run of the given effort is part of the test. */
    <T> Judged<T> trusting(Parameters parameters, long effortOfRun, Supplier<Work<T>> work) {
        if (!OwnOracles.areIn(cached)) {
            Work<T> done = work.get();
            return new Judged<>(done.checks(), Optional.of(done.result()));
        }
        List<Check> checks = new ArrayList<>(test(parameters, effortOfRun));
        List<Work<T>> done = new ArrayList<>();
        if (Check.verdict(checks) != Verdict.REFUTED) {
            whatStops(() -> done.add(work.get())).ifPresent(checks::add);
        }
        if (done.isEmpty()) {
            return new Judged<>(hypotheses.appliedTo(checks), Optional.empty());
        }
        checks.addAll(done.get(0).checks());
        return new Judged<>(
                withTerm(hypotheses.appliedTo(checks), done.get(0).subject()),
                Optional.of(done.get(0).result()));
    }

    String excess(BoundExceeded fault) {
        return cached.elements().showBriefly(fault.set())
                + " is worth more than the hypotheses allow any independent set to be";
    }

    /** The checks of the hypotheses, and that of k if it is refuted. A run meets faults that sampling misses. */
    private List<Check> test(Parameters parameters, long effortOfRun) {
        List<Check> checks = new ArrayList<>(Hypotheses.check(cached.whole(), deadline.share(30)));
        if (Check.verdict(checks) != Verdict.REFUTED) {
            StatedK.check(watched, parameters.k(), deadline.share(15)).ifPresent(ofK -> merge(ofK, checks));
        }
        if (Check.verdict(checks) == Verdict.REFUTED
                || cached.objective().isSubmodularByConstruction()
                || cached.n() <= Hypotheses.EXHAUSTIVE_FOR_ORACLES) {
            return checks;
        }
        Budget effort = new Budget(effortOfRun, deadline.share(25));
        return ObservedRun.of(Engine.FAST, cached, parameters, Optional.empty(), effort, StepListener.NONE)
                .fault()
                .map(broken -> HypothesisStatus.refuting(checks, broken))
                .orElse(checks);
    }

    /** Adds what other pairs of sets show of k to the proof's own check. With no such check, only a refutation counts. */
    private static void merge(Check ofK, List<Check> checks) {
        if (checks.stream().anyMatch(check -> check.id().equals(ofK.id()))) {
            checks.replaceAll(check -> check.id().equals(ofK.id()) ? StatedK.merged(check, ofK) : check);
        } else if (ofK.status() == Verdict.REFUTED) {
            checks.add(ofK);
        }
    }

    /** Does the work, and says what ended it early, if anything did. */
    private Optional<Check> whatStops(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (LimitReached limit) {
            return Optional.of(Check.undecided("complete", "not finished: " + limit.reason()));
        } catch (BoundExceeded fault) {
            String text = "the oracles break a hypothesis: " + excess(fault);
            return Optional.of(Check.refuted("optimum", new Witness(text, Map.of("solution", fault.set()))));
        } catch (Contradiction fault) {
            if (cached.n() <= Hypotheses.EXHAUSTIVE_FOR_ORACLES) {
                throw fault;
            }
            throw new BadInput(
                    "the oracles break a hypothesis, or this could not happen", String.valueOf(fault.getMessage()));
        }
    }

    /** Adds a check that the additive term is small beside the subject's value. A large one would let any claim hold. */
    private List<Check> withTerm(List<Check> checks, ElementSet subject) {
        Objective f = cached.objective();
        if (!hasTolerance(cached) || Check.verdict(checks) == Verdict.REFUTED) {
            return checks;
        }
        BigFraction term = f.additiveTerm(subject);
        BigFraction value = f.ownValue(subject);
        String both = "the claims are true to within " + Numbers.significant(term, 2) + ", beside a value of "
                + Numbers.significant(value, 6);
        List<Check> all = new ArrayList<>(checks);
        all.add(
                term.multiply(PARTS).compareTo(value) <= 0
                        ? Check.holds("additive-term", both)
                        : Check.undecided(
                                "additive-term",
                                both + ", which says too little; lower the tolerance with withTolerance(…), leave out"
                                        + " elements that cannot be chosen, or use a built-in objective"));
        return all;
    }

    /** A user's solver knows nothing of the repair, so it is refuted only if the oracle's own values refute it too. */
    static List<Check> apartFromRepair(Instance instance, Function<Instance, List<Check>> judge) {
        List<Check> checks = judge.apply(instance);
        if (!hasTolerance(instance)
                || Check.verdict(checks) != Verdict.REFUTED
                || Check.verdict(judge.apply(OwnOracles.withTolerance(instance, BigFraction.ZERO)))
                        == Verdict.REFUTED) {
            return checks;
        }
        return checks.stream()
                .map(check -> check.status() != Verdict.REFUTED
                        ? check
                        : Check.undecided(
                                check.id(),
                                "the oracle's own values give no refutation, so ask for a lower level, or use"
                                        + " withTolerance(0) if they are exact; by the repaired values, "
                                        + check.detail()))
                .toList();
    }

    private static boolean hasTolerance(Instance instance) {
        return !instance.objective().isSubmodularByConstruction()
                && instance.objective().isRepaired();
    }
}
