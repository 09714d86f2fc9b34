package kexchange.conformance.constructions;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Replacement;
import kexchange.support.Dice;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A sketch on A ∪ B in which, with S = B and α = 1, the replacement (A, B) improves by a hair. The members of B
 * come first, in the order in which they must enter S.
 */
public record Gadget(Sketch sketch, Replacement step) {
    /** Some gadgets of a shape, which differ in their numbers and in which element of A has which leaves. */
    static Stream<Gadget> drafts(Shape shape, int attempts, Dice dice) {
        if (shape.link() == Shape.Link.BARE) {
            return bare(shape).stream();
        }
        return Stream.generate(() -> new TiedGadget(shape, dice).build())
                .limit(TiedGadget.suits(shape) ? attempts : 0)
                .flatMap(Optional::stream);
    }

    /** The members of B∖A go first, then A ∩ B, then the rest. */
    Gadget arranged(UnaryOperator<List<Integer>> within) {
        ElementSet a = step.add();
        ElementSet b = step.remove();
        return inOrder(Stream.of(b.minus(a), b.intersect(a), a.minus(b))
                .flatMap(part -> within.apply(part.stream().boxed().toList()).stream())
                .toList());
    }

    /** In another index order that still lets a search in that order build B first. */
    public Gadget mixed(Dice dice) {
        return arranged(dice::shuffled);
    }

    /**
     * With an element that is worth more than any other and touches none, unless the best is in B∖A anyway. A run then
     * starts outside A.
     */
    public Gadget anchored() {
        BigFraction best = sketch.bestValue();
        if (best.compareTo(BigFraction.of(TiedGadget.UNIT)) > 0
                && step.add().stream().noneMatch(e -> sketch.value(e).equals(best))) {
            return this;
        }
        Sketch anchor = new Sketch();
        anchor.element(Numbers.floor(best).longValueExact() + TiedGadget.UNIT);
        return after(anchor);
    }

    /**
     * With a gate: a best element that covers all that A covers, and that leaves only for two rivals. So a search that
     * takes the best addition first also builds B before it can take any of A. It needs k ≥ 2.
     */
    public Gadget gated() {
        Gadget whole = after(new Sketch());
        Sketch gated = whole.sketch;
        int gate = gated.element(Numbers.floor(sketch.bestValue()).longValueExact() + TiedGadget.UNIT);
        step.add().forEach(e -> sketch.itemsOf(e).forEach(item -> gated.cover(gate, item)));
        long rival = Numbers.floor(gated.value(gate)).longValueExact() * 3 / 4;
        gated.conflict(gate, gated.element(rival));
        gated.conflict(gate, gated.element(rival));
        return whole.inOrder(IntStream.concat(IntStream.of(gate), ElementSet.range(gated.size()).minus(gate).stream())
                .boxed()
                .toList());
    }

    public Gadget reversed() {
        return inOrder(IntStream.range(0, sketch.size())
                .mapToObj(e -> sketch.size() - 1 - e)
                .toList());
    }

    public Gadget shuffled(Dice dice) {
        return inOrder(dice.shuffled(IntStream.range(0, sketch.size()).boxed().toList()));
    }

    /** Appends this gadget to a sketch. */
    Gadget after(Sketch others) {
        int first = others.append(sketch);
        return renumbered(others, e -> e + first);
    }

    private Gadget inOrder(List<Integer> order) {
        return renumbered(sketch.inOrder(order), order::indexOf);
    }

    private Gadget renumbered(Sketch other, IntUnaryOperator number) {
        UnaryOperator<ElementSet> moved = set -> ElementSet.of(set.stream().map(number));
        return new Gadget(other, new Replacement(moved.apply(step.add()), moved.apply(step.remove())));
    }

    /**
     * The shapes without conflicts that no tree gives. The numbers are the worths of a member's own item, of each shared
     * item and of a new element's own item, in twentieths of α. All that matters of them is that no other step improves,
     * which the tests confirm by trying every replacement.
     */
    private static Optional<Gadget> bare(Shape shape) {
        if (shape.forced() > 0) {
            return Optional.empty();
        }
        return switch (shape.added() + " for " + shape.removed() + ", again " + shape.readded()) {
            case "1 for 0, again 0" -> overlapping(shape, 0, 0, 20_000);
            case "1 for 1, again 0" -> overlapping(shape, 0, 38, 10);
            case "2 for 1, again 0" -> overlapping(shape, 0, 19, 18);
            case "3 for 1, again 0" -> overlapping(shape, 0, 22, 19);
            case "2 for 2, again 0" -> overlapping(shape, 0, 72, 18);
            case "3 for 2, again 0" -> overlapping(shape, 0, 9, 3);
            case "3 for 3, again 0" -> overlapping(shape, 0, 48, 18);
            case "2 for 1, again 1" -> overlapping(shape, 21, 18, 10);
            case "3 for 2, again 2" -> overlapping(shape, 9_000, 20_000, 0);
            default -> Optional.empty();
        };
    }

    /** Each member of B shares an item with each new element. */
    private static Optional<Gadget> overlapping(Shape shape, int ownInB, int shared, int ownOfNew) {
        Sketch sketch = new Sketch();
        ElementSet b = ElementSet.range(shape.removed());
        b.forEach(x -> sketch.element(BigFraction.of(ownInB, 20)));
        while (sketch.size() < shape.size()) {
            int fresh = sketch.element(BigFraction.of(ownOfNew, 20));
            b.forEach(x -> sketch.item(BigFraction.of(shared, 20), x, fresh));
        }
        ElementSet a = ElementSet.range(shape.size()).filter(e -> e >= shape.needless());
        return Optional.of(new Gadget(sketch, new Replacement(a, b)));
    }
}
