package kexchange.solve.fast.enclosure;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.PartialReplacement;

/**
 * Terms of one shape, with the members of a set that changes. Gains are in the unit that the group was given, and are
 * right but for the rounding of doubles, for which {@link GainEnclosures} adds a margin.
 */
interface TermGroup {
    /** Stands for the whole set, whose levels are kept ready. */
    IntPredicate EVERY_MEMBER = member -> true;

    /** Counts an element as chosen from now on, without making it a member. */
    void fix(int element);

    void enter(int element);

    /** Also reports the members after it under ≺ whose marginals may have risen. */
    void leave(int member, CurrentSolution solution, IntConsumer raised);

    /** What the element adds to the members that are present and to some further elements. */
    Interval gain(int element, IntPredicate present, int[] further);

    /** No less than the marginal of the member of A in this slot, in every completion within the slack. */
    double gainAtMost(PartialReplacement trial, int slot, long slack);

    /** Reports members of which one must be removed, if these terms are to raise that marginal within the slack. */
    void forEachRival(PartialReplacement trial, int slot, long slack, IntConsumer action);
}
