package kexchange.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns what an engine reports into a {@link Run}, also when the engine is stopped midway. */
final class Recorder implements StepListener {
    private final Instance instance;
    private final Parameters parameters;
    private final Optional<State> given;
    private final StepListener next;
    private final List<Step> steps = Collections.synchronizedList(new ArrayList<>());
    private ElementSet start = ElementSet.EMPTY;
    private BigFraction alpha = BigFraction.ZERO;
    private boolean started;

    Recorder(Instance instance, Parameters parameters, Optional<State> given, StepListener next) {
        this.instance = instance;
        this.parameters = parameters;
        this.given = given;
        this.next = next;
    }

    @Override
    public void started(ElementSet start, BigFraction alpha) {
        this.start = start;
        this.alpha = alpha;
        this.started = true;
        next.started(start, alpha);
        next.recording(this::cutOff);
    }

    @Override
    public void stepped(Step step) {
        boolean rose = steps.isEmpty()
                || step.potential().compareTo(steps.get(steps.size() - 1).potential()) > 0;
        steps.add(step);
        next.stepped(step);
        if (!rose && !instance.objective().isSubmodularByConstruction()) {
            // Only a function that is not submodular does this, and on one the search could cycle for ever.
            throw new LimitReached("the potential did not rise");
        }
    }

    /** A deadline that waits for the start, so that even a run with no time has a solution to show. */
    Deadline onceStarted(Deadline deadline) {
        return new Deadline() {
            @Override
            public long nanosLeft() {
                return started ? deadline.nanosLeft() : Long.MAX_VALUE;
            }

            @Override
            public void spend(long units) {
                if (started) {
                    deadline.spend(units);
                }
            }
        };
    }

    Run finished(State end) {
        return run(steps, end, true);
    }

    /** The state after the steps heard so far. */
    Run cutOff() {
        List<Step> taken = new ArrayList<>(steps);
        State beginning = given.orElseGet(() -> State.byIndex(start, instance.n()));
        return run(taken, beginning.after(taken.stream().map(Step::replacement).toList()), false);
    }

    private Run run(List<Step> taken, State end, boolean complete) {
        BigFraction value = instance.objective().value(end.solution());
        ElementSet first = given.map(State::solution).orElse(start);
        return new Run(
                parameters, alpha, first, given.map(State::order), taken, end.solution(), end.order(), value, complete);
    }
}
