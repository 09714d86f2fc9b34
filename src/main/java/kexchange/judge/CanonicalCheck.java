package kexchange.judge;

import java.util.List;
import java.util.Map;
import kexchange.audit.Start;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.audit.run.Replay;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.solve.Engine;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;

/** That a result's start and steps are those of the canonical run. */
final class CanonicalCheck {
    /** Up to this many elements, trying every replacement takes milliseconds. */
    private static final int FEW_ELEMENTS = 12;

    private CanonicalCheck() {}

    static Check of(Instance instance, Parameters parameters, Start allowed, Answer answer, Deadline deadline) {
        if (answer.steps().isEmpty()) {
            return Rule.CANONICAL.undecided("the result has no \"steps\"");
        }
        if (answer.givenStart().isPresent() && !allowed.allows(answer.start(allowed))) {
            return Rule.CANONICAL.refuted(
                    "the canonical run starts at a best singleton, and this one was given another start");
        }
        Order byIndex = Order.byIndex(instance.n());
        if (!answer.initialOrder().orElse(byIndex).equals(byIndex)) {
            return Rule.CANONICAL.refuted("the canonical run starts from index order, and \"initialOrder\" is another");
        }
        // The literal engine wherever it is quick, so that the fast one is not its own judge.
        Engine engine = instance.n() <= FEW_ELEMENTS ? Engine.LITERAL : Engine.AUTO.resolve(instance, parameters.k());
        Run run = engine.run(instance, parameters, deadline, StepListener.NONE);
        Names names = instance.elements();
        ElementSet start = answer.start(allowed);
        if (!start.equals(run.start())) {
            return Rule.CANONICAL.refuted(
                    "the run starts at " + names.show(start) + ", but the lowest index wins a tie: "
                            + names.show(run.start()),
                    Map.of("start", run.start()));
        }
        List<Replacement> claimed = answer.replacements();
        for (int i = 0; i < run.steps().size(); i++) {
            Replacement canonical = run.steps().get(i).replacement();
            if (i == claimed.size() || !claimed.get(i).equals(canonical)) {
                String taken = i == claimed.size() ? "missing" : Replay.describe(claimed.get(i), names);
                return Rule.CANONICAL.refuted(Replay.at(
                        "step " + (i + 1) + " is " + taken + ", but the first improving replacement is "
                                + weighed(instance, run, i).describe(names),
                        canonical));
            }
        }
        if (!run.complete()) {
            return Rule.CANONICAL.undecided(
                    "not finished: the time ran out after step " + run.steps().size());
        }
        return claimed.size() == run.steps().size()
                ? Rule.CANONICAL
                        .holds("the steps are those of the " + engine.label() + " engine")
                        .restingOn(engine == Engine.LITERAL ? Basis.DIRECT : Basis.SOLVER)
                : Rule.CANONICAL.refuted("there are " + claimed.size() + " steps, but the canonical run has "
                        + run.steps().size());
    }

    private static WeighedReplacement weighed(Instance instance, Run run, int index) {
        List<Replacement> before =
                run.steps().stream().limit(index).map(Step::replacement).toList();
        WeightedSolution current =
                new WeightedSolution(instance, run.alpha(), run.beginning().after(before));
        return current.weigh(run.steps().get(index).replacement());
    }
}
