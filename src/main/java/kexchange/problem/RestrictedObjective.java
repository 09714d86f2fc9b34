package kexchange.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import org.apache.commons.numbers.fraction.BigFraction;

/** The function X ↦ f(X ∪ included). Code that needs f's structure reads it from {@link Instance#whole}. */
record RestrictedObjective(Objective f, ElementSet included) implements Objective {
    @Override
    public BigFraction value(ElementSet set) {
        return f.value(set.union(included));
    }

    @Override
    public Optional<List<BigFraction>> gainsAlong(List<Integer> sequence) {
        if (sequence.stream().anyMatch(included::contains)) {
            return Optional.empty();
        }
        return f.gainsAlong(Stream.concat(included.stream().boxed(), sequence.stream())
                        .toList())
                .map(gains -> gains.subList(included.size(), gains.size()));
    }

    @Override
    public BigFraction ownValue(ElementSet set) {
        return f.ownValue(set.union(included));
    }

    @Override
    public BigFraction additiveTerm(ElementSet set) {
        return f.additiveTerm(set.union(included));
    }

    @Override
    public Incidence locality() {
        return f.locality();
    }

    @Override
    public boolean encode(IntegerProgram program) {
        return false;
    }

    @Override
    public String type() {
        return f.type();
    }

    @Override
    public boolean isRepaired() {
        return f.isRepaired();
    }

    @Override
    public boolean isSubmodularByConstruction() {
        return f.isSubmodularByConstruction();
    }
}
