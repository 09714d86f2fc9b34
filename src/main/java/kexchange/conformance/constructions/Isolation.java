package kexchange.conformance.constructions;

import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;

/**
 * Decides whether a tied gadget's step is the only one that improves, but for the same step with more of B put back. It
 * works on bits and longs, since it is asked of thousands of drafts. It only chooses cases, and no verdict rests on it.
 */
final class Isolation {
    private final int n;
    private final int held;
    private final int[] conflicts;
    private final long[] items;
    private final long[] worths;
    private final long[] squares;

    private Isolation(Gadget gadget) {
        Sketch sketch = gadget.sketch();
        Incidence uses = sketch.uses();
        this.n = sketch.size();
        this.held = (int) mask(gadget.step().remove());
        this.conflicts =
                IntStream.range(0, n).map(e -> (int) mask(uses.neighbours(e))).toArray();
        this.items =
                IntStream.range(0, n).mapToLong(e -> mask(sketch.itemsOf(e))).toArray();
        this.worths = IntStream.range(0, sketch.covers().keyCount())
                .mapToLong(item -> sketch.worth(item).getNumerator().longValueExact())
                .toArray();
        this.squares = new long[n];
        for (int x = 0; x < Integer.bitCount(held); x++) {
            squares[x] = gained(1 << x, covered((1 << x) - 1));
        }
    }

    /** The gadget must have whole weights, with B first. */
    static boolean holds(Gadget gadget, int k) {
        Isolation search = new Isolation(gadget);
        int a = (int) mask(gadget.step().add());
        return search.margin(a, search.held, search.held) > 0 && !search.hasOther(0, 0, 0, k, a);
    }

    /** Among the sets that extend this one by up to so many elements from the next on. */
    private boolean hasOther(int a, int forced, int next, int room, int intended) {
        if (improves(a, forced, held & ~forced, (a & intended) == intended)) {
            return true;
        }
        for (int e = next; e < n && room > 0; e++) {
            if ((conflicts[e] & a) == 0
                    && hasOther(a | 1 << e, forced | ((conflicts[e] | 1 << e) & held), e + 1, room - 1, intended)) {
                return true;
            }
        }
        return false;
    }

    /** Whether A improves with these members removed and some of the open ones. */
    private boolean improves(int a, int removed, int open, boolean wholeIsIntended) {
        if (margin(a, removed | open, removed) <= 0) {
            return false;
        }
        int next = Integer.lowestOneBit(open);
        return open == 0
                ? removed != held || !wholeIsIntended
                : improves(a, removed, open ^ next, wholeIsIntended)
                        || improves(a, removed | next, open ^ next, wholeIsIntended);
    }

    /**
     * w²(A) with some members gone, less the squares of those that are paid for. The new elements come first under ≺,
     * since the members have each been moved to its end.
     */
    private long margin(int a, int gone, int paid) {
        long kept = covered(held & ~gone);
        long margin = gained(a & ~held, kept) + gained(a & held, kept | covered(a & ~held));
        for (int rest = paid; rest != 0; rest &= rest - 1) {
            margin -= squares[Integer.numberOfTrailingZeros(rest)];
        }
        return margin;
    }

    private long gained(int set, long before) {
        long sum = 0;
        long taken = before;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            long own = items[Integer.numberOfTrailingZeros(rest)];
            long weight = 0;
            for (long fresh = own & ~taken; fresh != 0; fresh &= fresh - 1) {
                weight += worths[Long.numberOfTrailingZeros(fresh)];
            }
            sum += weight * weight;
            taken |= own;
        }
        return sum;
    }

    private long covered(int set) {
        long covered = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            covered |= items[Integer.numberOfTrailingZeros(rest)];
        }
        return covered;
    }

    private static long mask(ElementSet set) {
        return set.stream().mapToLong(e -> 1L << e).sum();
    }
}
