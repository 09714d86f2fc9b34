package kexchange.solve.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.problem.Constraint;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Restriction;
import kexchange.problem.objective.FacilityLocation;
import kexchange.problem.system.AtMost;
import kexchange.problem.system.OracleSystem;
import kexchange.problem.system.SetPacking;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.testing.Cases;
import org.apache.commons.numbers.fraction.BigFraction;

/** Instances in which something ties many elements together, one kind for each way that the engine handles that. */
final class DenseCases {
    private DenseCases() {}

    enum Tie {
        /** Only the objective. */
        NONE,
        /** A limit on the number chosen. */
        LIMIT,
        /** Two resources that most elements use, so that prices add up. */
        SHARED_RESOURCES,
        /** Matroid parity in which an element takes several units of a resource that most elements use. */
        SEVERAL_UNITS,
        /** A transversal matroid, among others or under parity, and at times with a limit. */
        SLOTS,
        /** A limit on a system that is known only by its oracle. */
        LIMIT_ON_ORACLE;

        IndependenceSystem system(Dice dice, int n) {
            return switch (this) {
                case NONE -> packing(dice, n);
                case LIMIT -> limited(packing(dice, n), dice, n);
                case SHARED_RESOURCES -> withSharedResources(packing(dice, n), dice, n);
                case SEVERAL_UNITS -> first(() -> draw("matroid-parity", dice, n), DenseCases::hasCrowdedResource);
                case SLOTS -> {
                    String type = dice.oneIn(2) ? "matroid-parity" : "matroid-intersection";
                    IndependenceSystem system = first(() -> draw(type, dice, n), DenseCases::hasSlots);
                    yield dice.oneIn(4) ? limited(system, dice, n) : system;
                }
                case LIMIT_ON_ORACLE -> limited(new OracleSystem(n, 3, packing(dice, n)), dice, n);
            };
        }
    }

    enum Worth {
        LINEAR,
        COVERAGE,
        /** Most elements make an offer to each client, so that many offers are beaten for good. */
        DENSE_OFFERS,
        BUDGET,
        /** Amounts so far apart that the small ones are less than a grain. */
        UNEVEN_BUDGET,
        PROBABILISTIC;

        Objective objective(Dice dice, int n) {
            Supplier<BigFraction> weight = dice.oneIn(3) ? Cases.weights(dice) : Packings.closeWeights(dice);
            return switch (this) {
                case LINEAR -> draw("linear", dice, n, weight);
                case COVERAGE -> draw("coverage", dice, n, weight);
                case DENSE_OFFERS -> denseOffers(dice, n, Cases.weights(dice));
                case BUDGET -> draw("budget-additive", dice, n, weight);
                case UNEVEN_BUDGET ->
                    draw(
                            "budget-additive",
                            dice,
                            n,
                            () -> BigFraction.of(dice.between(7, 10) + (dice.oneIn(3) ? 1 << 22 : 0)));
                case PROBABILISTIC -> draw("probabilistic-coverage", dice, n, weight);
            };
        }
    }

    static Instance instance(Tie tie, Worth worth, Dice dice, int n) {
        return new Instance(Names.numbered("e", n), tie.system(dice, n), worth.objective(dice, n));
    }

    static Instance withOneIncluded(Instance whole, Dice dice) {
        ElementSet included =
                dice.choose(1, whole.n()).filter(e -> whole.system().isIndependent(ElementSet.of(e)));
        return new Restriction(whole, included, ElementSet.EMPTY).instance();
    }

    private static IndependenceSystem draw(String type, Dice dice, int n) {
        return SystemType.all().get(type).generator().random(dice, n, dice.between(2, 3));
    }

    private static Objective draw(String type, Dice dice, int n, Supplier<BigFraction> weight) {
        return ObjectiveType.all().get(type).generator().random(dice, n, weight);
    }

    private static IndependenceSystem first(Supplier<IndependenceSystem> systems, Predicate<Constraint> wanted) {
        return Stream.generate(systems)
                .filter(system -> system.asConstraints().orElseThrow().stream().anyMatch(wanted))
                .findFirst()
                .orElseThrow();
    }

    private static boolean hasSlots(Constraint constraint) {
        return constraint.kind() == Constraint.Kind.ONE_KEY
                && constraint.capacities().size() > 2;
    }

    private static boolean hasCrowdedResource(Constraint constraint) {
        return constraint.kind() == Constraint.Kind.EVERY_KEY
                && constraint.capacities().size() == 1
                && constraint.capacities().get(0) > 3;
    }

    private static SetPacking packing(Dice dice, int n) {
        return Packings.contested(dice, n, dice.between(2, 4), dice.oneIn(3) ? 2 : 1);
    }

    private static IndependenceSystem limited(IndependenceSystem system, Dice dice, int n) {
        return AtMost.of(system, n, dice.between(2, n / 3 + 1));
    }

    private static SetPacking withSharedResources(SetPacking system, Dice dice, int n) {
        Incidence uses = system.locality();
        List<Integer> capacities =
                new ArrayList<>(system.asPacking().orElseThrow().capacities());
        List<ElementSet> sets = IntStream.range(0, n)
                .mapToObj(element -> uses.keys(element)
                        .union(ElementSet.of(uses.keyCount(), uses.keyCount() + 1)
                                .filter(shared -> !dice.oneIn(4))))
                .toList();
        capacities.addAll(List.of(dice.between(2, n / 3 + 1), dice.between(2, n / 3 + 1)));
        return new SetPacking(sets, Names.numbered("r", capacities.size()), capacities);
    }

    private static Objective denseOffers(Dice dice, int n, Supplier<BigFraction> weight) {
        List<Map<Integer, BigFraction>> offers = Stream.generate(() -> dice.choose(dice.between(n / 2, n), n).stream()
                        .boxed()
                        .collect(Collectors.toMap(element -> element, element -> weight.get())))
                .limit(dice.between(2, 2 * n))
                .toList();
        return new FacilityLocation(n, Names.numbered("c", offers.size()), offers);
    }
}
