package kexchange.problem.system;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.IntegerProgram;
import kexchange.problem.exchange.ExchangeProperty;
import kexchange.support.Deadline;

/** The subsets of listed sets. Its k is the least that satisfies Definition 1.1. */
public final class ExplicitBases implements IndependenceSystem {
    public static final String TYPE = "explicit";

    private final List<ElementSet> bases;
    private final Incidence basesHolding;
    private final Incidence locality;

    public ExplicitBases(int n, List<ElementSet> bases) {
        this.bases = List.copyOf(bases);
        this.basesHolding = Incidence.ofMembers(bases, n);
        this.locality = Incidence.whole(n);
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        return set.isEmpty()
                || basesHolding.keys(set.get(0)).stream()
                        .anyMatch(base -> bases.get(base).containsAll(set));
    }

    @Override
    public boolean needsSearchForK() {
        return true;
    }

    @Override
    public int derivedK(Deadline deadline) {
        return ExchangeProperty.leastK(this, bases, deadline);
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    @Override
    public boolean encode(IntegerProgram program) {
        List<Integer> chosen =
                Stream.generate(program::newBoolean).limit(bases.size()).toList();
        program.row().plusAll(chosen).atMost(1);
        for (int e = 0; e < basesHolding.elementCount(); e++) {
            program.row()
                    .plus(1, e)
                    .minusAll(
                            basesHolding.keys(e).stream().mapToObj(chosen::get).toList())
                    .atMost(0);
        }
        return true;
    }

    @Override
    public Optional<List<ElementSet>> bases() {
        return Optional.of(bases);
    }

    @Override
    public String type() {
        return TYPE;
    }
}
