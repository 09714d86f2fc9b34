package kexchange.problem.objective;

import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.ItemCover;
import kexchange.problem.Objective;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.Terms;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** The weight of the items that at least one element covers. */
public record Coverage(Incidence covers, Names items, List<BigFraction> weights) implements Objective {
    public static final String TYPE = "coverage";

    public Coverage {
        weights = NonNegative.all(weights, "weights");
    }

    /** Takes the items of each element and the weight of each item. */
    public Coverage(List<ElementSet> covers, Names items, List<BigFraction> weights) {
        this(Incidence.ofKeys(covers, items.size()), items, weights);
    }

    @Override
    public BigFraction value(ElementSet set) {
        return Numbers.sum(ElementSet.of(covers.keysWithRepeats(set)), weights::get);
    }

    @Override
    public Incidence locality() {
        return covers;
    }

    @Override
    public boolean encode(IntegerProgram program) {
        for (int item : covers.usedKeys()) {
            int covered = program.newBoolean();
            program.row().plus(1, covered).minusAll(covers.members(item)).atMost(0);
            program.reward(covered, weights.get(item));
        }
        return true;
    }

    @Override
    public Optional<ItemCover> asCoverage() {
        return Optional.of(new ItemCover(BigFraction.ZERO, covers, weights));
    }

    @Override
    public Optional<Terms> asTerms() {
        ScaledMatrix amounts = ScaledMatrix.of(covers, (e, item) -> weights.get(item));
        return Optional.of(new Terms(Terms.Shape.COVER, items, amounts, weights));
    }

    @Override
    public String type() {
        return TYPE;
    }
}
