/** What a candidate is asked. */
@NullMarked
package kexchange.conformance.protocol;

import org.jspecify.annotations.NullMarked;
