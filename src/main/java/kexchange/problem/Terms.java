package kexchange.problem;

import java.util.List;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An objective, up to a constant, as a sum of terms of one shape. Each column of a matrix is a term, whose value
 * depends on the chosen elements' amounts in that column.
 *
 * @param names the name of each term
 * @param amounts has a row for each element
 * @param parameters one for each term, or none if the shape has none
 * @param error how far the objective's values, which are rounded and repaired, can be from this sum; 0 if it is rational
 */
public record Terms(Shape shape, Names names, ScaledMatrix amounts, List<BigFraction> parameters, BigFraction error) {
    /** What a term makes of the chosen amounts. */
    public enum Shape {
        /** Their total. */
        SUM,
        /** The greatest. */
        BEST,
        /** The greatest, where each amount is the parameter: the weight of an item. */
        COVER,
        /** Their total, or the parameter if that is less. */
        CAPPED,
        /** The square root of their total. */
        SQRT,
        /** The logarithm of 1 plus their total. */
        LOG1P,
        /** The parameter times the chance that some attempt succeeds, where each amount is the chance of one. */
        CHANCE
    }

    public Terms {
        parameters = List.copyOf(parameters);
    }

    /** Terms whose sum is the objective exactly. */
    public Terms(Shape shape, Names names, ScaledMatrix amounts, List<BigFraction> parameters) {
        this(shape, names, amounts, parameters, BigFraction.ZERO);
    }
}
