package kexchange.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The wall time and the peak resident memory of a whole process. Memory is known only on Linux.
 *
 * @param finished false if the command was cut off or left something undecided
 */
record ProcessTiming(double seconds, OptionalDouble megabytes, boolean finished) {
    private static final int RUNS = 3;
    /** A command that takes longer is run only once. */
    private static final int LONG_SECONDS = 8;

    private static final int UNDECIDED = 3;
    private static final int POLL_MILLISECONDS = 5;
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    /** The run of median time. */
    static ProcessTiming of(ProcessBuilder command) throws IOException, InterruptedException {
        List<ProcessTiming> runs = new ArrayList<>();
        do {
            runs.add(once(command));
        } while (runs.size() < RUNS && runs.get(0).seconds < LONG_SECONDS);
        runs.sort(Comparator.comparingDouble(ProcessTiming::seconds));
        return runs.get(runs.size() / 2);
    }

    static ProcessTiming once(ProcessBuilder command) throws IOException, InterruptedException {
        // Notes on how a file was read would break up the tables, so they are shown only with a failure.
        Path errors = Files.createTempFile("benchmark", ".txt");
        errors.toFile().deleteOnExit();
        long start = System.nanoTime();
        Process process = command.redirectError(errors.toFile()).start();
        OptionalDouble peak = OptionalDouble.empty();
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            OptionalDouble now = peakSoFar(process);
            peak = now.isPresent() ? now : peak;
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0 && process.exitValue() != UNDECIDED) {
            throw new IOException(command.command() + " ended with exit code " + process.exitValue() + ":\n"
                    + Files.readString(errors));
        }
        return new ProcessTiming(seconds, peak, process.exitValue() == 0);
    }

    /** In seconds, and in multiples of T. */
    String duration(double unit) {
        return finished ? Table.time(seconds) + ", " + Table.figure(seconds / unit) + " T" : unfinished();
    }

    String memory() {
        return megabytes.isPresent() ? Table.figure(megabytes.getAsDouble()) + " MB" : "needs Linux";
    }

    String growthTo(ProcessTiming large) {
        String time = finished && large.finished
                ? "time × " + Table.figure(large.seconds / seconds)
                : (large.finished ? this : large).unfinished();
        return megabytes.isEmpty() || large.megabytes.isEmpty()
                ? time
                : time + ", memory × " + Table.figure(large.megabytes.getAsDouble() / megabytes.getAsDouble());
    }

    private String unfinished() {
        return "unfinished at " + Table.time(seconds);
    }

    private static OptionalDouble peakSoFar(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? OptionalDouble.of(Long.parseLong(peak.group(1)) * 1024 / 1e6) : OptionalDouble.empty();
        } catch (IOException endedOrNotLinux) {
            return OptionalDouble.empty();
        }
    }
}
