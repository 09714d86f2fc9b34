/** Draws systems and objectives of every built-in type at random. */
@NullMarked
package kexchange.generator;

import org.jspecify.annotations.NullMarked;
