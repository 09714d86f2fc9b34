package kexchange.solve.fast.marginals;

import java.util.Arrays;
import kexchange.model.ElementSet;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.Keys;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.Visited;
import kexchange.solve.fast.state.WeightUnits;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Marginals of facility location, of coverage and of their sums: an element gains what its offers add to the best
 * before it. The members' marginals are kept up to date, and a trial looks only at live offers (F13 and F14).
 */
final class OfferMarginals implements Marginals {
    private final OfferBook book;
    private final Keys keys;
    private final WeightUnits units;
    private final AddableElements candidates;
    private final CurrentSolution solution;
    private final ExactSum[] marginalOf;
    private final Visited changed;

    /** For each client, the best offer among the members of A met so far; nothing between calls. */
    private final int[] fromAdded;
    /** What removing each rival, with others, might add to one element's marginal; zero between calls. */
    private final long[] extra;

    private final Visited rivals;
    private int costliestRival;

    OfferMarginals(OfferBook book, Keys keys, WeightUnits units, AddableElements candidates, CurrentSolution solution) {
        this.book = book;
        this.keys = keys;
        this.units = units;
        this.candidates = candidates;
        this.solution = solution;
        marginalOf = new ExactSum[candidates.groundSize()];
        changed = new Visited(candidates.groundSize());
        fromAdded = new int[book.clientCount()];
        Arrays.fill(fromAdded, OfferBook.NOTHING);
        extra = new long[candidates.groundSize()];
        rivals = new Visited(candidates.groundSize());
    }

    @Override
    public BigFraction enter(int element) {
        ExactSum marginal = new ExactSum();
        for (int index = 0; index < book.liveCount(element); index++) {
            int offer = book.of(element)[index];
            int[] held = book.held(book.client(offer));
            addRise(marginal, offer, held.length == 0 ? OfferBook.NOTHING : held[0]);
        }
        marginalOf[element] = marginal;
        book.enter(element);
        return units.weight(marginal.value());
    }

    @Override
    public void leave(ElementSet removed) {
        for (int gone : removed) {
            book.leave(gone);
            for (int offer : book.of(gone)) {
                handOn(offer, gone);
            }
        }
        for (int index = 0; index < changed.size(); index++) {
            int member = changed.get(index);
            if (solution.contains(member)) {
                solution.put(member, units.weight(marginalOf[member].value()));
            }
        }
        changed.clear();
    }

    /**
     * Raises the marginals of the members that follow one that left, at one client. If it offered 9 after an offer of
     * 4, a later member that offers 7 now gains 3 more.
     */
    private void handOn(int withdrawn, int gone) {
        int heir = PartialReplacement.NONE;
        int level = withdrawn;
        for (int offer : book.held(book.client(withdrawn))) {
            int holder = book.element(offer);
            if (heir == PartialReplacement.NONE || solution.precedes(holder, heir)) {
                inherit(heir, level, offer);
                if (solution.precedes(holder, gone)) {
                    return;
                }
                heir = holder;
                level = Math.max(level, offer);
            }
        }
        inherit(heir, level, OfferBook.NOTHING);
    }

    private void inherit(int heir, int high, int low) {
        if (heir != PartialReplacement.NONE && book.riseAtLeast(high, low) > 0) {
            addRise(marginalOf[heir], high, low);
            changed.add(heir);
        }
    }

    private void addRise(ExactSum sum, int offer, int over) {
        if (book.riseAtLeast(offer, over) > 0) {
            sum.addRise(book.exact(offer), book.exact(over));
        }
    }

    @Override
    public BigFraction weight(PartialReplacement trial, int slot) {
        for (int earlier = 0; earlier < slot; earlier++) {
            noteAdded(trial.added(earlier));
        }
        int element = trial.added(slot);
        ExactSum marginal = new ExactSum();
        for (int index = 0; index < book.liveCount(element); index++) {
            int offer = book.of(element)[index];
            addRise(marginal, offer, bestStaying(book.client(offer), trial, 0));
        }
        forgetAdded(trial, slot);
        return units.weight(marginal.value());
    }

    @Override
    public long shortfall(PartialReplacement trial, long slack) {
        costliestRival = PartialReplacement.NONE;
        long shortfall = 0;
        int last = trial.addedCount() - 1;
        for (int slot = 0; slot <= last; slot++) {
            int element = trial.added(slot);
            long square = units.squareAtLeastOfSum(marginalAtMost(element, trial, slack));
            shortfall += Math.max(0, candidates.reach(element) - square);
            if (slot < last) {
                noteAdded(element);
            }
        }
        forgetAdded(trial, last);
        return shortfall;
    }

    /** What further removals could add for a client is credited to its best holder, who would have to be among them. */
    private long marginalAtMost(int element, PartialReplacement trial, long slack) {
        long marginal = 0;
        int[] offers = book.of(element);
        for (int index = book.liveCount(element) - 1; index >= 0; index--) {
            int offer = offers[index];
            int client = book.client(offer);
            int best = bestStaying(client, trial, 0);
            long now = book.riseAtLeast(offer, best);
            marginal += now;
            if (best != fromAdded[client] && trial.canRemove(book.element(best), slack)) {
                long most = book.riseAtLeast(offer, bestStaying(client, trial, slack));
                if (most > 0) {
                    rivals.add(book.element(best));
                    extra[book.element(best)] += Math.max(0, most - now);
                }
            }
        }
        return marginal + greatestExtras(trial);
    }

    /** The best offer to a client that is left when its best holders are removed as far as the slack allows. */
    private int bestStaying(int client, PartialReplacement trial, long slack) {
        long left = slack;
        int removals = trial.removalsLeft();
        for (int offer : book.held(client)) {
            int holder = book.element(offer);
            if (!trial.isRemoved(holder)) {
                if (removals-- <= 0 || !trial.canRemove(holder, left)) {
                    return Math.min(offer, fromAdded[client]);
                }
                left -= trial.costOf(holder);
            }
        }
        return fromAdded[client];
    }

    /** No less than the extras of as many rivals as can still be removed. Clears the extras. */
    private long greatestExtras(PartialReplacement trial) {
        long all = 0;
        long greatest = 0;
        for (int index = 0; index < rivals.size(); index++) {
            int rival = rivals.get(index);
            all += extra[rival];
            greatest = Math.max(greatest, extra[rival]);
            extra[rival] = 0;
            costliestRival = trial.costlier(costliestRival, rival);
        }
        rivals.clear();
        return greatest == 0 || all / greatest < trial.removalsLeft() ? all : greatest * trial.removalsLeft();
    }

    private void noteAdded(int element) {
        for (int index = 0; index < book.liveCount(element); index++) {
            int offer = book.of(element)[index];
            fromAdded[book.client(offer)] = Math.min(fromAdded[book.client(offer)], offer);
        }
    }

    private void forgetAdded(PartialReplacement trial, int slots) {
        for (int slot = 0; slot < slots; slot++) {
            int element = trial.added(slot);
            for (int index = 0; index < book.liveCount(element); index++) {
                fromAdded[book.client(book.of(element)[index])] = OfferBook.NOTHING;
            }
        }
    }

    @Override
    public int costliestRival(PartialReplacement trial, long slack) {
        shortfall(trial, slack);
        return costliestRival;
    }

    @Override
    public boolean raisesAsMuch(PartialReplacement trial, int better, int worse) {
        return !keys.joinsToAdded(worse, trial);
    }
}
