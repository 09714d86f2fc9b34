package kexchange.solve.optimum;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Branch;
import kexchange.problem.Prices;
import kexchange.problem.Relaxation;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Looks for prices and slopes that give a low bound on a branch. It works in floating point and only suggests; the audit
 * says what they prove.
 *
 * <p>The method is the primal-dual hybrid gradient, with the restarts and adaptive strides of PDLP (Applegate and
 * others, 2021). Each variable has a share from 0 to 1. In turn, each price rises or falls with the demand of the
 * shares, and each share with its profit at the new prices. A search goes on from where the last one ended.
 */
public final class PriceSearch {
    private static final int FIRST_ROUND = 16;

    /** Each round is longer than the last by this part of all steps so far. */
    private static final double ROUND_GROWTH = 0.25;

    /** The audit's bound can differ by this much from ours, in the search's unit. */
    private static final double NOISE = 1e-10;

    private final Relaxation relaxation;
    private final Optional<BigInteger> denominator;
    private final Charges charges;
    private final double[] ofVariable;
    private final double[] ofCharge;

    private Point point;
    private Point spare;
    private double stride = 1;

    /** The strides of prices are multiplied by this, and those of shares divided. */
    private double balance;

    private long steps;
    private int[] chosen = {};
    private int[] free = {};
    private double[] bestSettings = {};
    private double lowest;

    /** Shares and settings, with the profits and the bound at those settings. */
    private final class Point {
        final double[] shares = new double[charges.rewards.length];
        final double[] profits = new double[shares.length];
        final double[] settings = new double[charges.all.length];
        final double[] prices = new double[settings.length];
        double bound;

        void evaluate() {
            System.arraycopy(charges.rewards, 0, profits, 0, profits.length);
            bound = 0;
            for (int i = 0; i < settings.length; i++) {
                bound += charges.all[i].apply(settings[i], profits);
                prices[i] = charges.all[i].price(settings[i]);
            }
            for (int variable : chosen) {
                bound += profits[variable];
            }
            for (int variable : free) {
                bound += Math.max(0, profits[variable]);
            }
            if (bound < lowest) {
                lowest = bound;
                System.arraycopy(settings, 0, bestSettings, 0, settings.length);
            }
        }

        /** Roughly how far the bound may be above the best: the profit that shares forgo, and the demand not met. */
        double error() {
            double error = 0;
            for (int variable : free) {
                error += Math.max(0, profits[variable]) - shares[variable] * profits[variable];
            }
            for (int i = 0; i < settings.length; i++) {
                double own = balance / ofCharge[i];
                double moved = charges.all[i].price(charges.all[i].next(settings[i], shares, own));
                error += Math.abs(moved - prices[i]) / own * Math.max(moved, prices[i]);
            }
            return error;
        }

        void add(Point other, double part) {
            for (int i = 0; i < shares.length; i++) {
                shares[i] += part * (other.shares[i] - shares[i]);
            }
            for (int i = 0; i < settings.length; i++) {
                settings[i] = part == 1 ? other.settings[i] : settings[i] + part * (other.settings[i] - settings[i]);
            }
        }
    }

    /** The search starts from an independent set and its value. The better that is, the sooner it ends. */
    public PriceSearch(Relaxation relaxation, ElementSet known, BigFraction value) {
        this.relaxation = relaxation;
        this.denominator = relaxation.denominator();
        this.charges = new Charges(relaxation, value.signum() > 0 ? value : BigFraction.ONE);
        this.ofVariable = new double[charges.rewards.length];
        this.ofCharge = new double[charges.all.length];
        this.point = new Point();
        this.spare = new Point();
        known.union(relaxation.included()).forEach(e -> point.shares[e] = 1);
        Arrays.setAll(point.settings, i -> charges.all[i].start(point.shares));
        weigh();
    }

    /** The share of each element, which tends to its value at the relaxation's optimum. */
    public double share(int element) {
        return point.shares[element];
    }

    /** About the entries that a step visits. */
    public long workOfStep() {
        return 100L
                + ofVariable.length
                + 4L * ofCharge.length
                + (long) Arrays.stream(ofVariable).sum();
    }

    /**
     * Stops once the bound is at most the level or within a tolerance of the best, after about so many steps, or at the
     * deadline.
     */
    public Prices improve(Branch branch, BigFraction level, int mostSteps, Deadline deadline) {
        enter(branch.with(relaxation.included()));
        double enough = charges.measured(roundsDownTo(level)) - NOISE;
        // A step on a small instance costs little, so the search goes on for longer there.
        double tolerance = Math.max(1e-7, Math.min(1e-3, 2e-9 * workOfStep()));
        int done = 0;
        while (done < mostSteps && lowest >= enough && !deadline.hasPassed()) {
            int length = FIRST_ROUND + (int) (ROUND_GROWTH * done);
            double error = round(Math.min(length, mostSteps - done), enough, deadline);
            done += length;
            if (!(error > tolerance * Math.abs(lowest))) {
                break;
            }
        }
        return charges.prices(bestSettings);
    }

