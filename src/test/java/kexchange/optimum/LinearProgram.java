package kexchange.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.IntegerProgram;
import kexchange.support.Deadline;
import kexchange.testing.Fixtures;

/** An instance's integer program with fractions allowed, as a solver of OR-Tools finds it. */
final class LinearProgram {
    private static final long LIMIT_MILLIS = 20_000;

    private LinearProgram() {}

    /** Not a number if the solver does not finish. */
    static double value(Instance instance, String solverName) {
        IntegerProgram program = new IntegerProgram(instance.n());
        assertThat(instance.system().encode(program) && instance.objective().encode(program))
                .isTrue();
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(solverName);
        List<MPVariable> shares = program.upperBounds().stream()
                .map(most -> solver.makeNumVar(0, most.doubleValue(), ""))
                .toList();
        for (IntegerProgram.Row row : program.rows()) {
            MPConstraint constraint =
                    solver.makeConstraint(-MPSolver.infinity(), row.limit().doubleValue());
            row.coefficients().forEach((v, use) -> constraint.setCoefficient(shares.get(v), use.doubleValue()));
        }
        for (int v = 0; v < shares.size(); v++) {
            solver.objective()
                    .setCoefficient(shares.get(v), program.rewards().get(v).doubleValue());
        }
        solver.objective().setMaximization();
        solver.setTimeLimit(LIMIT_MILLIS);
        if (solverName.equals("PDLP")) {
            solver.setSolverSpecificParametersAsString(
                    "termination_criteria {simple_optimality_criteria {eps_optimal_relative: 1e-4}}");
        }
        boolean solved = solver.solve() == MPSolver.ResultStatus.OPTIMAL;
        return solved ? solver.objective().value() + program.constant().doubleValue() : Double.NaN;
    }

    /** Prints our bound and those of GLOP and PDLP for each file, with the processor time that each took. */
    public static void main(String[] files) {
        Loader.loadNativeLibraries();
        for (String file : files) {
            Instance instance = Fixtures.load(Path.of(file));
            for (String method : List.of("ours", "GLOP", "PDLP")) {
                long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                double bound = method.equals("ours")
                        ? OptimumEvidence.bound(instance, ElementSet.EMPTY, Deadline.NONE)
                                .optimum()
                                .upperBound()
                                .doubleValue()
                        : value(instance, method);
                long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
                System.out.printf("%s %s %.4f %.2f s%n", file, method, bound, nanos / 1e9);
            }
        }
    }
}
