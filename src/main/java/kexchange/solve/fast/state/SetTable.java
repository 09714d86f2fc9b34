package kexchange.solve.fast.state;

import java.util.Arrays;

/** A row of small sets of ints, read far more often than changed. A change replaces the set's array. */
public final class SetTable {
    private static final int[] EMPTY = {};

    private final int[][] sets;

    public SetTable(int rows) {
        sets = new int[rows][];
        Arrays.fill(sets, EMPTY);
    }

    /** The set in ascending order. Callers must not change the array. */
    public int[] get(int row) {
        return sets[row];
    }

    public void add(int row, int value) {
        int[] old = sets[row];
        int place = -Arrays.binarySearch(old, value) - 1;
        if (place >= 0) {
            int[] grown = Arrays.copyOf(old, old.length + 1);
            System.arraycopy(old, place, grown, place + 1, old.length - place);
            grown[place] = value;
            sets[row] = grown;
        }
    }

    public void remove(int row, int value) {
        int[] old = sets[row];
        int place = Arrays.binarySearch(old, value);
        if (place >= 0) {
            int[] shrunk = Arrays.copyOf(old, old.length - 1);
            System.arraycopy(old, place + 1, shrunk, place, shrunk.length - place);
            sets[row] = shrunk;
        }
    }
}
