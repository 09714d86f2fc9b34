package kexchange.research.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.exchange.ExchangeProperty;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.problem.objective.OracleObjective;
import kexchange.problem.objective.Table;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Witness;

/**
 * How an instance departs from the theorem: which hypotheses fail, and what becomes of the canonical run.
 *
 * @param hypotheses a check of each. They are findings, and no part of the verdict
 * @param run empty if it was cut off
 */
public record Departures(List<Check> hypotheses, Optional<ExhaustiveSearch.Walk> run) {
    private static final String EXCHANGE = "k-exchange";

    /** Each of the two searches may take so many steps. */
    static Departures of(GapQuestion question, long steps, Deadline deadline) {
        Instance instance = question.instance().base();
        Objective f = instance.objective();
        // A table may break any hypothesis here, so f is tested like a user's oracle wherever it could hold one.
        Objective tested = instance.n() <= Table.MOST_ELEMENTS ? new OracleObjective(instance.n(), f) : f;
        List<Check> hypotheses = new ArrayList<>(
                Hypotheses.check(new Instance(instance.elements(), instance.system(), tested), deadline.share(30)));
        Budget effort = new Budget(steps, deadline.share(50));
        hypotheses.add(Check.unlessLimited(
                EXCHANGE, () -> exchange(instance, question.parameters().k(), effort)));
        try {
            return new Departures(
                    hypotheses, Optional.of(new ExhaustiveSearch(question, new Budget(steps, deadline)).run()));
        } catch (LimitReached limit) {
            return new Departures(hypotheses, Optional.empty());
        }
    }

    private static Check exchange(Instance instance, int k, Budget effort) {
        if (instance.system().asPacking().isPresent() && instance.system().derivedK(effort) <= k) {
            return Check.holds(EXCHANGE, "by construction of the type").restingOn(Basis.HYPOTHESES);
        }
        MembershipOracle counted = set -> {
            effort.spend(1L + set.size());
            return instance.system().isIndependent(set);
        };
        Optional<ExchangeProperty.Violation> violation =
                ExchangeProperty.violation(counted, ExchangeProperty.bases(counted, instance.n(), effort), k, effort);
        if (violation.isEmpty()) {
            return Check.holds(EXCHANGE, "exhaustive: all pairs of maximal independent sets have neighbourhoods");
        }
        ElementSet a = violation.get().a();
        ElementSet b = violation.get().b();
        String text = "this is not a %d-exchange system: Definition 1.1 has no neighbourhoods for A = %s and B = %s"
                .formatted(k, instance.elements().show(a), instance.elements().show(b));
        return Check.refuted(EXCHANGE, new Witness(text, Map.of("a", a, "b", b)));
    }
}