    /** The audit rounds a bound down to what a set can earn, so any bound below the result is as good as the level. */
    private BigFraction roundsDownTo(BigFraction level) {
        BigFraction earned = level.subtract(relaxation.program().constant());
        return denominator
                .map(d -> BigFraction.of(Numbers.floor(earned.multiply(d)).add(BigInteger.ONE), d))
                .orElse(earned);
    }

    private void enter(Branch branch) {
        int n = relaxation.program().elementCount();
        chosen = branch.chosen().stream().toArray();
        free = IntStream.concat(branch.open().stream(), IntStream.range(n, ofVariable.length))
                .toArray();
        for (int e = 0; e < n; e++) {
            point.shares[e] = branch.open().contains(e)
                    ? point.shares[e]
                    : branch.chosen().contains(e) ? 1 : 0;
        }
        spare.add(point, 1);
        bestSettings = point.settings.clone();
        lowest = Double.POSITIVE_INFINITY;
        point.evaluate();
        weigh();
        if (!(balance > 0)) {
            double profits = Arrays.stream(free)
                    .mapToDouble(v -> Math.abs(point.profits[v]))
                    .sum();
            balance = profits > 0
                    ? profits
                            / Arrays.stream(free)
                                    .mapToDouble(v -> ofVariable[v])
                                    .sum()
                    : 1;
        }
    }

    /** What answers strongly to a change takes short strides. */
    private void weigh() {
        Arrays.fill(ofVariable, 0);
        Arrays.setAll(ofCharge, i -> Math.max(1e-30, charges.all[i].weigh(point.settings[i], ofVariable)));
        Arrays.setAll(ofVariable, variable -> Math.max(1, ofVariable[variable]));
    }

    /** The steps circle the best point, so a round ends at their average if that is better. Returns the error there. */
    private double round(int length, double enough, Deadline deadline) {
        Point first = new Point();
        first.add(point, 1);
        System.arraycopy(point.prices, 0, first.prices, 0, first.prices.length);
        Point average = new Point();
        average.add(point, 1);
        double weight = 0;
        for (int i = 0; i < length && lowest >= enough && !deadline.hasPassed(); i++) {
            double taken = stride;
            if (step()) {
                weight += taken;
                average.add(point, taken / weight);
            }
        }
        average.evaluate();
        double ofAverage = average.error();
        double ofLast = point.error();
        if (ofAverage < ofLast) {
            point = average;
        }
        double ratio = Math.sqrt(movedPrices(first, point) / movedShares(first, point));
        if (Double.isFinite(ratio) && ratio > 0) {
            balance = Math.sqrt(balance * ratio);
        }
        weigh();
        return Math.min(ofAverage, ofLast);
    }

    /** A step is not taken if it shows its stride to be too long. */
    private boolean step() {
        Point next = spare;
        for (int i = 0; i < ofCharge.length; i++) {
            next.settings[i] = charges.all[i].next(point.settings[i], point.shares, stride * balance / ofCharge[i]);
        }
        next.evaluate();
        double interaction = 0;
        for (int v : free) {
            double change = next.profits[v] - point.profits[v];
            double share = point.shares[v] + stride / (balance * ofVariable[v]) * (next.profits[v] + change);
            next.shares[v] = Math.max(0, Math.min(1, share));
            interaction += change * (next.shares[v] - point.shares[v]);
        }
        double movement = balance * movedShares(point, next) + movedPrices(point, next) / balance;
        double longest = interaction == 0 ? Double.POSITIVE_INFINITY : movement / (2 * Math.abs(interaction));
        boolean taken = stride <= longest;
        steps++;
        stride = Math.min((1 - Math.pow(steps + 1.0, -0.3)) * longest, (1 + Math.pow(steps + 1.0, -0.6)) * stride);
        if (taken) {
            spare = point;
            point = next;
        }
        return taken;
    }

    private double movedShares(Point from, Point to) {
        double sum = 0;
        for (int v : free) {
            sum += ofVariable[v] * (to.shares[v] - from.shares[v]) * (to.shares[v] - from.shares[v]);
        }
        return sum;
    }

    private double movedPrices(Point from, Point to) {
        double sum = 0;
        for (int i = 0; i < ofCharge.length; i++) {
            sum += ofCharge[i] * (to.prices[i] - from.prices[i]) * (to.prices[i] - from.prices[i]);
        }
        return sum;
    }
}
