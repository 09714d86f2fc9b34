package kexchange.solve.fast.enclosure;

import java.util.ArrayList;
import java.util.List;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Terms;
import kexchange.problem.objective.LogDet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An objective as sums of terms and log-determinants, or as nothing if some part of it is neither.
 *
 * @param fixed elements that count as chosen in every set
 */
public record TermSum(List<Terms> parts, List<LogDet> determinants, ElementSet fixed) {
    private static final TermSum NOTHING = new TermSum(List.of(), List.of(), ElementSet.EMPTY);

    /** A linear objective gives nothing too, since its oracle has a gain at once. */
    public static TermSum of(Instance instance) {
        if (instance.objective().isLinear()) {
            return NOTHING;
        }
        List<Terms> parts = new ArrayList<>();
        List<LogDet> determinants = new ArrayList<>();
        List<Objective> summands = instance.whole().objective().parts();
        for (Objective summand : summands) {
            summand.asTerms().ifPresent(parts::add);
            if (summand instanceof LogDet determinant) {
                determinants.add(determinant);
            }
        }
        TermSum sum = new TermSum(parts, determinants, instance.included());
        return sum.size() == summands.size() ? sum : NOTHING;
    }

    int size() {
        return parts.size() + determinants.size();
    }

    /** Numbers of which every gain is a sum of whole multiples; none if that is not known. */
    public List<BigFraction> measures() {
        List<BigFraction> measures = new ArrayList<>();
        for (Terms part : parts) {
            Terms.Shape shape = part.shape();
            boolean curved = shape == Terms.Shape.SQRT || shape == Terms.Shape.LOG1P || shape == Terms.Shape.CHANCE;
            if (curved || part.amounts().error() > 0) {
                return List.of();
            }
            measures.add(part.amounts().unit());
            if (shape == Terms.Shape.CAPPED) {
                measures.addAll(part.parameters());
            }
        }
        return determinants.isEmpty() ? measures : List.of();
    }
}
