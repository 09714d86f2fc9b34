package kexchange.conformance.cases;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.conformance.constructions.Sketch;
import kexchange.support.Dice;
import org.apache.commons.numbers.fraction.BigFraction;

/** A small construction, and the k that it is made for. */
record Planted(Sketch sketch, int k) {
    private static final int CENTRE_WEIGHT = 1000;

    static Planted clawAdding(Dice dice, int added) {
        return claw(dice, added, dice.roll(added), false);
    }

    static Planted clawRemoving(Dice dice, int removed) {
        return claw(dice, removed <= 3 ? 2 : 3, removed - 1, false);
    }

    /** A claw that would win if B could hold one element more than k² − k + 1. */
    static Planted clawPastLimit(Dice dice) {
        return claw(dice, 2, 2, true);
    }

    /** Two talons whose squares, of about twice so many bits, sum to the centre's, or to one more or one less. */
    static Planted nearTie(Dice dice, int bits) {
        BigFraction t = BigFraction.of(WeightSampler.ofBits(Math.max(4, bits / 2), dice));
        BigFraction big = t.multiply(t).multiply(2);
        List<BigFraction> weights = dice.pick(List.of(
                List.of(big, big.subtract(1), t.multiply(2)),
                List.of(big.add(1), big, t.multiply(2)),
                List.of(
                        big.add(t.multiply(2)).add(1),
                        big.add(t.multiply(2)),
                        t.multiply(2).add(1))));
        Sketch claw = new Sketch();
        weights.forEach(claw::element);
        claw.conflict(0, 1);
        claw.conflict(0, 2);
        return new Planted(claw.shuffled(dice), 2);
    }

    /**
     * A heavy centre, light leaves, and k talons that each conflict with the centre and with their share of the leaves.
     * The run takes the centre and the leaves; only all talons together then outweigh them. A shadow is one more leaf,
     * which conflicts with nothing but covers a part of the first talon's worth.
     */
    private static Planted claw(Dice dice, int k, int leafCount, boolean shadowed) {
        Sketch claw = new Sketch();
        int[] leaves =
                IntStream.range(0, leafCount).map(leaf -> dice.between(80, 160)).toArray();
        long shadow = shadowed ? dice.between(120, 200) : 0;
        long removed = (long) CENTRE_WEIGHT * CENTRE_WEIGHT
                + shadow * shadow
                + Arrays.stream(leaves).map(weight -> weight * weight).sum();
        long talonWeight = BigInteger.valueOf(removed / k).sqrt().longValueExact() + dice.between(1, 40);
        IntStream.range(0, k).forEach(talon -> claw.element(talon == 0 ? talonWeight - shadow : talonWeight));
        int centre = claw.element(CENTRE_WEIGHT);
        IntStream.range(0, k).forEach(talon -> claw.conflict(centre, talon));
        IntStream.range(0, leafCount).forEach(leaf -> claw.conflict(leaf % k, claw.element(leaves[leaf])));
        if (shadowed) {
            claw.item(shadow, 0, claw.element(0));
        }
        return new Planted(claw.shuffled(dice), k);
    }
}
