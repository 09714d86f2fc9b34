package kexchange.judge;

import kexchange.problem.Instance;
import kexchange.support.Labelled;

/** How much is asked of a result. Each level asks all that the ones before it do. */
public enum Level implements Labelled {
    GUARANTEE,
    LOCAL_OPTIMUM,
    STEPS,
    CANONICAL,
    /** For another algorithm, and so outside that chain. */
    GREEDY;

    /** The highest level, up to steps, that a result has the data for. The order does not matter to a linear f. */
    public static Level allowedBy(Answer answer, Instance instance) {
        if (answer.steps().isPresent()) {
            return STEPS;
        }
        return answer.order().isPresent() || instance.objective().isLinear() ? LOCAL_OPTIMUM : GUARANTEE;
    }

    public boolean includes(Level other) {
        return switch (other) {
            case GUARANTEE -> this != GREEDY;
            case LOCAL_OPTIMUM -> this != GUARANTEE && this != GREEDY;
            case STEPS -> this == STEPS || this == CANONICAL;
            case CANONICAL, GREEDY -> this == other;
        };
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return label();
    }
}
