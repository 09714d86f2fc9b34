/** The one way to an optimum or a bound: the solvers suggest, and the audit says what their prices prove. */
@NullMarked
package kexchange.optimum;

import org.jspecify.annotations.NullMarked;
