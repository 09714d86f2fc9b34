/** Constructions for what chance almost never gives: each shape of step, chains of steps, and traps of any size. */
@NullMarked
package kexchange.conformance.constructions;

import org.jspecify.annotations.NullMarked;
