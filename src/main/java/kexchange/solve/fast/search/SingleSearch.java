package kexchange.solve.fast.search;

import java.util.BitSet;
import java.util.function.IntPredicate;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import org.jspecify.annotations.Nullable;

/**
 * The replacements that add one element. Their order is that of the elements, so the search stops at the first find.
 */
final class SingleSearch implements FixedSizeSearch {
    private final FirstRemoval firstRemoval;
    private final IntPredicate mayImprove;
    private final BitSet dirty = new BitSet();
    private int lowestDirty;

    /** @param mayImprove a quick test, false only for a candidate that does not improve */
    SingleSearch(FirstRemoval firstRemoval, IntPredicate mayImprove) {
        this.mayImprove = mayImprove;
        this.firstRemoval = firstRemoval;
    }

    @Override
    public void touch(int candidate) {
        dirty.set(candidate);
        lowestDirty = Math.min(lowestDirty, candidate);
    }

    @Override
    public @Nullable Replacement first() {
        for (int next = dirty.nextSetBit(lowestDirty); next >= 0; next = dirty.nextSetBit(next)) {
            lowestDirty = next;
            Replacement replacement = mayImprove.test(next) ? firstRemoval.adding(ElementSet.of(next)) : null;
            if (replacement != null) {
                return replacement;
            }
            dirty.clear(next);
        }
        return null;
    }
}
