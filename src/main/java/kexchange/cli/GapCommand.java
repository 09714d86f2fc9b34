package kexchange.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import kexchange.cli.options.Choices;
import kexchange.cli.options.Converters;
import kexchange.cli.options.ExponentOption;
import kexchange.cli.options.InputOptions;
import kexchange.cli.options.OutputFiles;
import kexchange.cli.options.PageOptions;
import kexchange.cli.options.RoundingOptions;
import kexchange.cli.output.Exit;
import kexchange.cli.output.GapJson;
import kexchange.cli.output.GapSummary;
import kexchange.cli.output.GapTable;
import kexchange.cli.output.Report;
import kexchange.io.InstanceFiles;
import kexchange.problem.Instance;
import kexchange.research.coq.CoqFile;
import kexchange.research.gap.ExhaustiveSearch;
import kexchange.research.gap.Gap;
import kexchange.research.gap.GapAnalysis;
import kexchange.research.gap.GapQuestion;
import kexchange.research.roots.Potential;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootJson;
import kexchange.support.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gap",
        description = "Judge a file's claim, or find its worst local optimum over all solutions and orders.",
        footer = "  kexchange gap test-instances/tight/tight-k3.json --no-rounding")
final class GapCommand extends BaseCommand {
    static final String SWAP_SIZE = "Let a replacement add up to S elements and remove up to (k−1)·S + 1. Default: k.";

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Instance files or folders of them; - is standard input.")
    private List<String> arguments = List.of();

    @Option(names = "--swap-size", paramLabel = "S", converter = Converters.Positive.class, description = SWAP_SIZE)
    private @Nullable Integer swapSize;

    @Mixin
    private ExponentOption exponent = new ExponentOption();

    @Option(
            names = "--outside-theorem",
            description =
                    "Judge a small instance by the definitions alone, with the k that it states. It may have a graphic matroid, or a table that is not monotone or not submodular.")
    private boolean outsideTheorem;

    @Option(
            names = "--negative-weights",
            paramLabel = "signed|absolute",
            converter = Choices.OfNegatives.class,
            completionCandidates = Choices.OfNegatives.class,
            description =
                    "With --outside-theorem: whether the power of a negative weight keeps its sign. Default: signed.")
    private Potential.@Nullable Negatives negatives;

    @Option(names = "--all", description = "Find the worst local optimum even if the file has a claim.")
    private boolean all;

    @Option(
            names = "--effort",
            paramLabel = "STEPS",
            description = "Give up each search after so many steps, at the same point on every machine (default "
                    + GapAnalysis.DEFAULT_EFFORT + "; none with --time-limit, or up to " + GapAnalysis.ALWAYS_EXACT
                    + " elements).")
    private @Nullable Long effort;

    @Option(
            names = "--coq",
            order = 74,
            paramLabel = "FILE.v",
            description = "Write the local optimum and its ratio as a theorem that Coq can check.")
    private @Nullable Path coq;

    @Mixin
    private RoundingOptions rounding = new RoundingOptions();

    @Mixin
    private PageOptions pages = new PageOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    Exit execute() {
        List<String> files = arguments.stream()
                .flatMap(argument -> input.expand(argument, terminal()).stream())
                .toList();
        if (effort != null && effort < 1) {
            throw new BadInput("--effort", "it must be at least 1, not " + effort);
        }
        if (negatives != null && !outsideTheorem) {
            throw new BadInput("--negative-weights", "no weight is negative without --outside-theorem");
        }
        pages.validate(coq == null ? Map.of() : Map.of("--coq", coq), files, List.of());
        GapTable table = new GapTable();
        boolean tabulates = files.size() > 1 && !wantsJson();
        Exit exit = Exit.OK;
        for (String file : files) {
            AtomicReference<GapSummary> summary = new AtomicReference<>();
            Exit own = perform(file, () -> process(file, summary::set), report -> GapJson.naming(file, report));
            exit = exit.and(own);
            if (tabulates) {
                table.add(file, own, Optional.ofNullable(summary.get()));
                terminal().write("\n");
            }
        }
        if (tabulates) {
            terminal().print(table.screen());
        }
        return exit;
    }

    private Report process(String file, Consumer<GapSummary> listener) {
        RootInstance instance = RootJson.read(edit -> InstanceFiles.read(
                file,
                input.source(file, terminal(), deadline())
                        .withJsonEdit(root -> edit.apply(outsideTheorem ? root.withoutHypotheses() : root))));
        GapQuestion question = question(file, instance);
        CoqFile theorem = coq == null ? null : new CoqFile(question);
        Gap gap = GapAnalysis.answer(
                question,
                deadline(),
                terminal()::progress,
                soFar -> ifAbandoned(() -> report(file, soFar, null, listener)));
        return report(file, gap, theorem, listener);
    }

    private Report report(String file, Gap gap, @Nullable CoqFile theorem, Consumer<GapSummary> listener) {
        GapSummary summary = new GapSummary(file, gap);
        listener.accept(summary);
        if (gap.brokenBound().isPresent()) {
            terminal().warn(file + ": " + summary.headline());
        }
        Exit written = pages.write(summary::page, summary::graph, terminal());
        if (coq != null && theorem != null) {
            written = written.and(writeTheorem(coq, theorem.text(gap)));
        }
        return new Report(Exit.of(gap.verdict()).and(written), () -> GapJson.describe(gap), summary::screen);
    }

    /** There is no text only where the verdict already says that something is refuted or undecided. */
    private Exit writeTheorem(Path file, Optional<String> text) {
        if (text.isEmpty()) {
            terminal()
                    .warn(file + " was not written, as it needs a confirmed local optimum that has the claimed ratio");
            return Exit.OK;
        }
        return OutputFiles.write(file, text.get(), terminal());
    }

    private GapQuestion question(String file, RootInstance instance) {
        var parameters = outsideTheorem
                ? new kexchange.model.Parameters(statedK(instance.base()), rounding.epsilon())
                : rounding.parameters(file, instance.base(), terminal(), deadline());
        boolean findsWorst = all || instance.base().claim().isEmpty();
        int size = Objects.requireNonNullElse(swapSize, parameters.k());
        Potential potential = exponent.potential(Objects.requireNonNullElse(negatives, Potential.Negatives.SIGNED));
        return new GapQuestion(
                instance, parameters, size, findsWorst, Optional.ofNullable(effort), potential, outsideTheorem);
    }

    /** The k of an instance that is small enough to be judged outside the theorem. */
    private static int statedK(Instance instance) {
        if (instance.n() > ExhaustiveSearch.MOST_ELEMENTS) {
            throw new BadInput(
                    "--outside-theorem",
                    "it tries every subset, so it is limited to " + ExhaustiveSearch.MOST_ELEMENTS + " elements, not "
                            + instance.n());
        }
        return instance.statedK()
                .orElseThrow(
                        () -> new BadInput(
                                "$.k",
                                "missing; with --outside-theorem no k is derived, so state one in a JSON instance, as in \"k\": 3"));
    }
}
