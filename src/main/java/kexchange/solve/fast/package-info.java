/**
 * The fast engine: Algorithm 2's canonical run without trying every replacement. proofs-notes/fast-engine.md proves
 * that nothing it skips could be the next step. F1, F2 and so on, here and in the packages below, are its lemmas.
 *
 * <p>{@code ReplacementSearch} asks for each size in turn. {@code AdditionSearch} grows the sets A, {@code
 * RemovalSearch} finds a B for each, and {@code PieceSearch} combines small sets while a limit or a budget ties all
 * elements together. They see the system only as {@code Conflicts} and the objective only as {@code Marginals}.
 */
@NullMarked
package kexchange.solve.fast;

import org.jspecify.annotations.NullMarked;
