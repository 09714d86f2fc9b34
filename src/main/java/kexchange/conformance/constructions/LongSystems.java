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

/** Systems whose own structure is long, for what sketches leave short: cycles, paths, nests and large ranks. */
public enum LongSystems implements Labelled {
    /** Two rings, neither of which may be closed. */
    RINGS,
    /** One ring through all cities, which may be closed. */
    TOUR,
    /** A transversal matroid in which the last points fit only if every other moves to its next slot. */
    SLOTS,
    /** A laminar matroid whose parts all lie within one another. */
    NEST,
    UNIFORM;

    /** Those that a pair of types can express. */
    public static List<LongSystems> of(Types types) {
        return switch (types.systemSent()) {
            case "atsp" -> List.of(RINGS, TOUR);
            case "matroid-intersection", "matroid-parity" ->
                Stream.of(SLOTS, NEST, UNIFORM)
                        .filter(kind -> types.matroids().contains(Types.typeOf(kind.matroid(TestCase.SMALL))))
                        .toList();
            default -> List.of();
        };
    }

    /** With a weight for each element. Empty if the type of objective cannot say that at this size. */
    public Optional<TestCase> make(int n, Types types, Dice dice) {
        Sketch weights = new Sketch();
        // No weight is twice another, so every element is worth adding.
        IntStream.range(0, n).forEach(e -> weights.element(dice.between(UNIT, 2 * UNIT - 1)));
        return SketchEncoder.of(weights, 1, new Types("set-packing", types.objective(), types.without()), dice)
                .map(TestCase::instance)
                .map(free -> new Instance(free.elements(), system(types.systemSent(), n), free.objective()))
                .map(instance -> TestCase.of(instance, Rounding.DEFAULT, Deadline.NONE));
    }

    private IndependenceSystem system(String type, int n) {
        int ring = this == TOUR ? n : n / 2;
        return switch (type) {
            case "atsp" ->
                new Tours(each(n, e -> new Tours.Arc(e, e / ring * ring + (e + 1) % ring)), Names.numbered("c", n));
            case "matroid-intersection" -> new MatroidIntersection(n, List.of(matroid(n)));
            default -> new MatroidParity(each(n, ElementSet::of), Names.numbered("p", n), matroid(n));
        };
    }

    /** In each, all but a few points fit. */
    private Matroid matroid(int n) {
        return switch (this) {
            case SLOTS ->
                new TransversalMatroid(
                        each(n, e -> e < n - 2 ? ElementSet.of(e, e + 1) : ElementSet.of(0)),
                        Names.numbered("t", n - 1));
            case NEST ->
                LaminarMatroid.of(
                        LaminarMatroid.LAMINAR, n, each(n, e -> ElementSet.range(e + 1)), each(n, e -> e + 1 - e / 16));
            default -> LaminarMatroid.uniform(n, n - 4);
        };
    }
}
