package kexchange.audit.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * For one set A, a branch and bound over B. A member joins B because a row is over its capacity, or because its leaving
 * may raise the weights of A. Members of S are named by their places, so a higher number never costs less.
 */
final class RemovalChoices {
    /** So few choices are tried at once, with no look for a better question to settle first. */
    private static final int FEW = 4;

    private final WeightedSolution weighted;
    private final Members members;
    private final KnownRows rows;
    private final GainBounds gains;
    private final long mostRemoved;
    private final Deadline deadline;

    private final List<Integer> b = new ArrayList<>();
    private final boolean[] leaves;
    private final boolean[] stays;
    private BigInteger lost = BigInteger.ZERO;

    private List<Integer> a = List.of();
    private BigInteger best = BigInteger.ZERO;
    private BigFraction floor = BigFraction.ZERO;
    private BigInteger wholeFloor = BigInteger.ZERO;
    private Consumer<WeighedReplacement> listener = found -> {};
    private boolean stopped;

    RemovalChoices(
            WeightedSolution weighted,
            Members members,
            KnownRows rows,
            GainBounds gains,
            long mostRemoved,
            Deadline deadline) {
        this.weighted = weighted;
        this.members = members;
        this.rows = rows;
        this.gains = gains;
        this.mostRemoved = mostRemoved;
        this.deadline = deadline;
        this.leaves = new boolean[members.count()];
        this.stays = new boolean[members.count()];
    }

    /** The listener gets each replacement whose margin is above the floor. */
    void reportTo(Consumer<WeighedReplacement> receiver) {
        listener = receiver;
    }

    void setFloor(BigFraction margin) {
        floor = margin;
        wholeFloor = members.margin(margin);
    }

    void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    BigInteger floor() {
        return wholeFloor;
    }

    /** An element joins A. If it is in S, it must be in B too. */
    void add(int element) {
        rows.change(element, 1);
        if (members.placeOf(element) >= 0) {
            remove(members.placeOf(element));
        }
    }

    /** Undoes the last {@link #add}. */
    void withdraw(int element) {
        if (members.placeOf(element) >= 0) {
            restore(members.placeOf(element));
        }
        rows.change(element, -1);
    }

    /**
     * Reports the replacements that add these elements, whose squared weights add up to at most {@code top}. Returns a
     * bound on their margins that is no lower than {@code least}, which must not be above the floor.
     */
    BigInteger search(List<Integer> added, BigInteger top, BigInteger least) {
        rows.forgetIfMany();
        a = gains.inOrder(added);
        best = least;
        decide(top);
        return best;
    }

    /** Tries B as it is, and its extensions, given a bound on w²(A) for all of them. */
    private void decide(BigInteger most) {
        deadline.spend(1);
        BigInteger spare = spare(most);
        if (b.size() > mostRemoved || spare.signum() <= 0) {
            return;
        }
        RowLoad narrowest = null;
        for (int e : a) {
            for (RowLoad row : rows.of(e)) {
                if (row.isOver()) {
                    if (!row.canBeMended(this::isOpen, mostRemoved - b.size(), spare)) {
                        return;
                    }
                    narrowest = narrowest == null || row.holders.size() < narrowest.holders.size() ? row : narrowest;
                }
            }
        }
        if (narrowest == null) {
            tryAsItIs(most);
        } else {
            mend(narrowest, most);
        }
    }

    /** Where a row leaves far more choice than the weights do, the weights are settled first, and often rule it all out. */
    private void mend(RowLoad row, BigInteger most) {
        ElementSet choices = row.holders.filter(this::isOpen);
        ElementSet raising = choices.size() > FEW ? gains.influencing(a).filter(this::isOpen) : choices;
        if (2 * raising.size() >= choices.size()) {
            removeOneOf(choices, 0, choices.size(), most);
            return;
        }
        BigInteger gained = gained();
        if (raising.isEmpty() && gained.compareTo(most) >= 0) {
            removeOneOf(choices, 0, choices.size(), most);
            return;
        }
        mark(raising, 0, raising.size(), true);
        decide(gained.min(most));
        mark(raising, 0, raising.size(), false);
        removeOneOf(raising, 0, raising.size(), most);
    }

