/** Writes a confirmed local optimum as a theorem that Coq can check without this program. */
@NullMarked
package kexchange.research.coq;

import org.jspecify.annotations.NullMarked;
