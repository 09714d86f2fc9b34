package kexchange.conformance.constructions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Replacement;
import kexchange.support.Dice;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Makes sketches of many gadgets whose steps must come in turn: an element that one gadget's step removes holds back an
 * element of the next gadget's A. They find a search that, after a step, looks again only at what is near it, since the
 * rest of that A lies up to 2(k − 1) conflicts away.
 */
final class Chains {
    private static final int LONGEST = 4;

    /** Enough to take a gadget's margin, and too little to pay for a removal. */
    private static final int SHADOW = 200;

    /** How many chains may prove too long for the room that is left. */
    private static final int MISFITS_ALLOWED = 20;

    private final int k;
    private final boolean linear;
    private final List<Shape> shapes;
    private final Dice dice;

    Chains(int k, boolean linear, Predicate<Shape> wanted, Dice dice) {
        this.k = k;
        this.linear = linear;
        this.shapes = Shape.all(k).stream()
                .filter(shape -> shape.removed() > 0 && wanted.test(shape) && (shape.isLinear() || !linear))
                .toList();
        this.dice = dice;
    }

    /** Chains in several index orders, riffled together. Elements that touch nothing make up the number. */
    Sketch sketch(int n) {
        Sketch all = new Sketch();
        List<Deque<Integer>> turns = new ArrayList<>();
        for (int misfits = 0; misfits < MISFITS_ALLOWED; ) {
            Sketch chain = linear || !dice.oneIn(2)
                    ? chain()
                    : k > 1 && dice.oneIn(3) ? ReweighingCases.succession(k, dice) : ReweighingCases.handover(k, dice);
            if (all.size() + chain.size() < n) {
                int first = all.append(chain);
                Deque<Integer> elements =
                        IntStream.range(first, all.size()).boxed().collect(Collectors.toCollection(ArrayDeque::new));
                turns.addAll(Collections.nCopies(chain.size(), elements));
            } else {
                misfits++;
            }
        }
        Sketch riffled =
                all.inOrder(dice.shuffled(turns).stream().map(Deque::pop).toList());
        // Heavier than all else, so that the run starts outside every gadget.
        long anchor = Numbers.floor(all.bestValue()).longValueExact() + 20L * TiedGadget.UNIT;
        while (riffled.size() < n) {
            riffled.element(anchor--);
        }
        return riffled;
    }

    private Sketch chain() {
        Sketch chain = new Sketch();
        List<Integer> fresh = new ArrayList<>();
        ElementSet leaving = ElementSet.EMPTY;
        for (int length = dice.between(1, LONGEST); length > 0; length--) {
            Gadget alone = dice.pick(shapes).gadget(dice);
            Replacement step = (k > 1 && !linear && dice.oneIn(4) ? alone.gated() : alone)
                    .after(chain)
                    .step();
            ElementSet entering = step.add().minus(step.remove());
            if (!leaving.isEmpty() && !entering.isEmpty()) {
                // The first of A is an end of it, if it is tied as a chain.
                holdBack(chain, dice.pick(leaving), dice.oneIn(3) ? dice.pick(entering) : entering.get(0));
            }
            entering.forEach(fresh::add);
            leaving = step.remove().minus(step.add());
        }
        // The members of each B come first, so a search in index order builds them before it tries an A. The new
        // elements
        // come in reverse, so it has rejected each A before the step that frees it. Other searches get other orders.
        Collections.reverse(fresh);
        Sketch ordered = chain.inOrder(Stream.concat(
                        ElementSet.range(chain.size()).minus(ElementSet.of(fresh)).stream()
                                .boxed(),
                        (dice.oneIn(3) ? dice.shuffled(fresh) : fresh).stream())
                .toList());
        return dice.oneIn(2) ? ordered : dice.oneIn(2) ? ordered.reversed() : ordered.shuffled(dice);
    }

    /** By a conflict, or by an item that is cut from what each has to itself. */
    private void holdBack(Sketch chain, int holder, int held) {
        boolean canConflict =
                IntStream.of(holder, held).allMatch(e -> chain.resourcesOf(e).size() < k);
        boolean canShadow = !linear
                && IntStream.of(holder, held)
                        .allMatch(e -> chain.worth(chain.ownItem(e)).compareTo(BigFraction.of(SHADOW)) > 0);
        if (canShadow && (!canConflict || dice.oneIn(2))) {
            IntStream.of(holder, held)
                    .map(chain::ownItem)
                    .forEach(item -> chain.setWorth(item, chain.worth(item).subtract(SHADOW)));
            chain.item(SHADOW, holder, held);
        } else if (canConflict) {
            chain.conflict(holder, held);
        }
    }
}
