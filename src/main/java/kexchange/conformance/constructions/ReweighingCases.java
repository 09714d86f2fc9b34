package kexchange.conformance.constructions;

import java.math.BigInteger;
import java.util.stream.IntStream;
import kexchange.audit.WeightedSolution;
import kexchange.support.Dice;

/** Small sketches in which a step changes the weights of elements that it neither adds afresh nor drops. */
final class ReweighingCases {
    private ReweighingCases() {}

    /**
     * The member weighs 9,200 + 3,800. Putting it back after the heir lowers it to 9,200 and lifts the heir to 13,500,
     * which improves. The rivals, whose squares sum to 9,500², beat the member only then.
     */
    static Sketch handover(int k, Dice dice) {
        Sketch sketch = new Sketch();
        int member = sketch.element(9200);
        int heir = sketch.element(0);
        sketch.item(3800, member, heir);
        sketch.item(9700, sketch.element(0), heir);
        int rivals = dice.oneIn(3) ? 1 : k;
        long weight = BigInteger.valueOf(9500 * 9500 / rivals).sqrt().longValueExact();
        IntStream.range(0, rivals).forEach(rival -> sketch.conflict(member, sketch.element(weight)));
        return sketch.shuffled(dice);
    }

    /**
     * Several holders, worth up to 2,000 each, cover one item worth 5,000, which counts for the first of them under ≺.
     * Every other one enters late, once a rival of 9,500 has removed its blocker of 9,000, so ≺ is not index order. A
     * rival of 8,000 removes any holder, and one of 4,000 only a holder for which the item does not count.
     */
    static Sketch succession(int k, Dice dice) {
        Sketch sketch = new Sketch();
        int count = dice.oneIn(2) ? 3 : (int) WeightedSolution.mostRemoved(k) + 2;
        int[] blockers =
                IntStream.range(0, count / 2).map(i -> sketch.element(9000)).toArray();
        int[] holders = IntStream.range(0, count)
                .map(i -> sketch.element(dice.between(1000, 2000)))
                .toArray();
        sketch.cover(sketch.element(0), sketch.item(5000, holders));
        for (int i = 0; i < blockers.length; i++) {
            sketch.conflict(blockers[i], holders[2 * i + 1]);
            sketch.conflict(blockers[i], sketch.element(9500));
        }
        boolean allGo = dice.oneIn(2);
        for (int i = 0; i < count; i++) {
            sketch.conflict(holders[i], sketch.element(allGo || i == 0 ? 8000 : 4000));
        }
        return dice.oneIn(3) ? sketch.reversed() : sketch;
    }
}
