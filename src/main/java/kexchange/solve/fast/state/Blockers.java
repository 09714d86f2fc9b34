package kexchange.solve.fast.state;

import java.util.function.IntConsumer;

/**
 * For each candidate, the members of S that must leave if it is added: those it clashes with, or itself (F2).
 *
 * <p>On a large instance the search mostly waits for this table to come from memory. So a candidate's count and its
 * first few blockers lie side by side in one array, and only the rest are behind a reference.
 */
public final class Blockers {
    private static final int INLINE = 3;

    private final Clashes clashes;
    private final int[] rows;
    private final SetTable rest;

    /** Visits the candidates that clash with an element. */
    @FunctionalInterface
    public interface Clashes {
        void forEach(int element, IntConsumer action);
    }

    public Blockers(int groundSize, Clashes clashes) {
        this.clashes = clashes;
        rows = new int[Math.multiplyExact(groundSize, INLINE + 1)];
        rest = new SetTable(groundSize);
    }

    public int count(int candidate) {
        return rows[countAt(candidate)];
    }

    public int get(int candidate, int index) {
        return index < INLINE ? rows[inlineAt(candidate, index)] : rest.get(candidate)[index - INLINE];
    }

    public void enter(int member) {
        add(member, member);
        clashes.forEach(member, candidate -> add(candidate, member));
    }

    public void leave(int member) {
        remove(member, member);
        clashes.forEach(member, candidate -> remove(candidate, member));
    }

    private void add(int candidate, int member) {
        if (indexOf(candidate, member) >= 0) {
            return;
        }
        int index = rows[countAt(candidate)]++;
        if (index < INLINE) {
            rows[inlineAt(candidate, index)] = member;
        } else {
            rest.add(candidate, member);
        }
    }

    private void remove(int candidate, int member) {
        int index = indexOf(candidate, member);
        if (index < 0) {
            return;
        }
        int lastIndex = --rows[countAt(candidate)];
        int vacating = member;
        if (index < INLINE) {
            vacating = get(candidate, lastIndex);
            rows[inlineAt(candidate, index)] = vacating;
        }
        if (lastIndex >= INLINE) {
            rest.remove(candidate, vacating);
        }
    }

    private int indexOf(int candidate, int member) {
        int index = count(candidate) - 1;
        while (index >= 0 && get(candidate, index) != member) {
            index--;
        }
        return index;
    }

    private static int countAt(int candidate) {
        return candidate * (INLINE + 1);
    }

    private static int inlineAt(int candidate, int index) {
        return countAt(candidate) + 1 + index;
    }
}
