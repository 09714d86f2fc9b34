package kexchange.solve.fast;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Objective;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.objective.BudgetAdditive;
import kexchange.problem.objective.Concave;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.FacilityLocation;
import kexchange.problem.objective.Linear;
import kexchange.problem.objective.LogDet;
import kexchange.problem.objective.ProbabilisticCoverage;
import kexchange.problem.objective.Sum;
import kexchange.support.Dice;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** Objectives in which most elements share most terms, with numbers that differ where enclosures stop telling. */
final class DenseObjectives {
    private DenseObjectives() {}

    enum Kind {
        FACILITIES,
        COVERAGE,
        SQRT,
        LOG1P,
        CHANCES,
        LOG_DET,
        BUDGET_AND_WEIGHTS;

        Objective draw(Dice dice, int n) {
            Supplier<BigFraction> number = numbers(dice);
            int count = dice.between(2, 6);
            Names names = Names.numbered("t", count);
            List<Map<Integer, BigFraction>> rows = rows(dice, n, count, number);
            List<BigFraction> weights = Stream.generate(number).limit(count).toList();
            return switch (this) {
                case FACILITIES -> new FacilityLocation(ScaledMatrix.of(rows, count), names);
                case COVERAGE ->
                    new Coverage(
                            Stream.generate(() -> dice.choose(2, count))
                                    .limit(n)
                                    .toList(),
                            names,
                            weights);
                case SQRT -> new Concave(Concave.Shape.SQRT, rows, names);
                case LOG1P -> new Concave(Concave.Shape.LOG1P, rows, names);
                case CHANCES -> new ProbabilisticCoverage(rows(dice, n, count, () -> chance(dice)), names, weights);
                case LOG_DET -> LogDet.ofInnerProducts(rows(dice, n, count, () -> dice.between(0, 4) - 2), weights);
                case BUDGET_AND_WEIGHTS -> {
                    List<BigFraction> amounts = Stream.generate(number).limit(n).toList();
                    BigFraction budget = Numbers.sum(dice.choose(Math.min(n, 2), n), amounts::get);
                    Linear small = new Linear(Stream.generate(() -> number.get().divide(4))
                            .limit(n)
                            .toList());
                    yield new Sum(n, List.of(new BudgetAdditive(amounts, budget), small));
                }
            };
        }
    }

    static Objective any(Dice dice, int n) {
        Supplier<Objective> part = () ->
                List.of(Kind.values()).get(dice.roll(Kind.values().length)).draw(dice, n);
        return dice.oneIn(3) ? new Sum(n, List.of(part.get(), part.get())) : part.get();
    }

    /** A power of ten around the width of an enclosure, around the last digit of a long, or far below both. */
    static BigFraction tiny(Dice dice) {
        return BigFraction.of(
                BigInteger.ONE, BigInteger.TEN.pow(dice.oneIn(4) ? dice.between(27, 40) : dice.between(10, 20)));
    }

    /** One style for a whole matrix: counts, counts with tiny differences, 19 digits of any size, or all far from 1. */
    private static Supplier<BigFraction> numbers(Dice dice) {
        BigFraction scale =
                BigFraction.of(10).pow(List.of(-400, -70, -12, 9, 70, 400).get(dice.roll(6)));
        return switch (dice.roll(6)) {
            case 0 -> () -> BigFraction.of(dice.between(0, 5));
            case 1, 2, 3 -> () -> tiny(dice).multiply(dice.roll(3)).add(dice.between(1, 3));
            case 4 ->
                () -> BigFraction.of(dice.roll(1_000_000_000) * 1_000_000_007L + dice.roll(1000))
                        .divide(BigInteger.TEN.pow(dice.oneIn(4) ? dice.between(19, 45) : 18));
            default -> () -> scale.multiply(dice.between(1, 9));
        };
    }

    private static BigFraction chance(Dice dice) {
        return switch (dice.roll(8)) {
            case 0 -> BigFraction.ONE;
            case 1 -> BigFraction.ONE.subtract(tiny(dice));
            case 2 -> tiny(dice);
            default -> BigFraction.of(dice.between(1, 3), 5).add(dice.oneIn(3) ? tiny(dice) : BigFraction.ZERO);
        };
    }

    /** Some rows repeat an earlier one, but for one entry at most. */
    private static <T> List<Map<Integer, T>> rows(Dice dice, int n, int count, Supplier<T> entry) {
        List<Map<Integer, T>> rows = new ArrayList<>();
        for (int element = 0; element < n; element++) {
            boolean repeats = element > 0 && dice.oneIn(4);
            Map<Integer, T> row = new HashMap<>(repeats ? rows.get(dice.roll(element)) : Map.of());
            ElementSet columns = dice.choose(repeats ? dice.roll(2) : dice.between(count / 2, count), count);
            columns.forEach(column -> row.put(column, entry.get()));
            rows.add(row);
        }
        return rows;
    }
}
