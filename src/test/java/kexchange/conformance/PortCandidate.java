package kexchange.conformance;

import java.time.Duration;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.candidate.FunctionCandidate;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.support.Deadline;

/** An independent port in this JVM. Like a process, it forgets everything when it is closed. */
final class PortCandidate implements Candidate {
    static final Duration AMPLE = Duration.ofMinutes(5);

    private final Supplier<UnaryOperator<String>> start;
    private Candidate running;

    PortCandidate(Supplier<UnaryOperator<String>> start) {
        this.start = start;
        this.running = started();
    }

    /** Only a busy machine would make the port too slow for a stage, so it gets more time than usual. */
    static Summary campaign(Supplier<UnaryOperator<String>> start, Plan plan) {
        return new Campaign(new PortCandidate(start), plan.withCaseTimeout(AMPLE), Deadline.NONE, progress -> {}).run();
    }

    @Override
    public String ask(TestCase testCase, Duration timeout, Deadline deadline) {
        return running.ask(testCase, timeout, deadline);
    }

    @Override
    public String errors() {
        return running.errors();
    }

    @Override
    public boolean canBeStopped() {
        return true;
    }

    @Override
    public void close() {
        running = started();
    }

    private Candidate started() {
        UnaryOperator<String> port = start.get();
        return new FunctionCandidate(testCase -> port.apply(testCase.request()));
    }
}
