package kexchange.research.gap;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Replacement;
import kexchange.research.roots.Ratio;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;
import kexchange.support.Figure;
import org.apache.commons.numbers.fraction.BigFraction;

/** Takes the refutation of a claim, and returns advice if it is narrow: usually a root was typed as a decimal. */
final class RoundedRootAdvice {
    /** A root rounded to four decimals errs by well under this share of its square. */
    private static final BigFraction NARROW = BigFraction.of(1, 1_000);

    private static final int LARGEST_DENOMINATOR = 200;

    private RoundedRootAdvice() {}

    static Optional<String> of(WeighedSwap improvement, RootInstance instance) {
        BigFraction margin = improvement.margin().approximation();
        if (!improvement.potential().isSquare()
                || margin.compareTo(improvement.lost().approximation().multiply(NARROW)) > 0) {
            return Optional.empty();
        }
        Replacement replacement = improvement.replacement();
        return Optional.of("The claim fails by a hair: the margin is only " + Numbers.decimal(margin) + ". "
                + advice(instance, replacement.add().union(replacement.remove())));
    }

    /** For a claimed ratio that is refuted. */
    static Optional<String> of(RootSum claimed, Ratio ratio, RootInstance instance) {
        if (ratio.compareWith(claimed.multiply(BigFraction.ONE.subtract(NARROW))) < 0) {
            return Optional.empty();
        }
        String advice = instance.roots().isPresent()
                ? "A claimed ratio may be written with sqrt; this one is \"" + ratio.text() + "\"."
                : advice(instance, ElementSet.range(instance.base().n()))
                        + " A claimed ratio may have roots too, as in \"1/2 + sqrt(2)\".";
        return Optional.of("The claimed ratio is too high by a hair. " + advice);
    }

    private static String advice(RootInstance instance, ElementSet elements) {
        if (!instance.base().objective().type().equals("linear")) {
            return "If a weight stands for a square root, round it the other way; only a linear objective takes the"
                    + " exact form, such as \"sqrt(1/2)\".";
        }
        return elements.stream()
                .mapToObj(e -> instance.value(ElementSet.of(e))
                        .rational()
                        .flatMap(RoundedRootAdvice::likelySquare)
                        .map(square ->
                                "If the weight of " + instance.base().elements().of(e)
                                        + " stands for a square root, write it exactly, as \"sqrt("
                                        + Numbers.text(square) + ")\"."))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse("If a weight stands for a square root, write it exactly, in the form \"sqrt(1/2)\".");
    }

    /** A simple fraction whose irrational root agrees with a decimal to its last place, too well to be chance. */
    private static Optional<BigFraction> likelySquare(BigFraction weight) {
        int places = Figure.of(weight).exact().replaceFirst("^[^.]*\\.?", "").length();
        // A double's last digits are not to be trusted.
        BigFraction tolerance = weight.multiply(2).divide(BigInteger.TEN.pow(Math.min(places, 14)));
        BigFraction square = weight.pow(2);
        return IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
                .takeWhile(denominator ->
                        tolerance.multiply(20 * denominator * denominator).compareTo(BigFraction.ONE) < 0)
                .mapToObj(denominator -> BigFraction.of(
                        Numbers.floor(square.multiply(denominator).add(BigFraction.of(1, 2))),
                        BigInteger.valueOf(denominator)))
                .filter(near -> near.subtract(square).abs().compareTo(tolerance) < 0
                        && RootSum.sqrt(near).rational().isEmpty())
                .findFirst();
    }
}
