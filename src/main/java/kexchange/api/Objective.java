package kexchange.api;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.objective.BudgetAdditive;
import kexchange.problem.objective.Concave;
import kexchange.problem.objective.Constant;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.FacilityLocation;
import kexchange.problem.objective.Linear;
import kexchange.problem.objective.LogDet;
import kexchange.problem.objective.OracleObjective;
import kexchange.problem.objective.ProbabilisticCoverage;
import kexchange.problem.objective.Sum;
import kexchange.problem.objective.Table;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The function to maximise, for {@link Problem#of(List, IndependenceSystem, Objective)}. Each builder has the name of
 * its type in a file, and asks its functions once, when the problem is made. Items, clients and features are any objects
 * with {@code equals} and {@code hashCode}. A number is read exactly as it prints, so the double 0.1 is 1/10.
 *
 * @param <E> the type of the elements
 */
public final class Objective<E> {
    private static final BigFraction DEFAULT_TOLERANCE = BigFraction.of(1, 10_000_000_000L);

    /** The function that {@link #concave} applies to each feature's total. */
    public enum Shape {
        /** The square root. */
        SQRT,
        /** The natural logarithm of 1 plus the total. */
        LOG1P
    }

    private final Function<Ground<E>, kexchange.problem.Objective> maker;
    private final boolean isOracle;

    private Objective(Function<Ground<E>, kexchange.problem.Objective> maker, boolean isOracle) {
        this.maker = maker;
        this.isOracle = isOracle;
    }

    /** The sum of the chosen elements' weights. */
    public static <E> Objective<E> linear(Function<? super E, ? extends Number> weight) {
        return builtIn(ground -> new Linear(ground.weights(weight)));
    }

    /** The number of items that the chosen elements cover. */
    public static <E> Objective<E> coverage(Function<? super E, ? extends Collection<?>> items) {
        return Objective.<E, Object>coverage(items, item -> 1);
    }

    /** The weight of the items that the chosen elements cover. */
    public static <E, I> Objective<E> coverage(
            Function<? super E, ? extends Collection<? extends I>> items,
            Function<? super I, ? extends Number> weight) {
        return builtIn(ground -> {
            Labels<I> labels = new Labels<>();
            return new Coverage(ground.sets(items, labels), labels.names(), weights(ground, labels, weight));
        });
    }

    /** The sum, over clients, of the best offer that a chosen element makes to the client. */
    public static <E> Objective<E> facilityLocation(Function<? super E, ? extends Map<?, ? extends Number>> offers) {
        return builtIn(ground -> {
            Labels<Object> clients = new Labels<>();
            List<Map<Integer, BigFraction>> byElement = ground.numbers("offer", offers, clients);
            List<Map<Integer, BigFraction>> byClient = clients.each(client -> new HashMap<>());
            for (int e : ElementSet.range(ground.size())) {
                byElement.get(e).forEach((client, offer) -> byClient.get(client).put(e, offer));
            }
            return new FacilityLocation(ground.size(), clients.names(), byClient);
        });
    }

    /** The sum of the chosen elements' weights, or the budget if that is less. */
    public static <E> Objective<E> budgetAdditive(Function<? super E, ? extends Number> weight, Number budget) {
        return builtIn(ground -> new BudgetAdditive(ground.weights(weight), ground.number(budget, () -> "the budget")));
    }

    /** The same value for every set, the empty one too. */
    public static <E> Objective<E> constant(Number value) {
        return builtIn(ground -> new Constant(ground.size(), ground.number(value, () -> "the constant")));
    }

    /** The values of every subset of at most 16 elements, which are checked when the problem is made. */
    public static <E> Objective<E> table(Function<Set<E>, ? extends Number> value) {
        return table(value, 0);
    }

    /** A table whose values may each be off by a tolerance times the largest value. */
    public static <E> Objective<E> table(Function<Set<E>, ? extends Number> value, double tolerance) {
        return builtIn(ground -> new Table(
                ground.names(),
                set -> ground.number(
                        value.apply(ground.set(set)),
                        () -> "the value of " + ground.names().show(set)),
                ground.number(tolerance, () -> "tolerance")));
    }

    /**
     * The sum of other built-in objectives.
     *
     * @throws IllegalArgumentException if a term is an oracle
     */
    public static <E> Objective<E> sum(List<Objective<E>> terms) {
        List<Objective<E>> parts = List.copyOf(terms);
        if (parts.stream().anyMatch(term -> term.isOracle)) {
            throw new IllegalArgumentException("an oracle cannot be a term of a sum; add the terms in the oracle");
        }
        return builtIn(ground -> new Sum(
                ground.size(), parts.stream().map(part -> part.over(ground)).toList()));
    }

    /** The sum, over features, of a concave function of the chosen elements' total amount. */
    public static <E> Objective<E> concave(
            Shape shape, Function<? super E, ? extends Map<?, ? extends Number>> features) {
        return builtIn(ground -> {
            Labels<Object> labels = new Labels<>();
            return new Concave(
                    Concave.Shape.valueOf(shape.name()), ground.numbers("amount", features, labels), labels.names());
        });
    }

    /** The expected number of items covered, where each element covers each of its items with the given chance. */
    public static <E> Objective<E> probabilisticCoverage(
            Function<? super E, ? extends Map<?, ? extends Number>> chances) {
        return Objective.<E, Object>probabilisticCoverage(chances, item -> 1);
    }

    /** The expected weight of the items covered. */
    public static <E, I> Objective<E> probabilisticCoverage(
            Function<? super E, ? extends Map<? extends I, ? extends Number>> chances,
            Function<? super I, ? extends Number> weight) {
        return builtIn(ground -> {
            Labels<I> labels = new Labels<>();
            return new ProbabilisticCoverage(
                    ground.numbers("chance", chances, labels), labels.names(), weights(ground, labels, weight));
        });
    }

    /** ln det(I + K_X), for a kernel K that is checked exactly to be symmetric and positive semidefinite. */
    public static <E> Objective<E> logDet(BiFunction<? super E, ? super E, ? extends Number> kernel) {
        return builtIn(ground -> {
            LogDet.requireSmall(ground.size(), "kernel");
            BiFunction<E, E, BigFraction> entry = (row, column) -> ground.signedNumber(
                    kernel.apply(row, column), () -> "the kernel for (" + row + ", " + column + ")");
            List<List<BigFraction>> rows = ground.each(row -> ground.each(column -> entry.apply(row, column)));
            return LogDet.of(
                    ground.names(), rows, (i, j) -> Numbers.full(rows.get(i).get(j)));
        });
    }

    /** Your own exact value oracle. It is called from one thread, with sets that it must not change. */
    public static <E> Objective<E> oracle(Function<Set<E>, BigFraction> value) {
        return new Objective<>(
                ground -> new OracleObjective(
                        ground.size(),
                        set -> Objects.requireNonNull(value.apply(ground.set(set)), "the value oracle returned null")),
                true);
    }

    /**
     * Your own value oracle in doubles, with a {@linkplain Problem#withTolerance tolerance} of 10⁻¹⁰. It must give a
     * finite number for every set, independent or not.
     */
    public static <E> Objective<E> oracleOfDoubles(ToDoubleFunction<Set<E>> value) {
        return new Objective<>(
                ground -> new OracleObjective(ground.size(), set -> {
                            double found = value.applyAsDouble(ground.set(set));
                            if (!Double.isFinite(found)) {
                                throw new IllegalArgumentException("the value oracle returned " + found + " for "
                                        + ground.names().showBriefly(set)
                                        + "; it must give a finite number for every set, independent or not");
                            }
                            return BigFraction.from(found);
                        })
                        .withTolerance(DEFAULT_TOLERANCE),
                true);
    }

    kexchange.problem.Objective over(Ground<E> ground) {
        return maker.apply(ground);
    }

    private static <I> List<BigFraction> weights(
            Ground<?> ground, Labels<I> items, Function<? super I, ? extends Number> weight) {
        return items.each(item -> ground.number(weight.apply(item), () -> "the weight of the item " + item));
    }

    private static <E> Objective<E> builtIn(Function<Ground<E>, kexchange.problem.Objective> maker) {
        return new Objective<>(maker, false);
    }
}
