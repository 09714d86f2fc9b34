package kexchange.solve.fast.enclosure;

import java.util.Arrays;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.ScaledMatrix;

/**
 * Each element's amounts as longs, and for each term the members of the set that hold an amount of it, greatest first.
 * A true amount is at least the long, and exceeds it by at most the error.
 */
final class Amounts {
    private static final int[] NO_MEMBERS = {};
    private static final long[] NO_AMOUNTS = {};

    final int error;

    private final ScaledMatrix places;
    private final long[][] rows;
    private final int[] count;
    private final int[][] holders;
    private final long[][] held;

    Amounts(ScaledMatrix matrix) {
        this(
                matrix,
                IntStream.range(0, matrix.rowCount()).mapToObj(matrix::floors).toArray(long[][]::new),
                matrix.error());
    }

    /** Takes other numbers in the places of a matrix's entries. */
    Amounts(ScaledMatrix places, long[][] rows, int error) {
        this.places = places;
        this.rows = rows;
        this.error = error;
        count = new int[places.columnCount()];
        holders = new int[count.length][];
        held = new long[count.length][];
        Arrays.fill(holders, NO_MEMBERS);
        Arrays.fill(held, NO_AMOUNTS);
    }

    int elementCount() {
        return rows.length;
    }

    int termCount() {
        return count.length;
    }

    ElementSet terms(int element) {
        return places.columns(element);
    }

    /** By position among the element's terms. */
    long[] of(int element) {
        return rows[element];
    }

    long of(int element, int term) {
        int position = terms(element).positionOf(term);
        return position < 0 ? 0 : rows[element][position];
    }

    int holderCount(int term) {
        return count[term];
    }

    int holder(int term, int index) {
        return holders[term][index];
    }

    /** The amount of the holder at this index, or 0 if there are not so many. */
    long held(int term, int index) {
        return index < count[term] ? held[term][index] : 0;
    }

    void hold(int term, int element, long amount) {
        int index = count[term]++;
        if (index == holders[term].length) {
            holders[term] = Arrays.copyOf(holders[term], 2 * index + 2);
            held[term] = Arrays.copyOf(held[term], 2 * index + 2);
        }
        int[] members = holders[term];
        long[] amounts = held[term];
        for (; index > 0 && amounts[index - 1] < amount; index--) {
            members[index] = members[index - 1];
            amounts[index] = amounts[index - 1];
        }
        members[index] = element;
        amounts[index] = amount;
    }

    void release(int term, int member) {
        int index = 0;
        while (holders[term][index] != member) {
            index++;
        }
        int after = --count[term] - index;
        System.arraycopy(holders[term], index + 1, holders[term], index, after);
        System.arraycopy(held[term], index + 1, held[term], index, after);
    }
}
