package kexchange.solve.fast.state;

import java.util.Comparator;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The elements that a first improving replacement can add, ranked heaviest first: those that are independent and have a
 * positive weight on their own (F1). The members of the start are listed too, whatever they weigh, since the tables
 * that link elements hold only these candidates.
 */
public final class AddableElements {
    private final BigFraction[] weightAlone;
    private final ElementSet start;
    private final long[] reach;
    private final int[] byRank;
    private final int[] rankOf;

    /** @param weightAlone each element's weight when added to the empty set, in ticks; zero if it is dependent */
    public AddableElements(BigFraction[] weightAlone, ElementSet start) {
        this.start = start;
        this.weightAlone = weightAlone;
        reach = new long[weightAlone.length];
        for (int element = 0; element < reach.length; element++) {
            reach[element] = WeightUnits.squareAtLeast(weightAlone[element]);
        }
        byRank = IntStream.range(0, reach.length)
                .filter(this::contains)
                .boxed()
                .sorted(Comparator.comparingLong(element -> -reach[element]))
                .mapToInt(Integer::intValue)
                .toArray();
        rankOf = new int[reach.length];
        for (int rank = 0; rank < byRank.length; rank++) {
            rankOf[byRank[rank]] = rank;
        }
    }

    public int groundSize() {
        return reach.length;
    }

    public int size() {
        return byRank.length;
    }

    public boolean contains(int element) {
        return reach[element] > 0 || start.contains(element);
    }

    public boolean weighNothing() {
        return byRank.length == 0 || reach[byRank[0]] == 0;
    }

    public int at(int rank) {
        return byRank[rank];
    }

    public int rankOf(int candidate) {
        return rankOf[candidate];
    }

    public BigFraction weightAlone(int element) {
        return weightAlone[element];
    }

    /** No less than the element's squared weight in any replacement. */
    public long reach(int element) {
        return reach[element];
    }

    /** {@link #reach} by element. Callers must not change the array. */
    public long[] reaches() {
        return reach;
    }
}
