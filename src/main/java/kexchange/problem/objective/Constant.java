package kexchange.problem.objective;

import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.ItemCover;
import kexchange.problem.Objective;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.Terms;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** The same value for every set, the empty one too. As a term of a sum it makes f(∅) positive. */
public final class Constant implements Objective {
    public static final String TYPE = "constant";

    private final BigFraction value;
    private final Incidence locality;

    public Constant(int n, BigFraction value) {
        this.value = NonNegative.one(value, "value");
        this.locality = Incidence.ofMembers(List.of(), n);
    }

    @Override
    public BigFraction value(ElementSet set) {
        return value;
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    @Override
    public boolean encode(IntegerProgram program) {
        program.rewardAlways(value);
        return true;
    }

    @Override
    public Optional<ItemCover> asCoverage() {
        return Optional.of(new ItemCover(value, locality, List.of()));
    }

    @Override
    public Optional<Terms> asTerms() {
        ScaledMatrix none = ScaledMatrix.of(locality, (e, term) -> BigFraction.ZERO);
        return Optional.of(new Terms(Terms.Shape.SUM, new Names(List.of()), none, List.of()));
    }

    @Override
    public String type() {
        return TYPE;
    }
}
