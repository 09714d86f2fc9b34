package kexchange.solve.optimum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Directions;
import kexchange.problem.GramMatrix;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Suggests {@link Directions} for a kernel: the principal axes of the elements, each weighed by its share. Along those
 * the terms meet the determinant at these shares.
 */
public final class PrincipalAxes {
    private static final int MOST_ELEMENTS = 150;
    private static final int SWEEPS = 8;
    private static final double LEAST_SHARE = 0.01;

    private PrincipalAxes() {}

    /**
     * An axis that few elements use is better left to their own terms. So one is kept only if its spread is at least
     * {@code least} times that of an average element.
     */
    public static Directions of(GramMatrix kernel, double[] shares, double least) {
        ElementSet support = ElementSet.of(IntStream.range(0, shares.length)
                .filter(e -> shares[e] > LEAST_SHARE && kernel.numerator(e, e).signum() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(e -> -shares[e]))
                .limit(MOST_ELEMENTS)
                .toList());
        int m = support.size();
        BigInteger trace =
                support.stream().mapToObj(e -> kernel.numerator(e, e)).reduce(BigInteger.ZERO, BigInteger::add);
        double[] roots = support.stream().mapToDouble(e -> Math.sqrt(shares[e])).toArray();
        double[][] spread = new double[m][m];
        for (int i = 0; i < m; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = BigFraction.of(kernel.numerator(support.get(i), support.get(j)), trace)
                        .doubleValue();
                spread[i][j] = m * entry * roots[i] * roots[j];
                spread[j][i] = spread[i][j];
            }
        }
        double[][] axes = diagonalise(spread);
        List<List<BigInteger>> combinations = new ArrayList<>();
        for (int i = 0; i < m; i++) {
            if (spread[i][i] >= least) {
                double[] axis = axes[i];
                double length = 0x1p30 / Math.sqrt(spread[i][i]);
                combinations.add(IntStream.range(0, m)
                        .mapToObj(j -> BigInteger.valueOf(Math.round(axis[j] * roots[j] * length)))
                        .toList());
            }
        }
        return new Directions(support, combinations);
    }

    /** Jacobi's method. It leaves the eigenvalues on the diagonal, and returns the eigenvectors as rows. */
    private static double[][] diagonalise(double[][] matrix) {
        int m = matrix.length;
        double[][] vectors = new double[m][m];
        IntStream.range(0, m).forEach(i -> vectors[i][i] = 1);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int p = 0; p < m; p++) {
                for (int q = p + 1; q < m; q++) {
                    if (matrix[p][q] == 0) {
                        continue;
                    }
                    double angle = Math.atan(2 * matrix[p][q] / (matrix[q][q] - matrix[p][p])) / 2;
                    double cos = Math.cos(angle);
                    double sin = Math.sin(angle);
                    rotate(vectors[p], vectors[q], cos, sin);
                    rotate(matrix[p], matrix[q], cos, sin);
                    for (double[] row : matrix) {
                        double first = row[p];
                        row[p] = cos * first - sin * row[q];
                        row[q] = sin * first + cos * row[q];
                    }
                }
            }
        }
        return vectors;
    }

    private static void rotate(double[] one, double[] other, double cos, double sin) {
        for (int i = 0; i < one.length; i++) {
            double first = one[i];
            one[i] = cos * first - sin * other[i];
            other[i] = sin * first + cos * other[i];
        }
    }
}
