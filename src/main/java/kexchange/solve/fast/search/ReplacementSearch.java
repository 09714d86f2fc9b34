package kexchange.solve.fast.search;

import java.util.ArrayList;
import java.util.List;
import kexchange.model.Replacement;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.PricedWeights;
import kexchange.support.Deadline;
import org.jspecify.annotations.Nullable;

/** Finds the canonical next replacement, trying sizes in ascending order with one search for each. */
public final class ReplacementSearch {
    private final SearchState state;
    private final PartialReplacement trial;
    private final RemovalSearch removals;
    private final AdditionSearch additions;
    private final FirstRemoval firstRemoval;
    private final Deadline deadline;
    /** Made when first needed, which on a sparse instance is never. */
    private @Nullable PieceSearch pieces;
    /** Made when first needed: with a large k, most runs spend long below the top. */
    private final List<FixedSizeSearch> levels = new ArrayList<>();

    public ReplacementSearch(SearchState state, Deadline deadline) {
        this.state = state;
        this.deadline = deadline;
        trial = state.newTrial(PricedWeights.plain(state.candidates, state.solution));
        removals = new RemovalSearch(state, trial, deadline);
        additions = new AdditionSearch(state, trial, removals, deadline);
        firstRemoval = new FirstRemoval(state, trial, removals);
    }

    /** The first improving replacement, or null if the solution is locally optimal. */
    public @Nullable Replacement next() {
        for (int size = 1; size <= state.limits.added(); size++) {
            Replacement replacement = size > 1 && state.isWide()
                    ? pieces().first(size)
                    : level(size).first();
            if (replacement != null) {
                return replacement;
            }
        }
        return null;
    }

    /** Only a removal makes room, so an added element dirties nothing but itself, for its new place in ≺ (F9). */
    public void apply(Replacement replacement) {
        for (FixedSizeSearch level : levels) {
            replacement.add().forEach(level::touch);
            for (int gone : replacement.remove()) {
                state.forEachHelpedBy(gone, level::touch);
            }
        }
        state.apply(replacement);
        if (pieces != null) {
            pieces.noteStep();
        }
    }

    private PieceSearch pieces() {
        if (pieces == null) {
            pieces = new PieceSearch(state, firstRemoval, deadline);
        }
        return pieces;
    }

    private FixedSizeSearch level(int size) {
        if (size > levels.size()) {
            FixedSizeSearch level = size == 1
                    ? new SingleSearch(
                            firstRemoval, candidate -> !state.isWide() || pieces().mayImproveAlone(candidate))
                    : new GroupSearch(size, state.candidates, trial, additions, removals, firstRemoval);
            for (int rank = 0; rank < state.candidates.size(); rank++) {
                level.touch(state.candidates.at(rank));
            }
            levels.add(level);
        }
        return levels.get(size - 1);
    }
}
