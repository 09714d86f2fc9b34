package kexchange.research.roots;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import kexchange.model.Numbers;
import kexchange.support.Figure;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A sum of rational multiples of square roots, such as 1/2 + √2. No two of its roots have a rational quotient. Such
 * roots are linearly independent over the rationals, so a sum is 0 only if it has no terms, and the sign of any other
 * shows after finitely many digits.
 */
public final class RootSum implements Comparable<RootSum> {
    public static final RootSum ZERO = new RootSum(new TreeMap<>());
    public static final RootSum ONE = of(BigFraction.ONE);

    /** Squares of numbers up to this are taken out of a root, so a radicand below its square has none left. */
    private static final int LARGEST_TRIAL = 1_000;

    private static final BigInteger SQUARE_FREE_BELOW =
            BigInteger.valueOf(LARGEST_TRIAL).pow(2);

    /** Each conjugation may double the number of terms of an inverse. */
    private static final int MOST_CONJUGATIONS = 4;

    private static final int FIRST_BITS = 64;

    /** A product that could be longer than this many bits is not worked out, where there is a choice. */
    private static final long LONGEST_PRODUCT = 200_000;

    /** A square is a square modulo each of these. Few other numbers are, so the test spares nearly all roots. */
    private static final List<Integer> SMALL_PRIMES = List.of(3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47);

    private static final BigInteger PRODUCT_OF_PRIMES =
            SMALL_PRIMES.stream().map(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);

    /** The coefficient of each radicand, never 0. The radicand 1 has the rational part. */
    private final SortedMap<BigInteger, BigFraction> terms;

    private RootSum(SortedMap<BigInteger, BigFraction> terms) {
        this.terms = terms;
    }

    public static RootSum of(BigFraction number) {
        return term(number, BigInteger.ONE);
    }

    /** The root of a number that is not negative. */
    public static RootSum sqrt(BigFraction square) {
        if (square.signum() < 0) {
            throw new IllegalArgumentException(Numbers.text(square) + " has no square root");
        }
        BigInteger denominator = Numbers.denominator(square);
        BigInteger radicand = square.getNumerator().abs().multiply(denominator);
        BigFraction coefficient = BigFraction.of(BigInteger.ONE, denominator);
        Optional<BigInteger> whole = wholeRoot(radicand);
        if (whole.isPresent()) {
            return of(coefficient.multiply(whole.get()));
        }
        for (int trial = 2; trial <= LARGEST_TRIAL; trial++) {
            BigInteger factor = BigInteger.valueOf((long) trial * trial);
            if (factor.compareTo(radicand) > 0) {
                break;
            }
            while (radicand.mod(factor).signum() == 0) {
                radicand = radicand.divide(factor);
                coefficient = coefficient.multiply(trial);
            }
        }
        return term(coefficient, radicand);
    }

    public static <T> RootSum sum(Iterable<T> items, Function<? super T, RootSum> value) {
        SortedMap<BigInteger, BigFraction> sum = new TreeMap<>();
        for (T item : items) {
            value.apply(item).terms.forEach((radicand, coefficient) -> addTerm(sum, radicand, coefficient));
        }
        return new RootSum(sum);
    }

    public RootSum add(RootSum other) {
        SortedMap<BigInteger, BigFraction> sum = new TreeMap<>(terms);
        other.terms.forEach((radicand, coefficient) -> addTerm(sum, radicand, coefficient));
        return new RootSum(sum);
    }

    public RootSum subtract(RootSum other) {
        return add(other.multiply(BigFraction.of(-1)));
    }

    public RootSum multiply(BigFraction factor) {
        SortedMap<BigInteger, BigFraction> product = new TreeMap<>(factor.signum() == 0 ? Map.of() : terms);
        product.replaceAll((radicand, coefficient) -> coefficient.multiply(factor));
        return new RootSum(product);
    }

    public RootSum multiply(RootSum other) {
        return sum(
                terms.entrySet(),
                own -> sum(
                        other.terms.entrySet(),
                        theirs -> sqrt(BigFraction.of(own.getKey().multiply(theirs.getKey())))
                                .multiply(own.getValue().multiply(theirs.getValue()))));
    }

    /** Whether the product with another sum could be too long to work out at once. */
    boolean isTooLongTimes(RootSum other) {
        return size() * other.bitLength() + other.size() * bitLength() > LONGEST_PRODUCT;
    }

    /** 1 ÷ this. Empty for 0, and where the result would have too many terms or digits to be of use. */
    public Optional<RootSum> inverse() {
        RootSum above = ONE;
        RootSum below = this;
        for (int done = 0;
                done < MOST_CONJUGATIONS && below.rational().isEmpty() && below.size() <= 1 << MOST_CONJUGATIONS;
                done++) {
            RootSum conjugate = below.conjugate();
            if (above.isTooLongTimes(conjugate) || below.isTooLongTimes(conjugate)) {
                return Optional.empty();
            }
            above = above.multiply(conjugate);
            below = below.multiply(conjugate);
        }
        return below.rational()
                .filter(number -> number.signum() != 0)
                .map(BigFraction::reciprocal)
                .map(above::multiply);
    }

    public int signum() {
        for (int bits = FIRST_BITS; !terms.isEmpty(); bits *= 2) {
            int sign = bound(bits, -1).signum();
            if (sign != 0 && sign == bound(bits, 1).signum()) {
                return sign;
            }
        }
        return 0;
    }

