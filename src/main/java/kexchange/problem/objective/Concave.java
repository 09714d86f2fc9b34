package kexchange.problem.objective;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.support.Labelled;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** The sum, over features, of a concave function of the chosen elements' total. */
public final class Concave extends RoundedSum {
    public static final String TYPE = "concave";

    /** The concave function. */
    public enum Shape implements Labelled {
        SQRT,
        LOG1P
    }

    private final Shape shape;
    private final Names features;
    private final BigInteger denominator;

    /** Each element's positive amounts by feature, times the denominator. */
    private final List<Map<Integer, BigInteger>> amounts;

    /** Takes each element's amounts, by the index of the feature. An amount that is left out is 0. */
    public Concave(Shape shape, List<Map<Integer, BigFraction>> amounts, Names features) {
        super(
                Incidence.ofKeys(amounts.stream().map(Concave::positive).toList(), features.size()),
                new Decimals(all(amounts)));
        amounts.forEach(own -> NonNegative.all(own.values(), "features"));
        this.shape = shape;
        this.features = features;
        this.denominator = Numbers.commonDenominator(all(amounts).toList());
        this.amounts = amounts.stream().map(this::scaled).toList();
    }

    public Shape shape() {
        return shape;
    }

    public Names features() {
        return features;
    }

    public BigFraction amount(int element, int feature) {
        return BigFraction.of(whole(element, feature), denominator);
    }

    @Override
    BigInteger units(int feature, List<Integer> chosen) {
        BigInteger total = chosen.stream().map(e -> whole(e, feature)).reduce(BigInteger.ZERO, BigInteger::add);
        return shape == Shape.SQRT
                ? decimals.sqrt(total, denominator)
                : decimals.logarithm(bits -> Enclosure.ln(total.add(denominator), denominator, bits));
    }

    @Override
    public String type() {
        return TYPE;
    }

    private BigInteger whole(int element, int feature) {
        return amounts.get(element).getOrDefault(feature, BigInteger.ZERO);
    }

    private Map<Integer, BigInteger> scaled(Map<Integer, BigFraction> own) {
        Map<Integer, BigInteger> whole = new HashMap<>();
        own.forEach((feature, amount) -> whole.put(feature, Numbers.floor(amount.multiply(denominator))));
        return whole;
    }

    private static ElementSet positive(Map<Integer, BigFraction> own) {
        return ElementSet.of(own.keySet())
                .filter(feature -> own.getOrDefault(feature, BigFraction.ZERO).signum() > 0);
    }

    private static Stream<BigFraction> all(List<Map<Integer, BigFraction>> amounts) {
        return amounts.stream().flatMap(own -> own.values().stream());
    }
}
