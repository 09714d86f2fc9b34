package kexchange.audit.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.verdict.Witness;

/**
 * Follows reported steps on the audit's weights, and finds what is wrong with them. A subclass turns the findings into
 * checks: those of the paper for our own run, or the rules for a result from elsewhere.
 */
public abstract class Replay {
    /** How many elements of an order a message shows. */
    protected static final int MOST_SHOWN = 12;

    protected final WeightedSolution current;
    protected final Names names;
    private int taken;

    protected Replay(WeightedSolution start) {
        this.current = start;
        this.names = start.instance().elements();
    }

    /** Hears of a step that is no k-replacement, at which the replay ends. */
    protected abstract void illegal(Witness fault);

    /** Applies a k-replacement to {@link #current}, and says whether to go on. There is a fault if it does not improve. */
    protected abstract boolean take(int number, WeighedReplacement weighed, Optional<Witness> fault);

    /** Returns why the replay stopped early, if it did. If that was the deadline, another call goes on from there. */
    protected final Optional<String> follow(List<Replacement> steps, int k, Deadline deadline) {
        for (; taken < steps.size(); taken++) {
            Replacement step = steps.get(taken);
            int number = taken + 1;
            String label = "step " + number;
            if (deadline.hasPassed()) {
                return Optional.of("not finished: the time ran out at " + label);
            }
            Optional<String> why = current.whyNotReplacement(step, k);
            if (why.isPresent()) {
                illegal(at(label + " (" + describe(step, names) + ") is no k-replacement: " + why.get(), step));
                return Optional.of("not checked past " + label);
            }
            WeighedReplacement weighed = current.weigh(step);
            Optional<Witness> fault = weighed.margin().signum() > 0
                    ? Optional.empty()
                    : Optional.of(weighed.witness(label + " does not improve: ", names));
            if (!take(number, weighed, fault)) {
                return Optional.of("not checked past " + label);
            }
        }
        return Optional.empty();
    }

    /** A witness that the steps do not end at the claimed solution. */
    protected final Optional<Witness> wrongEnd(ElementSet claimed) {
        ElementSet actual = current.solution();
        if (actual.equals(claimed)) {
            return Optional.empty();
        }
        return Optional.of(new Witness(
                "the solution is " + names.showBriefly(claimed) + ", but the steps end at " + names.showBriefly(actual)
                        + "; the two differ in "
                        + names.showBriefly(claimed.union(actual).minus(claimed.intersect(actual))),
                Map.of("solution", actual)));
    }

    /** A witness that the steps do not leave the claimed order. */
    protected final Optional<Witness> wrongOrder(Order claimed) {
        List<Integer> actual = current.order().elements();
        for (int place = 0; place < actual.size(); place++) {
            if (claimed.position(actual.get(place)) != place) {
                int end = Math.min(actual.size(), place + MOST_SHOWN);
                return Optional.of(new Witness(
                        "from place " + (place + 1) + " the order is claimed to be "
                                + names.of(claimed.elements().subList(place, end)) + ", but the steps leave "
                                + names.of(actual.subList(place, end)),
                        Map.of()));
            }
        }
        return Optional.empty();
    }

    /** For example "add {a, b}, remove {c}". */
    public static String describe(Replacement step, Names names) {
        return "add " + names.showBriefly(step.add()) + ", remove " + names.showBriefly(step.remove());
    }

    public static Witness at(String text, Replacement step) {
        return new Witness(text, Map.of("add", step.add(), "remove", step.remove()));
    }
}
