package kexchange.research.gap;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import kexchange.model.ElementSet;
import kexchange.optimum.OptimumEvidence;
import kexchange.problem.Instance;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;
import kexchange.research.roots.RootWeights;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Contradiction;
import kexchange.support.Deadline;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/**
 * The best independent set found, its value, and a value that no independent set exceeds.
 *
 * @param search what the search for it reported
 */
public record BestSet(ElementSet solution, RootSum value, RootSum upperBound, Check search) {
    public static BestSet of(Optimum found, Check search) {
        return new BestSet(found.solution(), RootSum.of(found.value()), RootSum.of(found.upperBound()), search);
    }

    /** Takes all independent sets, from the least value to the greatest. */
    static BestSet lastOf(List<ElementSet> ascending, RootInstance instance) {
        ElementSet best = ascending.get(ascending.size() - 1);
        Check check = Check.holds("optimum", "exhaustive: all " + ascending.size() + " independent sets");
        return new BestSet(best, instance.value(best), instance.value(best), check);
    }

    static BestSet find(RootInstance instance, Deadline deadline) {
        if (instance.roots().isEmpty()) {
            Optimum found = OptimumEvidence.attempt(instance.base(), ElementSet.EMPTY, deadline)
                    .optimum();
            return of(found, found.check());
        }
        RootWeights roots = instance.roots().get();
        // The answer rests on the search at every corner, and not only on the last.
        Set<Basis> bases = EnumSet.noneOf(Basis.class);
        Function<Instance, BestSet> search = corner -> {
            BestSet found = atCorner(corner, roots, deadline);
            bases.add(found.search.basis());
            return found;
        };
        BestSet last = roots.settle(
                instance.base(), search, found -> found.isProved() ? Optional.of(found.solution()) : Optional.empty());
        Basis basis = bases.stream().reduce(Basis.DIRECT, Basis::and);
        return new BestSet(last.solution, last.value, last.upperBound, last.search.restingOn(basis));
    }

    /** A set that is proved best here stands as the optimum only once the other corners agree. */
    private static BestSet atCorner(Instance corner, RootWeights roots, Deadline deadline) {
        Optimum found =
                OptimumEvidence.attempt(corner, ElementSet.EMPTY, deadline).optimum();
        RootSum value = roots.value(found.solution());
        RootSum upperBound =
                found.isProved() ? value : RootSum.of(found.upperBound().add(roots.mostAbove(corner)));
        return new BestSet(found.solution(), value, upperBound, found.check());
    }

    public boolean isProved() {
        return value.equals(upperBound);
    }

    Check check() {
        return isProved() && search.status() != Verdict.HOLDS
                ? Check.holds(search.id(), "the best set found meets the upper bound")
                        .restingOn(search.basis())
                : search;
    }

    /** This answer, with another independent set in place of its own if that is worth more. */
    BestSet orBetter(ElementSet other, RootSum otherValue) {
        if (otherValue.compareTo(upperBound) > 0) {
            throw new Contradiction(
                    "the optimum's upper bound is " + upperBound + ", but an independent set is worth " + otherValue);
        }
        return otherValue.compareTo(value) > 0 ? new BestSet(other, otherValue, upperBound, search) : this;
    }
}
