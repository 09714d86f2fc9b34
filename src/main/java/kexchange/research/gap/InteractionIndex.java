package kexchange.research.gap;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.audit.local.SwapSize;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Packing;
import kexchange.research.roots.PowerSum;
import kexchange.support.Budget;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Takes an instance, and gives the searches which elements interact and the powers of their weights, remembering both. */
final class InteractionIndex {
    /** The remembered weights are dropped once their keys hold this many elements. */
    private static final long MOST_REMEMBERED = 4_000_000;

    /** Profiles list their neighbours, which would fill the memory where thousands of elements all interact. */
    private static final long MOST_NEIGHBOURS = 20_000_000;

    private final Instance instance;
    private final SwapSize swap;
    private final Powers powers;
    private final Budget effort;
    private final Optional<Packing> packing;
    private final boolean pairwise;
    private final @Nullable Profile[] profiles;
    private final Map<Marginal, PowerSum> known = new HashMap<>();
    private long remembered;
    private long neighbours;

    /**
     * One element's surroundings.
     *
     * @param constraining the others that share a constraint with it
     * @param conflicting those of them that are never independent together with it
     * @param influencing the others that may change its marginal
     * @param near all of these, and the element itself
     * @param top the power of its greatest weight, which it has over the empty set
     * @param leastGain the least that it adds to f
     */
    record Profile(
            ElementSet constraining,
            ElementSet conflicting,
            ElementSet influencing,
            ElementSet near,
            PowerSum top,
            BigFraction leastGain) {}

    private record Marginal(int element, ElementSet over) {}

    InteractionIndex(Instance instance, SwapSize swap, Powers powers, Budget effort) {
        this.instance = instance;
        this.swap = swap;
        this.powers = powers;
        this.effort = effort;
        this.packing = instance.system().asPacking();
        this.pairwise = packing.filter(Packing::isPairwise).isPresent();
        this.profiles = new Profile[instance.n()];
    }

    static InteractionIndex of(GapQuestion question, Budget effort) {
        return new InteractionIndex(question.instance().base(), question.swap(), Powers.of(question), effort);
    }

    SwapSize swap() {
        return swap;
    }

    Budget effort() {
        return effort;
    }

    BigFraction value(ElementSet set) {
        effort.spend(1L + set.size());
        return instance.objective().value(set);
    }

    Profile of(int e) {
        Profile profile = profiles[e];
        if (profile == null) {
            profile = profileOf(e);
            profiles[e] = profile;
        }
        return profile;
    }

    /** The members of a set that are independent on their own, in descending order of their greatest weight. */
    List<Integer> usable(ElementSet elements) {
        return elements.filter(e -> isIndependent(ElementSet.of(e))).stream()
                .boxed()
                .sorted(Comparator.comparing((Integer e) -> of(e).top()).reversed())
                .toList();
    }

    /** Whether an independent set stays so with a usable element. */
    boolean fits(ElementSet set, int e) {
        return pairwise
                ? set.intersect(of(e).conflicting()).isEmpty()
                : isIndependent(set.intersect(of(e).constraining()).plus(e));
    }

    /** The power of the weight of e over a set. */
    PowerSum power(int e, ElementSet over) {
        ElementSet relevant = over.intersect(of(e).influencing());
        if (relevant.isEmpty()) {
            return of(e).top();
        }
        effort.spend(1L + relevant.size() / 4);
        if (remembered > MOST_REMEMBERED) {
            known.clear();
            remembered = 0;
        }
        return known.computeIfAbsent(new Marginal(e, relevant), unused -> {
            remembered += 16 + relevant.size();
            return powers.of(e, gain(e, relevant));
        });
    }

    /** Whether removing more than is needed can shield a replacement from elements that join the solution later. */
    boolean hasSpareCapacity() {
        return packing.isPresent() && !pairwise;
    }

    /** The open elements that, by joining the solution, might stop a replacement from being one or from improving. */
    ElementSet blockers(Replacement replacement, BitSet open) {
        ElementSet blockers = ElementSet.EMPTY;
        for (int a : replacement.add()) {
            ElementSet near = hasSpareCapacity()
                    ? rivals(a, replacement).union(of(a).influencing()).plus(a)
                    : of(a).near();
            blockers = blockers.isEmpty() ? near.filter(open::get) : blockers.union(near.filter(open::get));
        }
        return blockers;
    }

    /** The users of those resources of a of which the replacement takes more than it frees. */
    private ElementSet rivals(int a, Replacement replacement) {
        Incidence uses = packing.orElseThrow().uses();
        ElementSet rivals = ElementSet.EMPTY;
        for (int resource : uses.keys(a)) {
            ElementSet users = uses.members(resource);
            effort.spend(1L + users.size() / 8);
            if (users.intersect(replacement.add()).size()
                    > users.intersect(replacement.remove()).size()) {
                rivals = rivals.union(users);
            }
        }
        return rivals;
    }

    private Profile profileOf(int e) {
        ElementSet constraining = instance.system().locality().neighbours(e);
        ElementSet influencing = instance.objective().locality().neighbours(e);
        neighbours += constraining.size() + (long) influencing.size();
        if (neighbours > MOST_NEIGHBOURS) {
            throw new LimitReached("too many pairs of elements interact");
        }
        return new Profile(
                constraining,
                constraining.filter(other -> !isIndependent(ElementSet.of(e, other))),
                influencing,
                constraining.union(influencing).plus(e),
                powers.of(e, gain(e, ElementSet.EMPTY)),
                gain(e, influencing));
    }

    private boolean isIndependent(ElementSet set) {
        effort.spend(1L + set.size() / 2);
        return instance.system().isIndependent(set);
    }

    private BigFraction gain(int e, ElementSet over) {
        return value(over.plus(e)).subtract(value(over));
    }
}
