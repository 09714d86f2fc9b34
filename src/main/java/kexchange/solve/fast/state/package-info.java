/** What the searches work on: the solution, the candidates and the replacement that is being built. */
@NullMarked
package kexchange.solve.fast.state;

import org.jspecify.annotations.NullMarked;
