package kexchange.problem.objective;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.model.Numbers;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.Terms;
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
    private final ScaledMatrix amounts;

    /** Takes a row of amounts for each element, with a column for each feature. */
    public Concave(Shape shape, ScaledMatrix amounts, Names features) {
        this(shape, features, amounts.withoutZeros());
    }

    /** Takes each element's amounts, by the index of the feature. An amount that is left out is 0. */
    public Concave(Shape shape, List<Map<Integer, BigFraction>> amounts, Names features) {
        this(shape, NonNegative.matrix(amounts, features.size(), "features"), features);
    }

    private Concave(Shape shape, Names features, ScaledMatrix positive) {
        super(positive.incidence(), new Decimals(Stream.of(positive.greatest())));
        this.shape = shape;
        this.features = features;
        this.amounts = positive;
    }

    public Shape shape() {
        return shape;
    }

    public Names features() {
        return features;
    }

    public BigFraction amount(int element, int feature) {
        return amounts.get(element, feature);
    }

    @Override
    BigInteger units(int feature, List<Integer> chosen) {
        ScaledMatrix.Total sum = amounts.total();
        chosen.forEach(e -> sum.add(e, amounts.columns(e).positionOf(feature)));
        BigFraction fraction = sum.value();
        BigInteger total = fraction.getNumerator().abs();
        BigInteger denominator = Numbers.denominator(fraction);
        return shape == Shape.SQRT
                ? decimals.sqrt(total, denominator)
                : decimals.logarithm(bits -> Enclosure.ln(total.add(denominator), denominator, bits));
    }

    @Override
    public Optional<Terms> asTerms() {
        Terms.Shape curve = shape == Shape.SQRT ? Terms.Shape.SQRT : Terms.Shape.LOG1P;
        return Optional.of(new Terms(curve, features, amounts, List.of(), greatestRepair()));
    }

    @Override
    public String type() {
        return TYPE;
    }
}
