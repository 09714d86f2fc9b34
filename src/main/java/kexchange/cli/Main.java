package kexchange.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Failures;
import kexchange.cli.output.Terminal;
import kexchange.support.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, and the list of commands. */
@Command(
        name = "kexchange",
        description =
                "Ward's (k+3)/2+ε local search for monotone submodular functions on k-exchange systems, with its proof checked on every run.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        subcommands = {
            SolveCommand.class,
            GradeCommand.class,
            OptimumCommand.class,
            VerifyCommand.class,
            CheckCommand.class,
            ConformCommand.class,
            GapCommand.class,
            HuntCommand.class,
            CompareCommand.class,
            GenerateCommand.class,
            ConvertCommand.class,
            CompletionCommand.class,
        },
        footerHeading = "%nExample:%n",
        footer = {
            "  kexchange verify test-instances/examples/set-packing.json",
            "",
            "Exit codes: 0 holds, 1 refuted, 2 bad input, 3 undecided, 4 a fault of ours or of the environment."
        })
public final class Main {
    private static final int PROGRESS_MILLISECONDS = 200;
    private static final int WIND_DOWN_SECONDS = 5;

    private final Terminal terminal;
    private volatile boolean interrupted;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        Main main = new Main(new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err));
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> main.windDown(finished)));
        if (showsProgress()) {
            var unused = Executors.newSingleThreadScheduledExecutor()
                    .scheduleWithFixedDelay(
                            main.terminal::drawProgress, 0, PROGRESS_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
        int code = main.execute(args);
        finished.countDown();
        System.exit(code);
    }

    /** The launcher knows whether standard error is a terminal. Java can only guess, and versions 22 to 24 cannot. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean showsProgress() {
        int java = Runtime.version().feature();
        String told = System.getProperty("kexchange.progress");
        return told != null ? Boolean.parseBoolean(told) : (java < 22 || java > 24) && System.console() != null;
    }

    /** Runs one command line in this process and returns its exit code. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
        return new Main(new Terminal(in, out, err)).execute(args);
    }

    Terminal terminal() {
        return terminal;
    }

    boolean isInterrupted() {
        return interrupted;
    }

    private int execute(String... args) {
        StringWriter help = new StringWriter();
        CommandLine line = new CommandLine(this)
                .setOut(new PrintWriter(help))
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, unused) -> usage(mistake));
        try {
            int code = line.execute(args);
            terminal.write(help.toString());
            Optional<String> failure = terminal.writeFailure();
            if (failure.isPresent()) {
                throw new BadInput("standard output", "cannot be written: " + failure.get());
            }
            return code;
        } catch (RuntimeException | Error fault) {
            return Failures.report(fault, "", terminal).exit().code();
        }
    }

    private int usage(ParameterException mistake) {
        terminal.note("error: " + mistake.getMessage());
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            terminal.note("Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
        }
        terminal.note("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT.code();
    }

    /** On Ctrl-C every deadline passes, and the command has a moment to print what it has. */
    private void windDown(CountDownLatch finished) {
        interrupted = true;
        try {
            var unused = finished.await(WIND_DOWN_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties properties = new Properties();
            try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.properties"))) {
                properties.load(in);
            }
            return new String[] {"kexchange " + properties.getProperty("version")};
        }
    }
}
