package kexchange.optimum;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import kexchange.audit.bound.TreeAudit;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.Instance;
import kexchange.problem.IntegerProgram;
import kexchange.solve.optimum.FirstFit;
import kexchange.solve.optimum.Optimum;
import kexchange.solve.optimum.PriceSearch;
import kexchange.solve.optimum.StopRule;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;

/** Branch and bound with prices. Floating point suggests each move, and {@link TreeAudit} makes it, exactly. */
final class PricedSearch {
    private static final int STEPS_PER_BRANCH = 150;

    private final Instance instance;
    private final StopRule stop;
    private final PriceSearch prices;
    private final TreeAudit tree;

    /** For each waiting branch, its parent's prices. */
    private final Deque<double[]> starts = new ArrayDeque<>();

    private int steps = Bounds.STEPS;
    private Optimum best;

    PricedSearch(Instance instance, IntegerProgram program, Optimum known, StopRule stop) {
        this.instance = instance;
        this.stop = stop;
        this.prices = new PriceSearch(program);
        this.tree = new TreeAudit(instance, program);
        this.best = known;
        starts.push(prices.noPrices());
    }

    /** Goes on from where it last stopped. */
    Optimum resume(Deadline deadline) {
        try {
            while (tree.bound().isEmpty() && !stop.isMetBy(best)) {
                deadline.spend(steps * prices.workOfStep());
                move(deadline);
                steps = STEPS_PER_BRANCH;
            }
        } catch (LimitReached limit) {
            return best;
        }
        return tree.bound()
                .map(bound -> best.below(bound, Optimum.Method.PRICED_TREE))
                .orElse(best);
    }

    private void move(Deadline deadline) {
        Branch branch = tree.current();
        PriceSearch.Estimate estimate = prices.improve(starts.element(), branch, stop.level(best), steps, deadline);
        offer(FirstFit.byShare(instance.system(), branch.largest(), estimate.shares(), deadline));
        if (tree.cutByPrices(prices.decimals(estimate), stop.level(best)) || cutByValue()) {
            starts.pop();
            return;
        }
        tree.split(tree.current().open().stream()
                .boxed()
                .min(Comparator.comparingDouble(e -> Math.abs(estimate.shares()[e] - 0.5)))
                .orElseThrow());
        starts.pop();
        starts.push(estimate.prices());
        starts.push(estimate.prices());
    }

    private boolean cutByValue() {
        if (tree.current().open().isEmpty()) {
            offer(tree.current().chosen());
        }
        return tree.cutByValue(stop.level(best));
    }

    private void offer(ElementSet set) {
        best = best.orBetter(instance, set);
    }
}
