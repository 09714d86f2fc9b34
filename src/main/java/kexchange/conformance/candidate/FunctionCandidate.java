package kexchange.conformance.candidate;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Rule;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;

/** A candidate in this JVM. Each case runs on a thread of its own, so that a hang is reported and not shared. */
public final class FunctionCandidate implements Candidate {
    private static final int FRAMES_SHOWN = 8;
    private static final long STACK_BYTES = 64L << 20;

    private final Function<TestCase, String> function;
    private String errors = "";

    /** The function returns the line that a process would print. */
    public FunctionCandidate(Function<TestCase, String> function) {
        this.function = function;
    }

    @Override
    public String ask(TestCase testCase, Duration timeout, Deadline deadline) {
        errors = "";
        FutureTask<String> task = new FutureTask<>(() -> function.apply(testCase));
        Thread thread = new Thread(null, task, "kexchange-candidate", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(
                    Math.min(TimeUnit.NANOSECONDS.convert(timeout), deadline.nanosLeft()), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
            errors = Stream.of(thrown.getStackTrace())
                    .limit(FRAMES_SHOWN)
                    .map(frame -> "at " + frame)
                    .collect(Collectors.joining("\n"));
            throw new Misbehaviour(Rule.CRASH, "it threw " + thrown);
        } catch (TimeoutException e) {
            deadline.check();
            throw Misbehaviour.timeout(timeout);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitReached("the campaign was interrupted");
        } finally {
            task.cancel(true);
        }
    }

    @Override
    public String errors() {
        return errors;
    }

    @Override
    public boolean canBeStopped() {
        return false;
    }
}
