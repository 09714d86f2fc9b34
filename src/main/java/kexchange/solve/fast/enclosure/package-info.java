/**
 * Cheap bounds from both sides on the marginal gains of an objective that is a sum of terms. Levels are counted in
 * longs, and curves are taken in doubles with a proved margin (F13, F14 and F19).
 */
@NullMarked
package kexchange.solve.fast.enclosure;

import org.jspecify.annotations.NullMarked;
