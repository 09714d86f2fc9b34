package kexchange.solve.fast.enclosure;

import java.util.ArrayList;
import java.util.List;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Terms;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An objective as sums of terms, or no parts if it is not known to be one.
 *
 * @param fixed elements that count as chosen in every set
 */
public record TermSum(List<Terms> parts, ElementSet fixed) {
    /** A linear objective has no parts here, since its oracle gives a gain at once. */
    public static TermSum of(Instance instance) {
        List<Objective> summands = instance.objective().isLinear()
                ? List.of()
                : instance.objective().parts();
        List<Terms> parts =
                summands.stream().flatMap(part -> part.asTerms().stream()).toList();
        return new TermSum(parts.size() == summands.size() ? parts : List.of(), ElementSet.EMPTY);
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
        return measures;
    }
}
