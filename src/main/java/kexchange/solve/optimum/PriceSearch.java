package kexchange.solve.optimum;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Branch;
import kexchange.problem.IntegerProgram;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Looks for prices on a program's rows that give a low bound, by Barahona and Anbil's volume algorithm: subgradient steps
 * along a running average. It works in floating point and only suggests; the audit says what prices prove.
 * Rewards are measured in the largest reward, and each row in its largest coefficient.
 */
public final class PriceSearch {
    private static final double FIRST_STRIDE = 0.1;
    private static final int PATIENCE = 10;
    private static final double NEWEST_SHARE = 0.1;

    private final IntegerProgram program;
    private final BigFraction topReward;
    private final BigInteger[] topUse;
    private final double[] rewards;
    private final double[] most;
    private final double[] limits;
    private final int[][] dependants;
    private final int[] free;

    /** A variable's entries in {@link #rows} and {@link #uses} run from its start to the next variable's. */
    private final int[] starts;

    private final int[] rows;
    private final double[] uses;
    /** A long row answers more strongly to its price, so it takes shorter steps. */
    private final double[] sensitivity;

    /** The share of an element is its average over the steps, which tends to its value in the linear program. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Estimate(double[] prices, double[] shares) {}

    public PriceSearch(IntegerProgram program) {
        this.program = program;
        this.topReward =
                program.rewards().stream().reduce(BigFraction.of(BigInteger.ONE, program.scale()), Numbers::max);
        this.rewards = program.rewards().stream().mapToDouble(this::measured).toArray();
        this.most = program.upperBounds().stream()
                .mapToDouble(BigInteger::doubleValue)
                .toArray();
        this.dependants = new int[program.elementCount()][];
        Arrays.setAll(
                dependants, e -> ElementSet.of(program.dependants(e)).stream().toArray());
        this.free = program.freeVariables().stream().toArray();
        List<IntegerProgram.Row> all = program.rows();
        this.starts = new int[rewards.length + 1];
        all.forEach(row -> row.coefficients().keySet().forEach(variable -> starts[variable]++));
        Arrays.parallelPrefix(starts, Integer::sum);
        this.rows = new int[starts[rewards.length]];
        this.uses = new double[rows.length];
        this.topUse = new BigInteger[all.size()];
        this.limits = new double[all.size()];
        this.sensitivity = new double[all.size()];
        for (int row = 0; row < all.size(); row++) {
            Map<Integer, BigInteger> terms = all.get(row).coefficients();
            topUse[row] = terms.values().stream().map(BigInteger::abs).reduce(BigInteger.ONE, BigInteger::max);
            limits[row] = ratio(all.get(row).limit(), topUse[row]);
            for (var term : terms.entrySet()) {
                int entry = --starts[term.getKey()];
                rows[entry] = row;
                uses[entry] = ratio(term.getValue(), topUse[row]);
                sensitivity[row] += Math.abs(uses[entry]);
            }
            sensitivity[row] = Math.max(1, sensitivity[row]);
        }
    }

    public long workOfStep() {
        return 100L + uses.length + rewards.length;
    }

    /** An estimate's prices, in the program's own units. */
    public List<BigDecimal> decimals(Estimate estimate) {
        return IntStream.range(0, limits.length)
                .mapToObj(row -> BigDecimal.valueOf(estimate.prices()[row])
                        .multiply(new BigDecimal(topReward.getNumerator()))
                        .divide(
                                new BigDecimal(topReward.getDenominator().multiply(topUse[row])),
                                MathContext.DECIMAL64))
                .toList();
    }

    public double[] noPrices() {
        return new double[limits.length];
    }

    /** Stops after so many steps, at the deadline, or once the bound is below the value of a known set. */
    public Estimate improve(double[] from, Branch branch, BigFraction known, int steps, Deadline deadline) {
        double target = measured(known.subtract(program.constant()));
        double[] best = from.clone();
        double[] excess = new double[limits.length];
        double[] taken = new double[dependants.length];
        double lowest = bound(best, branch, excess, taken);
        double[] direction = excess.clone();
        double[] shares = taken.clone();
        double[] prices = new double[limits.length];
        double stride = FIRST_STRIDE;
        int failures = 0;
        for (int step = 0; step < steps && lowest > target && !deadline.hasPassed(); step++) {
            double norm = Double.MIN_NORMAL;
            for (int row = 0; row < best.length; row++) {
                norm += best[row] > 0 || direction[row] > 0 ? direction[row] * direction[row] / sensitivity[row] : 0;
            }
            double length = stride * (lowest - target) / norm;
            for (int row = 0; row < best.length; row++) {
                prices[row] = Math.max(0, best[row] + length * direction[row] / sensitivity[row]);
            }
            double bound = bound(prices, branch, excess, taken);
            blend(direction, excess);
            blend(shares, taken);
            if (bound < lowest) {
                lowest = bound;
                System.arraycopy(prices, 0, best, 0, best.length);
                stride = Math.min(2, stride * 1.1);
                failures = 0;
            } else if (++failures % PATIENCE == 0) {
                stride *= 0.66;
            }
        }
        return new Estimate(best, shares);
    }

    /** Also notes which elements the bound takes, and by how much that overruns each row. */
    private double bound(double[] prices, Branch branch, double[] excess, double[] taken) {
        double total = 0;
        for (int row = 0; row < limits.length; row++) {
            total += prices[row] * limits[row];
            excess[row] = -limits[row];
        }
        Arrays.fill(taken, 0);
        int[] paying = new int[rewards.length];
        int forced = branch.chosen().size();
        for (int i = 0; i < forced + branch.open().size(); i++) {
            int e = i < forced ? branch.chosen().get(i) : branch.open().get(i - forced);
            double profit = profit(e, prices);
            int count = 0;
            for (int variable : dependants[e]) {
                double own = profit(variable, prices);
                if (own > 0) {
                    profit += own;
                    paying[count++] = variable;
                }
            }
            if (i < forced || profit > 0) {
                total += profit;
                taken[e] = 1;
                take(e, excess);
                while (count > 0) {
                    take(paying[--count], excess);
                }
            }
        }
        for (int variable : free) {
            double profit = profit(variable, prices);
            if (profit > 0) {
                total += profit * most[variable];
                take(variable, excess);
            }
        }
        return total;
    }

    private double profit(int variable, double[] prices) {
        double profit = rewards[variable];
        for (int entry = starts[variable]; entry < starts[variable + 1]; entry++) {
            profit -= uses[entry] * prices[rows[entry]];
        }
        return profit;
    }

    private void take(int variable, double[] excess) {
        for (int entry = starts[variable]; entry < starts[variable + 1]; entry++) {
            excess[rows[entry]] += uses[entry] * most[variable];
        }
    }

    private static void blend(double[] average, double[] newest) {
        for (int i = 0; i < average.length; i++) {
            average[i] += NEWEST_SHARE * (newest[i] - average[i]);
        }
    }

    private double measured(BigFraction amount) {
        return amount.divide(topReward).doubleValue();
    }

    /** Both may be too large for a double. */
    private static double ratio(BigInteger number, BigInteger unit) {
        int surplus = Math.max(0, unit.bitLength() - Long.SIZE);
        return number.shiftRight(surplus).doubleValue()
                / unit.shiftRight(surplus).doubleValue();
    }
}
