/** The searches for the first improving replacement. */
@NullMarked
package kexchange.solve.fast.search;

import org.jspecify.annotations.NullMarked;
