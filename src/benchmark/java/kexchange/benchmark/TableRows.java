package kexchange.benchmark;

import static kexchange.benchmark.Table.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import kexchange.benchmark.Images.Style;

/** The commonest job, choosing 100 of 1,797 rows of a table, with targets in multiples of T. Each row is run once. */
final class TableRows {
    private static final int CHOSEN = 100;
    private static final int QUOTA = 11;
    private static final int LIMIT_SECONDS = 40;
    private static final String GREEDY = "solve --algorithm greedy";
    private static final String FROM_GREEDY = "solve --start greedy";
    private static final String VERIFY = "verify --optimum bound";
    private static final String GRADE = "grade";

    /**
     * A command with its targets.
     *
     * @param times the most time, in multiples of T
     * @param grows whether its growth at ten times the rows is measured
     */
    private record Work(String words, double times, OptionalInt megabytes, boolean grows) {
        Work(String words, double times) {
            this(words, times, OptionalInt.empty(), true);
        }
    }

    /** Greedy comes first, since its answer is the one that is graded. */
    private static final List<Work> ON_FEATURES = List.of(
            new Work(GREEDY, 0.6),
            new Work(FROM_GREEDY, 0.6),
            new Work("solve", 1.5),
            new Work(VERIFY, 4),
            new Work(GRADE, 1));

    private static final List<Work> ON_SIMILARITIES = List.of(
            new Work(GREEDY, 1, OptionalInt.of(400), true),
            new Work(FROM_GREEDY, 1, OptionalInt.of(400), false),
            new Work("solve", 2, OptionalInt.of(400), true),
            new Work(VERIFY, 5, OptionalInt.of(800), false),
            new Work(GRADE, 3, OptionalInt.empty(), false));

    /** Writes one kind of table. */
    private interface Kind {
        Path write(Images images, Path file, Style style) throws IOException;
    }

    private final Workspace workspace;
    private final Table table = new Table("Work", "Value", "Time", "Memory", "At ten times the rows", "Target");
    private final double unit;

    /** @param unit T, in seconds */
    TableRows(Workspace workspace, double unit) {
        this.workspace = workspace;
        this.unit = unit;
    }

    /** Prints the rows, and returns whether a target was missed. */
    boolean run() throws IOException, InterruptedException {
        run("features", Images::features, ON_FEATURES, 10 * Images.ROWS);
        // Ten times the rows would be past the limit on the cells of a table.
        run("similarity", Images::similarities, ON_SIMILARITIES, Images.ROWS / 10);
        return table.hasMiss();
    }

    /** The growth is measured against a table with another number of rows. */
    private void run(String name, Kind kind, List<Work> works, int otherRows) throws IOException, InterruptedException {
        Path other = kind.write(new Images(otherRows), workspace.scratch().resolve(name + "-other.txt"), Style.PLAIN);
        for (Style style : Style.values()) {
            Path file = workspace.scratch().resolve(name + "-" + style.name().toLowerCase(Locale.ROOT) + ".txt");
            kind.write(new Images(Images.ROWS), file, style);
            if (style == Style.PLAIN) {
                apricot(name, file);
            }
            for (Work work : works) {
                ProcessTiming timing = time(work, name, style, file);
                String value = workspace.valueReached();
                String growth = "";
                if (style == Style.PLAIN && work.grows()) {
                    ProcessTiming second = time(work, name, style, other);
                    growth = otherRows > Images.ROWS
                            ? timing.growthTo(second)
                            : second.growthTo(timing) + " (from a tenth)";
                }
                judge(work, name, style, value, timing, growth);
            }
        }
        Files.delete(other);
    }

    private ProcessTiming time(Work work, String name, Style style, Path file)
            throws IOException, InterruptedException {
        String words = work.words() + " --table " + name + " --at-most " + CHOSEN + " --time-limit " + LIMIT_SECONDS
                + (style == Style.CLASSES ? " --quota class=" + QUOTA : "");
        Path answer = file.resolveSibling(file.getFileName() + ".answer.json");
        ProcessBuilder command = workspace.command(words, file);
        if (work.words().equals(GRADE)) {
            command.command().add(answer.toString());
        }
        ProcessTiming timing = ProcessTiming.once(command);
        if (work.words().equals(GREEDY)) {
            Files.copy(workspace.output(), answer, StandardCopyOption.REPLACE_EXISTING);
        }
        return timing;
    }

    private void judge(Work work, String name, Style style, String value, ProcessTiming timing, String growth) {
        double times = style == Style.SAVETXT ? 2 * work.times() : work.times();
        String variant = switch (style) {
            case PLAIN -> "";
            case CLASSES -> " with quotas";
            case SAVETXT -> " to 19 digits";
        };
        int most = work.megabytes().orElse(Integer.MAX_VALUE);
        table.judge(
                timing.finished()
                        && timing.seconds() <= times * unit
                        && timing.megabytes().orElse(0) <= most,
                "`" + name + "`" + variant + ": `" + work.words() + "`",
                value,
                timing.duration(unit),
                timing.memory(),
                growth,
                figure(times) + " T" + (work.megabytes().isPresent() ? ", " + most + " MB" : ""));
    }

    private void apricot(String name, Path file) throws IOException, InterruptedException {
        String work = "`" + name + "`: apricot's greedy";
        Path script = workspace.project().resolve("src/benchmark/apricot_greedy.py");
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        ProcessBuilder command =
                new ProcessBuilder(python, script.toString(), name, Integer.toString(CHOSEN), file.toString());
        if (!hasApricot(python)) {
            table.row(work, "", "not installed", "", "", "none", "not measured");
            return;
        }
        ProcessTiming timing =
                ProcessTiming.once(command.redirectOutput(workspace.output().toFile()));
        table.row(work, workspace.valueReached(), timing.duration(unit), timing.memory(), "", "none", "");
    }

    private static boolean hasApricot(String python) throws InterruptedException {
        try {
            return new ProcessBuilder(python, "-c", "import apricot")
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noPython) {
            return false;
        }
    }
}
