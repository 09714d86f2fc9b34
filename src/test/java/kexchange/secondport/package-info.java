/**
 * Two subjects for the conformance kit, written from the manual alone: a fast port of the canonical run and a lazy
 * greedy. Each can be given one planted {@link kexchange.secondport.Bug}.
 */
@NullMarked
package kexchange.secondport;

import org.jspecify.annotations.NullMarked;
