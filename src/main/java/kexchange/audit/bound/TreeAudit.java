package kexchange.audit.bound;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Branch;
import kexchange.problem.Instance;
import kexchange.problem.IntegerProgram;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Follows a branching search move by move, and says what bound it has proved. Whatever the moves are, each independent
 * set lies in a waiting branch, or is worth no more than the highest bound of a part that was cut off.
 */
public final class TreeAudit {
    private final Instance instance;
    private final IntegerProgram program;
    private final Deque<Branch> waiting = new ArrayDeque<>();
    private BigFraction highestCut = BigFraction.ZERO;

    public TreeAudit(Instance instance, IntegerProgram program) {
        this.instance = instance;
        this.program = program;
        waiting.push(fitting(Branch.any(instance.n())));
    }

    /** Empty while a branch is waiting. */
    public Optional<BigFraction> bound() {
        return waiting.isEmpty() ? Optional.of(highestCut) : Optional.empty();
    }

    /** The branch that the next move is about. Its chosen elements are independent, also with any one that is open. */
    public Branch current() {
        return waiting.element();
    }

    /** Replaces the branch by its sets with an open element, which come first, and its sets without. */
    public void split(int e) {
        Branch with = fitting(current().with(ElementSet.of(e)));
        waiting.push(waiting.pop().without(ElementSet.of(e)));
        waiting.push(with);
    }

    /** Cuts off the branch if all its elements together are worth at most the level, and says whether it did. */
    public boolean cutByValue(BigFraction level) {
        return cutsOff(instance.objective().value(current().largest()), level) && drop();
    }

    /**
     * Cuts off the sets that the prices show to be worth at most the level: the whole branch, or those with or without
     * some element. Says whether the branch is gone.
     */
    public boolean cutByPrices(List<BigDecimal> prices, BigFraction level) {
        Branch branch = current();
        BoundAudit shown = new BoundAudit(program, prices, branch);
        if (cutsOff(shown.bound(), level)) {
            return drop();
        }
        Branch rest = branch.without(branch.open().filter(e -> cutsOff(shown.with(e), level)))
                .with(branch.open().filter(e -> cutsOff(shown.without(e), level)));
        if (!instance.system().isIndependent(rest.chosen())) {
            return drop();
        }
        Branch fitting = fitting(rest);
        waiting.pop();
        waiting.push(fitting);
        return false;
    }

    private boolean cutsOff(BigFraction bound, BigFraction level) {
        if (bound.compareTo(level) > 0) {
            return false;
        }
        highestCut = Numbers.max(highestCut, bound);
        return true;
    }

    private boolean drop() {
        waiting.pop();
        return true;
    }

    /** An element that is dependent on the chosen ones is so on every larger set. */
    private Branch fitting(Branch branch) {
        ElementSet chosen = branch.chosen();
        return new Branch(chosen, branch.open().filter(e -> instance.system().isIndependent(chosen.plus(e))));
    }
}
