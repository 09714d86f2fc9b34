package kexchange.conformance.constructions;

import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.support.Dice;
import org.apache.commons.numbers.fraction.BigFraction;

/** Small changes to a sketch that tend to make a given solution of it look worse. */
public final class Mutations {
    private static final int MOST_ELEMENTS = 10;
    private static final int WORTH = 1000;

    private Mutations() {}

    /** One element, from which all else grows. */
    public static Sketch seed() {
        Sketch seed = new Sketch();
        seed.element(WORTH);
        return seed;
    }

    /** A changed copy. An element never uses more than k resources, and shares no item if f must be linear. */
    public static Sketch of(Sketch from, ElementSet solution, int k, boolean linear, Dice dice) {
        ElementSet all = ElementSet.range(from.size());
        Sketch next = from.inOrder(all.stream().boxed().toList());
        int taken = dice.pick(solution.isEmpty() ? all : solution);
        int left = dice.pick(solution.equals(all) ? all : all.minus(solution));
        boolean hasRoom = from.size() < MOST_ELEMENTS;
        switch (dice.roll(8)) {
            case 0, 1 -> {
                if (hasRoom && next.resourcesOf(taken).size() < k) {
                    next.conflict(taken, next.element(share(from.value(taken), dice.between(50, 100))));
                }
            }
            case 2 -> {
                if (hasRoom && !linear) {
                    shadow(next, taken, dice);
                }
            }
            case 3 -> scale(next, left, dice.between(101, 130));
            case 4 -> scale(next, taken, dice.between(30, 99));
            case 5 -> {
                if (left != taken
                        && IntStream.of(left, taken)
                                .allMatch(e -> next.resourcesOf(e).size() < k)) {
                    next.conflict(left, taken);
                } else if (hasRoom) {
                    next.conflict(next.element(WORTH / 2), next.element(WORTH / 2));
                }
            }
            case 6 -> {
                return next.shuffled(dice);
            }
            default -> {
                return from.size() > 1
                        ? next.inOrder(
                                all.minus(dice.pick(all)).stream().boxed().toList())
                        : next;
            }
        }
        return next;
    }

    /** A new element that conflicts with nothing, and covers most or half of what a member has to itself. */
    private static void shadow(Sketch sketch, int member, Dice dice) {
        int own = sketch.ownItem(member);
        BigFraction part = share(sketch.worth(own), dice.oneIn(2) ? 99 : 50);
        sketch.setWorth(own, sketch.worth(own).subtract(part));
        sketch.item(part, member, sketch.element(0));
    }

    private static void scale(Sketch sketch, int e, int percent) {
        sketch.itemsOf(e).forEach(item -> sketch.setWorth(item, share(sketch.worth(item), percent)));
    }

    private static BigFraction share(BigFraction whole, int percent) {
        return BigFraction.of(Numbers.floor(whole.multiply(percent).divide(100)));
    }
}
