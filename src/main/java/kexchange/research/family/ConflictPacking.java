package kexchange.research.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.problem.Claim;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.SetPacking;
import kexchange.research.roots.RootSum;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Builds a linear set packing from the conflicts between a solution S, whose elements are its members, and a second
 * packing O, whose elements are its rivals. Each conflict gets a resource of its own.
 */
public final class ConflictPacking {
    private final List<String> names = new ArrayList<>();
    private final List<BigFraction> weights = new ArrayList<>();
    private final List<ElementSet> sets = new ArrayList<>();
    private final List<String> resources = new ArrayList<>();
    private final Map<Integer, RootSum> roots = new HashMap<>();
    private final int memberCount;

    /** The members are named s1, s2 and so on, and come first in the instance. */
    public ConflictPacking(List<BigFraction> memberWeights) {
        memberCount = memberWeights.size();
        for (BigFraction weight : memberWeights) {
            add("s" + (names.size() + 1), weight);
        }
    }

    static ConflictPacking ofUnitMembers(int count) {
        return new ConflictPacking(Collections.nCopies(count, BigFraction.ONE));
    }

    /** Adds the next of o1, o2 and so on, in conflict with the members at the given indices. Returns its index. */
    public int addRival(BigFraction weight, int... members) {
        int rival = add("o" + (names.size() - memberCount + 1), weight);
        for (int member : members) {
            sets.set(member, sets.get(member).plus(resources.size()));
            sets.set(rival, sets.get(rival).plus(resources.size()));
            resources.add(names.get(member) + "-" + names.get(rival));
        }
        return rival;
    }

    /** Adds a rival that weighs the root of a number, which {@link #build} rounds down to four decimals. */
    void addRootRival(BigFraction square, int... members) {
        roots.put(addRival(ShadowConstruction.root(square), members), RootSum.sqrt(square));
    }

    List<RootSum> exactWeights() {
        return IntStream.range(0, weights.size())
                .mapToObj(e -> roots.getOrDefault(e, RootSum.of(weights.get(e))))
                .toList();
    }

    /** The instance, with the claim that S is locally optimal. */
    public Instance build() {
        return new Instance(new Names(names), new SetPacking(sets, new Names(resources)), new Linear(weights))
                .withClaim(new Claim(ElementSet.range(memberCount), Order.byIndex(names.size()), Optional.empty()));
    }

    private int add(String name, BigFraction weight) {
        names.add(name);
        weights.add(weight);
        sets.add(ElementSet.EMPTY);
        return names.size() - 1;
    }
}
