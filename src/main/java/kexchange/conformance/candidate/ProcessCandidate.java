package kexchange.conformance.candidate;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Rule;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.support.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A candidate that is a program: started without a shell, kept running, and spoken to a line at a time. */
public final class ProcessCandidate implements Candidate {
    /** How long output may trail the end of the process, and how long the process has to end after its input does. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private static final long LEAST_ANSWER_BYTES = 4L << 20;
    private static final long MOST_ANSWER_BYTES = 256L << 20;

    /** A result lists steps, which may be many times longer than the instance. */
    private static final long ANSWER_BYTES_PER_REQUEST_BYTE = 100;

    private final List<String> command;
    private volatile @Nullable Session session;

    private record Session(ProcessFamily family, Pipes pipes) {}

    public ProcessCandidate(List<String> command) {
        this.command = List.copyOf(command);
    }

    @Override
    public String ask(TestCase testCase, Duration timeout, Deadline deadline) {
        String request = testCase.request();
        long mostBytes =
                Math.min(MOST_ANSWER_BYTES, LEAST_ANSWER_BYTES + ANSWER_BYTES_PER_REQUEST_BYTE * request.length());
        try {
            Session current = session;
            if (current == null || current.family().isEnded()) {
                ProcessFamily family = ProcessFamily.start(command);
                current = new Session(family, new Pipes(family.process(), mostBytes));
                session = current;
            } else {
                current.pipes().next(Duration.ZERO).ifPresent(ProcessCandidate::refuse);
            }
            current.pipes().send(request, mostBytes);
            return await(current, timeout, deadline);
        } catch (Misbehaviour | LimitReached ended) {
            close();
            throw ended;
        }
    }

    @Override
    public void finish() {
        Session current = session;
        if (current == null || current.family().isEnded()) {
            return;
        }
        try {
            current.family().takeCensus();
            current.pipes().endInput();
            Deadline patience = Deadline.after(GRACE);
            while (!current.pipes().isDrained() && !patience.hasPassed()) {
                current.pipes().next(Pipes.POLL).ifPresent(ProcessCandidate::refuse);
            }
            current.family().awaitExit(Duration.ofNanos(patience.nanosLeft()));
        } finally {
            close();
        }
    }

    @Override
    public String errors() {
        Session current = session;
        return current == null ? "" : current.pipes().errors();
    }

    @Override
    public boolean canBeStopped() {
        return true;
    }

    @Override
    public void close() {
        Session current = session;
        if (current != null) {
            current.family().end();
            current.pipes().close();
        }
    }

    private static String await(Session session, Duration timeout, Deadline deadline) {
        Deadline patience = Deadline.after(timeout);
        Process process = session.family().process();
        Deadline trailing = Deadline.NONE;
        while (!session.pipes().isDrained() && !trailing.hasPassed()) {
            Optional<String> line = session.pipes().next(Pipes.POLL);
            if (session.family().isEnded()) {
                // We are shutting down and ended it ourselves, so a broken line is not its fault.
                throw new LimitReached("the campaign was interrupted");
            }
            if (line.isPresent()) {
                return line.get();
            }
            deadline.check();
            session.family().takeCensus();
            if (process.isAlive() && patience.hasPassed()) {
                throw Misbehaviour.timeout(timeout);
            }
            if (!process.isAlive() && trailing.nanosLeft() == Long.MAX_VALUE) {
                // A child may hold the pipe open, so that its end never comes.
                trailing = Deadline.after(GRACE);
            }
        }
        boolean exited = session.family().awaitExit(GRACE);
        deadline.check();
        throw new Misbehaviour(
                Rule.CRASH,
                (exited ? "it exited with code " + process.exitValue() : "it closed its standard output")
                        + " before it answered");
    }

    private static void refuse(String line) {
        throw new Misbehaviour(Rule.EXTRA_OUTPUT, "it printed a line that no case asked for: " + Spelling.quote(line));
    }
}
