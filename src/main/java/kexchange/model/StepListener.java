package kexchange.model;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** Hears how a run goes. */
public interface StepListener {
    StepListener NONE = new StepListener() {};

    /** A listener that keeps a line of progress up to date. */
    static StepListener counting(Consumer<String> progress) {
        return counting(progress, run -> {});
    }

    /** The same, which also passes on what {@link #recording} hears. */
    static StepListener counting(Consumer<String> progress, Consumer<Supplier<Run>> soFar) {
        progress.accept("searching: step 1");
        return new StepListener() {
            private long taken;

            @Override
            public void recording(Supplier<Run> run) {
                soFar.accept(run);
            }

            @Override
            public void stepped(Step step) {
                progress.accept("searching: step " + (++taken + 1));
            }
        };
    }

    default void started(ElementSet start, BigFraction alpha) {}

    /** From now on any thread can ask for the run so far, even if the engine never returns. */
    default void recording(Supplier<Run> run) {}

    default void stepped(Step step) {}

    /** The run stops, since the element's gain over the set is negative, or above its gain over the empty set. */
    default void metImpossibleMarginal(int element, ElementSet before) {}
}
