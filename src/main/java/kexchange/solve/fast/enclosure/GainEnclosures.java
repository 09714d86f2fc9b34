package kexchange.solve.fast.enclosure;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kexchange.model.Numbers;
import kexchange.problem.ScaledMatrix;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.PartialReplacement;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Takes an objective whose parts are all sums of terms, and a set that changes. Returns intervals that are sure to hold
 * an element's marginal gain, in a given unit. They are about 10<sup>−12</sup> of the gain wide, and a single point
 * where the unit is known to divide every gain (F19).
 */
public final class GainEnclosures {
    private static final int[] NOTHING = {};

    private final List<TermGroup> groups;
    private final boolean gainsAreWhole;
    private final double relativeMargin;
    private final double absoluteMargin;

    private GainEnclosures(TermSum sum, List<TermGroup> groups, BigFraction unit) {
        this.groups = groups;
        groups.forEach(group -> sum.fixed().forEach(group::fix));
        List<BigFraction> measures = sum.measures();
        gainsAreWhole =
                !measures.isEmpty() && measures.stream().allMatch(measure -> Numbers.isInteger(measure.divide(unit)));
        long summands = sum.size()
                + sum.parts().stream()
                        .mapToLong(part -> longestRow(part.amounts()))
                        .sum();
        relativeMargin = (summands + 4096) * 0x1p-52;
        absoluteMargin = 2 * TermGroups.error(sum).divide(unit).doubleValue() + 0x1p-500;
    }

    /**
     * Starts with the empty set. Empty if there are no parts, or their numbers are too far from the unit for doubles.
     *
     * @param maxRemoved the most members that a trial removes
     */
    public static Optional<GainEnclosures> of(TermSum sum, BigFraction unit, int maxRemoved) {
        List<TermGroup> groups = TermGroups.of(sum, unit, maxRemoved);
        return groups.isEmpty() || groups.size() < sum.size()
                ? Optional.empty()
                : Optional.of(new GainEnclosures(sum, groups, unit));
    }

    private static int longestRow(ScaledMatrix matrix) {
        return IntStream.range(0, matrix.rowCount())
                .map(row -> matrix.columns(row).size())
                .max()
                .orElse(0);
    }

    public void enter(int element) {
        groups.forEach(group -> group.enter(element));
    }

    /** Also reports members, among them all whose marginals under ≺ have risen. */
    public void leave(int member, CurrentSolution solution, IntConsumer raised) {
        groups.forEach(group -> group.leave(member, solution, raised));
    }

    /** What an element outside the set adds to it. */
    public Interval gain(int element) {
        return gain(element, TermGroup.EVERY_MEMBER, NOTHING);
    }

    /** What the element adds to the members that are present and to some further elements. */
    public Interval gain(int element, IntPredicate present, int[] further) {
        double low = 0;
        double high = 0;
        for (TermGroup group : groups) {
            Interval gain = group.gain(element, present, further);
            low += gain.low();
            high += gain.high();
        }
        low = Math.max(0, low * (1 - relativeMargin) - absoluteMargin);
        return new Interval(gainsAreWhole ? Math.ceil(low) : low, withMargin(high));
    }

    /** No less than the marginal of the member of A in this slot, in every completion within the slack. */
    public double gainAtMost(PartialReplacement trial, int slot, long slack) {
        double high = 0;
        for (TermGroup group : groups) {
            high += group.gainAtMost(trial, slot, slack);
        }
        return withMargin(high);
    }

    /** Reports members of which one must be removed to raise that marginal. Not all of them can be. */
    public void forEachRival(PartialReplacement trial, int slot, long slack, IntConsumer action) {
        groups.forEach(group -> group.forEachRival(trial, slot, slack, action));
    }

    private double withMargin(double high) {
        double safe = high * (1 + relativeMargin) + absoluteMargin;
        return gainsAreWhole ? Math.floor(safe) : safe;
    }
}
