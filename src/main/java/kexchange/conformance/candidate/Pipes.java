package kexchange.conformance.candidate;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import kexchange.judge.Rule;
import kexchange.support.LimitReached;

/**
 * The three streams of a process. Each has a thread, and bounded memory, so no behaviour of the process can stall us.
 */
final class Pipes {
    static final Duration POLL = Duration.ofMillis(50);

    private static final int ERROR_BYTES = 2000;
    private static final int CHUNK_BYTES = 8192;

    /** Stands in the queue for the end of the output. No real line is blank. */
    private static final String END = "";

    /** Likewise, for a line that is too long. */
    private static final String FLOOD = " ";

    private final Process process;
    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(2);
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Pipes::daemon);
    private final Thread outputReader = daemon(this::readOutput);
    private final Thread errorReader = daemon(this::readErrors);
    private final AtomicReference<byte[]> errorTail = new AtomicReference<>(new byte[0]);
    private volatile long mostBytes;
    private boolean drained;

    Pipes(Process process, long mostBytes) {
        this.process = process;
        this.mostBytes = mostBytes;
        outputReader.start();
        errorReader.start();
    }

    /** Writes a line, and sets how long the answer may be. */
    void send(String line, long mostAnswerBytes) {
        mostBytes = mostAnswerBytes;
        write(input -> {
            input.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            input.flush();
        });
    }

    void endInput() {
        write(OutputStream::close);
    }

    /** The next line that is not blank, if one comes in time. */
    Optional<String> next(Duration wait) {
        try {
            String line = lines.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
            if (FLOOD.equals(line)) {
                throw new Misbehaviour(
                        Rule.EXTRA_OUTPUT, "it flooded its output: " + mostBytes + " bytes came with no whole answer");
            }
            drained |= END.equals(line);
            return drained ? Optional.empty() : Optional.ofNullable(line);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitReached("the campaign was interrupted");
        }
    }

    /** Whether the output has ended, and every line of it was taken. */
    boolean isDrained() {
        return drained;
    }

    String errors() {
        return new String(Objects.requireNonNull(errorTail.get()), StandardCharsets.UTF_8).strip();
    }

    /** For once the process has ended. Waits a moment for its last words. */
    synchronized void close() {
        if (writer.isShutdown()) {
            return;
        }
        endInput();
        writer.shutdown();
        outputReader.interrupt();
        try {
            errorReader.join(10 * POLL.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private interface Writing {
        void to(OutputStream input) throws IOException;
    }

    private void write(Writing writing) {
        writer.execute(() -> {
            try {
                writing.to(process.getOutputStream());
            } catch (IOException notReading) {
                // The missing answer reports this, along with the exit code.
            }
        });
    }

    private void readOutput() {
        try {
            lines.put(splitOutput());
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Queues each line, and returns the mark for how the output ended. Blank lines count toward the next line's length.
     */
    private String splitOutput() throws InterruptedException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long length = 0;
        try (InputStream output = process.getInputStream()) {
            for (int next = output.read(); next >= 0; next = output.read()) {
                if (++length > mostBytes) {
                    return FLOOD;
                }
                if (next != '\n') {
                    line.write(next);
                } else if (queue(line)) {
                    length = 0;
                }
            }
        } catch (IOException closed) {
            // The same as the end of the output.
        }
        queue(line);
        return END;
    }

    private boolean queue(ByteArrayOutputStream line) throws InterruptedException {
        String text = line.toString(StandardCharsets.UTF_8).strip();
        line.reset();
        if (!text.isEmpty()) {
            lines.put(text);
        }
        return !text.isEmpty();
    }

    private void readErrors() {
        byte[] chunk = new byte[CHUNK_BYTES];
        try (InputStream errors = process.getErrorStream()) {
            for (int count = errors.read(chunk); count >= 0; count = errors.read(chunk)) {
                byte[] old = Objects.requireNonNull(errorTail.get());
                byte[] joined = Arrays.copyOf(old, old.length + count);
                System.arraycopy(chunk, 0, joined, old.length, count);
                errorTail.set(Arrays.copyOfRange(joined, Math.max(0, joined.length - ERROR_BYTES), joined.length));
            }
        } catch (IOException closed) {
            // What was read so far is the tail.
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "kexchange-pipe");
        thread.setDaemon(true);
        return thread;
    }
}
