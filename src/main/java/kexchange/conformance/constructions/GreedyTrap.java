package kexchange.conformance.constructions;

import java.util.stream.IntStream;
import kexchange.support.Labelled;

/** Sketches on which a simpler algorithm than Algorithm 2 breaks the bound on the ratio. */
public enum GreedyTrap implements Labelled {
    /** Greedy takes a centre that blocks k rivals and makes its own double worthless: a ratio of nearly k + 1. */
    GREEDY(2),
    /** The same, where it also defeats swaps of one element. */
    SWAPS(3),
    /** For a linear f greedy has the ratio k, which breaks the bound from k = 4. */
    LINEAR_GREEDY(4),
    /** Taking whatever fits takes light elements that each block a heavy one. */
    FIRST_FIT(1),
    /** Taking whatever fits, the best singletons first, takes many elements that cover one item. */
    SORTED_FIT(1);

    private static final int WORTH = 1000;
    private static final int PAIRS = 4;

    private final int k;

    GreedyTrap(int k) {
        this.k = k;
    }

    public int k() {
        return k;
    }

    public Sketch sketch() {
        Sketch bait = new Sketch();
        if (k > 1) {
            int centre = bait.element(this == LINEAR_GREEDY ? WORTH + 1 : 1);
            IntStream.range(0, k).forEach(rival -> bait.conflict(centre, bait.element(WORTH)));
            if (this != LINEAR_GREEDY) {
                bait.item(WORTH, centre, bait.element(0));
            }
            return bait;
        }
        int[] blockers = IntStream.range(0, PAIRS).map(pair -> bait.element(1)).toArray();
        IntStream.of(blockers).forEach(blocker -> bait.conflict(blocker, bait.element(WORTH)));
        if (this == SORTED_FIT) {
            bait.item(WORTH, blockers);
        }
        return bait;
    }
}
