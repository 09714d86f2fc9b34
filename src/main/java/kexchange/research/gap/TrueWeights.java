package kexchange.research.gap;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import kexchange.audit.WeighedReplacement;
import kexchange.problem.Instance;
import kexchange.research.roots.Potential;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;
import kexchange.research.roots.RootWeights;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Takes a weight from the audit, and returns the instance's own. With rational weights those are the same. With roots
 * the audit is given a rational stand-in, whose weights must never be shown.
 *
 * @param rounded the roots, after any rounding by α
 */
public record TrueWeights(RootInstance instance, Optional<RootWeights> rounded, Potential potential) {
    public static TrueWeights of(Instance rational) {
        return new TrueWeights(RootInstance.of(rational), Optional.empty(), Potential.SQUARE);
    }

    static TrueWeights of(GapQuestion question) {
        RootInstance instance = question.instance();
        return new TrueWeights(
                instance,
                instance.roots().map(roots -> roots.rounded(instance.base().system(), question.parameters())),
                question.potential());
    }

    public RootSum weight(int element, BigFraction audited) {
        return rounded.map(roots -> roots.of(element)).orElseGet(() -> RootSum.of(audited));
    }

    public WeighedSwap swap(WeighedReplacement audited) {
        return new WeighedSwap(audited.replacement(), weights(audited.added()), weights(audited.removed()), potential);
    }

    private Map<Integer, RootSum> weights(Map<Integer, BigFraction> audited) {
        Map<Integer, RootSum> weights = new LinkedHashMap<>();
        audited.forEach((element, weight) -> weights.put(element, weight(element, weight)));
        return weights;
    }
}
