package kexchange.problem.objective;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

/** The sum of the elements' weights. */
public final class Linear implements Objective {
    public static final String TYPE = "linear";

    private final List<BigFraction> weights;
    private final Incidence locality;

    public Linear(List<BigFraction> weights) {
        this.weights = NonNegative.all(weights, "weights");
        this.locality = Incidence.ofMembers(List.of(), weights.size());
    }

    @Override
    public BigFraction value(ElementSet set) {
        return Numbers.sum(set, weights::get);
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    @Override
    public boolean encode(IntegerProgram program) {
        for (int e = 0; e < weights.size(); e++) {
            program.reward(e, weights.get(e));
        }
        return true;
    }

    @Override
    public Optional<ItemCover> asCoverage() {
        List<ElementSet> ownItem =
                IntStream.range(0, weights.size()).mapToObj(ElementSet::of).toList();
        return Optional.of(new ItemCover(BigFraction.ZERO, Incidence.ofKeys(ownItem, weights.size()), weights));
    }

    @Override
    public Optional<Terms> asTerms() {
        ScaledMatrix amounts = ScaledMatrix.of(Incidence.whole(weights.size()), (e, term) -> weights.get(e));
        return Optional.of(new Terms(Terms.Shape.SUM, new Names(List.of("weights")), amounts, List.of()));
    }

    @Override
    public String type() {
        return TYPE;
    }
}
