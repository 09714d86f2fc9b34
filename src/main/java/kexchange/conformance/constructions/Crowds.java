package kexchange.conformance.constructions;

import java.util.stream.IntStream;
import kexchange.support.Dice;

/**
 * Makes sketches in which a centre has hundreds of neighbours, and only k of them, the talons, can together replace it.
 * The rest are decoys, which find any cap on the neighbours kept or on the sets tried.
 *
 * <p>A talon weighs 10, and the centre just less than √k times that. Most decoys weigh about 13 and take the place of two
 * talons: they come first by weight, yet one falls just short of the centre even with a third talon.
 */
final class Crowds {
    private static final int UNIT = TiedGadget.UNIT;
    private static final int TALON = 10 * UNIT;

    /** Three crowds fit into the top rung, each with over 300 decoys that outweigh the talons. */
    private static final int SIZE = 430;

    /** The centre, a leaf, the leaf's rival, and the last element to cover the common item. */
    private static final int OTHERS = 4;

    private Crowds() {}

    /**
     * For k = 2 the talons stand last in the first crowd, first in the second, and amid the third. For k = 3 they have
     * decoys on both sides, so that a short key for the sets already tried confuses them with others.
     */
    static Sketch sketch(int n, int k, boolean linear, Dice dice) {
        Sketch crowds = new Sketch();
        int count = Math.max(1, n / SIZE);
        for (int crowd = 0; crowd < count; crowd++) {
            int decoys = n / count - k - OTHERS;
            int centre = crowds.element(k == 2 ? 14 * UNIT : 165 * UNIT / 10);
            int leaf = crowds.element(UNIT);
            int[] sides = IntStream.range(0, k)
                    .map(side -> crowds.resource(1, centre))
                    .toArray();
            int common = crowds.item(linear ? 0 : UNIT / 20, centre);
            // A search that starts from this third talon meets most pairs of decoys before the other two.
            IntStream.of(sides).skip(2).forEach(side -> crowds.use(crowds.element(TALON), side));
            int place = k > 2 ? decoys * 3 / 4 : new int[] {decoys, 0, decoys / 2}[crowd % 3];
            for (int i = 0; i <= decoys; i++) {
                if (i == place) {
                    IntStream.of(sides).limit(2).forEach(side -> crowds.use(crowds.element(TALON), side));
                    // Once the talons are in, the leaf's rival and the last to cover the common item must be noticed.
                    crowds.conflict(leaf, crowds.size() - 1);
                    crowds.conflict(leaf, crowds.element(UNIT / 2));
                    crowds.cover(crowds.element(0), common);
                }
                if (i < decoys) {
                    boolean heavy = i % 8 > 0;
                    int decoy = crowds.element(
                            heavy ? dice.between(129 * UNIT / 10, 13 * UNIT) : dice.between(UNIT, 8 * UNIT));
                    crowds.cover(decoy, common);
                    dice.choose(heavy ? 2 : 1, 2).forEach(side -> crowds.use(decoy, sides[side]));
                }
            }
        }
        return crowds;
    }
}
