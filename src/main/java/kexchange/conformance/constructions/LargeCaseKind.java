package kexchange.conformance.constructions;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.model.Numbers;
import kexchange.support.Dice;
import kexchange.support.Labelled;

/** The constructions of the ladder, each of which comes in any size. */
public enum LargeCaseKind implements Labelled {
    /** Short steps that enable one another from afar. */
    CHAINS,
    /** The same with resources pooled, so that several members of A and of B meet on one. */
    POOLS,
    /** Chains that come last, by index and by weight, after a step for nearly every element. */
    LATE,
    /** An element with hundreds of neighbours, of which only k can replace it. */
    CROWD,
    /** Steps that add three elements, improve at the same time and overlap, so that each spoils others. */
    RIVALS,
    /** Exactly n elements and items and half as many resources, each of which decides something. */
    PAIRS,
    /** One resource and one item that nearly all of a large solution shares. */
    LOAD;

    private static final int UNIT = TiedGadget.UNIT;

    /** The size of a small part: a ring of rivals, or what a capacity leaves out. */
    private static final int FEW = 6;

    /** Empty if the types cannot express it. */
    public Optional<TestCase> make(int n, int k, Types types, Dice dice) {
        boolean linear = types.objective().equals("linear");
        // Small gadgets, so that many fit, and for k > 2 long ones, so that A spans many hops.
        Predicate<Shape> brief = shape -> shape.added() == k
                && shape.removed() <= k + 1
                && shape.needless() <= 1
                && shape.link().isChain() == (k > 2);
        Sketch sketch = switch (this) {
            case CHAINS -> new Chains(k, linear, brief, dice).sketch(n);
            case POOLS -> new Chains(k, linear, brief, dice).sketch(n).pooled(dice);
            case LATE -> late(n, new Chains(k, linear, brief, dice).sketch(Math.max(n / 10, 2 * FEW)), dice);
            case CROWD -> Crowds.sketch(n, k, linear, dice);
            case RIVALS -> rivals(n, dice);
            case PAIRS -> pairs(n, linear, dice);
            case LOAD -> load(n, linear, dice);
        };
        return SketchEncoder.inUnits(sketch, k, types, dice);
    }

    private static Sketch late(int n, Sketch traps, Dice dice) {
        Sketch late = new Sketch();
        long heavy = Numbers.floor(traps.bestValue()).longValueExact();
        while (late.size() + traps.size() < n) {
            late.resource(1, late.element(heavy + dice.between(1, 10 * UNIT)));
        }
        late.append(traps);
        return late;
    }

    /**
     * Rings of members, each with a rival of its own and one that it shares with the next. Members weigh about 12 and
     * rivals about 10, so three rivals beat two members and two never do. The members come first.
     */
    private static Sketch rivals(int n, Dice dice) {
        Sketch rivals = new Sketch();
        int members = n / 3;
        IntStream.range(0, members).forEach(member -> rivals.element(dice.between(115 * UNIT / 10, 12 * UNIT)));
        for (int rival : dice.shuffled(IntStream.range(0, 2 * members).boxed().toList())) {
            int e = rivals.element(dice.between(10 * UNIT, 11 * UNIT));
            int member = rival / 2;
            rivals.conflict(e, member);
            if (rival % 2 == 1) {
                int first = member / FEW * FEW;
                rivals.conflict(e, member + 1 < Math.min(first + FEW, members) ? member + 1 : first);
            }
        }
        return rivals;
    }

    /** The first and the last element win their pairs, and the start is neither. A winner covers its loser's item. */
    private static Sketch pairs(int n, boolean linear, Dice dice) {
        Sketch pairs = new Sketch();
        for (int first = 0; first < n; first += 2) {
            int[] pair = IntStream.range(first, Math.min(first + 2, n)).toArray();
            int winner = first == 0 ? 0 : first + 2 >= n ? n - 1 : first + dice.roll(2);
            for (int e : pair) {
                pairs.element((e != winner ? 1 : first == 2 ? 4 : 2) * UNIT + dice.roll(UNIT));
            }
            pairs.resource(1, pair);
            if (!linear) {
                IntStream.of(pair).forEach(e -> pairs.cover(winner, pairs.ownItem(e)));
            }
        }
        return pairs;
    }

    /** A sixth of the elements lack the item, so that a miscount of its coverers changes who is left out. */
    private static Sketch load(int n, boolean linear, Dice dice) {
        Sketch load = new Sketch();
        int[] all = IntStream.range(0, n)
                .map(e -> load.element(dice.between(10 * UNIT, 20 * UNIT)))
                .toArray();
        load.resource(n - FEW, all);
        load.item(linear ? 0 : UNIT, IntStream.of(all).limit(n * 5L / 6).toArray());
        return load;
    }
}
