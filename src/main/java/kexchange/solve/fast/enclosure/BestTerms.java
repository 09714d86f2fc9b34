package kexchange.solve.fast.enclosure;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import kexchange.model.ElementSet;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.Visited;

/**
 * Terms that are worth the greatest chosen amount, as the clients of facility location and the items of coverage are.
 *
 * <p>An amount is <em>live</em> unless more members hold as much than one replacement can remove. Only live amounts can
 * add to a weight in A, and on a dense instance they are few (F13).
 */
final class BestTerms implements TermGroup {
    private final Amounts amounts;
    private final double factor;
    private final int maxRemoved;
    /** By term: the greatest amount of a fixed element. */
    private final long[] fixed;
    /** By term: the greatest amount held, and the greatest of those that no replacement can all remove. */
    private final long[] best;

    private final long[] lasting;

    /** By element: the positions of its live amounts, and the number of changes to the set when they were listed. */
    private final int[][] live;

    private final long[] listedAt;
    private final int[] listing;
    private long changes = 1;

    /** What removing each rival, with others, might add to one element's marginal; zero between calls. */
    private final long[] extra;

    private final Visited rivals;

    /** @param factor the value of one unit of the amounts */
    BestTerms(Amounts amounts, double factor, int maxRemoved) {
        this.amounts = amounts;
        this.factor = factor;
        this.maxRemoved = maxRemoved;
        fixed = new long[amounts.termCount()];
        best = new long[amounts.termCount()];
        lasting = new long[amounts.termCount()];
        listing = new int[amounts.termCount()];
        live = new int[amounts.elementCount()][];
        listedAt = new long[amounts.elementCount()];
        extra = new long[amounts.elementCount()];
        rivals = new Visited(amounts.elementCount());
    }

    @Override
    public void fix(int element) {
        for (int term : amounts.terms(element)) {
            fixed[term] = Math.max(fixed[term], amounts.of(element, term));
            noteChange(term);
        }
    }

    @Override
    public void enter(int element) {
        ElementSet terms = amounts.terms(element);
        for (int position = 0; position < terms.size(); position++) {
            amounts.hold(terms.get(position), element, amounts.of(element)[position]);
            noteChange(terms.get(position));
        }
    }

    @Override
    public void leave(int member, CurrentSolution solution, IntConsumer raised) {
        ElementSet terms = amounts.terms(member);
        IntPredicate earlier = holder -> solution.precedes(holder, member);
        for (int position = 0; position < terms.size(); position++) {
            int term = terms.get(position);
            amounts.release(term, member);
            noteChange(term);
            long before = level(term, firstHolder(term, earlier));
            if (mayExceed(amounts.of(member)[position], before)) {
                for (int index = 0;
                        index < amounts.holderCount(term) && mayExceed(level(term, index), before);
                        index++) {
                    raised.accept(amounts.holder(term, index));
                }
            }
        }
    }

    /** What a term is worth when the holder at this index is the first that is present. */
    private long level(int term, int index) {
        return Math.max(fixed[term], amounts.held(term, index));
    }

    private void noteChange(int term) {
        best[term] = level(term, 0);
        lasting[term] = level(term, maxRemoved);
        changes++;
    }

    private boolean mayExceed(long amount, long level) {
        return amount + amounts.error > level;
    }

    private long riseAtMost(long amount, long level) {
        return Math.max(0, amount + amounts.error - level);
    }

    /** The index of the first holder that passes, or the number of holders. */
    private int firstHolder(int term, IntPredicate wanted) {
        int index = 0;
        while (index < amounts.holderCount(term) && !wanted.test(amounts.holder(term, index))) {
            index++;
        }
        return index;
    }

    @Override
    public Interval gain(int element, IntPredicate present, int[] further) {
        ElementSet terms = amounts.terms(element);
        long[] own = amounts.of(element);
        long low = 0;
        long high = 0;
        for (int position = 0; position < own.length; position++) {
            int term = terms.get(position);
            long level = present == EVERY_MEMBER ? best[term] : level(term, firstHolder(term, present));
            for (int other : further) {
                level = Math.max(level, amounts.of(other, term));
            }
            low += Math.max(0, own[position] - amounts.error - level);
            high += riseAtMost(own[position], level);
        }
        return new Interval(factor * low, factor * high);
    }

    /** What further removals could add in a term is credited to its best holder, who would be among them (F14). */
    @Override
    public double gainAtMost(PartialReplacement trial, int slot, long slack) {
        int element = trial.added(slot);
        long[] own = amounts.of(element);
        long gain = 0;
        for (int position : live(element)) {
            int term = amounts.terms(element).get(position);
            long added = bestAdded(trial, slot, term);
            int first = firstStaying(trial, term, 0);
            long now = riseAtMost(own[position], Math.max(added, level(term, first)));
            long most = riseAtMost(own[position], Math.max(added, level(term, firstStaying(trial, term, slack))));
            gain += now;
            if (most > now) {
                rivals.add(amounts.holder(term, first));
                extra[amounts.holder(term, first)] += most - now;
            }
        }
        return factor * (gain + greatestExtras(trial.removalsLeft()));
    }

    /** Where amounts are not exact, any holder with the same long as the first may be the best. */
    @Override
    public void forEachRival(PartialReplacement trial, int slot, long slack, IntConsumer action) {
        int element = trial.added(slot);
        for (int position : live(element)) {
            int term = amounts.terms(element).get(position);
            long staying = Math.max(bestAdded(trial, slot, term), level(term, firstStaying(trial, term, slack)));
            int first = firstStaying(trial, term, 0);
            long top = level(term, first);
            if (mayExceed(amounts.of(element)[position], staying) && mayExceed(top, staying)) {
                for (int index = first; index < amounts.holderCount(term) && level(term, index) == top; index++) {
                    action.accept(amounts.holder(term, index));
                }
            }
        }
    }

    private long bestAdded(PartialReplacement trial, int slot, int term) {
        long level = 0;
        for (int earlier = 0; earlier < slot; earlier++) {
            level = Math.max(level, amounts.of(trial.added(earlier), term));
        }
        return level;
    }

    /** The index of the first holder that is left when the best ones are removed as far as the slack allows. */
    private int firstStaying(PartialReplacement trial, int term, long slack) {
        long left = slack;
        int removals = trial.removalsLeft();
        int index = 0;
        for (; index < amounts.holderCount(term); index++) {
            int holder = amounts.holder(term, index);
            if (!trial.isRemoved(holder)) {
                if (removals-- <= 0 || !trial.canRemove(holder, left)) {
                    break;
                }
                left -= trial.costOf(holder);
            }
        }
        return index;
    }

    /** No less than the extras of so many rivals. Clears the extras. */
    private long greatestExtras(int count) {
        long all = 0;
        long greatest = 0;
        for (int index = 0; index < rivals.size(); index++) {
            int rival = rivals.get(index);
            all += extra[rival];
            greatest = Math.max(greatest, extra[rival]);
            extra[rival] = 0;
        }
        rivals.clear();
        return greatest == 0 || all / greatest < count ? all : greatest * count;
    }

    private int[] live(int element) {
        if (listedAt[element] != changes) {
            ElementSet terms = amounts.terms(element);
            long[] own = amounts.of(element);
            int count = 0;
            for (int position = 0; position < own.length; position++) {
                if (mayExceed(own[position], lasting[terms.get(position)])) {
                    listing[count++] = position;
                }
            }
            live[element] = Arrays.copyOf(listing, count);
            listedAt[element] = changes;
        }
        return live[element];
    }
}
