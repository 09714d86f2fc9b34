package kexchange.audit.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kexchange.audit.Feasibility;
import kexchange.audit.Start;
import kexchange.audit.Tally;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.verdict.Check;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/** Replays a run step by step, and checks what the paper says of every step and of their number. */
public final class RunAudit extends Replay {
    private final Tally legal =
            new Tally("k-replacement", "each step has |A| ≤ k, |B| ≤ k²−k+1 and an independent result");
    private final Tally improves = new Tally("improvement", "each step has w²(A) > w²(B)");
    private final Tally recorded =
            new Tally("record", "the potentials, solution, order and value are those of the replay");
    private final Tally nonNegative = new Tally("weights", "0 ≤ w(x)");
    private final Tally three = new Tally("eq-3", "w(S) ≤ f(S)");
    private final Tally four = new Tally("eq-4", "f(S∪A) − f(S) − |A|α ≤ w(A)");
    private final Tally rises = new Tally("lemma-4.5", "w²(S) + α² ≤ w²(T), T being the solution after a step");
    private final Tally noneFalls =
            new Tally("lemma-4.5-weights", "w(x) before a step ≤ w(x) after it, for kept and added x");
    private final Tally fewSteps;

    private final Instance instance;
    private final Run run;
    private final Start usual;
    private final BigFraction firstPotential;

    public RunAudit(Instance instance, Run run) {
        super(new WeightedSolution(instance, run.alpha(), run.beginning()));
        this.instance = instance;
        this.run = run;
        this.usual = Start.of(instance, run.parameters());
        this.fewSteps = new Tally(
                "theorem-4.6",
                run.alpha().signum() == 0
                        ? "w²(S) ≤ n·w²(S_init); with α = 0 the paper bounds no step count"
                        : run.hasGivenStart()
                                ? "steps ≤ (n·w²(S_init) − w²(start))/α²"
                                : "steps ≤ (n−1)·(w(S_init)/α)²");
        this.firstPotential = current.potential();
        checkState(current.solution(), () -> new Witness("at the start", Map.of("start", run.start())));
    }

    /** The checks, as far as the replay gets by the deadline. A later call goes on from there. */
    public List<Check> checks(Deadline deadline) {
        List<Check> checks =
                new ArrayList<>(List.of(start(), Feasibility.check("feasibility", instance, run.solution())));
        Optional<String> stopped = follow(run.replacements(), run.parameters().k(), deadline);
        if (stopped.isEmpty()) {
            checkLength();
            checkEnd();
        }
        Stream.of(legal, improves, recorded, nonNegative, three, four, rises, noneFalls, fewSteps)
                .forEach(tally -> checks.add(stopped.map(tally::unfinished).orElseGet(tally::check)));
        return checks;
    }

    private Check start() {
        Tally tally = run.hasGivenStart()
                ? new Tally(
                                "start",
                                "the given start is independent, and α = f(S_init)·δ/n for a best independent singleton S_init")
                        .unless(Feasibility.check("start", instance, run.start())
                                .witness())
                : new Tally("start", "S_init is a best independent singleton, and α = f(S_init)·δ/n")
                        .unless(usual.fault(instance, run.start()));
        return tally.require(
                        usual.alpha().equals(run.alpha()),
                        () -> new Witness(
                                "the run has α = " + Numbers.text(run.alpha()) + ", but α is "
                                        + Numbers.text(usual.alpha()),
                                Map.of("start", run.start())))
                .check();
    }

    @Override
    protected void illegal(Witness fault) {
        legal.unless(Optional.of(fault));
    }

    @Override
    protected boolean take(int number, WeighedReplacement weighed, Optional<Witness> fault) {
        Replacement step = weighed.replacement();
        String label = "step " + number;
        Supplier<Witness> where = () -> at("at " + label + " (" + describe(step, names) + ")", step);
        legal.settled();
        improves.unless(fault).atMost(weighed.lost(), weighed.gained(), where);
        four.atMost(
                current.gain(step.add())
                        .subtract(run.alpha().multiply(step.add().size())),
                weighed.weightAdded(),
                where);

        Map<Integer, BigFraction> before = new TreeMap<>(weighed.added());
        current.influencing(step.add().union(step.remove()))
                .minus(step.remove())
                .forEach(x -> before.put(x, current.weight(x)));
        BigFraction potential = current.potential();
        checkState(current.apply(step), where);
        rises.atMost(potential.add(run.alpha().pow(2)), current.potential(), where)
                .require(!potential.equals(current.potential()), () -> at("w² does not rise at " + label, step));
        before.forEach((x, weight) -> noneFalls.atMost(
                weight,
                current.weight(x),
                () -> at("for " + names.of(x) + " " + where.get().text(), step)));
        BigFraction claimed = run.steps().get(number - 1).potential();
        recorded.require(
                claimed.equals(current.potential()),
                () -> at(
                        label + " records w²(S) = " + Numbers.text(claimed) + ", but it is "
                                + Numbers.text(current.potential()),
                        step));
        return true;
    }

    private void checkState(ElementSet reweighed, Supplier<Witness> where) {
        three.atMost(current.totalWeight(), current.value(), where);
        for (int x : reweighed) {
            nonNegative.atMost(
                    BigFraction.ZERO,
                    current.weight(x),
                    () -> new Witness(
                            "for " + names.of(x) + " " + where.get().text(),
                            where.get().sets()));
        }
    }

    private void checkLength() {
        Supplier<Witness> where =
                () -> new Witness("from the start " + names.show(run.start()), Map.of("start", run.start()));
        // No weight exceeds that of a best singleton, wherever the run starts.
        BigFraction heaviest = usual.bestSingletons().isEmpty()
                ? BigFraction.ZERO
                : current.weightOver(ElementSet.EMPTY, usual.bestSingletons().get(0));
        BigFraction highest = heaviest.pow(2).multiply(instance.n());
        if (run.alpha().signum() == 0) {
            fewSteps.atMost(current.potential(), highest, where);
        } else {
            fewSteps.atMost(
                    BigFraction.of(run.steps().size()),
                    highest.subtract(firstPotential).divide(run.alpha().pow(2)),
                    where);
        }
    }

    private void checkEnd() {
        ElementSet solution = current.solution();
        BigFraction value = instance.objective().value(solution);
        Map<String, ElementSet> sets = Map.of("solution", solution);
        recorded.unless(wrongEnd(run.solution()))
                .unless(wrongOrder(run.order()).map(fault -> new Witness(fault.text(), sets)))
                .require(
                        value.equals(run.value()),
                        () -> new Witness(
                                "the run records the value " + Numbers.text(run.value()) + ", but it is "
                                        + Numbers.text(value),
                                sets));
    }
}
