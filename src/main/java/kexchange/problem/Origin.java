package kexchange.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import kexchange.model.ElementSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How an instance relates to the table that it was read from. No algorithm or check depends on it.
 *
 * @param positions each element's place in the table, from 0, with gaps where a row was left out; empty if each
 *     element's place is its index
 * @param places how many places the table has, those left out included; 0 if the positions are empty
 * @param costs present if the table holds costs, so that the objective measures savings
 */
public record Origin(List<Integer> positions, int places, Optional<Costs> costs) {
    public static final Origin NONE = new Origin(List.of(), 0, Optional.empty());

    public int position(int element) {
        return positions.isEmpty() ? element : positions.get(element);
    }

    /** The number of places, in an instance of n elements. */
    public int positionCount(int n) {
        return Math.max(n, places);
    }

    /** The element in a place, unless that is outside the table or was left out. */
    public OptionalInt elementAt(int position, int n) {
        int element = positions.isEmpty() ? position : positions.indexOf(position);
        return element >= 0 && element < n ? OptionalInt.of(element) : OptionalInt.empty();
    }

    /** The total cost of a whole answer, under the objective as it was read. */
    public Optional<BigFraction> cost(Objective objective, ElementSet set) {
        return costs.map(known -> known.of(set.size(), objective.value(set)));
    }
}
