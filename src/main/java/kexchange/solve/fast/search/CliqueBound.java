package kexchange.solve.fast.search;

import java.util.BitSet;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.PartialReplacement;
import org.jspecify.annotations.Nullable;

/**
 * Takes a partial replacement, and tries to show that no further elements make it improve, however many. This is what
 * makes a large k feasible on a small instance.
 *
 * <p>The available candidates' squared weights are split among cliques of clashing candidates, of which A can use one
 * member each. If all of a clique share a blocker, its share is set against that blocker's cost. So only the other
 * cliques can raise the gain (F8). Candidates are named by rank here.
 */
final class CliqueBound {
    /** Beyond this the table of clashes is large, and the bound, being global, hardly ever rules anything out. */
    private static final int MAX_CANDIDATES = 4096;
    /** How many misses one hit makes up for. */
    private static final int MISSES_PER_HIT = 16;

    private final SearchState state;
    private final AddableElements candidates;
    private final PartialReplacement trial;
    private final Frontier frontier;

    private final @Nullable BitSet[] clashes;
    private final long[] unsplit;
    private final long[] unspent;
    private final BitSet waiting = new BitSet();
    private final BitSet joinable = new BitSet();
    private final IntStack clique = new IntStack();
    /** Roughly what one evaluation costs, counted in nodes of the search. */
    private final long price;
    /** Rations the evaluations, so that a bound that keeps missing takes a small share of the time. */
    private long credit;

    CliqueBound(SearchState state, PartialReplacement trial, Frontier frontier) {
        this.state = state;
        this.candidates = state.candidates;
        this.trial = trial;
        this.frontier = frontier;
        int size = Math.min(candidates.size(), MAX_CANDIDATES);
        clashes = new BitSet[size];
        unsplit = new long[size];
        unspent = new long[size];
        price = size * (1L + size / 256);
        credit = MISSES_PER_HIT * price;
    }

    /** True only if no available candidates, however many, make the trial improve. */
    boolean rulesOutEveryExtension() {
        if (candidates.size() > MAX_CANDIDATES || trial.gainAtMost() > 0 || ++credit < price) {
            return false;
        }
        boolean hit = unpaidCliquesFitIn(-trial.gainAtMost());
        credit = hit ? Math.min(credit + MISSES_PER_HIT * price, MAX_CANDIDATES * price) : credit - price;
        return hit;
    }

    private boolean unpaidCliquesFitIn(long deficit) {
        reset();
        long left = deficit;
        for (int seed = waiting.nextSetBit(0); seed >= 0 && left >= 0; seed = waiting.nextSetBit(seed)) {
            int payer = payerOf(seed);
            gatherClique(seed, payer);
            if (payer == PartialReplacement.NONE) {
                left -= splitOff(Long.MAX_VALUE);
            } else {
                unspent[payer] -= splitOff(unspent[payer]);
            }
        }
        return left >= 0;
    }

    private void reset() {
        for (int rank = 0; rank < candidates.size(); rank++) {
            int element = candidates.at(rank);
            waiting.set(rank, frontier.isAvailable(element) && trial.reachOf(element) > 0);
            unsplit[rank] = trial.reachOf(element);
            unspent[rank] = state.solution.contains(element) && trial.isOpen(element) ? trial.costOf(element) : 0;
        }
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            waiting.andNot(clashesOf(candidates.rankOf(trial.added(slot))));
        }
    }

    private int payerOf(int seed) {
        int candidate = candidates.at(seed);
        for (int index = 0; index < state.blockers.count(candidate); index++) {
            int blocker = state.blockers.get(candidate, index);
            if (candidates.contains(blocker) && unspent[candidates.rankOf(blocker)] > 0) {
                return candidates.rankOf(blocker);
            }
        }
        return PartialReplacement.NONE;
    }

    private void gatherClique(int seed, int payer) {
        joinable.clear();
        joinable.or(waiting);
        if (payer != PartialReplacement.NONE) {
            joinable.and(clashesOf(payer));
        }
        clique.clear();
        for (int member = seed; member >= 0; member = joinable.nextSetBit(member)) {
            clique.push(member);
            joinable.and(clashesOf(member));
        }
    }

    /** Takes as much as possible, up to the limit, from every member of the clique alike, and returns that amount. */
    private long splitOff(long limit) {
        long amount = limit;
        for (int index = 0; index < clique.size(); index++) {
            amount = Math.min(amount, unsplit[clique.get(index)]);
        }
        for (int index = 0; index < clique.size(); index++) {
            int member = clique.get(index);
            unsplit[member] -= amount;
            waiting.set(member, unsplit[member] > 0);
        }
        return amount;
    }

    private BitSet clashesOf(int rank) {
        BitSet known = clashes[rank];
        if (known != null) {
            return known;
        }
        BitSet row = new BitSet();
        state.conflicts.forEachClash(candidates.at(rank), other -> row.set(candidates.rankOf(other)));
        clashes[rank] = row;
        return row;
    }
}