    /** A fits by the rows that are known. Any further member of B must be there to raise the weights. */
    private void tryAsItIs(BigInteger most) {
        BigInteger gained = gained();
        BigInteger margin = gained.subtract(lost);
        boolean mayRise = most.compareTo(gained) > 0;
        if (margin.compareTo(wholeFloor) > 0) {
            Optional<WeighedReplacement> weighed = confirm();
            if (weighed.isEmpty()) {
                decide(most);
                return;
            }
            if (weighed.get().margin().compareTo(floor) > 0) {
                listener.accept(weighed.get());
            } else {
                // Only rounding up took the bound past the floor, and a larger B may truly get there.
                mayRise = true;
            }
        }
        best = best.max(margin);
        if (b.size() < mostRemoved && mayRise) {
            ElementSet raising = gains.influencing(a).filter(this::isOpen);
            removeOneOf(raising, 0, raising.size(), most);
        }
    }

    /** A bound on w²(A) for B as it is. */
    private BigInteger gained() {
        return gains.most(a, b, 0, BigInteger.ZERO, place -> !leaves[place]);
    }

    /**
     * The extensions of B whose dearest new member among the choices stands at a position from {@code from} and before
     * {@code to}. The choices after those are marked as staying. Halving the range lets one bound rule out many.
     */
    private void removeOneOf(ElementSet choices, int from, int to, BigInteger most) {
        if (from == to || spare(most).compareTo(members.cost(choices.get(from))) <= 0) {
            return;
        }
        if (to - from == 1) {
            remove(choices.get(from));
            decide(most);
            restore(choices.get(from));
            return;
        }
        BigInteger less = tightened(most, choices, from, to);
        int middle = (from + to) / 2;
        mark(choices, middle, to, true);
        removeOneOf(choices, from, middle, less);
        mark(choices, middle, to, false);
        removeOneOf(choices, middle, to, less);
    }

    /** A member that costs all that is spare must stay. That lowers the bound, which may make more of them stay. */
    private BigInteger tightened(BigInteger most, ElementSet choices, int from, int to) {
        long more = mostRemoved - b.size();
        int cheapest = choices.get(from);
        int dearest = choices.get(to - 1);
        BigInteger bound = most;
        while (spare(bound).compareTo(members.cost(cheapest)) > 0) {
            deadline.spend(1);
            BigInteger spare = spare(bound);
            IntPredicate mayLeave = more == 1
                    ? place -> cheapest <= place && place <= dearest && choices.contains(place)
                    : place -> !stays[place] && members.cost(place).compareTo(spare) < 0;
            BigInteger next = gains.most(a, b, more, spare, place -> !leaves[place] && !mayLeave.test(place));
            if (next.compareTo(bound) >= 0) {
                break;
            }
            bound = next;
        }
        return bound;
    }

    /** Asks the oracles about (A, B). Empty if it is no replacement; a row that says why is known from then on. */
    private Optional<WeighedReplacement> confirm() {
        Instance instance = weighted.instance();
        Replacement replacement = new Replacement(ElementSet.of(a), members.at(ElementSet.of(b)));
        ElementSet together = replacement.applyTo(weighted.constraining(replacement.add()));
        if (!instance.system().isIndependent(together)) {
            rows.add(
                    CapacityRow.brokenBy(together, instance.system(), instance.n()),
                    replacement.applyTo(weighted.solution()));
            return Optional.empty();
        }
        return Optional.of(weighted.weigh(replacement));
    }

    /** The rest of B must cost less than this, or the pair is neither reported nor the best so far. */
    private BigInteger spare(BigInteger most) {
        return stopped ? BigInteger.ZERO : most.subtract(lost).subtract(best.min(wholeFloor));
    }

    private boolean isOpen(int place) {
        return !leaves[place] && !stays[place];
    }

    private void mark(ElementSet choices, int from, int to, boolean staying) {
        for (int i = from; i < to; i++) {
            stays[choices.get(i)] = staying;
        }
    }

    private void remove(int place) {
        leaves[place] = true;
        b.add(place);
        lost = lost.add(members.cost(place));
        rows.change(members.at(place), -1);
    }

    private void restore(int place) {
        leaves[place] = false;
        b.remove(b.size() - 1);
        lost = lost.subtract(members.cost(place));
        rows.change(members.at(place), 1);
    }
}