    /** The number itself, if it has no root. */
    public Optional<BigFraction> rational() {
        return terms.isEmpty() || terms.lastKey().equals(BigInteger.ONE)
                ? Optional.of(terms.getOrDefault(BigInteger.ONE, BigFraction.ZERO))
                : Optional.empty();
    }

    /** The square of a number that has at most one term. */
    public BigFraction square() {
        if (size() > 1) {
            throw new IllegalStateException("the square of " + this + " is not rational");
        }
        return Numbers.sum(terms.entrySet(), own -> own.getValue().pow(2).multiply(own.getKey()));
    }

    /** The number of terms. */
    int size() {
        return terms.size();
    }

    /** The radicands, apart from 1. */
    List<BigInteger> radicands() {
        return List.copyOf(terms.tailMap(BigInteger.TWO).keySet());
    }

    /** How many times this number holds the root of a radicand. */
    BigFraction coefficient(BigInteger radicand) {
        return Numbers.sum(
                terms.entrySet(),
                own -> quotient(own.getKey(), radicand)
                        .map(own.getValue()::multiply)
                        .orElse(BigFraction.ZERO));
    }

    /** A rational below this number (side −1) or above it (side 1), from so many binary places of each root. */
    public BigFraction bound(int bits, int side) {
        return Numbers.sum(terms.entrySet(), own -> {
            if (own.getKey().equals(BigInteger.ONE)) {
                return own.getValue();
            }
            BigInteger root = own.getKey().shiftLeft(2 * bits).sqrt();
            return own.getValue()
                    .multiply(BigFraction.of(
                            own.getValue().signum() == side ? root.add(BigInteger.ONE) : root,
                            BigInteger.ONE.shiftLeft(bits)));
        });
    }

    public Figure figure() {
        return rational().map(Figure::of).orElseGet(() -> new Figure(toString(), new Ratio(this, ONE)::rounded));
    }

    /** As a file spells it: "4/3 + 2*sqrt(2)/3". */
    public String text() {
        return spelt("*", radicand -> "sqrt(" + radicand + ")");
    }

    /** For people: "4/3 + 2√2/3". */
    @Override
    public String toString() {
        return spelt("", radicand -> "√" + radicand);
    }

    @Override
    public int compareTo(RootSum other) {
        return rational().isPresent() && other.rational().isPresent()
                ? rational().get().compareTo(other.rational().get())
                : subtract(other).signum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RootSum sum && subtract(sum).terms.isEmpty();
    }

    /** Equal sums have equally many terms, however much was taken out of their roots. */
    @Override
    public int hashCode() {
        return size();
    }

    private long bitLength() {
        return terms.entrySet().stream()
                .mapToLong(own -> own.getKey().bitLength()
                        + own.getValue().getNumerator().bitLength()
                        + own.getValue().getDenominator().bitLength())
                .sum();
    }

    private String spelt(String times, Function<BigInteger, String> root) {
        StringBuilder text = new StringBuilder();
        terms.forEach((radicand, coefficient) -> {
            boolean negative = coefficient.signum() < 0;
            text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
            BigInteger numerator = coefficient.getNumerator().abs();
            if (radicand.equals(BigInteger.ONE)) {
                text.append(numerator);
            } else {
                text.append(numerator.equals(BigInteger.ONE) ? "" : numerator + times)
                        .append(root.apply(radicand));
            }
            text.append(Numbers.isInteger(coefficient) ? "" : "/" + Numbers.denominator(coefficient));
        });
        return text.isEmpty() ? "0" : text.toString();
    }

    /** Changes the sign of the roots that have one chosen factor, so that the product with this number has none. */
    private RootSum conjugate() {
        BigInteger chosen = terms.lastKey();
        for (BigInteger radicand : terms.keySet()) {
            BigInteger common = chosen.gcd(radicand);
            chosen = common.equals(BigInteger.ONE) ? chosen : common;
        }
        BigInteger factor = chosen;
        return sum(
                terms.entrySet(),
                own -> term(
                        own.getKey().mod(factor).signum() == 0 ? own.getValue().negate() : own.getValue(),
                        own.getKey()));
    }

    private static RootSum term(BigFraction coefficient, BigInteger radicand) {
        return new RootSum(new TreeMap<>(coefficient.signum() == 0 ? Map.of() : Map.of(radicand, coefficient)));
    }

    private static void addTerm(SortedMap<BigInteger, BigFraction> sum, BigInteger radicand, BigFraction coefficient) {
        BigInteger known = sum.keySet().stream()
                .filter(other -> quotient(radicand, other).isPresent())
                .findFirst()
                .orElse(radicand);
        sum.merge(known, coefficient.multiply(quotient(radicand, known).orElseThrow()), BigFraction::add);
        sum.remove(known, BigFraction.ZERO);
    }

    /** √a ÷ √b, if that is rational. It needs no factoring, so it serves for radicands of any size. */
    private static Optional<BigFraction> quotient(BigInteger a, BigInteger b) {
        if (a.equals(b)) {
            return Optional.of(BigFraction.ONE);
        }
        return a.max(b).compareTo(SQUARE_FREE_BELOW) < 0
                ? Optional.empty()
                : wholeRoot(a.multiply(b)).map(root -> BigFraction.of(root, b));
    }

    private static Optional<BigInteger> wholeRoot(BigInteger number) {
        long residue = number.mod(PRODUCT_OF_PRIMES).longValueExact();
        for (int prime : SMALL_PRIMES) {
            if (IntStream.range(0, prime).noneMatch(root -> root * root % prime == residue % prime)) {
                return Optional.empty();
            }
        }
        return Optional.of(number.sqrt()).filter(root -> root.pow(2).equals(number));
    }
}
