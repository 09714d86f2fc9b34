package kexchange.conformance.constructions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.support.Dice;

/**
 * Builds the {@link Gadget} of a shape as a tree. The elements of A are its talons. A member of B∖A is a leaf of one
 * talon, or a tie between several. Each talon gains more than its leaves cost, and the ties cost a hair less than all
 * those gains together, so that a step which leaves any part out loses.
 */
final class TiedGadget {
    /** No weight is below this. Its square is far above the step's margin. */
    static final int UNIT = 1000;

    private final Shape shape;
    private final Dice dice;
    /** The worth of the item that a talon shares with a tie, and of the one that it shares with a needless leaf. */
    private final long tieShare;

    private final long leafShare;

    /** What a talon that overlaps a tie has to itself, about. */
    private final int ballast;

    /** The percentage of what such a talon gains from a tie's removal that goes to making its leaves heavier. */
    private final int surcharge;

    private final Sketch sketch = new Sketch();
    private final List<Talon> talons = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();

    private static final class Talon {
        int element;
        int conflicts;
        int overlaps;
        int forcedLeaves;
        int needlessLeaves;

        /** What it pays toward each tie that it conflicts with, and each that it overlaps. */
        long perConflict;

        long perOverlap;
    }

    private record Tie(List<Talon> conflicting, List<Talon> overlapping) {}

    TiedGadget(Shape shape, Dice dice) {
        this.shape = shape;
        this.dice = dice;
        this.leafShare = (long) UNIT << dice.between(1, 3);
        this.tieShare = dice.oneIn(2) ? leafShare : (long) UNIT << dice.roll(4);
        this.ballast = UNIT << dice.between(1, 4);
        this.surcharge = dice.roll(4) * 25;
        Stream.generate(Talon::new).limit(shape.added()).forEach(talons::add);
        if (shape.link().isChain()) {
            IntStream.range(1, shape.added()).forEach(i -> tie(talons.subList(i - 1, i + 1)));
        } else {
            tie(talons);
        }
    }

    /** Whether the leaves and ties of the shape can be dealt to its talons at all. */
    static boolean suits(Shape shape) {
        return new TiedGadget(shape, sides -> 0).dealLeaves();
    }

    Optional<Gadget> build() {
        if (!dealLeaves()) {
            return Optional.empty();
        }
        talons.forEach(this::add);
        if (!ties.stream().allMatch(this::add)) {
            return Optional.empty();
        }
        ElementSet a = ElementSet.of(talons.stream().mapToInt(talon -> talon.element));
        ElementSet fresh = ElementSet.of(talons.stream().filter(this::isNew).mapToInt(talon -> talon.element));
        Replacement step = new Replacement(a, ElementSet.range(sketch.size()).minus(fresh));
        return Optional.of(new Gadget(sketch, step).arranged(part -> part));
    }

    private boolean isNew(Talon talon) {
        return talons.indexOf(talon) < shape.fresh();
    }

    private void tie(List<Talon> tied) {
        List<Talon> conflicting = tied.stream()
                .filter(this::isNew)
                .limit(shape.link().conflicts())
                .toList();
        List<Talon> overlapping = tied.subList(conflicting.size(), tied.size());
        conflicting.forEach(talon -> talon.conflicts++);
        overlapping.forEach(talon -> talon.overlaps++);
        ties.add(new Tie(conflicting, overlapping));
    }

    /** A new talon with no conflict gets a forced leaf first, since without one it can have no worth of its own. */
    private boolean dealLeaves() {
        int forcedTies =
                (int) ties.stream().filter(tie -> !tie.conflicting.isEmpty()).count();
        int needless = shape.needless() - (ties.size() - forcedTies);
        if (needless < 0 || shape.forced() < forcedTies) {
            return false;
        }
        for (int leaf = forcedTies; leaf < shape.forced(); leaf++) {
            List<Talon> roomy = talons.stream()
                    .filter(talon -> isNew(talon) && talon.conflicts + talon.forcedLeaves < shape.k())
                    .toList();
            if (roomy.isEmpty()) {
                return false;
            }
            roomy.stream()
                    .filter(talon -> talon.conflicts + talon.forcedLeaves == 0)
                    .findFirst()
                    .orElseGet(() -> dice.pick(roomy))
                    .forcedLeaves++;
        }
        IntStream.range(0, needless).forEach(leaf -> dice.pick(talons).needlessLeaves++);
        return true;
    }

    /** A talon that conflicts with no tie gets leaves so heavy that it gains nothing until a tie is removed. */
    private void add(Talon talon) {
        boolean free = isNew(talon) && talon.conflicts + talon.forcedLeaves == 0;
        int usual = talon.overlaps == 0 ? 16 * UNIT : isNew(talon) ? ballast : 2 * ballast;
        long own = free ? 0 : usual + dice.roll(usual / 4);
        talon.element = sketch.element(own);
        long cost = isNew(talon) ? 0 : own * own;
        long extra = 2 * tieShare * surcharge / 100;
        for (int i = 0; i < talon.forcedLeaves; i++) {
            long leaf = rootAbove((talon.conflicts > 0 ? own * own / 4 : own * (own + extra)) / talon.forcedLeaves + 1);
            sketch.conflict(talon.element, sketch.element(leaf));
            cost += leaf * leaf;
        }
        for (int i = 0; i < talon.needlessLeaves; i++) {
            long leaf = talon.conflicts > 0
                    ? leafShare
                    : rootAbove(leafShare * (2 * own + talon.needlessLeaves * leafShare + extra));
            sketch.item(leafShare, talon.element, sketch.element(leaf - leafShare));
            cost += leaf * leaf;
        }
        long untied = own + talon.needlessLeaves * leafShare;
        long whole = untied + talon.overlaps * tieShare;
        long gain = whole * whole - cost;
        // Half of what the overlaps bring goes to the conflicts, or the step would fall apart at an overlap.
        long forOverlaps = talon.conflicts > 0 ? (whole * whole - untied * untied) / 2 : gain;
        talon.perOverlap = forOverlaps / Math.max(1, talon.overlaps);
        talon.perConflict = (gain - forOverlaps) / Math.max(1, talon.conflicts);
    }

    /** False if its talons cannot pay even for the items that it shares with them. */
    private boolean add(Tie tie) {
        long paid = tie.conflicting.stream()
                        .mapToLong(talon -> talon.perConflict)
                        .sum()
                + tie.overlapping.stream().mapToLong(talon -> talon.perOverlap).sum();
        long own = rootAbove(Math.max(1, paid)) - 1 - tie.overlapping.size() * tieShare;
        if (own < 0) {
            return false;
        }
        int element = sketch.element(own);
        tie.conflicting.forEach(talon -> sketch.conflict(element, talon.element));
        tie.overlapping.forEach(talon -> sketch.item(tieShare, element, talon.element));
        return true;
    }

    /** The least whole number whose square is at least this positive one. */
    private static long rootAbove(long square) {
        return BigInteger.valueOf(square - 1).sqrt().longValueExact() + 1;
    }
}
