package kexchange.conformance.constructions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import kexchange.audit.WeightedSolution;
import kexchange.support.Dice;
import kexchange.support.Labelled;

/**
 * A kind of k-replacement (A, B). proofs-notes/step-shapes.md shows that, for k ≤ 3, every choice of the four
 * sizes that can be the only way to improve has an {@link #isolated} gadget.
 *
 * @param readded the size of A ∩ B
 * @param needless how many members of B∖A conflict with nothing in A
 */
public record Shape(int k, int added, int removed, int readded, int needless, Link link) {
    private static final int ATTEMPTS = 10;
    private static final int ATTEMPTS_TO_ISOLATE = 150;
    private static final Map<Shape, Optional<Gadget>> ISOLATED = new ConcurrentHashMap<>();
    private static final Map<Integer, List<Shape>> BY_K = new ConcurrentHashMap<>();

    /** What ties the elements of A together: one member of B for all of them, or in a chain one for each two. */
    public enum Link implements Labelled {
        /** A tie conflicts with its new elements. It shares an item with those that are added again. */
        CONFLICT,
        /** A tie conflicts with one of its elements, and shares an item with each of the others. */
        MIXED,
        /** A tie only shares items. */
        OVERLAP,
        CONFLICT_CHAIN,
        MIXED_CHAIN,
        OVERLAP_CHAIN,
        /** Each member of B shares an item with each new element, and the step wins by rounding or by the order within A. */
        BARE;

        boolean isChain() {
            return this == CONFLICT_CHAIN || this == MIXED_CHAIN || this == OVERLAP_CHAIN;
        }

        /** With how many of its new elements a tie conflicts, at most. */
        int conflicts() {
            return switch (this) {
                case CONFLICT, CONFLICT_CHAIN -> Integer.MAX_VALUE;
                case MIXED, MIXED_CHAIN -> 1;
                default -> 0;
            };
        }
    }

    /** Those that have a {@link Gadget}, the smallest first. */
    public static List<Shape> all(int k) {
        return BY_K.computeIfAbsent(k, Shape::list);
    }

    /** A gadget in which smaller steps may improve as well. */
    public Gadget gadget(Dice dice) {
        return Gadget.drafts(this, ATTEMPTS, dice)
                .findFirst()
                .or(this::firstDraft)
                .orElseThrow();
    }

    /** A gadget in which no other step improves, if a fixed search finds one. */
    public Optional<Gadget> isolated() {
        return ISOLATED.computeIfAbsent(
                this,
                shape -> Gadget.drafts(this, ATTEMPTS_TO_ISOLATE, Dice.seeded(1))
                        .filter(draft -> link == Link.BARE || Isolation.holds(draft, k))
                        .findFirst());
    }

    private Optional<Gadget> firstDraft() {
        return Gadget.drafts(this, ATTEMPTS, Dice.seeded(1)).findFirst();
    }

    /** The size of A∖B. */
    int fresh() {
        return added - readded;
    }

    /** The members of B∖A that conflict with A. */
    int forced() {
        return removed - readded - needless;
    }

    /** The size of A ∪ B. */
    public int size() {
        return fresh() + removed;
    }

    /** Whether as many members are forced out as can be, and either no others leave or as many as may. */
    public boolean isExtreme() {
        return link == Link.CONFLICT
                && readded == 0
                && forced() == added * (k - 1) + 1
                && (needless == 0 || removed == WeightedSolution.mostRemoved(k));
    }

    /** Whether its gadget has no shared item. */
    public boolean isLinear() {
        return readded == 0 && needless == 0 && (removed == 0 || link.conflicts() > 1);
    }

    @Override
    public String toString() {
        return "k%d-add%d-remove%d-again%d-needless%d-%s".formatted(k, added, removed, readded, needless, link.label());
    }

    private static List<Shape> list(int k) {
        List<Shape> shapes = new ArrayList<>();
        for (int a = 1; a <= k; a++) {
            for (int b = 0; b <= WeightedSolution.mostRemoved(k); b++) {
                for (int again = 0; again <= Math.min(a, b); again++) {
                    for (int needless = 0; again + needless <= b; needless++) {
                        for (Link link : Link.values()) {
                            shapes.add(new Shape(k, a, b, again, needless, link));
                        }
                    }
                }
            }
        }
        return shapes.stream()
                .filter(shape -> !shape.repeatsAnother() && shape.firstDraft().isPresent())
                .sorted(Comparator.comparingInt(Shape::size))
                .toList();
    }

    /** With few elements, some links are the same as others. */
    private boolean repeatsAnother() {
        return (link.isChain() && added < 3)
                || (link.conflicts() > 0 && fresh() < (link.conflicts() == 1 ? 2 : 1))
                || (link == Link.OVERLAP && added == 1 && forced() > 0);
    }
}
