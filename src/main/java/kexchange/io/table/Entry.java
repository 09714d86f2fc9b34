package kexchange.io.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import kexchange.problem.ScaledMatrix;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Holds one exact number at a time, and is filled again for each cell of a matrix. A decimal of up to nineteen digits, which
 * is what numpy writes, takes no object.
 */
public final class Entry {
    private static final int MOST_DIGITS = 19;
    private static final int MOST_EXPONENT = 400;
    private static final int GROUP = 3;

    private boolean negative;
    /** Unsigned. The number is ± digits · 10^exponent, unless one of the two objects below is present. */
    private long digits;

    private int exponent;
    private @Nullable BigDecimal decimal;
    private @Nullable BigFraction fraction;

    /** The decimal mark of the text that was scanned last, or 0 if it had none. */
    private char mark;

    private boolean markMayGroup;
    private int line;

    public static Entry of(BigFraction number) {
        Entry entry = new Entry();
        entry.set(number);
        return entry;
    }

    /** Reads a decimal with a point or a comma, such as -1.5e-3. Returns false for anything else. */
    boolean scan(String text, int from, int to) {
        int i = from;
        while (i < to && text.charAt(i) == ' ') {
            i++;
        }
        negative = i < to && text.charAt(i) == '-';
        int first = negative ? ++i : i;
        int markAt = -1;
        int significant = 0;
        long value = 0;
        for (; i < to; i++) {
            char character = text.charAt(i);
            if (character >= '0' && character <= '9') {
                value = 10 * value + (character - '0');
                significant += significant > 0 || character != '0' ? 1 : 0;
            } else if ((character == '.' || character == ',') && markAt < 0) {
                markAt = i;
            } else {
                break;
            }
        }
        int decimals = markAt < 0 ? 0 : i - markAt - 1;
        int power = i == to ? 0 : power(text, i, to);
        if (i - first == (markAt < 0 ? 0 : 1)
                || significant > MOST_DIGITS
                || Math.abs(power) + decimals > MOST_EXPONENT) {
            return false;
        }
        mark = markAt < 0 ? 0 : text.charAt(markAt);
        markMayGroup =
                i == to && decimals == GROUP && markAt > first && markAt <= first + GROUP && text.charAt(first) != '0';
        set(negative, value, power - decimals);
        return true;
    }

    /** The exponent after an e, or more than any that is allowed if the text is something else. */
    private static int power(String text, int from, int to) {
        char sign = from + 1 < to ? text.charAt(from + 1) : 'e';
        int first = from + (sign == '-' || sign == '+' ? 2 : 1);
        int power = (text.charAt(from) == 'e' || text.charAt(from) == 'E') && first < to ? 0 : MOST_EXPONENT + 1;
        for (int i = first; i < to && power <= MOST_EXPONENT; i++) {
            int digit = text.charAt(i) - '0';
            power = digit >= 0 && digit <= 9 ? 10 * power + digit : MOST_EXPONENT + 1;
        }
        return sign == '-' ? -power : power;
    }

    char mark() {
        return mark;
    }

    /** Whether the mark could also part thousands, as in 1,200. */
    boolean markMayGroup() {
        return markMayGroup;
    }

    void set(boolean isNegative, long unsignedDigits, int powerOfTen) {
        negative = isNegative;
        digits = unsignedDigits;
        exponent = powerOfTen;
        decimal = null;
        fraction = null;
    }

    void set(BigFraction number) {
        set(false, 0, 0);
        try {
            decimal = new BigDecimal(number.getNumerator()).divide(new BigDecimal(number.getDenominator()));
        } catch (ArithmeticException endless) {
            fraction = number;
        }
    }

    public void set(Entry other) {
        set(other.negative, other.digits, other.exponent);
        decimal = other.decimal;
        fraction = other.fraction;
        line = other.line;
    }

    void setLine(int number) {
        line = number;
    }

    /** Where the number was read. */
    public String place() {
        return "line " + line;
    }

    public int signum() {
        return fraction != null
                ? fraction.signum()
                : decimal != null ? decimal.signum() : digits == 0 ? 0 : negative ? -1 : 1;
    }

    public boolean exceeds(Entry other) {
        return (fraction == null && other.fraction == null
                        ? decimal().compareTo(other.decimal())
                        : exact().subtract(other.exact()).signum())
                > 0;
    }

    /** Becomes the other less itself. */
    public void subtractFrom(Entry other) {
        if (fraction == null && other.fraction == null) {
            decimal = other.decimal().subtract(decimal());
        } else {
            fraction = other.exact().subtract(exact());
        }
    }

    public void multiplyBy(Entry other) {
        if (fraction == null && other.fraction == null) {
            decimal = other.decimal().multiply(decimal());
        } else {
            fraction = other.exact().multiply(exact());
        }
    }

    public BigFraction exact() {
        if (fraction != null) {
            return fraction;
        }
        BigDecimal number = decimal();
        return number.scale() <= 0
                ? BigFraction.of(number.toBigIntegerExact())
                : BigFraction.of(number.unscaledValue(), BigInteger.TEN.pow(number.scale()));
    }

    /** Adds the number, which is not negative, to the open row of a matrix. */
    public void addTo(ScaledMatrix.Builder matrix, int column) {
        if (fraction != null) {
            matrix.add(column, fraction);
        } else if (decimal != null) {
            matrix.add(column, decimal);
        } else {
            matrix.addDecimal(column, digits, exponent);
        }
    }

    private BigDecimal decimal() {
        if (decimal != null) {
            return decimal;
        }
        BigDecimal size = digits >= 0
                ? BigDecimal.valueOf(digits, -exponent)
                : new BigDecimal(BigInteger.valueOf(digits & Long.MAX_VALUE).setBit(Long.SIZE - 1), -exponent);
        return negative ? size.negate() : size;
    }

    /** A growing list of numbers with their lines, which also keeps no object for a short decimal. */
    static final class Store {
        private long[] digits = new long[16];
        private short[] exponents = new short[16];
        private int[] lines = new int[16];
        private final BitSet negative = new BitSet();
        private final Map<Integer, Entry> others = new HashMap<>();

        /** The index is one that was set before, or the next. */
        void set(int index, Entry entry) {
            if (index == digits.length) {
                digits = Arrays.copyOf(digits, 2 * index);
                exponents = Arrays.copyOf(exponents, 2 * index);
                lines = Arrays.copyOf(lines, 2 * index);
            }
            digits[index] = entry.digits;
            exponents[index] = (short) entry.exponent;
            lines[index] = entry.line;
            negative.set(index, entry.negative);
            if (entry.decimal != null || entry.fraction != null) {
                others.computeIfAbsent(index, absent -> new Entry()).set(entry);
            }
        }

        void read(int index, Entry into) {
            Entry other = others.isEmpty() ? null : others.get(index);
            if (other == null) {
                into.set(negative.get(index), digits[index], exponents[index]);
                into.line = lines[index];
            } else {
                into.set(other);
            }
        }
    }
}
