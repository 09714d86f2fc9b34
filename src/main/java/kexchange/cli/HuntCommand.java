package kexchange.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import kexchange.cli.options.Choices;
import kexchange.cli.options.Converters;
import kexchange.cli.options.ExponentOption;
import kexchange.cli.options.IdleRoundingOptions;
import kexchange.cli.options.InputOptions;
import kexchange.cli.output.Exit;
import kexchange.cli.output.HuntLog;
import kexchange.cli.output.Report;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeNumber;
import kexchange.research.hunt.Goal;
import kexchange.research.hunt.Hunt;
import kexchange.research.hunt.WarmStart;
import kexchange.research.roots.Potential;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "hunt",
        description = {
            "Search for an instance with a bad local optimum, and save the best one with its claim.",
            "It ends at --time-limit, after --rounds or on Ctrl-C; with neither flag, after 60 seconds."
        },
        footer = "  kexchange hunt --k 3 --objective coverage --time-limit 10 --out worst.json")
final class HuntCommand extends BaseCommand {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(60);
    private static final int DEFAULT_K = 3;
    private static final int MOST_THREADS = 1_024;
    private static final int MOST_ELEMENTS = 100_000;

    @Option(
            names = "--k",
            paramLabel = "K",
            converter = Converters.Positive.class,
            description = "The k to hunt at. Default: 3, or that of --from.")
    private @Nullable Integer k;

    @Option(
            names = "--swap-size",
            paramLabel = "S",
            converter = Converters.Positive.class,
            description = GapCommand.SWAP_SIZE)
    private @Nullable Integer swapSize;

    @Mixin
    private ExponentOption exponent = new ExponentOption();

    @Option(
            names = "--objective",
            paramLabel = "linear|coverage",
            converter = Choices.OfObjective.class,
            completionCandidates = Choices.OfObjective.class,
            description = "Default: coverage, or linear if --from is.")
    private Goal.@Nullable Kind objective;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where the best instance is kept. Default: hunt-kK-OBJECTIVE.json. "
                    + "What the file held before is saved as FILE.bak.")
    private @Nullable Path out;

    @Option(names = "--from", paramLabel = "FILE", description = "Continue from this instance.")
    private @Nullable String from;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            converter = Converters.Positive.class,
            description = "Stop after N annealing runs, counted over all shards. The result is then reproducible.")
    private @Nullable Integer rounds;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Converters.Share.class,
            description = "Run only every N-th round, starting with the I-th.")
    private Shard shard = Shard.WHOLE;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Converters.Positive.class,
            description = "Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--shadows",
            paramLabel = "M",
            converter = Converters.Positive.class,
            description = "Let shadows cut a member of S into at most M slices. Default: ${DEFAULT-VALUE}.")
    private int mostSlices = 20;

    @Option(
            names = "--max-elements",
            paramLabel = "N",
            converter = Converters.Positive.class,
            description = "Build no larger instance. Default: ${DEFAULT-VALUE}.")
    private int mostElements = 300;

    @Mixin
    private IdleRoundingOptions rounding = new IdleRoundingOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    Exit execute() {
        if (mostElements < 2 || mostElements > MOST_ELEMENTS) {
            throw new BadInput("--max-elements", "give a number from 2 to " + MOST_ELEMENTS);
        }
        if (out != null && out.toString().equals("-")) {
            throw new BadInput("--out", "it needs the name of a file, not \"-\"");
        }
        if (rounding.hasEpsilon()) {
            terminal().warn("--epsilon has no effect: a hunt confirms its claim with no rounding and at ε = 1/10");
        }
        Deadline usual = hasTimeLimit() || rounds != null ? Deadline.NONE : Deadline.after(DEFAULT_TIME);
        Deadline end = () -> Math.min(usual.nanosLeft(), deadline().nanosLeft());
        return perform(
                "",
                () -> from == null
                        ? hunt(goal(DEFAULT_K, Goal.Kind.COVERAGE), WarmStart.NOTHING, end)
                        : continueFrom(from, end));
    }

    private Report continueFrom(String file, Deadline end) {
        Goal goal;
        WarmStart origin;
        try {
            Instance instance = input.read(file, terminal(), end);
            int ownK = ExchangeNumber.of(instance, end);
            goal = goal(ownK, instance.objective().isLinear() ? Goal.Kind.LINEAR : Goal.Kind.COVERAGE);
            if (goal.k() < ownK) {
                throw new BadInput("--k", goal.k() + " is below this instance's k = " + ownK);
            }
            origin = WarmStart.of(instance, goal, end, warning -> terminal().warn(file + ": " + warning));
        } catch (BadInput mistake) {
            throw mistake.in(file);
        }
        return hunt(goal, origin, end);
    }

    private Goal goal(int usualK, Goal.Kind usualObjective) {
        int chosenK = Objects.requireNonNullElse(k, usualK);
        return new Goal(
                chosenK,
                Objects.requireNonNullElse(swapSize, chosenK),
                Objects.requireNonNullElse(objective, usualObjective),
                mostSlices,
                mostElements,
                exponent.potential(Potential.Negatives.SIGNED));
    }

    private Report hunt(Goal goal, WarmStart origin, Deadline end) {
        String part = shard.equals(Shard.WHOLE) ? "" : "-" + shard.index() + "of" + shard.count();
        String swaps = goal.swapSize() == goal.k() ? "" : "-swap" + goal.swapSize();
        String power = goal.potential().isSquare()
                ? ""
                : "-p" + Numbers.text(goal.potential().exponent()).replace("/", "over");
        Path file = out != null
                ? out
                : Path.of("hunt-k" + goal.k() + swaps + power + "-"
                        + goal.objective().label() + part + ".json");
        Hunt.Plan plan =
                new Hunt.Plan(seed, shard, rounds == null ? Long.MAX_VALUE : rounds, Math.min(threads, MOST_THREADS));
        HuntLog log = HuntLog.open(file, goal, terminal());
        return log.report(new Hunt(goal, plan, log).run(origin, end));
    }
}
