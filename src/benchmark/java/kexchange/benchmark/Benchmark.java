package kexchange.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Measures kexchange against its targets, side by side in one run. docs/performance.md gives the method. */
public final class Benchmark {
    private Benchmark() {}

    /**
     * Takes the project's folder, a folder for scratch files, "all" or "tables", the path of the CATS file and,
     * optionally, the yardstick. Exits with 1 on a missed target.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Workspace workspace = new Workspace(Path.of(arguments[0]), Path.of(arguments[1]));
        System.out.printf(
                "Java %s on %s %s, %d cores.%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());

        if (arguments[2].equals("tables")) {
            Path linear = workspace.write("linear", Family.LINEAR.instance(SparseRows.LARGE));
            double unit = announced(ProcessTiming.of(workspace.command("solve", linear)));
            System.exit(new TableRows(workspace, unit).run() ? 1 : 0);
        }

        Table sparse = new Table("Comparison", "Measured", "Target");
        double unit = announced(new SparseRows(workspace, sparse)
                .run(Stream.of(arguments).skip(4).findFirst().map(Path::of)));
        boolean tablesMiss = new TableRows(workspace, unit).run();
        Table dense = new Table("Work", "Time", "Memory", "At ten times the size", "Target");
        new DenseRows(workspace, dense, unit).run(Path.of(arguments[3]));
        System.exit(sparse.hasMiss() || tablesMiss || dense.hasMiss() ? 1 : 0);
    }

    private static double announced(ProcessTiming unit) {
        System.out.printf("%nT is %s.%n", Table.time(unit.seconds()));
        return unit.seconds();
    }
}
