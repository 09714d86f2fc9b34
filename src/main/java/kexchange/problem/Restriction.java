package kexchange.problem;

import java.util.Optional;
import java.util.function.UnaryOperator;
import kexchange.model.ElementSet;

/**
 * An instance with some elements chosen in advance and others ruled out. What is left to choose is again a monotone
 * submodular function on a k-exchange system, with the same k (proofs-notes/systems.md), and so everything that works
 * on an instance works on it.
 *
 * @param included independent in the whole instance, and with no excluded element
 */
public record Restriction(Instance whole, ElementSet included, ElementSet excluded) {

    /**
     * What is left to choose. The elements keep their indices, and a set X stands for X together with the included
     * elements. Those, like the excluded ones, are in no independent set. The file's claim is not about this instance.
     */
    public Instance instance() {
        return new Instance(
                whole.description(),
                whole.elements(),
                new RestrictedSystem(this, whole.system()),
                new RestrictedObjective(whole.objective(), included),
                whole.statedK(),
                Optional.empty(),
                whole.origin());
    }

    /** Changes the whole of an instance, and keeps its restriction if it has one. */
    public static Instance changingWhole(Instance instance, UnaryOperator<Instance> change) {
        Instance changed = change.apply(instance.whole());
        return instance.restriction()
                .map(old -> new Restriction(changed, old.included, old.excluded).instance())
                .orElse(changed);
    }
}
