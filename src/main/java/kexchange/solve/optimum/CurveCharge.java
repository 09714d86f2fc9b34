package kexchange.solve.optimum;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** A concave function of a total. Its setting is the total at which the tangent touches, and its price the intercept. */
final class CurveCharge implements Charge {
    /** The point of contact changes by at most this factor in a step. */
    private static final double MOST_CHANGE = 4;

    /** Above this the plain logarithm and exponential are precise enough, and they are much quicker. */
    private static final double SMALL = 1e-3;

    /** A function, its slope, and how fast the intercept grows with the logarithm of the point of contact. */
    record Curve(DoubleUnaryOperator value, DoubleUnaryOperator slope, DoubleUnaryOperator growth, double mostTotal) {
        static final Curve ROOT = new Curve(Math::sqrt, t -> 0.5 / Math.sqrt(t), t -> Math.sqrt(t) / 4, 1e200);
        static final Curve LOGARITHM = new Curve(
                t -> t < SMALL ? Math.log1p(t) : Math.log(1 + t),
                t -> 1 / (1 + t),
                t -> Math.pow(t / (1 + t), 2),
                1e200);
        static final Curve SATURATION = new Curve(
                t -> t < SMALL ? -Math.expm1(-t) : 1 - Math.exp(-t),
                t -> t < 40 ? Math.exp(-t) : 0,
                t -> t * t * Math.exp(-t),
                40);
    }

    private final Curve curve;
    private final double weight;
    private final int[] elements;
    private final double[] amounts;
    private final double[] alone;
    private final double least;
    private final double most;
    private final DoubleFunction<BigDecimal> exactSlope;

    CurveCharge(Curve curve, double weight, int[] elements, double[] amounts, DoubleFunction<BigDecimal> exactSlope) {
        this.curve = curve;
        this.weight = weight;
        this.elements = elements;
        this.amounts = amounts;
        this.alone = Arrays.stream(amounts).map(curve.value()).toArray();
        double smallest = Arrays.stream(amounts).filter(a -> a > 0).min().orElse(1e-60);
        this.least = Math.min(1, smallest) * (curve.equals(Curve.ROOT) ? 1e-18 : 1e-6);
        this.most = Math.max(
                least, Math.min(curve.mostTotal(), Arrays.stream(amounts).sum()));
        this.exactSlope = exactSlope;
    }

    @Override
    public double start(double[] shares) {
        double total = 0;
        for (int i = 0; i < elements.length; i++) {
            total += amounts[i] * shares[elements[i]];
        }
        return within(total);
    }

    @Override
    public double apply(double contact, double[] profits) {
        double slope = curve.slope().applyAsDouble(contact);
        double intercept = curve.value().applyAsDouble(contact) - slope * contact;
        for (int i = 0; i < elements.length; i++) {
            profits[elements[i]] += weight * (amounts[i] <= contact ? slope * amounts[i] : alone[i] - intercept);
        }
        return weight * intercept;
    }

    /** One of Newton's steps towards the intercept that has moved by the stride times its own demand, less 1. */
    @Override
    public double next(double contact, double[] shares, double stride) {
        double large = 0;
        double small = 0;
        for (int i = 0; i < elements.length; i++) {
            if (amounts[i] <= contact) {
                small += amounts[i] * shares[elements[i]];
            } else {
                large += shares[elements[i]];
            }
        }
        small /= contact;
        double resistance = weight * curve.growth().applyAsDouble(contact) / stride + small + Double.MIN_NORMAL;
        double change = (large + small - 1) / resistance;
        double factor = Math.min(MOST_CHANGE, 1 + Math.abs(change));
        return within(change > 0 ? contact * factor : contact / factor);
    }

    @Override
    public double price(double contact) {
        return weight * (curve.value().applyAsDouble(contact) - curve.slope().applyAsDouble(contact) * contact);
    }

    @Override
    public double weigh(double contact, double[] sensitivities) {
        double strongest = least;
        for (double amount : amounts) {
            strongest = Math.max(strongest, Math.min(contact, amount));
        }
        double total = 0;
        for (int i = 0; i < elements.length; i++) {
            sensitivities[elements[i]] += Math.min(contact, amounts[i]) / strongest;
            total += Math.min(contact, amounts[i]);
        }
        return (strongest / contact) * (total / contact);
    }

    @Override
    public BigDecimal number(double contact) {
        return exactSlope.apply(curve.slope().applyAsDouble(contact));
    }

    private double within(double contact) {
        return Math.max(least, Math.min(most, contact));
    }
}
