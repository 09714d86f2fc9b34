package kexchange.problem.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Packing;
import kexchange.support.BadInput;

/** What all systems of resources and capacities have in common. */
abstract class PackingSystem implements IndependenceSystem {
    final Packing packing;

    PackingSystem(Packing packing) {
        this.packing = packing;
    }

    static void requireCapacities(List<Integer> capacities, IntFunction<String> name) {
        for (int i = 0; i < capacities.size(); i++) {
            if (capacities.get(i) < 0) {
                throw new BadInput(
                        "the capacity of " + name.apply(i), "it must be 0 or more, not " + capacities.get(i));
            }
        }
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        return packing.admits(set);
    }

    @Override
    public Incidence locality() {
        return packing.uses();
    }

    @Override
    public Optional<Packing> asPacking() {
        return Optional.of(packing);
    }

    /** At each resource, newcomers first fill the room that B leaves; each one after that displaces its own user. */
    @Override
    public Optional<Map<Integer, ElementSet>> neighbourhoods(ElementSet a, ElementSet b) {
        Map<Integer, ElementSet> y = new TreeMap<>();
        a.minus(b).forEach(e -> y.put(e, ElementSet.EMPTY));
        for (int resource = 0; resource < packing.uses().keyCount(); resource++) {
            ElementSet users = packing.uses().members(resource);
            ElementSet entering = users.intersect(a).minus(b);
            ElementSet leaving = users.intersect(b).minus(a);
            int room = packing.capacities().get(resource) - users.intersect(b).size();
            for (int i = room; i < entering.size(); i++) {
                y.merge(entering.get(i), ElementSet.of(leaving.get(i - room)), ElementSet::union);
            }
        }
        return Optional.of(y);
    }
}
