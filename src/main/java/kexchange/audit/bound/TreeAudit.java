package kexchange.audit.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Branch;
import kexchange.problem.Certificate;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Prices;
import kexchange.problem.Relaxation;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Follows a search move by move, and says what bound it has proved. Whatever the moves are, each independent set lies in
 * a waiting branch, or is worth no more than the highest bound of a part that was cut off. A plain bound is one move.
 */
public final class TreeAudit {
    /** A longer tree is still checked, but not kept. */
    private static final long MOST_KEPT_NUMBERS = 2_000_000;

    private final Instance instance;
    private final Relaxation relaxation;
    private final BoundAudit duality;
    private final Deque<Branch> waiting = new ArrayDeque<>();
    private final List<Certificate.Move> moves = new ArrayList<>();
    private final long mostKept;
    private long numbers;
    private BigFraction highestCut = BigFraction.ZERO;

    public TreeAudit(Instance instance, Relaxation relaxation) {
        this(instance, relaxation, MOST_KEPT_NUMBERS);
    }

    TreeAudit(Instance instance, Relaxation relaxation, long mostKept) {
        this.mostKept = mostKept;
        this.instance = instance;
        this.relaxation = relaxation;
        this.duality = new BoundAudit(relaxation);
        waiting.push(fitting(Branch.any(instance.n()), Deadline.NONE));
    }

    /** Empty while a branch is waiting. */
    public Optional<BigFraction> bound() {
        return waiting.isEmpty() ? Optional.of(highestCut) : Optional.empty();
    }

    /** The proof of {@link #bound}, unless it is too long. */
    public Optional<Certificate> certificate() {
        return moves.isEmpty() ? Optional.empty() : bound().map(bound -> new Certificate(relaxation, moves, bound));
    }

    /** The branch that the next move is about. Its chosen elements are independent, also with any one that is open. */
    public Branch current() {
        return waiting.element();
    }

    /** Replaces the branch by its sets with an open element, which come first, and its sets without. */
    public void split(int e, Deadline deadline) {
        ElementSet element = ElementSet.of(e);
        make(
                new Certificate.Split(e),
                1,
                current().without(element),
                fitting(current().with(element), deadline));
    }

    /** Cuts off the branch, at whatever bound the prices prove. */
    public void cut(Prices prices) {
        highestCut = Numbers.max(highestCut, duality.of(prices, current()).bound());
        make(new Certificate.Priced(prices), prices.count());
    }

    /** Cuts off the branch if all its elements together are worth at most the level, and says whether it did. */
    public boolean cutByValue(BigFraction level) {
        if (!cutsOff(instance.objective().value(current().largest()), level)) {
            return false;
        }
        make(Certificate.Leaf.VALUE, 1);
        return true;
    }

    /**
     * Cuts off the sets that the prices show to be worth at most the level: the whole branch, or those with or without
     * some element. Says whether the branch is gone.
     */
    public boolean cutByPrices(Prices prices, BigFraction level, Deadline deadline) {
        Branch branch = current();
        BoundAudit.Profits shown = duality.of(prices, branch);
        if (cutsOff(shown.bound(), level)) {
            make(new Certificate.Priced(prices), prices.count());
            return true;
        }
        ElementSet in = branch.open().filter(e -> cutsOff(shown.without(e), level));
        ElementSet out = branch.open().filter(e -> cutsOff(shown.with(e), level));
        if (in.isEmpty() && out.isEmpty()) {
            return false;
        }
        Branch rest = branch.without(out).with(in);
        boolean dependent = !instance.system().isIndependent(rest.chosen());
        make(new Certificate.Fixed(prices, in, out), prices.count(), dependent ? rest : fitting(rest, deadline));
        if (dependent) {
            make(Certificate.Leaf.DEPENDENT, 1);
        }
        return dependent;
    }

    private boolean cutsOff(BigFraction bound, BigFraction level) {
        if (bound.compareTo(level) > 0) {
            return false;
        }
        highestCut = Numbers.max(highestCut, bound);
        return true;
    }

    /** Puts the parts in the place of the current branch, with the last on top. */
    private void make(Certificate.Move move, long size, Branch... parts) {
        waiting.pop();
        List.of(parts).forEach(waiting::push);
        moves.add(move);
        boolean first = numbers == 0;
        numbers += size + 1;
        if (!first && numbers > mostKept) {
            moves.clear();
        }
    }

    /** An element that is dependent on some chosen ones is so on every larger set. Only those with its keys matter. */
    private Branch fitting(Branch branch, Deadline deadline) {
        Incidence locality = instance.system().locality();
        ElementSet chosen = branch.chosen();
        return new Branch(chosen, branch.open().filter(e -> {
            ElementSet near = ElementSet.of(
                    locality.keys(e).stream().flatMap(key -> locality.members(key).intersect(chosen).stream()));
            deadline.spend(near.size());
            return instance.system().isIndependent(near.plus(e));
        }));
    }
}
