package kexchange.research.gap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.research.roots.PowerSum;

/**
 * Weighs replacements when only part of ≺ is known, always against the replacement: what improves here does so under
 * every order that agrees with the known part. With all of ≺ known the weights are exact.
 */
final class Weighing {
    static final Known NOTHING = (first, second) -> false;

    private final InteractionIndex interactions;
    private final ElementSet solution;
    private final Known known;
    private final Map<Integer, PowerSum> losses = new HashMap<>();

    /** What is known of ≺. */
    @FunctionalInterface
    interface Known {
        boolean precedes(int first, int second);

        /** All of it, for the elements of a sequence. */
        static Known from(List<Integer> sequence) {
            Map<Integer, Integer> positions = new HashMap<>();
            sequence.forEach(e -> positions.put(e, positions.size()));
            return (first, second) ->
                    Objects.requireNonNull(positions.get(first)) < Objects.requireNonNull(positions.get(second));
        }
    }

    Weighing(InteractionIndex interactions, ElementSet solution, Known known) {
        this.interactions = interactions;
        this.solution = solution;
        this.known = known;
    }

    /** At least w²(b): only the members known to come before b are counted against it. */
    PowerSum loss(int b) {
        return losses.computeIfAbsent(
                b,
                unused -> interactions.power(
                        b, interactions.of(b).influencing().intersect(solution).filter(x -> known.precedes(x, b))));
    }

    /** At most w²₍A,B₎(A), with S∖B as the kept set: all of A that is not known to come later is counted. */
    PowerSum gain(ElementSet add, ElementSet kept) {
        return PowerSum.sum(add, a -> {
            InteractionIndex.Profile profile = interactions.of(a);
            return profile.influencing().isEmpty()
                    ? profile.top()
                    : interactions.power(a, kept.union(add.filter(other -> other != a && !known.precedes(a, other))));
        });
    }

    boolean improves(Replacement replacement) {
        interactions.effort().spend(2L + solution.size() / 4);
        PowerSum gain = gain(replacement.add(), solution.minus(replacement.remove()));
        return gain.compareTo(PowerSum.sum(replacement.remove(), this::loss)) > 0;
    }
}
