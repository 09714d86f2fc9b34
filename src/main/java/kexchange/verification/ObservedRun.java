package kexchange.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.solve.Engine;
import kexchange.support.Deadline;
import kexchange.verdict.Check;

/** A run of Algorithm 2, and the hypothesis that it saw broken if that is why it stopped. */
public record ObservedRun(Run run, Optional<Check> fault) {
    public static ObservedRun of(
            Engine engine,
            Instance instance,
            Parameters parameters,
            Optional<State> start,
            Deadline deadline,
            StepListener listener) {
        List<Check> faults = new ArrayList<>();
        Run run = engine.run(instance, parameters, start, deadline, new StepListener() {
            @Override
            public void recording(Supplier<Run> soFar) {
                listener.recording(soFar);
            }

            @Override
            public void stepped(Step step) {
                listener.stepped(step);
            }

            @Override
            public void metImpossibleMarginal(int element, ElementSet before) {
                Hypotheses.faultOfGains(instance, element, ElementSet.EMPTY, before)
                        .ifPresent(faults::add);
            }
        });
        return new ObservedRun(run, faults.stream().findFirst().or(() -> inLastStep(instance, run)));
    }

    /**
     * By Lemma 4.5 an improving step raises the potential, unless some member's gain is negative, or fell when members
     * before it were taken out.
     */
    private static Optional<Check> inLastStep(Instance instance, Run run) {
        List<Step> steps = run.steps();
        int last = steps.size() - 1;
        if (last < 1
                || steps.get(last).potential().compareTo(steps.get(last - 1).potential()) > 0) {
            return Optional.empty();
        }
        State before = run.beginning().after(run.replacements().subList(0, last));
        ElementSet earlier = ElementSet.EMPTY;
        ElementSet removed = steps.get(last).remove();
        for (int x : before.order().sort(before.solution())) {
            Optional<Check> fault = Hypotheses.faultOfGains(instance, x, earlier.minus(removed), earlier);
            if (fault.isPresent()) {
                return fault.map(check -> check.noting("the run met this at step " + steps.size()));
            }
            earlier = earlier.plus(x);
        }
        return Optional.empty();
    }
}
