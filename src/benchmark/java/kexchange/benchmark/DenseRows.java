package kexchange.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.Packing;
import kexchange.problem.system.AtMost;
import kexchange.problem.system.SetPacking;
import kexchange.research.family.RandomInstances;
import kexchange.support.Names;

/** Whole commands on instances where everything interacts, and on large ones, with targets in multiples of T. */
final class DenseRows {
    /** The run at ten times the size has no target, and is cut off after this long. */
    private static final int GROWTH_SECONDS = 15;

    private static final String NAMED_FILES = "src/test/resources/own-data/files";
    private static final String NONE = "none";

    private final Workspace workspace;
    private final Table table;
    private final double unit;

    /** @param unit T, in seconds */
    DenseRows(Workspace workspace, Table table, double unit) {
        this.workspace = workspace;
        this.table = table;
        this.unit = unit;
    }

    void run(Path cats) throws IOException, InterruptedException {
        facilityLocation();

        Instance capped = AtMost.of(Family.LINEAR.instance(500), 20);
        Instance largeCapped = AtMost.of(Family.LINEAR.instance(5_000), 200);
        growing(
                "`solve`: 500 sets of 3, at most 20 chosen",
                "solve",
                workspace.write("at-most", capped),
                workspace.write("at-most", largeCapped),
                1);
        growing(
                "`solve`: the limit as a shared resource (`slow-capped-packing.json`)",
                "solve",
                named("slow-capped-packing.json"),
                workspace.write("shared-resource", limitAsResource(largeCapped)),
                1);

        // The generator draws the shape too. These seeds give the same kinds of matroid, and about ten times the
        // resources, slots and budget.
        generated("set-packing", "budget-additive", 15, 2);
        generated("matroid-intersection", "linear", 204, 8);
        generated("matroid-parity", "linear", 11, 8);

        String bound = "verify --optimum bound";
        ProcessTiming medium = once(bound, workspace.write("linear", Family.LINEAR.instance(SparseRows.MEDIUM)));
        ProcessTiming large = repeated(bound, workspace.write("linear", Family.LINEAR.instance(SparseRows.LARGE)));
        judge("`" + bound + "`: 100,000 linear sets", large, fromATenth(medium, large), 5);

        growing(
                "`optimum`: `slow-facility.json`, 7 of 60",
                "optimum",
                named("slow-facility.json"),
                facilities(22, 190),
                1.5);
        ProcessTiming hundred = limited("optimum", facilities(10, 100));
        show("`optimum`: facility location, 10 of 100", hundred, "not measured");

        String auction = "`verify`: `hardnodummys0000.txt` from CATS, 499 sets";
        if (Files.isRegularFile(cats)) {
            judge(auction, repeated("verify", cats), "not measured", 8);
        } else {
            table.row(auction, "the file was not given", "", "", "8 T", "not measured");
        }
    }

    /** Ten times the offers would be a file of 260 MB, so the growth is taken from a tenth. */
    private void facilityLocation() throws IOException, InterruptedException {
        Path small = facilities(32, 316);
        Path large = facilities(100, 1_000);

        ProcessTiming tenth = once("solve", small);
        ProcessTiming solve = repeated("solve", large);
        judge("`solve`: facility location, 100 of 1,000" + valueReached(), solve, fromATenth(tenth, solve), 3);

        String words = "solve --algorithm greedy";
        tenth = once(words, small);
        ProcessTiming greedy = once(words, large);
        show("`" + words + "` on the same" + valueReached(), greedy, fromATenth(tenth, greedy));
    }

    private String valueReached() throws IOException {
        return " (value " + workspace.valueReached() + ")";
    }

    private void generated(String system, String objective, int largeSeed, double target)
            throws IOException, InterruptedException {
        SystemType systemType = SystemType.all().get(system);
        ObjectiveType objectiveType = ObjectiveType.all().get(objective);
        growing(
                "`solve`: 1,000 elements, `" + system + "` with `" + objective + "`",
                "solve",
                workspace.write(system, RandomInstances.draw(systemType, objectiveType, 1_000, 3, 1)),
                workspace.write(system, RandomInstances.draw(systemType, objectiveType, 10_000, 3, largeSeed)),
                target);
    }

    private static Instance limitAsResource(Instance instance) {
        Packing packing = instance.system().asPacking().orElseThrow();
        List<ElementSet> sets =
                IntStream.range(0, instance.n()).mapToObj(packing.uses()::keys).toList();
        return instance.withSystem(
                new SetPacking(sets, Names.numbered("r", packing.uses().keyCount()), packing.capacities()));
    }

    private Path facilities(int chosen, int n) throws IOException {
        return workspace.write("facilities-" + n + ".json", Facilities.json(chosen, n));
    }

    private Path named(String name) {
        return workspace.project().resolve(NAMED_FILES).resolve(name);
    }

    private ProcessTiming repeated(String words, Path file) throws IOException, InterruptedException {
        return ProcessTiming.of(workspace.command(words, file));
    }

    private ProcessTiming once(String words, Path file) throws IOException, InterruptedException {
        return ProcessTiming.once(workspace.command(words, file));
    }

    private ProcessTiming limited(String words, Path file) throws IOException, InterruptedException {
        return once(words + " --time-limit " + GROWTH_SECONDS, file);
    }

    private void growing(String work, String words, Path file, Path tenTimes, double target)
            throws IOException, InterruptedException {
        ProcessTiming timing = repeated(words, file);
        judge(work, timing, timing.growthTo(limited(words, tenTimes)), target);
    }

    private void judge(String work, ProcessTiming timing, String growth, double target) {
        table.judge(
                timing.finished() && timing.seconds() <= target * unit,
                work,
                timing.duration(unit),
                timing.memory(),
                growth,
                BigDecimal.valueOf(target).stripTrailingZeros().toPlainString() + " T");
    }

    private void show(String work, ProcessTiming timing, String growth) {
        table.row(work, timing.duration(unit), timing.memory(), growth, NONE, "");
    }

    private static String fromATenth(ProcessTiming tenth, ProcessTiming timing) {
        return tenth.growthTo(timing) + " (from a tenth)";
    }
}
