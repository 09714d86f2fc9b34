/** The built-in monotone submodular functions. */
@NullMarked
package kexchange.problem.objective;

import org.jspecify.annotations.NullMarked;
