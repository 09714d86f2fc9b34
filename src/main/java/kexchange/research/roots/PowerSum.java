package kexchange.research.roots;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import kexchange.model.Numbers;
import kexchange.support.Figure;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A rational number plus whole multiples of irrational roots of one degree, such as 1 − 2·(1/8)^(1/2): what sums and
 * differences of powers of weights come to. Its sign is exact, or else {@link LimitReached} is thrown.
 */
public final class PowerSum implements Comparable<PowerSum> {
    public static final PowerSum ZERO = of(BigFraction.ZERO);

    /** No root is taken of a longer number than this. */
    static final long MOST_BITS = 1 << 19;

    private static final int FIRST_BITS = 64;

    private final BigFraction rational;
    private final Map<Root, Integer> roots;

    /** An irrational root, and that root times 2^{@link #FIRST_BITS}, rounded down. */
    private record Root(BigFraction radicand, int degree, BigInteger firstBits) {
        BigInteger shifted(int bits) {
            return bits == FIRST_BITS ? firstBits : shiftedRoot(radicand, degree, bits);
        }
    }

    private PowerSum(BigFraction rational, Map<Root, Integer> roots) {
        this.rational = rational;
        this.roots = roots;
    }

    static PowerSum of(BigFraction number) {
        return new PowerSum(number, Map.of());
    }

    /** The root of a number that is not negative. */
    static PowerSum root(BigFraction radicand, int degree) {
        return rationalRoot(radicand, degree).map(PowerSum::of).orElseGet(() -> {
            Root root = new Root(radicand, degree, shiftedRoot(radicand, degree, FIRST_BITS));
            return new PowerSum(BigFraction.ZERO, Map.of(root, 1));
        });
    }

    public static <T> PowerSum sum(Iterable<T> items, Function<? super T, PowerSum> value) {
        PowerSum sum = ZERO;
        for (T item : items) {
            sum = sum.add(value.apply(item));
        }
        return sum;
    }

    public PowerSum add(PowerSum other) {
        if (other.roots.isEmpty()) {
            return new PowerSum(rational.add(other.rational), roots);
        }
        Map<Root, Integer> both = new LinkedHashMap<>(roots);
        other.roots.forEach((root, count) -> both.merge(root, count, Integer::sum));
        both.values().removeIf(count -> count == 0);
        return new PowerSum(rational.add(other.rational), both);
    }

    public PowerSum subtract(PowerSum other) {
        return add(other.multiply(-1));
    }

    public PowerSum multiply(int factor) {
        Map<Root, Integer> multiples = new LinkedHashMap<>(roots);
        multiples.replaceAll((root, count) -> Math.multiplyExact(count, factor));
        return new PowerSum(rational.multiply(factor), multiples);
    }

    public int signum() {
        for (int bits = FIRST_BITS; !roots.isEmpty(); bits *= 2) {
            int sign = bound(bits, -1).signum();
            if (sign != 0 && sign == bound(bits, 1).signum()) {
                return sign;
            }
            if (bits == FIRST_BITS && rootsCancel()) {
                break;
            }
        }
        return rational.signum();
    }

    /** The number itself, if it is rational. */
    public Optional<BigFraction> rational() {
        return rootsCancel() ? Optional.of(rational) : Optional.empty();
    }

    /** For display: the number itself if it is rational, and otherwise one that is right to twelve digits. */
    public BigFraction approximation() {
        for (int bits = FIRST_BITS; !rootsCancel(); bits *= 2) {
            BigFraction low = bound(bits, -1);
            if (bound(bits, 1).subtract(low).multiply(1L << 44).compareTo(low.abs()) < 0) {
                return low;
            }
        }
        return rational;
    }

    public Figure figure() {
        IntFunction<BigDecimal> rounding =
                decimals -> bound(FIRST_BITS + 4 * decimals, -1).bigDecimalValue(decimals, RoundingMode.HALF_UP);
        return rootsCancel() ? Figure.of(rational) : new Figure(text(), rounding);
    }

    /** Exactly, as in "1 - 2*(1/8)^(1/2)". */
    public String text() {
        if (rootsCancel()) {
            return Numbers.text(rational);
        }
        List<String> terms = new ArrayList<>(rational.signum() == 0 ? List.of() : List.of(Numbers.text(rational)));
        roots.forEach((root, count) ->
                terms.add(count + "*(" + Numbers.text(root.radicand()) + ")^(1/" + root.degree() + ")"));
        return String.join(" + ", terms).replace("+ -", "- ");
    }

    @Override
    public int compareTo(PowerSum other) {
        return roots.isEmpty() && other.roots.isEmpty()
                ? rational.compareTo(other.rational)
                : subtract(other).signum();
    }

    /**
     * Whether the roots add up to 0, once those with a rational quotient are merged. Roots that remain are linearly
     * independent over the rationals, together with 1, so in every other case finitely many digits show the sign.
     */
    private boolean rootsCancel() {
        Map<Root, BigFraction> merged = new LinkedHashMap<>();
        roots.forEach((root, count) -> {
            for (Root known : merged.keySet()) {
                Optional<BigFraction> quotient = rationalRoot(root.radicand().divide(known.radicand()), root.degree());
                if (known.degree() == root.degree() && quotient.isPresent()) {
                    merged.merge(known, quotient.get().multiply(count), BigFraction::add);
                    return;
                }
            }
            merged.put(root, BigFraction.of(count));
        });
        return merged.values().stream().allMatch(coefficient -> coefficient.signum() == 0);
    }

    /** A rational below this number (side −1) or above it (side 1), from so many binary places of each root. */
    private BigFraction bound(int bits, int side) {
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<Root, Integer> term : roots.entrySet()) {
            BigInteger below = term.getKey().shifted(bits);
            BigInteger root = Integer.signum(term.getValue()) == side ? below.add(BigInteger.ONE) : below;
            sum = sum.add(root.multiply(BigInteger.valueOf(term.getValue())));
        }
        return rational.add(BigFraction.of(sum, BigInteger.ONE.shiftLeft(bits)));
    }

    private static Optional<BigFraction> rationalRoot(BigFraction number, int degree) {
        BigInteger numerator = number.getNumerator().abs();
        BigInteger above = wholeRoot(numerator, degree);
        BigInteger below = wholeRoot(Numbers.denominator(number), degree);
        boolean exact = above.pow(degree).equals(numerator) && below.pow(degree).equals(Numbers.denominator(number));
        return exact ? Optional.of(BigFraction.of(above, below)) : Optional.empty();
    }

    private static BigInteger shiftedRoot(BigFraction number, int degree, int bits) {
        if ((long) bits * degree > MOST_BITS) {
            throw new LimitReached("two sums of powers agree to more digits than are computed");
        }
        return wholeRoot(
                number.getNumerator().abs().shiftLeft(bits * degree).divide(Numbers.denominator(number)), degree);
    }

    /** The root rounded down, by Newton's method from just above it. The start comes from the number's upper half. */
    private static BigInteger wholeRoot(BigInteger number, int degree) {
        if (degree == 1 || number.signum() == 0) {
            return number;
        }
        int half = number.bitLength() / degree / 2;
        BigInteger root = half == 0
                ? BigInteger.valueOf(4)
                : wholeRoot(number.shiftRight(half * degree), degree)
                        .add(BigInteger.ONE)
                        .shiftLeft(half);
        while (true) {
            BigInteger next = root.multiply(BigInteger.valueOf(degree - 1L))
                    .add(number.divide(root.pow(degree - 1)))
                    .divide(BigInteger.valueOf(degree));
            if (next.compareTo(root) >= 0) {
                return root;
            }
            root = next;
        }
    }
}
