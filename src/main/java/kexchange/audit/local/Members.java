package kexchange.audit.local;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The members of S, numbered by place from the lightest up, and their squared weights as whole numbers. Gains are
 * rounded up to these units and margins down, so that a bound in them never hides an improvement.
 */
final class Members {
    /** Parts of gains are added before they are rounded to α, so they are kept in a finer unit. */
    private static final int FINE_BITS = 16;

    private final List<Integer> byPlace;
    private final int[] places;
    private final List<BigInteger> costs;
    private final BigInteger totalCost;
    private final BigFraction fineUnit;
    private final int droppedBits;

    Members(WeightedSolution weighted) {
        this.byPlace = weighted.solution().stream()
                .boxed()
                .sorted(Comparator.comparing(weighted::weight))
                .toList();
        this.places = new int[weighted.instance().n()];
        Arrays.fill(places, -1);
        for (int place = 0; place < byPlace.size(); place++) {
            places[byPlace.get(place)] = place;
        }
        List<BigFraction> weights = byPlace.stream().map(weighted::weight).toList();
        boolean rounds = weighted.alpha().signum() > 0;
        BigFraction unit =
                rounds ? weighted.alpha() : BigFraction.of(BigInteger.ONE, Numbers.commonDenominator(weights));
        this.fineUnit = unit.divide(1 << FINE_BITS);
        this.droppedBits = rounds ? FINE_BITS : 0;
        this.costs = weights.stream().map(weight -> square(fine(weight))).toList();
        this.totalCost = costs.stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    int count() {
        return byPlace.size();
    }

    int at(int place) {
        return byPlace.get(place);
    }

    /** The place of an element, or -1 if it is not in S. */
    int placeOf(int element) {
        return places[element];
    }

    ElementSet placesOf(ElementSet elements) {
        return ElementSet.of(elements.stream().map(this::placeOf).filter(place -> place >= 0));
    }

    ElementSet at(ElementSet chosenPlaces) {
        return ElementSet.of(chosenPlaces.stream().map(this::at));
    }

    /** The squared weight of the member at a place, exactly. */
    BigInteger cost(int place) {
        return costs.get(place);
    }

    BigInteger totalCost() {
        return totalCost;
    }

    /** A gain in fine units, rounded up. */
    BigInteger fine(BigFraction gain) {
        return Numbers.floor(gain.divide(fineUnit).negate()).negate();
    }

    /** The squared weight of a gain that is given in fine units. */
    BigInteger square(BigInteger fineGain) {
        BigInteger weight = fineGain.shiftRight(droppedBits);
        return weight.multiply(weight);
    }

    /** A difference of squared weights in the units of {@link #cost}, rounded down. */
    BigInteger margin(BigFraction difference) {
        return Numbers.floor(
                difference.divide(fineUnit.multiply(1 << droppedBits).pow(2)));
    }
}
