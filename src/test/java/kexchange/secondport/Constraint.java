package kexchange.secondport;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;

/** One graph, matroid or packing, with whatever it keeps up to date about the current solution S. */
interface Constraint {
    /** Whether the elements are independent by themselves. */
    boolean admits(int[] elements);

    /**
     * Returns nothing if S without {@code remove} and with {@code add} is independent. Otherwise returns members of S of
     * which one more must go. The members of S in {@code add} must be in {@code remove} too.
     */
    Optional<BitSet> conflict(int[] add, int[] remove);

    /** Returns a lower bound on the total cost of the members that must go for {@code add} to enter. */
    BigInteger price(int[] add, BigInteger[] cost);

    /** Marks the elements that can compete with the given one in the next move. */
    void link(int element, BitSet linked);

    /** Records that an element has entered or left S. */
    void moved(int element, boolean entered);
}
