/** What the searches ask of the independence system, for each kind of structure. */
@NullMarked
package kexchange.solve.fast.conflicts;

import org.jspecify.annotations.NullMarked;
