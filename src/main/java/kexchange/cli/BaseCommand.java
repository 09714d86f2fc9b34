package kexchange.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import kexchange.cli.options.Converters;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Failures;
import kexchange.cli.output.Report;
import kexchange.cli.output.Terminal;
import kexchange.operations.Operations;
import kexchange.problem.Instance;
import kexchange.support.AbandonableTask;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.support.json.JsonWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What all commands share: the time limit, the two forms of output, and the handling of failures. */
public abstract class BaseCommand implements Callable<Integer> {
    /** How long a job may take, past the deadline, to hand over what it has. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    @ParentCommand
    private Main main;

    @Option(names = "--json", order = 90, description = "Print one line of JSON for each input, and nothing else.")
    private boolean json;

    @Option(
            names = "--time-limit",
            order = 91,
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "Stop the whole command after this long, and show what is known.")
    private @Nullable Duration timeLimit;

    private Deadline limit = Deadline.NONE;
    private Deadline grace = Deadline.NONE;
    private volatile Optional<Supplier<Report>> known = Optional.empty();

    /** Does the command's work, most simply by one call of {@link #perform}. */
    abstract Exit execute();

    @Override
    public final Integer call() {
        if (timeLimit != null) {
            limit = Deadline.after(timeLimit);
        }
        try {
            return execute().code();
        } catch (RuntimeException failure) {
            return print(Failures.report(failure, "", terminal())).code();
        }
    }

    public final Terminal terminal() {
        return main.terminal();
    }

    final Operations operations(Instance instance) {
        return new Operations(instance, deadline(), terminal()::progress);
    }

    final boolean wantsJson() {
        return json;
    }

    final boolean hasTimeLimit() {
        return timeLimit != null;
    }

    /** Passes at the time limit, or on Ctrl-C. */
    public final Deadline deadline() {
        return () -> main.isInterrupted() ? -1 : limit.nanosLeft();
    }

    /**
     * Runs a job and prints its report, or its failure with the file's name (which may be empty) in front. Jobs watch
     * the deadline themselves; one that cannot, such as a read from a stalled pipe, is abandoned soon after it.
     */
    final Exit perform(String file, Supplier<Report> job) {
        return perform(file, job, UnaryOperator.identity());
    }

    /** The same, with a last word on the report, even if it is that of a failure. */
    final Exit perform(String file, Supplier<Report> job, UnaryOperator<Report> finish) {
        Report report;
        try {
            report = await(job);
        } catch (RuntimeException | Error failure) {
            report = Failures.report(failure, file, terminal());
        }
        return print(finish.apply(report));
    }

    /** Lets the running job say what to print if it has to be abandoned. The report is made on another thread. */
    final void ifAbandoned(Supplier<Report> soFar) {
        known = Optional.of(soFar);
    }

    private Report await(Supplier<Report> job) {
        grace().check();
        known = Optional.empty();
        FutureTask<Report> task = AbandonableTask.start("kexchange-job", job);
        while (true) {
            Optional<Report> report = AbandonableTask.poll(task);
            if (report.isPresent()) {
                return report.get();
            }
            if (grace().hasPassed()) {
                return known.orElseThrow(() -> new LimitReached("the time ran out"))
                        .get();
            }
        }
    }

    private Deadline grace() {
        if (deadline().hasPassed() && grace.nanosLeft() == Long.MAX_VALUE) {
            grace = Deadline.after(GRACE);
        }
        return grace;
    }

    private Exit print(Report report) {
        if (json) {
            terminal().write(JsonWriter.line(report.json().get()) + "\n");
        } else {
            terminal().print(report.text().get());
        }
        return report.exit();
    }
}
