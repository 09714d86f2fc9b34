package kexchange.solve.fast.enclosure;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import kexchange.model.ElementSet;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.PartialReplacement;

/** Terms that are a concave function of the total of the chosen amounts, which is called the term's level. */
final class TotalTerms implements TermGroup {
    private final Amounts amounts;
    private final Curve curve;
    private final long[] total;
    private int fixedCount;

    TotalTerms(Amounts amounts, Curve curve) {
        this.amounts = amounts;
        this.curve = curve;
        total = new long[amounts.termCount()];
    }

    @Override
    public void fix(int element) {
        fixedCount++;
        for (int term : amounts.terms(element)) {
            total[term] += amounts.of(element, term);
        }
    }

    @Override
    public void enter(int element) {
        for (int term : amounts.terms(element)) {
            amounts.hold(term, element, amounts.of(element, term));
            total[term] += amounts.of(element, term);
        }
    }

    @Override
    public void leave(int member, CurrentSolution solution, IntConsumer raised) {
        for (int term : amounts.terms(member)) {
            boolean straight = curve.isStraight(term, 0, total[term] + doubt(term, 0), 0);
            amounts.release(term, member);
            total[term] -= amounts.of(member, term);
            for (int index = 0; !straight && index < amounts.holderCount(term); index++) {
                if (solution.precedes(member, amounts.holder(term, index))) {
                    raised.accept(amounts.holder(term, index));
                }
            }
        }
    }

    /** The most by which a true level exceeds the sum of longs, with so many elements besides the holders. */
    private long doubt(int term, int further) {
        return amounts.error * ((long) amounts.holderCount(term) + fixedCount + further);
    }

    @Override
    public Interval gain(int element, IntPredicate present, int[] further) {
        ElementSet terms = amounts.terms(element);
        long[] own = amounts.of(element);
        double low = 0;
        double high = 0;
        for (int position = 0; position < own.length; position++) {
            int term = terms.get(position);
            long level = total[term];
            for (int index = 0; present != EVERY_MEMBER && index < amounts.holderCount(term); index++) {
                level -= present.test(amounts.holder(term, index)) ? 0 : amounts.held(term, index);
            }
            for (int other : further) {
                level += amounts.of(other, term);
            }
            low += curve.riseAtLeast(term, level + doubt(term, further.length), own[position]);
            high += curve.rise(term, level, own[position] + amounts.error);
        }
        return new Interval(low, high);
    }

    @Override
    public double gainAtMost(PartialReplacement trial, int slot, long slack) {
        ElementSet terms = amounts.terms(trial.added(slot));
        long[] own = amounts.of(trial.added(slot));
        double gain = 0;
        for (int position = 0; position < own.length; position++) {
            int term = terms.get(position);
            long lowest = level(trial, slot, term) - mostRemovable(trial, term, slack);
            gain += curve.rise(term, lowest, own[position] + amounts.error);
        }
        return gain;
    }

    @Override
    public void forEachRival(PartialReplacement trial, int slot, long slack, IntConsumer action) {
        int element = trial.added(slot);
        for (int term : amounts.terms(element)) {
            long level = level(trial, slot, term);
            long lowest = level - mostRemovable(trial, term, slack);
            if (!curve.isStraight(term, lowest, level + doubt(term, slot), amounts.of(element, term) + amounts.error)) {
                for (int index = 0; index < amounts.holderCount(term); index++) {
                    action.accept(amounts.holder(term, index));
                }
            }
        }
    }

    /** The total of S∖B and of the members of A before the slot. */
    private long level(PartialReplacement trial, int slot, int term) {
        long level = total[term];
        for (int index = 0; index < trial.removedCount(); index++) {
            level -= amounts.of(trial.removed(index), term);
        }
        for (int earlier = 0; earlier < slot; earlier++) {
            level += amounts.of(trial.added(earlier), term);
        }
        return level;
    }

    /** The greatest amounts of the holders that the slack allows, as many as can still be removed (F14). */
    private long mostRemovable(PartialReplacement trial, int term, long slack) {
        long most = 0;
        int removals = slack > 0 ? trial.removalsLeft() : 0;
        for (int index = 0; removals > 0 && index < amounts.holderCount(term); index++) {
            if (trial.canRemove(amounts.holder(term, index), slack)) {
                most += amounts.held(term, index);
                removals--;
            }
        }
        return most;
    }
}
