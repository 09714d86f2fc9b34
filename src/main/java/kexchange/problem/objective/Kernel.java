package kexchange.problem.objective;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.GramMatrix;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A symmetric matrix of fractions, held as integers over one denominator. The proofs of what follows are in
 * proofs-notes/approximate-oracles.md.
 */
final class Kernel implements GramMatrix {
    private static final int CERTIFICATE_BITS = 128;

    private final BigInteger[][] numerators;
    private final BigInteger denominator;

    private Kernel(BigInteger[][] numerators, BigInteger denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    static Kernel of(List<List<BigFraction>> rows) {
        BigInteger denominator =
                Numbers.commonDenominator(rows.stream().flatMap(List::stream).toList());
        return new Kernel(
                lowerHalf(
                        rows.size(), (i, j) -> Numbers.floor(rows.get(i).get(j).multiply(denominator))),
                denominator);
    }

    @Override
    public BigInteger denominator() {
        return denominator;
    }

    @Override
    public int size() {
        return numerators.length;
    }

    BigFraction entry(int i, int j) {
        return BigFraction.of(numerator(i, j), denominator);
    }

    Stream<BigFraction> diagonal() {
        return IntStream.range(0, size()).mapToObj(i -> entry(i, i));
    }

    /** The groups of rows with only zeros between them, but for rows that are all zero. */
    List<ElementSet> blocks() {
        List<ElementSet> blocks = new ArrayList<>();
        ElementSet left = ElementSet.range(size());
        while (!left.isEmpty()) {
            List<Integer> block = new ArrayList<>(List.of(left.get(0)));
            left = left.minus(left.get(0));
            for (int next = 0; next < block.size(); next++) {
                int row = block.get(next);
                ElementSet linked = left.filter(other -> numerator(row, other).signum() != 0);
                linked.forEach(block::add);
                left = left.minus(linked);
            }
            if (block.size() > 1 || numerator(block.get(0), block.get(0)).signum() != 0) {
                blocks.add(ElementSet.of(block));
            }
        }
        return blocks;
    }

    /** ln det(I + K_X), for a positive semidefinite kernel. */
    Enclosure logDet(List<Integer> x, int bits) {
        int m = x.size();
        int largestBits = x.stream()
                .mapToInt(e ->
                        numerator(e, e).divide(denominator).add(BigInteger.TWO).bitLength())
                .max()
                .orElse(0);
        int shift = 2 * (bits + largestBits + 2 * BigInteger.valueOf(m).bitLength() + 3);
        BigInteger[][] scaled = lowerHalf(
                m,
                (i, j) -> numerator(x.get(i), x.get(j))
                        .add(i.equals(j) ? denominator : BigInteger.ZERO)
                        .shiftLeft(shift)
                        .divide(denominator));
        BigInteger root = cholesky(scaled, BigInteger.ZERO).orElseThrow();
        BigInteger one = BigInteger.ONE.shiftLeft(shift * m);
        return Enclosure.ln(root.multiply(root).max(one), one, bits).widened();
    }

    /**
     * A quick proof that a block is positive semidefinite once a number is added to its diagonal: it is then L·Lᵀ plus
     * a matrix with a dominant diagonal. False proves nothing.
     */
    boolean isClearlyDefinite(ElementSet block, BigFraction added) {
        BigInteger extra = Numbers.floor(added.multiply(denominator.shiftLeft(CERTIFICATE_BITS)));
        BigInteger[][] scaled = lowerHalf(
                block.size(),
                (i, j) -> numerator(block.get(i), block.get(j))
                        .shiftLeft(CERTIFICATE_BITS)
                        .add(i.equals(j) ? extra : BigInteger.ZERO));
        BigInteger largest =
                IntStream.range(0, scaled.length).mapToObj(i -> scaled[i][i]).reduce(BigInteger.ZERO, BigInteger::max);
        return cholesky(scaled, largest.sqrt().multiply(BigInteger.valueOf(block.size())))
                .isPresent();
    }

    /**
     * Rows of a block whose principal minor is negative; empty if it is positive semidefinite. This is Bareiss's
     * elimination, in which each entry is a minor, and so grows with the number of pivots.
     */
    Optional<ElementSet> negativeMinor(ElementSet block, Deadline effort) {
        BigInteger[][] minors = lowerHalf(block.size(), (i, j) -> numerator(block.get(i), block.get(j)));
        ElementSet pivots = ElementSet.EMPTY;
        BigInteger previous = BigInteger.ONE;
        for (int p = 0; p < minors.length; p++) {
            BigInteger pivot = minors[p][p];
            for (int i = p; i < minors.length; i++) {
                if (minors[i][i].signum() < 0) {
                    return Optional.of(pivots.plus(block.get(i)));
                }
                if (pivot.signum() == 0 && minors[i][p].signum() != 0) {
                    return Optional.of(pivots.plus(block.get(p)).plus(block.get(i)));
                }
            }
            if (pivot.signum() == 0) {
                continue;
            }
            long words = pivot.bitLength() / Long.SIZE + 4L;
            for (int i = p + 1; i < minors.length; i++) {
                effort.spend((i - p) * words * words);
                for (int j = p + 1; j <= i; j++) {
                    minors[i][j] = minors[i][j]
                            .multiply(pivot)
                            .subtract(minors[i][p].multiply(minors[j][p]))
                            .divide(previous);
                }
            }
            previous = pivot;
            pivots = pivots.plus(block.get(p));
        }
        return Optional.empty();
    }

    /**
     * Overwrites a lower half with Cholesky's factor L in whole numbers, keeping a margin back from each diagonal entry.
     * Returns the product of L's diagonal, or nothing if a pivot is not positive.
     */
    private static Optional<BigInteger> cholesky(BigInteger[][] rows, BigInteger margin) {
        BigInteger product = BigInteger.ONE;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                BigInteger rest = rows[i][j];
                for (int earlier = 0; earlier < j; earlier++) {
                    rest = rest.subtract(rows[i][earlier].multiply(rows[j][earlier]));
                }
                if (j == i && rest.compareTo(margin) <= 0) {
                    return Optional.empty();
                }
                rows[i][j] =
                        j < i ? rest.divide(rows[j][j]) : rest.subtract(margin).sqrt();
            }
            product = product.multiply(rows[i][i]);
        }
        return Optional.of(product);
    }

    @Override
    public BigInteger numerator(int i, int j) {
        return numerators[Math.max(i, j)][Math.min(i, j)];
    }

    private static BigInteger[][] lowerHalf(int size, BiFunction<Integer, Integer, BigInteger> entry) {
        BigInteger[][] rows = new BigInteger[size][];
        Arrays.setAll(
                rows,
                i -> IntStream.rangeClosed(0, i)
                        .mapToObj(j -> entry.apply(i, j))
                        .toArray(BigInteger[]::new));
        return rows;
    }
}
