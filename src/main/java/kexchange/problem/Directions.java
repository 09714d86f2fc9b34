package kexchange.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.support.Deadline;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Turns ln det(I + K_X) into terms that lie above it. Think of the elements as vectors whose inner products are K. Each
 * direction gives a term ln(1 + the squared lengths along it), and each element one for the squared length that is left.
 * Any directions give true terms (proofs-notes/certified-bound.md).
 *
 * @param combinations each direction, as a multiple of each element of the support
 */
public record Directions(ElementSet support, List<List<BigInteger>> combinations) {
    /** Squared lengths are rounded to this many digits of the greatest. */
    private static final int DIGITS = 10;

    /** The error is the most by which the objective's values exceed the true logarithm. */
    Terms terms(GramMatrix kernel, BigFraction error, Deadline deadline) {
        int n = kernel.size();
        int count = combinations.size();
        BigInteger[][] along = new BigInteger[n][count];
        BigInteger greatest = BigInteger.ONE;
        for (int e = 0; e < n; e++) {
            deadline.check();
            int element = e;
            List<BigInteger> row =
                    support.stream().mapToObj(s -> kernel.numerator(element, s)).toList();
            along[e] = combinations.stream().map(own -> dot(own, row)).toArray(BigInteger[]::new);
            greatest = greatest.max(kernel.numerator(e, e));
        }
        List<BigInteger> norms =
                IntStream.range(0, count).mapToObj(i -> norm(i, along)).toList();
        int decimals = Math.max(0, DIGITS - Numbers.exponent(BigFraction.of(greatest, kernel.denominator())));
        BigInteger units = BigInteger.TEN.pow(decimals);
        ScaledMatrix.Builder amounts = new ScaledMatrix.Builder();
        for (int e = 0; e < n; e++) {
            BigInteger left = kernel.numerator(e, e).multiply(units).divide(kernel.denominator());
            for (int i = 0; i < count; i++) {
                BigInteger square =
                        along[e][i].pow(2).multiply(units).divide(norms.get(i).multiply(kernel.denominator()));
                amounts.add(i, new BigDecimal(square.add(BigInteger.ONE), decimals));
                left = left.subtract(square);
            }
            amounts.add(count + e, new BigDecimal(left.add(BigInteger.ONE), decimals));
            amounts.endRow();
        }
        return new Terms(Terms.Shape.LOG1P, Names.numbered("", count + n), amounts.build(count + n), List.of(), error);
    }

    /** A direction's squared length, raised by its overlap with the others, since they are not exactly orthogonal. */
    private BigInteger norm(int direction, BigInteger[][] along) {
        List<BigInteger> ofSupport =
                support.stream().mapToObj(s -> along[s][direction]).toList();
        return combinations.stream().map(other -> dot(other, ofSupport).abs()).reduce(BigInteger.ONE, BigInteger::add);
    }

    private static BigInteger dot(List<BigInteger> one, List<BigInteger> other) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < one.size(); i++) {
            sum = sum.add(one.get(i).multiply(other.get(i)));
        }
        return sum;
    }
}
