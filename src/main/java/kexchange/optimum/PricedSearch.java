package kexchange.optimum;

import java.util.Comparator;
import kexchange.audit.bound.TreeAudit;
import kexchange.problem.Branch;
import kexchange.problem.Instance;
import kexchange.problem.Prices;
import kexchange.solve.optimum.FirstFit;
import kexchange.solve.optimum.Optimum;
import kexchange.solve.optimum.PriceSearch;
import kexchange.solve.optimum.StopRule;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/** Branch and bound with prices. Floating point suggests each move, and {@link TreeAudit} makes it, exactly. */
final class PricedSearch {
    private static final int STEPS_PER_BRANCH = 150;

    /** The exact work on a branch costs about as much as this many steps. */
    private static final int STEPS_OF_AUDIT = 100;

    private final Instance instance;
    private final StopRule stop;
    private final PriceSearch prices;
    private final TreeAudit tree;
    private Optimum best;

    PricedSearch(Instance instance, Bounds.Priced root, Optimum known, StopRule stop) {
        this.instance = instance;
        this.stop = stop;
        this.prices = root.search();
        this.tree = new TreeAudit(instance, root.relaxation());
        this.best = known;
    }

    /** Goes on from where it last stopped. */
    Optimum resume(Deadline deadline) {
        try {
            while (tree.bound().isEmpty() && !stop.isMetBy(best)) {
                deadline.spend((STEPS_PER_BRANCH + STEPS_OF_AUDIT) * prices.workOfStep());
                move(deadline);
            }
        } catch (LimitReached limit) {
            return best;
        }
        return tree.bound()
                .map(bound -> new Optimum(
                                best.solution(), best.value(), bound, Optimum.Method.PRICED_TREE, tree.certificate())
                        .and(best))
                .orElse(best);
    }

    private void move(Deadline deadline) {
        Branch branch = tree.current();
        if (branch.open().isEmpty()) {
            best = best.orBetter(instance, branch.chosen());
        } else {
            Prices found = prices.improve(branch, level(), STEPS_PER_BRANCH, deadline);
            best = best.orBetter(instance, FirstFit.byShare(instance.system(), branch, prices::share, deadline));
            if (tree.cutByPrices(found, level(), deadline)
                    || tree.current().open().isEmpty()) {
                return;
            }
        }
        if (!tree.cutByValue(level())) {
            int doubtful = tree.current().open().stream()
                    .boxed()
                    .min(Comparator.comparingDouble(e -> Math.abs(prices.share(e) - 0.5)))
                    .orElseThrow();
            tree.split(doubtful, deadline);
        }
    }

    private BigFraction level() {
        return stop.level(best.value());
    }
}
