/** The built-in k-exchange systems. */
@NullMarked
package kexchange.problem.system;

import org.jspecify.annotations.NullMarked;
