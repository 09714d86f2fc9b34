package kexchange.solve.optimum;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.IntegerProgram;
import kexchange.support.AbandonableTask;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Solves an instance's integer program with OR-Tools, scaled without rounding, and rechecks the answer. */
public final class CpSat {
    /** CP-SAT refuses an objective that can reach 2^62. */
    private static final int OBJECTIVE_BITS = 62;

    /** Inequalities are known to be handled correctly with numbers up to this size. */
    private static final int ROW_BITS = 40;

    /** An objective with more entries than this gives a model that takes gigabytes. */
    private static final int MOST_ENTRIES = 1_000_000;

    private static final int MOST_STOP_REQUESTS = 15;

    private final Instance instance;
    private final IntegerProgram program;
    private final BigInteger scale;
    private final List<BigInteger> rewards;

    private CpSat(Instance instance, IntegerProgram program) {
        this.instance = instance;
        this.program = program;
        this.scale = program.scale();
        this.rewards = program.rewards().stream()
                .map(reward -> Numbers.floor(reward.multiply(scale)))
                .toList();
    }

    /**
     * Empty if there is no time, no program of a size and with numbers that suit the solver, or if its answer fails the
     * recheck or is below the known set, as it has been before.
     * Its set is held against the known bound in any case.
     */
    public static Optional<Optimum> solve(
            Instance instance, Optimum known, ElementSet start, StopRule stop, OptionalInt effort, Deadline deadline) {
        Instance whole = instance.whole();
        Incidence locality = whole.objective().locality();
        long entries = IntStream.range(0, whole.n())
                .mapToLong(e -> locality.keys(e).size())
                .sum();
        IntegerProgram program = new IntegerProgram(whole.n());
        if (entries > MOST_ENTRIES
                || !whole.objective().encode(program)
                || !whole.system().encode(program)) {
            return Optional.empty();
        }
        instance.included().forEach(e -> program.row().plus(-1, e).atMost(-1));
        instance.excluded().forEach(e -> program.row().plus(1, e).atMost(0));
        if (program.rewards().stream()
                .anyMatch(reward -> Numbers.denominator(reward).bitLength() > OBJECTIVE_BITS)) {
            return Optional.empty();
        }
        CpSat solver = new CpSat(instance, program);
        return solver.fits() && !deadline.hasPassed()
                ? solver.solve(known, start, stop, effort, deadline)
                : Optional.empty();
    }

    private boolean fits() {
        Stream<BigInteger> rowNumbers = program.rows().stream()
                .flatMap(row -> Stream.concat(row.coefficients().values().stream(), Stream.of(row.limit())));
        return rewards.stream().allMatch(reward -> reward.bitLength() <= OBJECTIVE_BITS)
                && scaledReward(program.upperBounds()::get).bitLength() <= OBJECTIVE_BITS
                && Stream.concat(rowNumbers, program.upperBounds().stream())
                        .allMatch(number -> number.bitLength() <= ROW_BITS);
    }

    private Optional<Optimum> solve(
            Optimum known, ElementSet start, StopRule stop, OptionalInt effort, Deadline deadline) {
        Natives.load();
        CpModel model = new CpModel();
        List<IntVar> variables = build(model);
        if (!start.isEmpty()) {
            ElementSet hint = start.union(instance.included());
            ElementSet.range(instance.n()).forEach(e -> model.addHint(variables.get(e), hint.contains(e) ? 1 : 0));
        }
        CpSolver solver = configured(effort);
        CpSolverStatus status = solveUntil(
                deadline, solver, model, stop.target().map(this::stoppingAt).orElse(null));
        if (status == CpSolverStatus.UNKNOWN) {
            BigFraction ofAll = instance.objective().value(ElementSet.range(instance.n()));
            return Optional.of(new Optimum(start, instance.objective().value(start), ofAll, Optimum.Method.CP_SAT));
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return Optional.empty();
        }
        ElementSet solution = ElementSet.range(instance.n())
                .filter(e -> solver.value(variables.get(e)) == 1)
                .minus(instance.included());
        BigFraction value = instance.objective().value(solution);
        // The solver's own objective value is a double, so it is summed again from the variables.
        BigFraction claimed = unscaled(scaledReward(i -> BigInteger.valueOf(solver.value(variables.get(i)))));
        BigFraction bound = status == CpSolverStatus.OPTIMAL ? claimed : safeBound(solver);
        boolean confirmed = instance.system().isIndependent(solution)
                && known.orBetter(solution, value).value().compareTo(bound) <= 0
                && claimed.compareTo(value) <= 0;
        return confirmed ? Optional.of(new Optimum(solution, value, bound, Optimum.Method.CP_SAT)) : Optional.empty();
    }

