package kexchange.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Objective;
import kexchange.problem.objective.BudgetAdditive;
import kexchange.problem.objective.Concave;
import kexchange.problem.objective.Constant;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.FacilityLocation;
import kexchange.problem.objective.Linear;
import kexchange.problem.objective.LogDet;
import kexchange.problem.objective.ProbabilisticCoverage;
import kexchange.problem.objective.Sum;
import kexchange.problem.objective.Table;
import kexchange.support.BadInput;
import kexchange.support.Dice;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** A type of objective, and how to draw one at random. Seeded output depends on the order of the rolls. */
public record ObjectiveType(String name, Generator generator) {
    /** Draws a function on n elements, taking each weight from the given source. */
    @FunctionalInterface
    public interface Generator {
        Objective random(Dice dice, int n, Supplier<BigFraction> weight);
    }

    /** Every type, by name. */
    public static Map<String, ObjectiveType> all() {
        Map<String, ObjectiveType> types = new LinkedHashMap<>();
        Stream.of(
                        new ObjectiveType(Linear.TYPE, (dice, n, weight) -> linear(n, weight)),
                        new ObjectiveType(Coverage.TYPE, ObjectiveType::coverage),
                        new ObjectiveType(FacilityLocation.TYPE, ObjectiveType::facilities),
                        new ObjectiveType(BudgetAdditive.TYPE, ObjectiveType::budget),
                        new ObjectiveType(Constant.TYPE, (dice, n, weight) -> new Constant(n, weight.get())),
                        new ObjectiveType(Table.TYPE, ObjectiveType::table),
                        new ObjectiveType(Sum.TYPE, ObjectiveType::sum),
                        new ObjectiveType(Concave.TYPE, ObjectiveType::concave),
                        new ObjectiveType(ProbabilisticCoverage.TYPE, ObjectiveType::probabilistic),
                        new ObjectiveType(LogDet.TYPE, ObjectiveType::logDet))
                .forEach(type -> types.put(type.name(), type));
        return types;
    }

    private static Linear linear(int n, Supplier<BigFraction> weight) {
        return new Linear(Stream.generate(weight).limit(n).toList());
    }

    private static Coverage coverage(Dice dice, int n, Supplier<BigFraction> weight) {
        int count = n + 1 + dice.roll(n / 2 + 1);
        List<ElementSet> covers = IntStream.range(0, n)
                .mapToObj(e -> dice.choose(dice.between(1, 3), count))
                .toList();
        return new Coverage(
                covers,
                Names.numbered("u", count),
                Stream.generate(weight).limit(count).toList());
    }

    private static FacilityLocation facilities(Dice dice, int n, Supplier<BigFraction> weight) {
        int count = n / 2 + 1 + dice.roll(n / 2 + 1);
        List<Map<Integer, BigFraction>> offers = new ArrayList<>();
        for (int client = 0; client < count; client++) {
            Map<Integer, BigFraction> offer = new HashMap<>();
            dice.choose(dice.between(1, 3), n).forEach(e -> offer.put(e, weight.get()));
            offers.add(offer);
        }
        return new FacilityLocation(n, Names.numbered("c", count), offers);
    }

    private static BudgetAdditive budget(Dice dice, int n, Supplier<BigFraction> weight) {
        List<BigFraction> weights = Stream.generate(weight).limit(n).toList();
        BigFraction budget = Numbers.sum(dice.choose(dice.between(1, n / 2 + 1), n), weights::get)
                .add(weight.get());
        return new BudgetAdditive(weights, budget);
    }

    /** A capped sum of other functions: monotone and submodular, and seldom of any other type. */
    private static Table table(Dice dice, int n, Supplier<BigFraction> weight) {
        if (n > Table.MOST_ELEMENTS) {
            throw new BadInput("objective", "a table is limited to " + Table.MOST_ELEMENTS + " elements, not " + n);
        }
        Objective sum = sum(dice, n, weight);
        BigFraction cap = sum.value(dice.choose(n / 2 + 1, n));
        return new Table(Names.numbered("e", n), set -> Numbers.min(cap, sum.value(set)), BigFraction.ZERO);
    }

    private static Sum sum(Dice dice, int n, Supplier<BigFraction> weight) {
        List<Objective> terms = new ArrayList<>();
        terms.add(dice.oneIn(2) ? linear(n, weight) : coverage(dice, n, weight));
        terms.add(dice.oneIn(2) ? budget(dice, n, weight) : facilities(dice, n, weight));
        if (dice.oneIn(2)) {
            terms.add(new Constant(n, weight.get()));
        }
        return new Sum(n, terms);
    }

    private static Concave concave(Dice dice, int n, Supplier<BigFraction> weight) {
        int count = n / 2 + 1 + dice.roll(n / 2 + 1);
        List<Map<Integer, BigFraction>> amounts = new ArrayList<>();
        for (int e = 0; e < n; e++) {
            Map<Integer, BigFraction> own = new HashMap<>();
            dice.choose(dice.between(1, 3), count).forEach(feature -> own.put(feature, weight.get()));
            amounts.add(own);
        }
        return new Concave(
                dice.oneIn(2) ? Concave.Shape.LOG1P : Concave.Shape.SQRT, amounts, Names.numbered("f", count));
    }

    private static ProbabilisticCoverage probabilistic(Dice dice, int n, Supplier<BigFraction> weight) {
        int count = n + 1 + dice.roll(n / 2 + 1);
        List<Map<Integer, BigFraction>> chances = new ArrayList<>();
        for (int e = 0; e < n; e++) {
            Map<Integer, BigFraction> own = new HashMap<>();
            dice.choose(dice.between(1, 3), count)
                    .forEach(item -> own.put(item, BigFraction.of(dice.between(1, 10), 10)));
            chances.add(own);
        }
        return new ProbabilisticCoverage(
                chances,
                Names.numbered("u", count),
                Stream.generate(weight).limit(count).toList());
    }

    /** The inner products of sparse vectors with both signs, in which each coordinate has a weight. */
    private static LogDet logDet(Dice dice, int n, Supplier<BigFraction> weight) {
        LogDet.requireSmall(n, "objective");
        int count = n + 1 + dice.roll(n / 2 + 1);
        List<BigFraction> weights = Stream.generate(weight).limit(count).toList();
        List<Map<Integer, Integer>> vectors = new ArrayList<>();
        for (int e = 0; e < n; e++) {
            Map<Integer, Integer> vector = new HashMap<>();
            dice.choose(dice.between(1, 2), count).forEach(c -> vector.put(c, dice.oneIn(3) ? -1 : dice.between(1, 2)));
            vectors.add(vector);
        }
        return LogDet.ofInnerProducts(vectors, weights);
    }
}
