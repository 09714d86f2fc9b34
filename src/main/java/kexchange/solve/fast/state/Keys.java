package kexchange.solve.fast.state;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import kexchange.problem.Incidence;

/**
 * The keys of the system or of the objective, each with the candidates that have it and the members of S that hold it.
 */
public final class Keys {
    private final int[][] keysOf;
    private final int[][] candidates;
    private final boolean[] shares;
    private final SetTable holders;

    public Keys(Incidence incidence, AddableElements ranking) {
        this(rows(incidence), incidence.keyCount(), ranking);
    }

    /** @param keysOf each element's keys, ascending; a key may repeat */
    public Keys(int[][] keysOf, int count, AddableElements ranking) {
        this.keysOf = keysOf;
        int[] unfilled = new int[count];
        for (int rank = 0; rank < ranking.size(); rank++) {
            for (int key : keysOf[ranking.at(rank)]) {
                unfilled[key]++;
            }
        }
        candidates = new int[count][];
        Arrays.setAll(candidates, key -> new int[unfilled[key]]);
        shares = new boolean[keysOf.length];
        for (int rank = ranking.size() - 1; rank >= 0; rank--) {
            int element = ranking.at(rank);
            for (int key : keysOf[element]) {
                candidates[key][--unfilled[key]] = element;
                shares[element] |= candidates[key].length > 1;
            }
        }
        holders = new SetTable(count);
    }

    /** Each element's keys. */
    public static int[][] rows(Incidence incidence) {
        int[][] rows = new int[incidence.elementCount()][];
        Arrays.setAll(rows, element -> incidence.keys(element).stream().toArray());
        return rows;
    }

    public int count() {
        return candidates.length;
    }

    /** The element's keys, ascending. */
    public int[] of(int element) {
        return keysOf[element];
    }

    /** The candidates that have the key, heaviest first. */
    public int[] candidates(int key) {
        return candidates[key];
    }

    /** The members of S that have the key. */
    public int[] holders(int key) {
        return holders.get(key);
    }

    /** Whether the candidate shares no key with any other. */
    public boolean isolates(int candidate) {
        return !shares[candidate];
    }

    /** Whether the element shares a key with a member of A. */
    public boolean joinsToAdded(int element, PartialReplacement trial) {
        for (int slot = 0; shares[element] && slot < trial.addedCount(); slot++) {
            for (int key : keysOf[trial.added(slot)]) {
                if (Arrays.binarySearch(keysOf[element], key) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Visits the candidates of each of the element's keys. */
    public void forEachList(int element, Consumer<int[]> action) {
        for (int key : keysOf[element]) {
            action.accept(candidates[key]);
        }
    }

    /** Visits the members of S that share a key with the element, once for each such key. */
    public void forEachHolderNear(int element, IntConsumer action) {
        for (int key : keysOf[element]) {
            for (int holder : holders.get(key)) {
                action.accept(holder);
            }
        }
    }

    public void enter(int element) {
        for (int key : keysOf[element]) {
            holders.add(key, element);
        }
    }

    public void leave(int element) {
        for (int key : keysOf[element]) {
            holders.remove(key, element);
        }
    }
}