    private List<IntVar> build(CpModel model) {
        List<IntVar> variables = program.upperBounds().stream()
                .map(most -> model.newIntVar(0, most.longValueExact(), ""))
                .toList();
        for (IntegerProgram.Row row : program.rows()) {
            LinearExprBuilder sum = LinearExpr.newBuilder();
            row.coefficients()
                    .forEach((variable, factor) -> sum.addTerm(variables.get(variable), factor.longValueExact()));
            model.addLessOrEqual(sum, row.limit().longValueExact());
        }
        model.maximize(LinearExpr.weightedSum(
                variables.toArray(IntVar[]::new),
                rewards.stream().mapToLong(BigInteger::longValueExact).toArray()));
        return variables;
    }

    /**
     * Stops the solver at a new set, if that is worth more than the target or the bound is below it. The callback for new
     * bounds would stop it sooner, but crashes the JVM in OR-Tools 9.15.
     */
    private CpSolverSolutionCallback stoppingAt(BigFraction target) {
        double scaled = Numbers.floor(target.subtract(program.constant()).multiply(scale))
                .doubleValue();
        return new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                if (objectiveValue() > scaled || bestObjectiveBound() < scaled) {
                    stopSearch();
                }
            }
        };
    }

    private static CpSolver configured(OptionalInt effort) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                // By default Ctrl-C aborts the JVM.
                .setCatchSigintSignal(false)
                // The default gap calls a wrong answer optimal once values near 2^53.
                .setAbsoluteGapLimit(0)
                // This presolve step overflows 32 bits in OR-Tools 9.15, and has cut off true optima.
                .setPresolveInclusionWorkLimit(0)
                // One worker picks the same optimum among ties every time.
                .setNumWorkers(1)
                // One worker proves little about a packing unless its linear relaxation has every row.
                .setLinearizationLevel(2);
        effort.ifPresent(solver.getParameters()::setMaxDeterministicTime);
        return solver;
    }

    /**
     * A deadline can also be a Ctrl-C, so it is polled and not handed over as a number of seconds. On a large model the
     * solver may be slow to heed a stop; it is then left to end on its own thread, and its answer is not used.
     */
    private static CpSolverStatus solveUntil(
            Deadline deadline, CpSolver solver, CpModel model, @Nullable CpSolverSolutionCallback listener) {
        FutureTask<CpSolverStatus> solving = AbandonableTask.start("cp-sat", () -> solver.solve(model, listener));
        int stops = 0;
        while (stops < MOST_STOP_REQUESTS) {
            Optional<CpSolverStatus> status = AbandonableTask.poll(solving);
            if (status.isPresent()) {
                return status.get();
            }
            if (deadline.hasPassed()) {
                solver.stopSearch();
                stops++;
            }
        }
        return CpSolverStatus.UNKNOWN;
    }

    /** The solver reports its bound as a double, which may have been rounded down; this is above the true one. */
    private BigFraction safeBound(CpSolver solver) {
        return unscaled(new BigDecimal(Math.nextUp(solver.bestObjectiveBound()))
                .setScale(0, RoundingMode.CEILING)
                .toBigIntegerExact());
    }

    private BigInteger scaledReward(IntFunction<BigInteger> assignment) {
        return IntStream.range(0, rewards.size())
                .mapToObj(i -> rewards.get(i).multiply(assignment.apply(i)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private BigFraction unscaled(BigInteger reward) {
        return BigFraction.of(reward, scale).add(program.constant());
    }
}
