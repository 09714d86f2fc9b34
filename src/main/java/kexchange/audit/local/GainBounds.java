package kexchange.audit.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Terms;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Upper bounds on w²(A), given the members of S that are sure to stay. By submodularity, an element weighs no more than
 * it does on top of those alone. Budgets are bounded by their structure, and the rest of f by its oracle.
 */
final class GainBounds {
    private static final int MOST_REMEMBERED = 200_000;

    private final Members members;
    private final Order order;
    private final ElementSet included;
    private final List<SharedBudget> budgets = new ArrayList<>();
    private final List<Objective> rest = new ArrayList<>();

    /** For each element, the places of the members that share a key of the rest with it. */
    private final List<ElementSet> near;

    private final Map<Question, BigInteger> gains = new HashMap<>();
    private final Map<ElementSet, BigFraction> values = new HashMap<>();

    /** An element's gain over the members at some places, and some earlier elements of A. */
    private record Question(int element, ElementSet staying, ElementSet earlier) {}

    GainBounds(WeightedSolution weighted, Members members, SwapSize swap) {
        Instance instance = weighted.instance();
        this.members = members;
        this.order = weighted.order();
        this.included = instance.included();
        ElementSet chosen = weighted.solution().union(included);
        Objective f = instance.whole().objective();
        for (Objective part : f.parts()) {
            Terms terms = part.asTerms().orElse(null);
            if (terms != null
                    && terms.shape() == Terms.Shape.CAPPED
                    && terms.amounts().columnCount() == 1
                    && part.locality().members(0).intersect(weighted.solution()).size() > 1) {
                List<BigFraction> amounts = IntStream.range(0, instance.n())
                        .mapToObj(e -> terms.amounts().get(e, 0))
                        .toList();
                BigFraction room = terms.parameters().get(0).subtract(Numbers.sum(chosen, amounts::get));
                budgets.add(new SharedBudget(amounts, room, members, swap));
            } else {
                rest.add(part);
            }
        }
        this.near = sharingAKey(instance.n());
    }

    /** The places whose removal may raise the weight of one of these elements. */
    ElementSet influencing(List<Integer> elements) {
        ElementSet places = ElementSet.EMPTY;
        for (int e : elements) {
            places = joined(places, near.get(e));
        }
        for (SharedBudget budget : budgets) {
            places = joined(places, budget.influencing(elements));
        }
        return places;
    }

    private static ElementSet joined(ElementSet places, ElementSet more) {
        return more.containsAll(places) ? more : places.union(more);
    }

    /** The most that an element's squared weight can be in any replacement. */
    BigInteger top(int element, long mostRemoved) {
        return most(List.of(element), List.of(), mostRemoved, members.totalCost(), place -> false);
    }

    List<Integer> inOrder(List<Integer> a) {
        List<Integer> sorted = new ArrayList<>(a);
        sorted.sort(Comparator.comparingInt(order::position));
        return sorted;
    }

    /**
     * The bound for A, in the order ≺, when B leaves together with at most so many more members. Their costs add up to no
     * more than a limit, and the members that pass a test are not among them, nor in B.
     */
    BigInteger most(List<Integer> a, List<Integer> b, long more, BigInteger limit, IntPredicate stays) {
        BigInteger[] fine = new BigInteger[a.size()];
        for (int i = 0; i < a.size(); i++) {
            int e = a.get(i);
            ElementSet earlier = ElementSet.EMPTY;
            for (int other : a.subList(0, i)) {
                earlier = shareAKey(e, other) ? earlier.plus(other) : earlier;
            }
            fine[i] = gain(new Question(e, near.get(e).filter(stays), earlier));
        }
        for (SharedBudget budget : budgets) {
            budget.share(budget.mostRoom(b, more, limit), a, fine);
        }
        BigInteger sum = BigInteger.ZERO;
        for (BigInteger gain : fine) {
            sum = sum.add(members.square(gain));
        }
        return sum;
    }

    private BigInteger gain(Question question) {
        if (gains.size() > MOST_REMEMBERED) {
            gains.clear();
            values.clear();
        }
        return gains.computeIfAbsent(question, asked -> {
            ElementSet before =
                    members.at(asked.staying()).union(asked.earlier()).union(included);
            BigFraction without = values.computeIfAbsent(before, this::valueOfRest);
            return members.fine(valueOfRest(before.plus(asked.element())).subtract(without));
        });
    }

    private BigFraction valueOfRest(ElementSet set) {
        return Numbers.sum(rest, part -> part.value(set));
    }

    private boolean shareAKey(int one, int other) {
        for (Objective part : rest) {
            if (!part.locality()
                    .keys(one)
                    .intersect(part.locality().keys(other))
                    .isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** With dense keys, the first few already meet every member, so the others are not looked at. */
    private List<ElementSet> sharingAKey(int n) {
        List<Incidence> held = rest.stream()
                .map(Objective::locality)
                .map(keys -> Incidence.ofKeys(
                        IntStream.range(0, members.count())
                                .mapToObj(place -> keys.keys(members.at(place)))
                                .toList(),
                        keys.keyCount()))
                .toList();
        int[] lastSeenBy = new int[members.count()];
        List<ElementSet> all = new ArrayList<>();
        for (int e = 0; e < n; e++) {
            List<Integer> places = new ArrayList<>();
            for (int part = 0; part < rest.size(); part++) {
                ElementSet keys = rest.get(part).locality().keys(e);
                for (int i = 0; i < keys.size() && places.size() < members.count(); i++) {
                    for (int place : held.get(part).members(keys.get(i))) {
                        if (lastSeenBy[place] != e + 1) {
                            lastSeenBy[place] = e + 1;
                            places.add(place);
                        }
                    }
                }
            }
            all.add(ElementSet.of(places));
        }
        return all;
    }
}
