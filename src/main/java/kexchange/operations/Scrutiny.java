package kexchange.operations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kexchange.judge.Rule;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.StepListener;
import kexchange.operations.Operations.Judged;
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
import kexchange.verification.Premises;
import kexchange.verification.StatedK;
import org.apache.commons.numbers.fraction.BigFraction;

/** Tests a user's oracles before work that trusts them, and lets none of its checks hold more surely than they do. */
record Scrutiny(Instance instance, Parameters parameters, boolean assuming, Deadline deadline) {
    /** The rules that are settled by asking the oracles about the sets of an answer, whatever the hypotheses. */
    private static final Set<String> DIRECT =
            EnumSet.range(Rule.PARAMETERS, Rule.ORDER).stream().map(Rule::label).collect(Collectors.toSet());

    /** An additive term may be at most one part in so many of the value that it goes with. */
    private static final int PARTS = 10;

    /** What some work found, with its checks and the set whose value they are about. */
    record Work<T>(T result, List<Check> checks, ElementSet subject) {}

    /** Sampling misses faults that Algorithm 2 meets, so it is run first, for the given effort. */
    <T> Judged<T> of(long effortOfRun, Function<Instance, Work<T>> work) {
        if (!OwnOracles.areIn(instance)) {
            Work<T> done = work.apply(instance);
            return new Judged<>(done.checks(), Optional.of(done.result()));
        }
        Premises premises = Premises.of(instance, assuming, deadline.share(30));
        Instance watched = OwnOracles.watched(instance, deadline);
        List<Check> checks = new ArrayList<>(premises.checks());
        try {
            Optional<List<Check>> refutation = refutation(premises, watched, effortOfRun);
            if (refutation.isPresent()) {
                return new Judged<>(refutation.get(), Optional.empty());
            }
            Work<T> done = work.apply(watched);
            done.checks().forEach(check -> checks.add(DIRECT.contains(check.id()) ? check : premises.under(check)));
            return new Judged<>(withTerm(checks, done.subject()), Optional.of(done.result()));
        } catch (LimitReached limit) {
            checks.add(Check.undecided(Rule.COMPLETE.label(), "not finished: " + limit.reason()));
        } catch (BoundExceeded fault) {
            checks.add(Check.refuted(
                    "optimum",
                    new Witness(
                            "the oracles break a hypothesis: " + excess(instance, fault),
                            Map.of("solution", fault.set()))));
        } catch (Contradiction fault) {
            if (instance.n() <= Hypotheses.EXHAUSTIVE_FOR_ORACLES) {
                throw fault;
            }
            throw new BadInput(
                    "the oracles break a hypothesis, or this could not happen", String.valueOf(fault.getMessage()));
        }
        return new Judged<>(checks, Optional.empty());
    }

    static String excess(Instance instance, BoundExceeded fault) {
        return instance.elements().showBriefly(fault.set())
                + " is worth more than the hypotheses allow any independent set to be";
    }

    /** The tolerance goes by the value of all elements. If that dwarfs a set's value, the repair hides any fault. */
    List<Check> withTerm(List<Check> checks, ElementSet subject) {
        Objective f = instance.objective();
        if (!hasTolerance(instance) || Check.verdict(checks) == Verdict.REFUTED) {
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

    private Optional<List<Check>> refutation(Premises premises, Instance watched, long effortOfRun) {
        if (premises.areRefuted()) {
            return Optional.of(premises.checks());
        }
        Optional<Check> ofK = StatedK.check(watched, parameters.k(), deadline.share(15))
                .filter(check -> check.status() == Verdict.REFUTED);
        if (ofK.isPresent()) {
            List<Check> checks = new ArrayList<>(premises.checks());
            checks.add(ofK.get());
            return Optional.of(checks);
        }
        if (instance.objective().isSubmodularByConstruction() || instance.n() <= Hypotheses.EXHAUSTIVE_FOR_ORACLES) {
            return Optional.empty();
        }
        Budget effort = new Budget(effortOfRun, deadline.share(25));
        return ObservedRun.of(Engine.FAST, instance, parameters, effort, StepListener.NONE)
                .fault()
                .map(premises::with);
    }
}
