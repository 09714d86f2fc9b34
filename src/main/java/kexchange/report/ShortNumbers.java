package kexchange.report;

import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kexchange.audit.proof.SlackLedger;
import kexchange.model.Numbers;
import kexchange.research.roots.PowerSum;
import kexchange.research.roots.RootSum;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** Exact numbers, shortened so that the eye can compare them. Whatever is rounded is marked "≈". */
public final class ShortNumbers {
    private static final int SHORT_FRACTION = 5;

    private static final int SHORT_ROOT = 7;

    private ShortNumbers() {}

    /** The exact number, and a decimal after a fraction or a root. */
    public static String full(RootSum number) {
        return number.rational().map(Numbers::full).orElseGet(() -> number + " (" + rounded(number) + ")");
    }

    /** For a column of a table, where a long fraction would hide its size. */
    public static String tabular(BigFraction number) {
        String brief = Numbers.brief(number);
        return brief.contains("/") && brief.length() > SHORT_FRACTION ? rounded(number) : brief;
    }

    public static String tabular(PowerSum number) {
        return number.rational().map(ShortNumbers::tabular).orElseGet(() -> rounded(number.approximation()));
    }

    /** Each element with its weight, in the order ≺. */
    public static String withWeights(Map<Integer, RootSum> weights, Names names) {
        return weights.entrySet().stream()
                .map(weight -> names.of(weight.getKey()) + ": " + compact(weight.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** An entry's share of the whole, such as "12.5%"; empty if it has none. */
    public static Optional<String> percent(SlackLedger.Entry entry, SlackLedger ledger) {
        if (ledger.whole().signum() <= 0 || entry.amount().signum() <= 0) {
            return Optional.empty();
        }
        BigFraction share = entry.amount().divide(ledger.whole()).multiply(100);
        return Optional.of(share.bigDecimalValue(1, RoundingMode.HALF_EVEN).toPlainString() + "%");
    }

    /** For a picture, where a long decimal is rounded too. */
    static String compact(BigFraction number) {
        String tabular = tabular(number);
        return tabular.length() <= rounded(number).length() ? tabular : rounded(number);
    }

    static String compact(RootSum number) {
        return number.rational()
                .map(ShortNumbers::compact)
                .orElseGet(() -> number.toString().length() <= SHORT_ROOT ? number.toString() : rounded(number));
    }

    /** "= 2" or "≈ 0.3333". */
    static String equalTo(PowerSum number) {
        String compact = number.rational().map(ShortNumbers::compact).orElseGet(() -> tabular(number));
        return compact.startsWith("≈") ? "≈ " + compact.substring(1) : "= " + compact;
    }

    /** A root is cut off after enough places for its first digits to show, however small it is. */
    private static String rounded(RootSum number) {
        return rounded(number.bound(70 + 4 * number.toString().length(), -1));
    }

    private static String rounded(BigFraction number) {
        return "≈" + Numbers.decimal(number);
    }
}
