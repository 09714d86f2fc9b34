package kexchange.conformance.constructions;

import static kexchange.conformance.constructions.SketchEncoder.each;
import static kexchange.conformance.constructions.TiedGadget.UNIT;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Rounding;
import kexchange.model.ElementSet;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.system.ExplicitBases;
import kexchange.problem.system.LaminarMatroid;
import kexchange.problem.system.Matroid;
import kexchange.problem.system.MatroidIntersection;
import kexchange.problem.system.MatroidParity;
import kexchange.problem.system.Tours;
import kexchange.problem.system.TransversalMatroid;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Labelled;
import kexchange.support.Names;

/** Systems whose own structure is long, for what sketches leave short: paths, nests and lists of bases. */
public enum LongSystems implements Labelled {
    /** Two rings, neither of which may be closed. */
    RINGS,
    /** One ring through all cities, which may be closed. */
    TOUR,
    /** A transversal matroid in which the last points fit only if every other moves to its next slot. */
    SLOTS,
    /** A transversal matroid in which a point has many slots, and only the last is left for it. */
    CHOICES,
    /** A laminar matroid whose parts all lie within one another. */
    NEST,
    UNIFORM,
    /** Every pair of elements but a few. */
    BASES;

    /** Those that a pair of types can express. */
    public static List<LongSystems> of(Types types) {
        return switch (types.systemSent()) {
            case "atsp" -> List.of(RINGS, TOUR);
            case "matroid-intersection", "matroid-parity" ->
                Stream.of(SLOTS, CHOICES, NEST, UNIFORM)
                        .filter(kind -> types.matroids().contains(Types.typeOf(kind.matroid(TestCase.SMALL))))
                        .toList();
            case "explicit" -> List.of(BASES);
            default -> List.of();
        };
    }

    /** With a weight for each element. Empty if the type of objective cannot say that at this size. */
    public Optional<TestCase> make(int n, Types types, Dice dice) {
        Sketch weights = new Sketch();
        // No weight is twice another, so every element is worth adding.
        IntStream.range(0, n).forEach(e -> weights.element(dice.between(UNIT, 2 * UNIT - 1)));
        return SketchEncoder.of(weights, 1, new Types("set-packing", types.objective(), types.without()), dice)
                .map(free -> new Instance(
                        free.instance().elements(),
                        system(types.systemSent(), n),
                        free.instance().objective()))
                .map(instance -> TestCase.of(instance, Rounding.DEFAULT, Deadline.NONE));
    }

    private IndependenceSystem system(String type, int n) {
        int ring = this == TOUR ? n : n / 2;
        return switch (type) {
            case "atsp" ->
                new Tours(each(n, e -> new Tours.Arc(e, e / ring * ring + (e + 1) % ring)), Names.numbered("c", n));
            case "matroid-intersection" -> new MatroidIntersection(n, List.of(matroid(n)));
            case "matroid-parity" -> new MatroidParity(each(n, ElementSet::of), Names.numbered("p", n), matroid(n));
            default ->
                new ExplicitBases(
                        n,
                        IntStream.range(0, n * n)
                                .filter(pair -> pair / n / 2 < pair % n / 2)
                                .mapToObj(pair -> ElementSet.of(pair / n, pair % n))
                                .toList());
        };
    }

    /** In each, all but a few points fit. */
    private Matroid matroid(int n) {
        return switch (this) {
            case SLOTS ->
                new TransversalMatroid(
                        each(n, e -> e < n - 2 ? ElementSet.of(e, e + 1) : ElementSet.of(0)),
                        Names.numbered("t", n - 1));
            case CHOICES ->
                new TransversalMatroid(
                        each(n, e -> ElementSet.range(Math.min(e + 1, n - 2))), Names.numbered("t", n - 2));
            case NEST ->
                LaminarMatroid.of(
                        LaminarMatroid.LAMINAR, n, each(n, e -> ElementSet.range(e + 1)), each(n, e -> e + 1 - e / 16));
            default -> LaminarMatroid.uniform(n, n - 4);
        };
    }
}
