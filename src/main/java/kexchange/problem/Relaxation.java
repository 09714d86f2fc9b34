package kexchange.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.support.Deadline;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Rows that every independent set can meet, with rewards and terms that together are worth at least its value. It is
 * about the instance before any restriction. A system with no model adds no rows.
 *
 * @param terms for each summand of the objective; there are none where the rewards stand for the summand
 * @param base present if some rewards are gains over this set
 * @param included the elements that count as chosen in every branch
 */
public record Relaxation(IntegerProgram program, List<Terms> terms, Optional<ElementSet> base, ElementSet included) {
    private static final Terms NO_TERMS =
            new Terms(Terms.Shape.SUM, new Names(List.of()), ScaledMatrix.of(List.of(), 0), List.of());

    /** Each summand by its terms, and one that has none by its gains over the base. */
    public static Relaxation of(Instance instance, ElementSet base, Deadline deadline) {
        return of(instance, base, Objective::asTerms, false, deadline);
    }

    /** The same, but a table or a sum of chances goes by its integer program, if that is small enough. */
    public static Relaxation byModels(Instance instance, ElementSet base, Deadline deadline) {
        return of(instance, base, Objective::asTerms, true, deadline);
    }

    /** The same, but a determinant goes by terms along some directions. */
    public static Relaxation along(
            Function<GramMatrix, Directions> directions, Instance instance, ElementSet base, Deadline deadline) {
        ElementSet all = ElementSet.range(instance.n());
        Function<Objective, Optional<Terms>> view = part -> part.asGramMatrix()
                .map(kernel -> directions.apply(kernel).terms(kernel, part.additiveTerm(all), deadline))
                .or(part::asTerms);
        return of(instance, base, view, false, deadline);
    }

    private static Relaxation of(
            Instance instance,
            ElementSet base,
            Function<Objective, Optional<Terms>> view,
            boolean byModels,
            Deadline deadline) {
        IntegerProgram program = new IntegerProgram(instance.n());
        instance.whole().system().encode(program);
        List<Terms> terms = new ArrayList<>();
        Optional<ElementSet> used = Optional.empty();
        for (Objective part : instance.whole().objective().parts()) {
            Optional<Terms> own = view.apply(part);
            boolean linear = own.isPresent() && own.get().shape() == Terms.Shape.SUM;
            boolean inexact = own.isEmpty() || own.get().shape() == Terms.Shape.CHANCE;
            boolean encoded = (linear || (byModels && inexact)) && part.encode(program);
            terms.add(encoded ? NO_TERMS : own.orElse(NO_TERMS));
            if (!encoded && own.isEmpty()) {
                used = Optional.of(base.union(instance.included()));
                rewardGains(part, used.get(), program, deadline);
            }
        }
        return new Relaxation(program, List.copyOf(terms), used, instance.included());
    }

    /** For monotone submodular f and any set T, f(X) is at most f(T) plus the gain of each element of X over T. */
    private static void rewardGains(Objective f, ElementSet base, IntegerProgram program, Deadline deadline) {
        BigFraction ofBase = f.value(base);
        program.rewardAlways(ofBase);
        for (int e : ElementSet.range(program.elementCount()).minus(base)) {
            deadline.check();
            ElementSet near = base.isEmpty() ? base : f.locality().neighbours(e).intersect(base);
            BigFraction before = near.size() == base.size() ? ofBase : f.value(near);
            program.reward(e, f.value(near.plus(e)).subtract(before));
        }
    }

    /** A d such that what any set earns, beyond the program's constant, is a multiple of 1/d. Curves have none. */
    public Optional<BigInteger> denominator() {
        List<BigFraction> units = new ArrayList<>(List.of(BigFraction.of(BigInteger.ONE, program.scale())));
        for (Terms summand : terms) {
            if (List.of(Terms.Shape.SQRT, Terms.Shape.LOG1P, Terms.Shape.CHANCE).contains(summand.shape())) {
                return Optional.empty();
            }
            units.add(BigFraction.of(BigInteger.ONE, summand.amounts().commonDenominator()));
            if (summand.shape() == Terms.Shape.CAPPED) {
                units.addAll(summand.parameters());
            }
        }
        return Optional.of(Numbers.commonDenominator(units));
    }
}
