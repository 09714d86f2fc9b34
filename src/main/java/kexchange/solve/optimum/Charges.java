package kexchange.solve.optimum;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Prices;
import kexchange.problem.Relaxation;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.Terms;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Turns a relaxation into floating point, and settings back into decimals. Values are measured in a unit near the
 * optimum, and each variable runs from 0 to 1.
 */
final class Charges {
    /** Larger numbers are cut down to this, so that products stay finite. That can only make a suggestion worse. */
    private static final double HUGE = 1e100;

    private static final MathContext DIGITS = new MathContext(13);

    final double[] rewards;
    final Charge[] all;

    private final Relaxation relaxation;
    private final BigDecimal unit;

    Charges(Relaxation relaxation, BigFraction unit) {
        this.relaxation = relaxation;
        this.unit = decimal(unit);
        IntegerProgram program = relaxation.program();
        this.rewards = IntStream.range(0, program.rewards().size())
                .mapToDouble(v -> measured(program.rewards().get(v)) * most(v))
                .toArray();
        List<Charge> charges = new ArrayList<>();
        program.rows().forEach(row -> charges.add(ofRow(row)));
        relaxation.terms().forEach(terms -> addTerms(terms, charges));
        this.all = charges.toArray(Charge[]::new);
    }

    double measured(BigFraction value) {
        return value.signum() == 0 ? 0 : quotient(decimal(value), unit);
    }

    Prices prices(double[] settings) {
        List<BigDecimal> numbers = IntStream.range(0, all.length)
                .mapToObj(i -> all[i].number(settings[i]))
                .toList();
        int rows = relaxation.program().rows().size();
        List<List<BigDecimal>> slopes = new ArrayList<>();
        int next = rows;
        for (Terms terms : relaxation.terms()) {
            slopes.add(numbers.subList(next, next + terms.amounts().columnCount()));
            next += terms.amounts().columnCount();
        }
        return new Prices(numbers.subList(0, rows), slopes);
    }

    private Charge ofRow(IntegerProgram.Row row) {
        Map<Integer, BigInteger> entries = row.coefficients();
        int[] variables = new int[entries.size()];
        double[] uses = new double[variables.length];
        int i = 0;
        for (Map.Entry<Integer, BigInteger> entry : entries.entrySet()) {
            variables[i] = entry.getKey();
            uses[i++] = entry.getValue().doubleValue() * most(entry.getKey());
        }
        return new RowCharge(variables, uses, row.limit().doubleValue(), 0, HUGE, this::exact);
    }

    /** The matrix is by element, and a charge needs its term's column. */
    private void addTerms(Terms terms, List<Charge> charges) {
        ScaledMatrix matrix = terms.amounts();
        int[] sizes = new int[matrix.columnCount()];
        for (int e = 0; e < matrix.rowCount(); e++) {
            ElementSet own = matrix.columns(e);
            for (int position = 0; position < own.size(); position++) {
                sizes[own.get(position)]++;
            }
        }
        int[][] elements = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        double[][] units = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
        for (int e = matrix.rowCount() - 1; e >= 0; e--) {
            ElementSet own = matrix.columns(e);
            long[] floors = matrix.floors(e);
            for (int position = 0; position < floors.length; position++) {
                int term = own.get(position);
                elements[term][--sizes[term]] = e;
                units[term][sizes[term]] = (double) floors[position] + matrix.error();
            }
        }
        BigDecimal step = decimal(matrix.unit());
        for (int term = 0; term < sizes.length; term++) {
            charges.add(ofTerm(terms, term, elements[term], units[term], step));
            // A client's charge sorts a copy, and a dense matrix should not be held twice.
            elements[term] = new int[0];
            units[term] = new double[0];
        }
    }

    /** The amounts are given as multiples of the step. */
    private Charge ofTerm(Terms terms, int term, int[] elements, double[] units, BigDecimal step) {
        return switch (terms.shape()) {
            case SUM -> throw new IllegalArgumentException("a linear summand belongs in the rewards");
            case BEST -> new ClientCharge(elements, times(units, quotient(step, unit), HUGE), this::exact);
            case COVER, CAPPED -> {
                BigFraction cap = terms.parameters().get(term);
                double worth = measured(cap);
                if (terms.shape() == Terms.Shape.COVER || cap.signum() == 0) {
                    Arrays.fill(units, 1);
                } else {
                    times(units, quotient(step, decimal(cap)), 1);
                }
                yield new RowCharge(
                        elements,
                        units,
                        1,
                        worth,
                        worth,
                        price -> BigDecimal.ONE.subtract(price == 0 ? BigDecimal.ZERO : rounded(price / worth)));
            }
            case SQRT -> {
                BigDecimal root = step.sqrt(MathContext.DECIMAL64);
                yield new CurveCharge(
                        CurveCharge.Curve.ROOT,
                        quotient(root, unit),
                        elements,
                        units,
                        slope -> rounded(slope).divide(root, DIGITS));
            }
            case LOG1P ->
                new CurveCharge(
                        CurveCharge.Curve.LOGARITHM,
                        quotient(BigDecimal.ONE, unit),
                        elements,
                        times(units, quotient(step, BigDecimal.ONE), HUGE),
                        Charges::rounded);
            case CHANCE -> {
                double[] amounts = times(units, step.doubleValue(), 1);
                Arrays.setAll(amounts, i -> Math.min(HUGE, -Math.log1p(-amounts[i])));
                yield new CurveCharge(
                        CurveCharge.Curve.SATURATION,
                        measured(terms.parameters().get(term)),
                        elements,
                        amounts,
                        Charges::rounded);
            }
        };
    }

    private double most(int variable) {
        return relaxation.program().upperBounds().get(variable).doubleValue();
    }

    private BigDecimal exact(double value) {
        return value == 0 ? BigDecimal.ZERO : rounded(value).multiply(unit, DIGITS);
    }

    /** Multiplies in place. */
    private static double[] times(double[] numbers, double factor, double most) {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Math.min(most, numbers[i] * factor);
        }
        return numbers;
    }

    private static double quotient(BigDecimal number, BigDecimal by) {
        double quick = number.doubleValue() / by.doubleValue();
        boolean inRange = Double.isFinite(quick) && quick != 0;
        return Math.max(
                -HUGE,
                Math.min(HUGE, inRange ? quick : number.divide(by, DIGITS).doubleValue()));
    }

    private static BigDecimal rounded(double number) {
        return new BigDecimal(number, DIGITS);
    }

    private static BigDecimal decimal(BigFraction number) {
        return new BigDecimal(number.getNumerator())
                .divide(new BigDecimal(number.getDenominator()), MathContext.DECIMAL64);
    }
}
