/** Reads one result from elsewhere, and judges it by the rules. */
@NullMarked
package kexchange.judge;

import org.jspecify.annotations.NullMarked;
