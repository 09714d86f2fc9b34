/** Reads another solver's answer: a result, or a list of names or positions as people and libraries print one. */
@NullMarked
package kexchange.io.answer;

import org.jspecify.annotations.NullMarked;
