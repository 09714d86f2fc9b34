package kexchange.solve.fast.conflicts;

import java.util.Arrays;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.Visited;

/** A matching of points to slots, changed along alternating paths. A matched point is <em>seated</em> in its slot. */
final class IncrementalMatching {
    /** No point, or no slot. */
    static final int NONE = -1;

    private final int[][] options;
    private final int[] sitter;
    private final int[] seat;
    /** Pairs of a point and the seat that it had. */
    private final IntStack history = new IntStack();

    private final Visited visited;
    /** For each visited slot, the point that would move into it. */
    private final int[] mover;

    /** @param options the slots that each point may take */
    IncrementalMatching(int[][] options, int slots) {
        this.options = options;
        sitter = new int[slots];
        seat = new int[options.length];
        Arrays.fill(sitter, NONE);
        Arrays.fill(seat, NONE);
        visited = new Visited(slots);
        mover = new int[slots];
    }

    int sitter(int slot) {
        return sitter[slot];
    }

    int seat(int point) {
        return seat[point];
    }

    void vacate(int point) {
        move(point, NONE);
    }

    /** Finds the point a seat, moving others if need be. False if there is none. */
    boolean admit(int point) {
        visited.clear();
        int free = tryOptions(point);
        for (int index = 0; free == NONE && index < visited.size(); index++) {
            free = tryOptions(sitter[visited.get(index)]);
        }
        for (int slot = free; slot != NONE; ) {
            int left = seat[mover[slot]];
            move(mover[slot], slot);
            slot = left;
        }
        return free != NONE;
    }

    /** After a point was refused: slots that are all taken, by points that form a circuit with it. */
    Visited circuit() {
        return visited;
    }

    /** Makes the changes so far final. */
    void keep() {
        history.clear();
    }

    /** Undoes the changes since {@link #keep}. */
    void undo() {
        while (history.size() > 0) {
            int slot = history.pop();
            place(history.pop(), slot);
        }
    }

    private int tryOptions(int point) {
        for (int slot : options[point]) {
            if (visited.add(slot)) {
                mover[slot] = point;
                if (sitter[slot] == NONE) {
                    return slot;
                }
            }
        }
        return NONE;
    }

    private void move(int point, int slot) {
        history.push(point);
        history.push(seat[point]);
        place(point, slot);
    }

    private void place(int point, int slot) {
        if (seat[point] != NONE) {
            sitter[seat[point]] = NONE;
        }
        seat[point] = slot;
        if (slot != NONE) {
            sitter[slot] = point;
        }
    }
}
