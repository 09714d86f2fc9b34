/** Searches for good sets, for prices and for the optimum. What they return is a suggestion or their own word. */
@NullMarked
package kexchange.solve.optimum;

import org.jspecify.annotations.NullMarked;
