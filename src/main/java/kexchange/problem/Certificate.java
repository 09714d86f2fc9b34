package kexchange.problem;

import java.util.List;
import kexchange.model.ElementSet;
import org.apache.commons.numbers.fraction.BigFraction;

/** The moves by which the audit proved a bound, for others to check. docs/certificates.md says what each node means. */
public record Certificate(Relaxation relaxation, List<Move> tree, BigFraction bound) {
    /** What is done with the branch on top of the stack. */
    public sealed interface Move {}

    /** The prices bound the whole branch. */
    public record Priced(Prices prices) implements Move {}

    /** The prices bound the sets that lack an element of {@code in}, or hold one of {@code out}. */
    public record Fixed(Prices prices, ElementSet in, ElementSet out) implements Move {}

    /** The sets with the element come next, and then those without it. */
    public record Split(int element) implements Move {}

    /** The oracles alone settle the branch. */
    public enum Leaf implements Move {
        VALUE,
        DEPENDENT
    }

    public Certificate {
        tree = List.copyOf(tree);
    }
}
