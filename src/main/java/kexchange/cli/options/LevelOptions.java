package kexchange.cli.options;

import java.util.Optional;
import kexchange.judge.Level;
import kexchange.solve.baseline.Algorithm;
import kexchange.support.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is asked of another implementation's result. */
public final class LevelOptions {
    @Option(
            names = "--level",
            order = 1,
            paramLabel = "LEVEL",
            converter = Choices.OfLevel.class,
            description =
                    "guarantee, local-optimum, steps or canonical. By default steps, or for a single result as much of that as it has the data for.")
    private @Nullable Level level;

    @Option(
            names = "--algorithm",
            order = 1,
            paramLabel = "NAME",
            converter = Choices.OfAlgorithm.class,
            completionCandidates = Choices.OfAlgorithm.class,
            description = "algorithm-2 (default), or greedy, whose solution lists its picks in order.")
    private Algorithm algorithm = Algorithm.ALGORITHM_2;

    /** Empty if the flags leave it open. */
    public Optional<Level> level() {
        if (algorithm == Algorithm.ALGORITHM_2) {
            return Optional.ofNullable(level);
        }
        if (algorithm != Algorithm.GREEDY) {
            throw new BadInput(
                    "--algorithm",
                    "only algorithm-2 and greedy can be judged; --level guarantee holds any other against the bound");
        }
        if (level != null) {
            throw new BadInput(
                    "--level", "the levels are those of Algorithm 2, so leave it out with --algorithm greedy");
        }
        return Optional.of(Level.GREEDY);
    }
}
