package kexchange.conformance.cases;

import java.util.List;
import java.util.function.Predicate;
import kexchange.conformance.constructions.Shape;
import kexchange.conformance.constructions.Sketch;
import kexchange.support.Dice;
import org.apache.commons.numbers.fraction.BigFraction;

/** A small construction, and the k that it is made for. */
record Planted(Sketch sketch, int k) {
    /**
     * Two talons that would win if B could hold four elements, one more than k² − k + 1: a centre that conflicts with both,
     * a leaf of each, and a member that covers a part of the first. The squares of those sum to less than 2 × 740².
     */
    static Planted clawPastLimit(Dice dice) {
        Sketch claw = new Sketch();
        int shared = dice.between(120, 200);
        int[] talons = {claw.element(740 - shared), claw.element(740)};
        int centre = claw.element(1000);
        for (int talon : talons) {
            claw.conflict(talon, centre);
            claw.conflict(talon, claw.element(dice.between(80, 140)));
        }
        claw.item(shared, talons[0], claw.element(0));
        return new Planted(claw.shuffled(dice), 2);
    }

    /** A gadget whose step conflicts with all that it removes, and has the wanted sizes. */
    static Planted shaped(Dice dice, int k, Predicate<Shape> wanted) {
        Shape shape = dice.pick(
                Shape.all(k).stream().filter(Shape::isLinear).filter(wanted).toList());
        return new Planted(shape.gadget(dice).anchored().sketch(), k);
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
}
