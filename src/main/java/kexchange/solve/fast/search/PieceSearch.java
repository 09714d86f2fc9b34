package kexchange.solve.fast.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.PricedWeights;
import kexchange.support.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first improving set of one size while something wide, such as a limit on the number chosen, ties all
 * elements together. With that tie priced or ignored, a replacement falls into connected <em>pieces</em> whose gains
 * add up. So the pieces are listed one by one, and only the combinations with a positive sum are tried (F18).
 */
final class PieceSearch {
    /** So low that no other pieces could make up for it. */
    private static final long HOPELESS = -(1L << 61);

    private final SearchState state;
    private final AddableElements candidates;
    private final PricedWeights weights;
    private final PartialReplacement relaxed;
    private final RemovalSearch removals;
    private final AdditionSearch additions;
    private final FirstRemoval firstRemoval;
    private final Deadline deadline;
    private boolean pricesAreStale = true;

    /** A connected set, the rank of its heaviest element, and no less than its gain with prices. */
    private record Piece(ElementSet elements, int rank, long gain) {}

    /** The pieces of up to half the size, by rank. A set has at most one larger piece, so those need not be kept. */
    private final List<Piece> small = new ArrayList<>();
    /** By number of elements and index: the greatest gain of small pieces from there on with so many in all. */
    private long[][] mostFrom = {};

    private final IntStack chosen = new IntStack();
    private int @Nullable [] first;

    PieceSearch(SearchState state, FirstRemoval firstRemoval, Deadline deadline) {
        this.state = state;
        this.firstRemoval = firstRemoval;
        this.deadline = deadline;
        candidates = state.candidates;
        weights = PricedWeights.forPrices(candidates, state.solution);
        relaxed = state.newTrial(weights);
        removals = new RemovalSearch(state, relaxed, deadline);
        additions = new AdditionSearch(state, relaxed, removals, deadline);
    }

    void noteStep() {
        pricesAreStale = true;
    }

    /** False only if the candidate cannot improve on its own. */
    boolean mayImproveAlone(int candidate) {
        updatePrices();
        if (!relaxed.affords(candidate, weights.credit())) {
            return false;
        }
        relaxed.addCredit(weights.credit());
        relaxed.add(candidate);
        relaxed.removeBlockersOf(candidate);
        boolean may = removals.roughGainAtMost(0, 0) > 0;
        relaxed.undoTo(0);
        relaxed.retract(candidate);
        relaxed.addCredit(-weights.credit());
        return may;
    }

    /** The first improving replacement of this size, or null. No smaller replacement may improve. */
    @Nullable
    Replacement first(int size) {
        updatePrices();
        first = null;
        small.clear();
        for (int part = 1; 2 * part <= size; part++) {
            forEachPiece(part, (size - part) * weights.greatestReachFrom(0), small::add);
        }
        small.sort(Comparator.comparingInt(Piece::rank));
        tabulate(size);
        combine(size, weights.credit(), 0);
        for (int part = size / 2 + 1; part <= size; part++) {
            int rest = size - part;
            forEachPiece(part, mostFrom[rest][0], piece -> tryWith(piece, rest, weights.credit(), 0));
        }
        return first == null ? null : firstRemoval.adding(ElementSet.of(first));
    }

    private void updatePrices() {
        if (pricesAreStale) {
            weights.reprice(state.resources);
            pricesAreStale = false;
        }
    }

    /** Visits the pieces of one size that could be part of an improvement in which the other pieces gain so much. */
    private void forEachPiece(int size, long fromOthers, Consumer<Piece> action) {
        long help = weights.credit() + fromOthers;
        relaxed.addCredit(help);
        int[] roots = IntStream.range(0, candidates.size()).map(candidates::at).toArray();
        additions.search(size, roots, root -> {
            long gain = removals.gainAtMost(0, 0);
            if (gain > 0) {
                action.accept(new Piece(ElementSet.of(relaxed.addedSet()), candidates.rankOf(root), gain - help));
            }
        });
        relaxed.addCredit(-help);
    }

    private void tabulate(int size) {
        mostFrom = new long[size + 1][small.size() + 1];
        for (int count = 1; count <= size; count++) {
            long[] most = mostFrom[count];
            most[small.size()] = HOPELESS;
            for (int index = small.size() - 1; index >= 0; index--) {
                most[index] = Math.max(most[index + 1], mostWith(index, count));
            }
        }
    }

    /** The greatest gain of so many elements, with this small piece and later ones. */
    private long mostWith(int index, int count) {
        Piece piece = small.get(index);
        int rest = count - piece.elements().size();
        return rest < 0 || mostFrom[rest][index + 1] == HOPELESS ? HOPELESS : piece.gain() + mostFrom[rest][index + 1];
    }

    /** Completes the chosen elements with small pieces, from an index on. */
    private void combine(int missing, long gain, int from) {
        deadline.spend(1);
        int tried = 0;
        for (int index = from; gain + mostFrom[missing][index] > 0; index++) {
            if (gain + mostWith(index, missing) > 0) {
                Piece piece = small.get(index);
                // The bound without prices can end the loop, but it is slow, so it is tried at turns 1, 2, 4 and so on.
                if (Integer.bitCount(++tried) == 1 && !firstRemoval.mayImprove(chosen, missing, piece.rank())) {
                    return;
                }
                tryWith(piece, missing - piece.elements().size(), gain, index + 1);
            }
        }
    }

    private void tryWith(Piece piece, int missing, long gain, int from) {
        if (!fits(piece)) {
            return;
        }
        piece.elements().forEach(chosen::push);
        if (missing > 0) {
            combine(missing, gain + piece.gain(), from);
        } else {
            int[] added = chosen.toSortedArray();
            if ((first == null || Arrays.compare(added, first) < 0) && firstRemoval.improves(chosen)) {
                first = added;
            }
        }
        for (int count = piece.elements().size(); count > 0; count--) {
            chosen.pop();
        }
    }

    private boolean fits(Piece piece) {
        for (int element : piece.elements()) {
            for (int index = 0; index < chosen.size(); index++) {
                if (chosen.get(index) == element || state.conflicts.clash(chosen.get(index), element)) {
                    return false;
                }
            }
        }
        return true;
    }
}
