package kexchange.judge;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.model.Numbers;
import kexchange.support.json.Node;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A number that a result states. It is only ever compared with the exact one, and no decision uses it. An integer or a
 * fraction must be exact; a decimal may have been printed from a double.
 *
 * @param isDouble whether it is known to come from a double, however it is written
 */
public record ReportedNumber(String text, BigFraction number, boolean isDouble) {
    private static final BigFraction DOUBLE_ERROR = BigFraction.of(1, 1_000_000_000_000L);

    private static final BigFraction LAST_BITS = BigFraction.of(1, 1L << 52);

    /** As many as C's and C++'s default formats print. */
    private static final int FEWEST_DIGITS = 6;

    /** A negative number is read too, since an overflow gives one and deserves a better message than "unreadable". */
    static ReportedNumber read(Node node, int mostDigits, boolean isDouble) {
        String text = node.numberText().strip();
        boolean negative = text.startsWith("-");
        int digits = Math.min(mostDigits, Math.max(NumberText.MOST_DIGITS, text.length()));
        BigFraction size = NumberText.parse(negative ? text.substring(1) : text, digits, node::path);
        if (text.matches("-\\s*[+-].*")) {
            throw node.error(Spelling.quote(text) + " is not a number");
        }
        return new ReportedNumber(text, negative ? size.negate() : size, isDouble);
    }

    public boolean matches(BigFraction actual) {
        return number.equals(actual) || (isDecimal() && (isWithinDoubleError(actual) || isRoundedFrom(actual)));
    }

    /**
     * What it may stand for: the simplest fraction with the same double, the simplest that rounds to the digits shown,
     * and the number as written.
     */
    List<BigFraction> meanings() {
        if (!isDecimal() || number.signum() <= 0) {
            return List.of(number);
        }
        return Stream.of(number.multiply(LAST_BITS), halfUnit().orElse(BigFraction.ZERO), BigFraction.ZERO)
                .map(error -> simplestBetween(number.subtract(error), number.add(error)))
                .distinct()
                .toList();
    }

    /** Both numbers, and how they were compared. */
    public String against(BigFraction actual) {
        String exact = Numbers.full(actual);
        if (number.equals(actual)) {
            return exact + ", exactly";
        }
        String both = "claimed " + text + ", actual " + exact;
        if (!isDecimal()) {
            return both;
        }
        if (isWithinDoubleError(actual)) {
            return both + "; accepted as printed from a double, being within 1 part in 10^12";
        }
        return isRoundedFrom(actual)
                ? both + "; accepted as printed from a double, being right to the digits shown"
                : both + "; a decimal must be within 1 part in 10^12, or right to " + FEWEST_DIGITS + " or more digits";
    }

    private boolean isDecimal() {
        return isDouble || (!text.contains("/") && text.chars().anyMatch(letter -> ".eE".indexOf(letter) >= 0));
    }

    private boolean isWithinDoubleError(BigFraction actual) {
        return number.subtract(actual).abs().compareTo(actual.abs().multiply(DOUBLE_ERROR)) <= 0;
    }

    private boolean isRoundedFrom(BigFraction actual) {
        return halfUnit()
                .filter(half -> number.subtract(actual).abs().compareTo(half) <= 0)
                .isPresent();
    }

    /** Half a unit of the last digit, if enough are shown. The default formats drop a double's trailing zeros. */
    private Optional<BigFraction> halfUnit() {
        if (text.contains("/") || number.signum() == 0) {
            return Optional.empty();
        }
        BigDecimal shown = new BigDecimal(text.replaceAll("\\s", ""));
        int dropped = Math.max(0, FEWEST_DIGITS - shown.precision());
        return dropped > 0 && !isDouble
                ? Optional.empty()
                : Optional.of(BigFraction.of(10).pow(-shown.scale() - dropped).divide(2));
    }

    /** By continued fractions, for 0 < low ≤ high. */
    private static BigFraction simplestBetween(BigFraction low, BigFraction high) {
        BigFraction whole = BigFraction.of(Numbers.floor(low));
        if (low.equals(high) || low.equals(whole)) {
            return low;
        }
        if (whole.add(1).compareTo(high) <= 0) {
            return whole.add(1);
        }
        return whole.add(simplestBetween(
                        high.subtract(whole).reciprocal(), low.subtract(whole).reciprocal())
                .reciprocal());
    }
}
