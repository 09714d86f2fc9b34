package kexchange.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import kexchange.audit.Occupancy;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * That each pick of a result fits and gains the most, and that nothing gains after the last. Gains only fall, so an element
 * is looked at again only when its last known gain is above that of the pick.
 */
final class GreedyCheck {
    /** A share of f that doubles cannot resolve. It is below one unit on the exact cases that such a candidate is asked. */
    private static final BigFraction DOUBLE_ERROR = BigFraction.of(1, 1L << 47);

    private final Instance instance;
    private final Objective f;
    private final Names names;
    private final Answer answer;
    private final Deadline deadline;
    private final Occupancy constraints;
    private final Occupancy influences;
    private final Set<Integer> picked = new HashSet<>();
    private final PriorityQueue<Gain> known =
            new PriorityQueue<>(Comparator.comparing(Gain::amount).reversed());

    private record Gain(int element, BigFraction amount) {}

    GreedyCheck(Instance instance, Answer answer, Deadline deadline) {
        this.instance = instance;
        this.f = instance.objective();
        this.names = instance.elements();
        this.answer = answer;
        this.deadline = deadline;
        this.constraints = new Occupancy(instance.system().locality());
        this.influences = new Occupancy(instance.objective().locality());
    }

    Check replay() {
        ElementSet.range(instance.n()).forEach(e -> known.add(gain(e)));
        for (int pick : answer.picks()) {
            String label = "pick " + (picked.size() + 1) + " is " + names.of(pick);
            Map<String, ElementSet> sets = new HashMap<>(Map.of("pick", ElementSet.of(pick)));
            if (!fits(pick)) {
                return refuted(label + ", which does not fit", sets);
            }
            BigFraction amount = gain(pick).amount();
            Optional<Gain> better = bestAbove(amount);
            if (better.isPresent()) {
                return beaten(label + ", which gains " + Numbers.full(amount), better.get(), sets);
            }
            picked.add(pick);
            constraints.add(pick);
            influences.add(pick);
        }
        Optional<Gain> left = answer.isComplete() ? bestAbove(BigFraction.ZERO) : Optional.empty();
        Check holds = Rule.GREEDY.holds("each pick fits and gains the most (" + picked.size() + " in all)");
        return left.map(gain -> beaten("the picks end", gain, new HashMap<>()))
                .orElse(holds.restingOn(Basis.HYPOTHESES));
    }

    /** The element that fits and gains the most, if it gains more than this by a margin that is not in doubt. */
    private Optional<Gain> bestAbove(BigFraction amount) {
        List<Gain> fresh = new ArrayList<>();
        while (!known.isEmpty() && known.element().amount().compareTo(amount) > 0) {
            int e = known.remove().element();
            if (!picked.contains(e) && fits(e)) {
                fresh.add(gain(e));
            }
        }
        known.addAll(fresh);
        return fresh.stream()
                .max(Comparator.comparing(Gain::amount))
                .filter(best -> best.amount().compareTo(amount) > 0
                        && best.amount().subtract(amount).compareTo(doubt(best.element())) > 0);
    }

    /** Each of the two gains may be off by the additive term of a repaired f. */
    private BigFraction doubt(int e) {
        ElementSet with = ElementSet.of(picked).plus(e);
        BigFraction term = f.additiveTerm(with).multiply(2);
        return answer.isFromDoubles() ? term.add(f.value(with).multiply(DOUBLE_ERROR)) : term;
    }

    private boolean fits(int e) {
        return instance.system()
                .isIndependent(constraints.near(ElementSet.of(e)).plus(e));
    }

    private Gain gain(int e) {
        deadline.spend(1);
        ElementSet near = influences.near(ElementSet.of(e));
        return new Gain(e, f.value(near.plus(e)).subtract(f.value(near)));
    }

    private Check beaten(String text, Gain better, Map<String, ElementSet> sets) {
        sets.put("better", ElementSet.of(better.element()));
        return refuted(
                text + ", but " + names.of(better.element()) + " fits and gains " + Numbers.full(better.amount()),
                sets);
    }

    private Check refuted(String text, Map<String, ElementSet> sets) {
        sets.put("before", ElementSet.of(picked));
        return Rule.GREEDY.refuted("after " + names.showBriefly(ElementSet.of(picked)) + ", " + text, sets);
    }
}
