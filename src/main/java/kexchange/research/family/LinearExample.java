package kexchange.research.family;

import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.research.roots.Ratio;
import kexchange.research.roots.RootInstance;

/** A named linear instance with a claim, which can be written with exact roots or with decimals and shadows. */
public record LinearExample(ConflictPacking packing, String title, int k) {
    /** With roots rounded down to four decimals, and so many shadows for each member. With none it stays linear. */
    public Instance withShadows(int slices) {
        Instance linear = packing.build();
        return NamedInstances.described(
                slices == 0 ? linear : ShadowConstruction.apply(linear, k, slices), title, slices);
    }

    /** With exact weights, claiming the exact ratio of the rivals to the members. */
    public RootInstance exact() {
        Instance linear = packing.build().withDescription(title + ", with exact weights.");
        RootInstance exact = RootInstance.of(linear).withWeights(packing.exactWeights());
        ElementSet members = linear.claim().orElseThrow().solution();
        Ratio ratio = new Ratio(exact.value(ElementSet.range(linear.n()).minus(members)), exact.value(members));
        return exact.withClaimedRatio(ratio.asSum().orElseThrow());
    }
}
