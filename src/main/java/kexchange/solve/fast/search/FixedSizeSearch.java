package kexchange.solve.fast.search;

import kexchange.model.Replacement;
import org.jspecify.annotations.Nullable;

/** The replacements that add one fixed number of elements, searched again only where a step has changed something. */
interface FixedSizeSearch {
    /** Notes that replacements which add this candidate may have become improving. */
    void touch(int candidate);

    /** The first improving replacement of this size, or null. No smaller replacement may improve. */
    @Nullable
    Replacement first();
}
