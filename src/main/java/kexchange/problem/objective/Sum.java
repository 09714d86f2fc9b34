package kexchange.problem.objective;

import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.ItemCover;
import kexchange.problem.Objective;
import org.apache.commons.numbers.fraction.BigFraction;

/** The sum of other objectives. */
public final class Sum implements Objective {
    public static final String TYPE = "sum";

    private final List<Objective> terms;
    private final Incidence locality;

    public Sum(int n, List<Objective> terms) {
        this.terms = List.copyOf(terms);
        this.locality = Incidence.concat(terms.stream().map(Objective::locality).toList(), n);
    }

    public List<Objective> terms() {
        return terms;
    }

    @Override
    public BigFraction value(ElementSet set) {
        return Numbers.sum(terms, term -> term.value(set));
    }

    @Override
    public boolean isRepaired() {
        return terms.stream().anyMatch(Objective::isRepaired);
    }

    @Override
    public BigFraction ownValue(ElementSet set) {
        return Numbers.sum(terms, term -> term.ownValue(set));
    }

    @Override
    public BigFraction additiveTerm(ElementSet set) {
        return Numbers.sum(terms, term -> term.additiveTerm(set));
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    @Override
    public boolean encode(IntegerProgram program) {
        return terms.stream().allMatch(term -> term.encode(program));
    }

    @Override
    public Optional<ItemCover> asCoverage() {
        List<ItemCover> parts =
                terms.stream().flatMap(term -> term.asCoverage().stream()).toList();
        if (parts.size() < terms.size()) {
            return Optional.empty();
        }
        return Optional.of(new ItemCover(
                Numbers.sum(parts, ItemCover::constant),
                Incidence.concat(parts.stream().map(ItemCover::covers).toList(), locality.elementCount()),
                parts.stream().flatMap(part -> part.weights().stream()).toList()));
    }

    @Override
    public List<Objective> parts() {
        return terms.stream().flatMap(term -> term.parts().stream()).toList();
    }

    @Override
    public String type() {
        return TYPE;
    }
}
