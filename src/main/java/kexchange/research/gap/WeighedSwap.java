package kexchange.research.gap;

import java.util.Map;
import kexchange.model.Replacement;
import kexchange.research.roots.Potential;
import kexchange.research.roots.PowerSum;
import kexchange.research.roots.RootSum;
import kexchange.support.Names;

/** A replacement (A, B) with the exact weights of both sides, in the order ≺, and the potential that tests it. */
public record WeighedSwap(
        Replacement replacement, Map<Integer, RootSum> added, Map<Integer, RootSum> removed, Potential potential) {
    /** w²(A), or the sum of another power. */
    public PowerSum gained() {
        return PowerSum.sum(added.values(), potential::of);
    }

    /** w²(B), or the sum of another power. */
    public PowerSum lost() {
        return PowerSum.sum(removed.values(), potential::of);
    }

    /** Positive exactly when the replacement improves. */
    public PowerSum margin() {
        return gained().subtract(lost());
    }

    /** Such as "add {a, b}, remove {s}: w²(A) is 2 and w²(B) is 1". */
    String describe(Names names) {
        return "add " + names.show(replacement.add()) + ", remove " + names.show(replacement.remove()) + ": "
                + potential.symbol() + "(A) is "
                + gained().figure().against("and " + potential.symbol() + "(B) is", lost().figure());
    }
}
