package kexchange.problem;

import java.math.BigInteger;
import java.util.List;
import kexchange.model.Numbers;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An array of non-negative fractions that takes twelve bytes for each: an unsigned numerator, and the place of the
 * denominator in a shared list. Only a numerator of more than 64 bits is an object.
 */
final class Fractions {
    private final List<BigInteger> denominators;
    private final long[] numerators;
    private final int[] places;
    private @Nullable BigInteger @Nullable [] large;

    Fractions(int size, List<BigInteger> denominators) {
        this.denominators = denominators;
        numerators = new long[size];
        places = new int[size];
    }

    static BigInteger unsigned(long bits) {
        return bits >= 0
                ? BigInteger.valueOf(bits)
                : BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(Long.SIZE - 1);
    }

    /** A new array with the same list of denominators. */
    Fractions blank(int size) {
        return new Fractions(size, denominators);
    }

    void set(int index, long unsigned, int place) {
        numerators[index] = unsigned;
        places[index] = place;
        if (large != null) {
            large[index] = null;
        }
    }

    void set(int index, BigInteger numerator, int place) {
        set(index, numerator.longValue(), place);
        if (numerator.bitLength() > Long.SIZE) {
            if (large == null) {
                large = new BigInteger[numerators.length];
            }
            large[index] = numerator;
        }
    }

    void copy(int index, Fractions source, int from) {
        if (source.isSmall(from)) {
            set(index, source.numerators[from], source.places[from]);
        } else {
            set(index, source.numerator(from), source.places[from]);
        }
    }

    BigInteger numerator(int index) {
        BigInteger known = large == null ? null : large[index];
        return known == null ? unsigned(numerators[index]) : known;
    }

    BigInteger denominator(int index) {
        return denominators.get(places[index]);
    }

    /** The least multiple of all the shared denominators. */
    BigInteger commonDenominator() {
        return Numbers.commonDenominator(denominators.stream()
                .map(denominator -> BigFraction.of(BigInteger.ONE, denominator))
                .toList());
    }

    BigFraction get(int index) {
        return BigFraction.of(numerator(index), denominator(index));
    }

    int compare(int index, Fractions other, int otherIndex) {
        if (places[index] == other.places[otherIndex] && isSmall(index) && other.isSmall(otherIndex)) {
            return Long.compareUnsigned(numerators[index], other.numerators[otherIndex]);
        }
        return numerator(index)
                .multiply(other.denominator(otherIndex))
                .compareTo(other.numerator(otherIndex).multiply(denominator(index)));
    }

    /**
     * Each fraction times a factor, rounded down. Every result must fit a long.
     *
     * @param ratios the factor divided by each denominator of the list
     */
    long[] floors(BigFraction[] ratios) {
        long[] floors = new long[numerators.length];
        for (int index = 0; index < floors.length; index++) {
            BigInteger times = ratios[places[index]].getNumerator();
            BigInteger over = ratios[places[index]].getDenominator();
            if (isSmall(index) && over.equals(BigInteger.ONE)) {
                floors[index] = numerators[index] * times.longValue();
            } else if (isSmall(index) && times.equals(BigInteger.ONE) && over.bitLength() <= Long.SIZE) {
                floors[index] = Long.divideUnsigned(numerators[index], over.longValue());
            } else {
                floors[index] = numerator(index).multiply(times).divide(over).longValueExact();
            }
        }
        return floors;
    }

    private boolean isSmall(int index) {
        return large == null || large[index] == null;
    }
}
