package kexchange.solve.fast.marginals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.CappedSum;
import kexchange.problem.Instance;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.SizeLimits;
import kexchange.solve.fast.state.WeightUnits;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Marginals of a sum of amounts with a budget: an element gains its amount, or what is left of the budget. Only the
 * last member of A can be cut short. While no replacement can reach the budget, the objective is
 * linear; after that it is wide (F15 and F16).
 */
final class BudgetMarginals implements Marginals {
    private final CappedSum sum;
    private final WeightUnits units;
    private final AddableElements candidates;
    private final CurrentSolution solution;
    private final BudgetUnits grains;
    private final FreeingCosts freeing;
    /** With this many grains left, no replacement can reach the budget. */
    private final long ample;

    /** The budget less the amounts of S, which is negative if a member is cut short. */
    private BigFraction left = BigFraction.ZERO;

    private long grainsLeft;
    /** The members from the first that is cut short on, under ≺. Only a given start has more than one. */
    private final List<Integer> cutShort = new ArrayList<>();

    BudgetMarginals(
            CappedSum given,
            WeightUnits units,
            AddableElements candidates,
            CurrentSolution solution,
            SizeLimits limits) {
        sum = new CappedSum(
                given.weights().stream()
                        .map(amount -> Numbers.min(amount, given.budget()))
                        .toList(),
                given.budget());
        this.units = units;
        this.candidates = candidates;
        this.solution = solution;
        grains = new BudgetUnits(sum, units, candidates);
        ample = limits.added() * grains.greatestFrom(0) + 1;
        freeing = new FreeingCosts(ample + grains.greatestFrom(0), limits.removed(), grains, solution);
        setLeft(sum.budget());
    }

    /** The objective as a sum with a budget, if it is one, less what the included elements spend. */
    static Optional<CappedSum> sumOf(Instance instance) {
        return instance.whole().objective().asCappedSum().map(whole -> {
            BigFraction left = whole.budget().subtract(Numbers.sum(instance.included(), whole.weights()::get));
            return new CappedSum(whole.weights(), Numbers.max(left, BigFraction.ZERO));
        });
    }

    private BigFraction amount(int element) {
        return sum.weights().get(element);
    }

    @Override
    public BigFraction enter(int element) {
        BigFraction weight = weight(element, left);
        setLeft(left.subtract(amount(element)));
        if (left.signum() < 0) {
            cutShort.add(element);
        }
        return weight;
    }

    @Override
    public void leave(ElementSet removed) {
        setLeft(left.add(Numbers.sum(removed, this::amount)));
        List<Integer> again =
                cutShort.stream().filter(member -> !removed.contains(member)).toList();
        cutShort.clear();
        setLeft(left.add(Numbers.sum(again, this::amount)));
        again.forEach(member -> solution.put(member, enter(member)));
    }

    private void setLeft(BigFraction amount) {
        left = amount;
        grainsLeft = grains.roundUp(amount, ample);
        freeing.noteStep();
    }

    @Override
    public BigFraction weight(PartialReplacement trial, int slot) {
        BigFraction available = left;
        for (int index = 0; index < trial.removedCount(); index++) {
            available = available.add(amount(trial.removed(index)));
        }
        for (int earlier = 0; earlier < slot; earlier++) {
            available = available.subtract(amount(trial.added(earlier)));
        }
        return weight(trial.added(slot), available);
    }

    private BigFraction weight(int element, BigFraction available) {
        return available.compareTo(amount(element)) >= 0
                ? candidates.weightAlone(element)
                : units.weight(Numbers.max(available, BigFraction.ZERO));
    }

    @Override
    public boolean isWide() {
        return grainsLeft < ample;
    }

    /** A relaxed trial ignores the budget, and sees a linear objective. */
    private boolean binds(PartialReplacement trial) {
        return isWide() && !trial.isRelaxed();
    }

    @Override
    public long shortfall(PartialReplacement trial, long slack) {
        if (!binds(trial)) {
            return 0;
        }
        long available = grainsLeft;
        for (int index = 0; index < trial.removedCount(); index++) {
            available += grains.up(trial.removed(index));
        }
        long open = trial.allowance();
        int last = trial.addedCount() - 1;
        for (int slot = 0; slot < last; slot++) {
            int element = trial.added(slot);
            if (solution.contains(element) && !cutShort.contains(element)) {
                // Adding it again at the same weight changes nothing, so a smaller set would improve.
                return trial.reach() + open;
            }
            available -= grains.down(element);
        }
        int lastAdded = last < 0 ? PartialReplacement.NONE : trial.added(last);
        return leastShortfall(trial, slack, lastAdded, available);
    }

    /**
     * Tries each amount that further removals could free, for the last member of A and those still to come.
     *
     * @param available no less than the grains that are left for them with B as it stands
     */
    private long leastShortfall(PartialReplacement trial, long slack, int last, long available) {
        long lastAmount = last == PartialReplacement.NONE ? 0 : grains.up(last);
        long otherAmount = grains.greatestFrom(trial.nextRank());
        long wanted = lastAmount + trial.missing() * otherAmount;
        long needed = (trial.missing() + (last == PartialReplacement.NONE ? 0 : 1)) * grains.leastMarginal();
        long reach = (last == PartialReplacement.NONE ? 0 : candidates.reach(last)) + trial.allowance();
        long gain = trial.gainAtMost() + trial.allowance();

        long least = trial.reach() + trial.allowance();
        long[] costs = freeing.row(trial.removalsLeft());
        for (int column = Math.min(freeing.columnOf(needed - available), costs.length - 1);
                column < costs.length;
                column++) {
            if (column > 0 && costs[column] >= slack) {
                break;
            }
            long toShare = column == costs.length - 1 ? wanted : available + freeing.grainsIn(column);
            long squares = trial.missing() == 0
                    ? grains.square(Math.min(toShare, lastAmount))
                    : mostSquares(toShare, lastAmount, trial.missing(), otherAmount);
            long shortfall = Math.max(0, reach - squares);
            if (gain - shortfall > costs[column]) {
                least = Math.min(least, shortfall);
            }
            if (toShare >= wanted) {
                break;
            }
        }
        return least;
    }

    /** Squares are convex, so the best way to share an amount is to fill the largest element first. */
    private long mostSquares(long available, long lastAmount, int others, long otherAmount) {
        int count = others + (lastAmount > 0 ? 1 : 0);
        int lastTurn = lastAmount > otherAmount ? 0 : others;
        long floor = grains.leastMarginal();
        long spare = available - count * floor;
        long squares = 0;
        for (int turn = 0; turn < count; turn++) {
            long share = Math.min(spare + floor, turn == lastTurn ? lastAmount : otherAmount);
            spare -= share - floor;
            squares += grains.unroundedSquare(share);
        }
        return squares;
    }

    @Override
    public int costliestRival(PartialReplacement trial, long slack) {
        if (binds(trial)) {
            int[] members = freeing.membersByCost();
            for (int index = members.length - 1; index >= 0; index--) {
                if (trial.canRemove(members[index], slack)) {
                    return members[index];
                }
            }
        }
        return PartialReplacement.NONE;
    }

    @Override
    public boolean raisesAsMuch(PartialReplacement trial, int better, int worse) {
        return !binds(trial) || grains.down(better) >= grains.up(worse);
    }
}
