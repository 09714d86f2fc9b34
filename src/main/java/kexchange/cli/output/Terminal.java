package kexchange.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import kexchange.io.text.FileFailures;
import kexchange.support.text.Printable;
import kexchange.support.text.Settings;

/** The standard streams, always in UTF-8, and the line of progress that a person at a terminal sees. */
public final class Terminal {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int LONGEST_PROGRESS = 70;
    private static final String ERASE_LINE = "\r\033[K";

    private final InputStream in;
    private final OutputStream out;
    private final PrintWriter err;
    private final long started = System.nanoTime();
    private volatile String activity = "";
    private boolean progressShown;
    private Optional<String> writeFailure = Optional.empty();

    public Terminal(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = out;
        this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
    }

    public InputStream in() {
        return in;
    }

    /** Why standard output could not be written, if it could not. */
    public synchronized Optional<String> writeFailure() {
        return writeFailure;
    }

    public PrintWriter err() {
        return err;
    }

    public void print(Screen screen) {
        write(screen.lines().stream().map(line -> line + "\n").collect(Collectors.joining()));
    }

    /** Text that is safe already, such as JSON, to standard output. */
    public synchronized void write(String text) {
        eraseProgress();
        activity = "";
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            writeFailure = Optional.of(FileFailures.reason(e));
        }
    }

    /** A line to standard error. */
    public synchronized void note(String text) {
        eraseProgress();
        err.print(Printable.of(Settings.asFlags(text)) + "\n");
        err.flush();
    }

    public void warn(String text) {
        note("warning: " + text);
    }

    /** Says what is being done now. Cheap enough to call at every step. */
    public void progress(String text) {
        activity = text;
    }

    /** Called a few times a second when standard error is a terminal. Quick commands show nothing. */
    public synchronized void drawProgress() {
        long elapsed = System.nanoTime() - started;
        String text = Printable.of(activity);
        if (elapsed >= QUIET_NANOS && !text.isEmpty()) {
            err.print(ERASE_LINE + TimeUnit.NANOSECONDS.toSeconds(elapsed) + " s  "
                    + text.substring(0, Math.min(text.length(), LONGEST_PROGRESS)));
            err.flush();
            progressShown = true;
        }
    }

    private void eraseProgress() {
        if (progressShown) {
            err.print(ERASE_LINE);
            err.flush();
            progressShown = false;
        }
    }
}
