package kexchange.secondport;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** A non-linear term of the objective, in whole numbers, with whatever it keeps up to date about the solution S. */
interface Term {
    /** Returns the gain of an element over S without {@code remove} and with {@code added}. */
    BigInteger gain(int element, int[] remove, int[] added);

    /** Returns the gain of an element over any other set, from scratch. */
    BigInteger gainOver(int element, IntPredicate set);

    /** Marks members of S of which one must go, among {@code room} more removals, for an element's gain to rise. */
    void rivals(int element, int[] remove, long room, BitSet rivals);

    /** Marks the elements that can change the gain of the given one in the next move. */
    void link(int element, BitSet linked);

    /** Records that an element has entered or left S. */
    void moved(int element, boolean entered);
}
