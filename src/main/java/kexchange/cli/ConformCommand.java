package kexchange.cli;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.cli.options.Choices;
import kexchange.cli.options.Converters;
import kexchange.cli.options.InputOptions;
import kexchange.cli.options.LevelOptions;
import kexchange.cli.options.RoundingOptions;
import kexchange.cli.output.ConformOutput;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Report;
import kexchange.conformance.Campaign;
import kexchange.conformance.Failure;
import kexchange.conformance.Summary;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.candidate.ProcessCandidate;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.TypeChoice;
import kexchange.io.InstanceFiles;
import kexchange.io.formats.Source;
import kexchange.io.text.TextFiles;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.Shard;
import kexchange.support.text.Settings;
import kexchange.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "conform",
        description = {
            "Test another implementation on curated and aimed cases, and shrink the first failure.",
            "COMMAND reads one case a line and prints one result a line. With neither --epsilon nor --no-rounding, each case has an ε of its own."
        },
        showEndOfOptionsDelimiterInUsageHelp = true,
        footer = "  kexchange conform --cases 40 -- python3 docs/candidate.py")
final class ConformCommand extends BaseCommand {
    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "COMMAND",
            description = "The program and its arguments. It gets no shell.")
    private List<String> command = List.of();

    @Mixin
    private LevelOptions levels = new LevelOptions();

    @Option(
            names = "--cases",
            order = 2,
            paramLabel = "N",
            description =
                    "Cases to generate for each pair of types, after the curated ones (default ${DEFAULT-VALUE}).")
    private int cases = Plan.DEFAULT_CASES;

    @Option(
            names = "--seed",
            order = 3,
            paramLabel = "N",
            description = "The seed of the generated cases (default ${DEFAULT-VALUE}).")
    private long seed = Plan.DEFAULT.seed();

    @Option(
            names = "--size",
            order = 4,
            paramLabel = "N",
            description =
                    "The most elements in a generated case, and the top of the ladder. By default those are 12 and 1300. Above 12, every other generated case is a large one.")
    private @Nullable Integer size;

    @Option(
            names = "--arithmetic",
            order = 4,
            paramLabel = "KIND",
            converter = Choices.OfArithmetic.class,
            description =
                    "What COMMAND computes in: exact (default), int64 or double. It is asked only cases that are clear of that error.")
    private Arithmetic arithmetic = Arithmetic.EXACT;

    @Option(
            names = "--systems",
            order = 5,
            paramLabel = "TYPE",
            split = ",",
            description =
                    "Only these types of system. A type of matroid stands for the intersection of one such matroid.")
    private List<String> systems = new ArrayList<>();

    @Option(
            names = "--objectives",
            order = 6,
            paramLabel = "TYPE",
            split = ",",
            description = "Only these types of objective.")
    private List<String> objectives = new ArrayList<>();

    @Option(
            names = "--without",
            order = 6,
            paramLabel = "TYPE",
            split = ",",
            description = "Never send these types of matroid or of term, even inside an intersection or a sum.")
    private List<String> without = new ArrayList<>();

    @Option(
            names = "--require-size",
            order = 4,
            paramLabel = "N",
            description = "Make the verdict undecided unless it holds up to N elements for every pair of types.")
    private int requiredSize;

    @Option(
            names = "--shard",
            order = 7,
            paramLabel = "I/N",
            converter = Converters.Share.class,
            description = "Ask only part I of N of the cases.")
    private Shard shard = Shard.WHOLE;

    @Option(
            names = "--case-timeout",
            order = 8,
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "How long COMMAND may take over one case (default 20).")
    private Duration caseTimeout = Plan.DEFAULT.caseTimeout();

    @Option(
            names = "--replay",
            order = 9,
            paramLabel = "FILE",
            description = "Ask only this instance or sequence of cases, such as a saved failure.")
    private @Nullable String replay;

    @Option(
            names = "--out",
            order = 10,
            paramLabel = "FOLDER",
            description = "Where a failing case is saved (default ${DEFAULT-VALUE}).")
    private Path out = Path.of("conformance-failures");

    @Option(names = "--junit", order = 11, paramLabel = "FILE", description = "Write a JUnit XML report.")
    private @Nullable Path junit;

    @Mixin
    private RoundingOptions rounding = new RoundingOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    Exit execute() {
        Optional<Rounding> fixed =
                rounding.isGiven() ? Optional.of(new Rounding(rounding.epsilon())) : Optional.empty();
        Plan.Sizes sizes = new Plan.Sizes(TestCase.SMALL, Plan.Sizes.DEFAULT.largest(), requiredSize);
        TypeChoice types = new TypeChoice(systems, objectives, without);
        Plan unsized = new Plan(
                levels.level().orElse(Plan.DEFAULT.level()),
                cases,
                seed,
                sizes,
                types,
                fixed,
                shard,
                caseTimeout,
                arithmetic);
        Plan plan = size == null ? unsized : unsized.withSize(size);
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new BadInput("--out", out + " is a file, but a folder is needed");
        }
        // Closed here as well as by the campaign, which is abandoned if it outlasts the time limit.
        try (Candidate candidate = new ProcessCandidate(command)) {
            return perform("", () -> report(run(plan, candidate)));
        }
    }

    private Summary run(Plan plan, Candidate candidate) {
        Campaign campaign = new Campaign(candidate, plan, deadline(), terminal()::progress);
        String file = replay;
        if (file == null) {
            campaign.forecast().ifPresent(terminal()::note);
            return campaign.run();
        }
        List<NamedCase> sequence = BadInputs.in(file, () -> replayed(file));
        if (!sequence.stream().map(NamedCase::testCase).allMatch(plan::admits)) {
            terminal().warn(file + ": not clear of the error of " + arithmetic + ", so a right candidate may fail");
        }
        return campaign.replay(sequence);
    }

    /** A JSON file is sent as it is written, unless a flag has changed what it holds. */
    private List<NamedCase> replayed(String file) {
        if (file.endsWith(".jsonl")) {
            List<String> lines = TextFiles.read(
                            file, terminal().in(), warning -> terminal().warn(file + ": " + warning))
                    .lines()
                    .toList();
            return IntStream.range(0, lines.size())
                    .filter(i -> !lines.get(i).isBlank())
                    .mapToObj(i -> new NamedCase(
                            file + ":" + (i + 1),
                            BadInputs.in("case " + (i + 1), () -> TestCase.requested(lines.get(i), deadline()))))
                    .toList();
        }
        Source source = input.source(file, terminal(), deadline());
        Instance instance = InstanceFiles.read(file, source);
        TestCase read = TestCase.of(instance, new Rounding(rounding.epsilon()), deadline());
        return List.of(new NamedCase(file, asWritten(source.text(), read).orElse(read)));
    }

    private Optional<TestCase> asWritten(String text, TestCase read) {
        try {
            return Optional.of(TestCase.written(text, read.rounding(), deadline()))
                    .filter(written -> written.plain().content().equals(read.content()));
        } catch (BadInput ofAnotherFormat) {
            return Optional.empty();
        }
    }

    private Report report(Summary summary) {
        summary.warnings().forEach(warning -> terminal().warn("in an answer: " + warning));
        int declined = summary.count(Summary.Status.DECLINED);
        if (declined > 0 && summary.verdict() == Verdict.HOLDS) {
            terminal()
                    .warn(
                            "the candidate declined " + declined + " of "
                                    + summary.cases().size()
                                    + " cases; the verdict is about the others only. --systems, --objectives and --without keep out the types that it lacks");
        }
        Optional<Path> saved = summary.failure().flatMap(failure -> unlessUnwritable(() -> failure.save(out)));
        ConformOutput output = new ConformOutput(
                summary,
                saved,
                saved.map(file -> replayCommand(file, summary.failure().orElseThrow())));
        boolean reported = junit == null
                || unlessUnwritable(() -> output.writeJUnit(Objects.requireNonNull(junit)))
                        .isPresent();
        boolean written = reported && saved.isPresent() == summary.failure().isPresent();
        return new Report(
                Exit.of(summary.verdict()).and(written ? Exit.OK : Exit.BAD_INPUT), output::json, output::text);
    }

    /** A file that cannot be written is an error, but must not cost the findings of a long campaign. */
    private Optional<Path> unlessUnwritable(Supplier<Path> writing) {
        try {
            return Optional.of(writing.get());
        } catch (BadInput unwritable) {
            terminal().note("error: " + unwritable.getMessage());
            return Optional.empty();
        }
    }

    private String replayCommand(Path file, Failure failure) {
        Level level = levels.level().orElse(Plan.DEFAULT.level());
        List<String> words = new ArrayList<>(List.of("kexchange", "conform", "--replay", file.toString()));
        words.addAll(List.of(level == Level.GREEDY ? "--algorithm" : "--level", level.toString()));
        if (failure.earlier().isEmpty() && level != Level.GREEDY) {
            failure.testCase().rounding().setting().forEach(word -> words.add(Settings.asFlags(word)));
        }
        if (arithmetic != Arithmetic.EXACT) {
            words.addAll(List.of("--arithmetic", arithmetic.toString()));
        }
        if (!caseTimeout.equals(Plan.DEFAULT.caseTimeout())) {
            words.addAll(List.of(
                    "--case-timeout",
                    BigDecimal.valueOf(caseTimeout.toNanos(), 9)
                            .stripTrailingZeros()
                            .toPlainString()));
        }
        words.addAll(List.of("--out", out.toString(), "--"));
        words.addAll(command);
        return words.stream().map(ConformOutput::shellWord).collect(Collectors.joining(" "));
    }
}
