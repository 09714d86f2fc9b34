/** What the searches ask of the objective, for each kind of structure. */
@NullMarked
package kexchange.solve.fast.marginals;

import org.jspecify.annotations.NullMarked;
