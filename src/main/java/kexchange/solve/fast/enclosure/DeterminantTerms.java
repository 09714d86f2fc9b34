package kexchange.solve.fast.enclosure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kexchange.problem.Incidence;
import kexchange.problem.objective.LogDet;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.SetTable;
import org.jspecify.annotations.Nullable;

/**
 * The terms of ln det(I + K). An element gains the logarithm of its pivot in Cholesky's factorisation. That is taken in
 * doubles, and only among the elements that entries other than 0 connect it to (F20).
 */
final class DeterminantTerms implements TermGroup {
    /** The error must be this small beside the greatest gain, or the oracle's bounds are the better ones. */
    private static final double USEFUL_ERROR = 0x1p-12;

    private final LogDet objective;
    private final double factor;
    private final double[] diagonal;
    /** Rows of K, each converted when it is first needed. */
    private final double[] @Nullable [] rows;

    private final Incidence blocks;
    private final SetTable holders;
    private final IntStack fixed = new IntStack();

    private DeterminantTerms(LogDet objective, double factor) {
        this.objective = objective;
        this.factor = factor;
        blocks = objective.locality();
        diagonal = IntStream.range(0, blocks.elementCount())
                .mapToDouble(element -> 1 + objective.entry(element, element).doubleValue())
                .toArray();
        rows = new double[diagonal.length][];
        holders = new SetTable(blocks.keyCount());
    }

    /** Empty if the kernel's numbers are too large or too small for doubles. The factor is the value of 1. */
    static Optional<TermGroup> of(LogDet objective, double factor) {
        DeterminantTerms terms = new DeterminantTerms(objective, factor);
        double greatest = Arrays.stream(terms.diagonal).max().orElse(1);
        return error(terms.diagonal.length, greatest) < USEFUL_ERROR * Math.min(1, Math.log(greatest))
                ? Optional.of(terms)
                : Optional.empty();
    }

    /** More than the error in the logarithm of a pivot, for a matrix of this size and greatest diagonal entry. */
    private static double error(int size, double greatest) {
        return (size + 3.0) * (size + 3.0) * greatest * 0x1p-50;
    }

    @Override
    public void fix(int element) {
        fixed.push(element);
    }

    @Override
    public void enter(int element) {
        blocks.keys(element).forEach(block -> holders.add(block, element));
    }

    @Override
    public void leave(int member, CurrentSolution solution, IntConsumer raised) {
        blocks.keys(member).forEach(block -> holders.remove(block, member));
        Arrays.stream(holdersNear(member))
                .filter(other -> solution.precedes(member, other))
                .forEach(raised);
    }

    @Override
    public Interval gain(int element, IntPredicate present, int[] further) {
        IntStack others = new IntStack();
        for (int holder : holdersNear(element)) {
            if (present.test(holder)) {
                others.push(holder);
            }
        }
        for (int other : further) {
            others.push(other);
        }
        for (int other : fixed.toArray()) {
            others.push(other);
        }
        int[] connected = connectedTo(element, others.toArray());
        double greatest = 1;
        for (int each : connected) {
            greatest = Math.max(greatest, diagonal[each]);
        }
        double gain = Math.log(lastPivot(connected));
        double error = error(connected.length, greatest);
        return new Interval(factor * Math.max(0, gain - error), factor * (gain + error));
    }

    @Override
    public double gainAtMost(PartialReplacement trial, int slot, long slack) {
        return gain(trial.added(slot), member -> trial.mustStay(member, slack), trial.addedBefore(slot))
                .high();
    }

    /** The rounding of the block's value lets even a member that is not connected matter. */
    @Override
    public void forEachRival(PartialReplacement trial, int slot, long slack, IntConsumer action) {
        Arrays.stream(holdersNear(trial.added(slot))).forEach(action);
    }

    private int[] holdersNear(int element) {
        return blocks.keys(element).isEmpty()
                ? new int[0]
                : holders.get(blocks.keys(element).get(0));
    }

    /** The element, and then the others that it reaches. Reorders the others. */
    private int[] connectedTo(int element, int[] others) {
        IntStack reached = new IntStack();
        reached.push(element);
        int left = others.length;
        for (int next = 0; next < reached.size(); next++) {
            double[] row = row(reached.get(next));
            for (int index = left - 1; index >= 0; index--) {
                if (row[others[index]] != 0) {
                    reached.push(others[index]);
                    others[index] = others[--left];
                }
            }
        }
        return reached.toArray();
    }

    /** Factorises I + K on the elements, taken from the last to the first. */
    private double lastPivot(int[] elements) {
        int size = elements.length;
        double[][] lower = new double[size][];
        double rest = 1;
        for (int i = 0; i < size; i++) {
            int element = elements[size - 1 - i];
            double[] row = row(element);
            lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                rest = j < i ? row[elements[size - 1 - j]] : diagonal[element];
                for (int earlier = 0; earlier < j; earlier++) {
                    rest -= lower[i][earlier] * lower[j][earlier];
                }
                lower[i][j] = j < i ? rest / lower[j][j] : Math.sqrt(rest);
            }
        }
        return rest;
    }

    private double[] row(int element) {
        double[] row = rows[element];
        if (row == null) {
            row = IntStream.range(0, diagonal.length)
                    .mapToDouble(other -> objective.entry(element, other).doubleValue())
                    .toArray();
            rows[element] = row;
        }
        return row;
    }
}
