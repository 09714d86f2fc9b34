package kexchange.audit;

import java.util.Map;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.verdict.Check;
import kexchange.verdict.Witness;

/** That a solution is independent. The witness is a dependent part of it, minimal unless it is over the limit. */
public final class Feasibility {
    private Feasibility() {}

    public static Check check(String id, Instance instance, ElementSet set) {
        IndependenceSystem system = instance.system();
        if (system.isIndependent(set)) {
            return Check.holds(id, "the solution is independent");
        }
        ElementSet lacking = set.intersect(instance.included());
        if (!lacking.isEmpty()) {
            return refuted(
                    id, "lacks " + instance.elements().showBriefly(lacking) + ", which must be included", lacking);
        }
        ElementSet barred = set.intersect(instance.excluded());
        if (!barred.isEmpty()) {
            return refuted(id, "holds " + instance.elements().showBriefly(barred) + ", which is excluded", barred);
        }
        if (instance.restriction().isPresent()) {
            return check(id, instance.whole(), instance.withIncluded(set));
        }
        int limit = system.atMost().orElse(set.size());
        if (set.size() > limit) {
            ElementSet tooMany = ElementSet.of(set.stream().limit(limit + 1L));
            return refuted(
                    id, "is not independent: it has " + set.size() + " elements, and the limit is " + limit, tooMany);
        }
        ElementSet local = IntStream.range(0, system.locality().keyCount())
                .mapToObj(key -> system.locality().members(key).intersect(set))
                .filter(part -> !system.isIndependent(part))
                .findFirst()
                .orElse(set);
        ElementSet circuit = Circuits.within(local, ElementSet.EMPTY, system);
        return refuted(id, "holds " + instance.elements().show(circuit) + ", which is not independent", circuit);
    }

    private static Check refuted(String id, String fault, ElementSet set) {
        return Check.refuted(id, new Witness("the solution " + fault, Map.of("set", set)));
    }
}
