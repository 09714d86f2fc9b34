package kexchange.support.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import kexchange.model.Numbers;
import kexchange.support.BadInput;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads "12", "0.25", "1e-3" or "3/7" exactly, never through a double. */
public final class NumberText {
    /** The most digits in the numerator or denominator of an instance's number. */
    public static final int MOST_DIGITS = 1000;

    private static final int DIGITS_OF_A_LONG = 18;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]++)?");

    private NumberText() {}

    /** A non-negative number, or a {@link BadInput} at the place. */
    public static BigFraction parse(String text, Supplier<String> place) {
        return parse(text, MOST_DIGITS, place);
    }

    public static BigFraction parse(String text, int mostDigits, Supplier<String> place) {
        if (text.length() <= Math.min(mostDigits, DIGITS_OF_A_LONG) && isDigits(text)) {
            return BigFraction.of(Long.parseLong(text));
        }
        String[] parts = text.split("/", 2);
        BigFraction number = decimal(parts[0].strip(), text, mostDigits, place);
        if (parts.length == 2) {
            BigFraction denominator = decimal(parts[1].strip(), text, mostDigits, place);
            if (denominator.signum() == 0) {
                throw new BadInput(place.get(), Spelling.quote(text) + " divides by zero");
            }
            number = number.divide(denominator);
        }
        if (number.signum() < 0) {
            throw new BadInput(place.get(), Spelling.quote(text) + " is negative; numbers must be 0 or more");
        }
        if (Math.max(digits(number.getNumerator()), digits(number.getDenominator())) > mostDigits) {
            throw tooLong(text, mostDigits, place);
        }
        return number;
    }

    /** A number that may be negative. */
    public static BigFraction parseSigned(String text, Supplier<String> place) {
        String bare = text.strip();
        return bare.matches("-[0-9.].*") ? parse(bare.substring(1), place).negate() : parse(bare, place);
    }

    /**
     * Whether two numbers differ by at most a millionth of the largest of them and a given size. That is the last digit of a
     * float, or of a number printed with six decimals.
     */
    public static boolean differOnlyByRounding(BigFraction one, BigFraction other, BigFraction size) {
        BigFraction scale = Numbers.max(size.abs(), Numbers.max(one.abs(), other.abs()));
        return scale.subtract(one.subtract(other).abs().multiply(1_000_000)).signum() >= 0;
    }

    /** Whether the text seems to spell a square root. */
    public static boolean hasRoot(String text) {
        return text.contains("√") || text.toLowerCase(Locale.ROOT).contains("sqrt");
    }

    /** Whether the text is one or more of the digits 0 to 9. */
    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static BigFraction decimal(String part, String text, int mostDigits, Supplier<String> place) {
        if (!DECIMAL.matcher(part).matches()) {
            if (hasRoot(text)) {
                throw new BadInput(
                        place.get(),
                        Spelling.quote(text) + " has a square root, which only the command gap reads, and only in a"
                                + " JSON file, as a weight of a linear objective or as a claim's ratio; otherwise"
                                + " write a decimal or a fraction");
            }
            throw new BadInput(
                    place.get(),
                    Spelling.quote(text) + " is not a number; write an integer, a decimal or a fraction such as 3/7");
        }
        // Sizes are judged before any power of ten is built, so that 1e999999999 is refused at once.
        if (part.length() > 2 * mostDigits) {
            throw tooLong(text, mostDigits, place);
        }
        BigDecimal decimal;
        try {
            decimal = new BigDecimal(part);
        } catch (NumberFormatException exponentTooLarge) {
            throw tooLong(text, mostDigits, place);
        }
        if (Math.abs((long) decimal.scale()) > 2L * mostDigits) {
            throw tooLong(text, mostDigits, place);
        }
        return decimal.scale() <= 0
                ? BigFraction.of(decimal.toBigIntegerExact())
                : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    private static int digits(BigInteger number) {
        return new BigDecimal(number).precision();
    }

    private static BadInput tooLong(String text, int mostDigits, Supplier<String> place) {
        return new BadInput(
                place.get(), Spelling.quote(text) + " is past the limit of " + mostDigits + " digits, written out");
    }
}
