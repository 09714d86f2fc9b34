package kexchange.solve.fast.conflicts;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kexchange.solve.fast.marginals.Marginals;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.Keys;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.ResourceLoads;
import org.jspecify.annotations.Nullable;

/** Conflicts over resources with capacities, found by counting. They are settled after all others (F7). */
final class PackingConflicts implements Conflicts {
    private final ResourceLoads loads;
    private final Keys resources;
    private final Marginals marginals;
    /** Whether no capacity is above 1, the wide resources apart. Then the blockers are the only other conflicts. */
    private final boolean pairwise;
    /** How many more units of each resource the trial uses than S does; all zero between calls. */
    private final int[] demand;

    private final IntStack overfull = new IntStack();
    private final IntStack ways = new IntStack();

    PackingConflicts(ResourceLoads loads, Marginals marginals) {
        this.loads = loads;
        this.marginals = marginals;
        resources = loads.keys;
        pairwise = IntStream.range(0, resources.count())
                .allMatch(resource -> loads.isWide(resource) || loads.capacity(resource) <= 1);
        demand = new int[resources.count()];
    }

    @Override
    public boolean arePairwise() {
        return pairwise;
    }

    @Override
    public boolean clash(int first, int second) {
        int[] these = resources.of(first);
        int[] those = resources.of(second);
        int here = 0;
        int there = 0;
        while (here < these.length && there < those.length) {
            if (these[here] < those[there]) {
                here++;
            } else if (these[here] == those[there++] && overfill(first, second, these[here])) {
                return true;
            }
        }
        return false;
    }

    private boolean overfill(int first, int second, int resource) {
        int capacity = loads.capacity(resource);
        return capacity == 1
                || (mayClashOver(resource) && loads.use(first, resource) + loads.use(second, resource) > capacity);
    }

    /** A clash would be a link, so those over a wide resource are left to {@link #find}. */
    private boolean mayClashOver(int resource) {
        return !loads.isWide(resource) && 2 * loads.greatestUse(resource) > loads.capacity(resource);
    }

    @Override
    public void forEachClash(int element, IntConsumer action) {
        for (int resource : resources.of(element)) {
            if (loads.capacity(resource) == 1 || mayClashOver(resource)) {
                for (int candidate : resources.candidates(resource)) {
                    if (candidate != element && overfill(element, candidate, resource)) {
                        action.accept(candidate);
                    }
                }
            }
        }
    }

    @Override
    public void forEachLinkedMember(int element, IntConsumer action) {
        for (int resource : resources.of(element)) {
            if (links(resource)) {
                for (int holder : resources.holders(resource)) {
                    action.accept(holder);
                }
            }
        }
    }

    @Override
    public void forEachLinkedList(int member, Consumer<int[]> action) {
        for (int resource : resources.of(member)) {
            if (links(resource)) {
                action.accept(resources.candidates(resource));
            }
        }
    }

    private boolean links(int resource) {
        return isPlain() || (!loads.isWide(resource) && loads.isTight(resource));
    }

    /** The common case, which needs no look at a resource's own numbers. */
    private boolean isPlain() {
        return pairwise && loads.wide().length == 0;
    }

    @Override
    public int @Nullable [] find(PartialReplacement trial, long slack) {
        if (isPlain() || (pairwise && trial.isRelaxed())) {
            return null;
        }
        listOverfull(trial);
        if (overfull.size() == 0) {
            return null;
        }
        int tightest = overfull.get(0);
        for (int index = 1; index < overfull.size(); index++) {
            if (resources.holders(overfull.get(index)).length < resources.holders(tightest).length) {
                tightest = overfull.get(index);
            }
        }
        return waysOut(tightest, trial, slack);
    }

    private void listOverfull(PartialReplacement trial) {
        overfull.clear();
        countRemoved(trial, -1);
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            for (int resource : resources.of(trial.added(slot))) {
                if (++demand[resource] == loads.room(resource) + 1 && !(trial.isRelaxed() && loads.isWide(resource))) {
                    overfull.push(resource);
                }
            }
        }
        countRemoved(trial, 1);
        for (int slot = 0; slot < trial.addedCount(); slot++) {
            for (int resource : resources.of(trial.added(slot))) {
                demand[resource]--;
            }
        }
    }

    private void countRemoved(PartialReplacement trial, int sign) {
        for (int index = 0; index < trial.removedCount(); index++) {
            for (int resource : resources.of(trial.removed(index))) {
                demand[resource] += sign;
            }
        }
    }

    /**
     * The holders worth removing from an overfull resource. A holder is left out if another costs no more and frees as
     * much, which keeps the list short under a large capacity. The cheapest comes first, since it rules out the most.
     */
    private int[] waysOut(int resource, PartialReplacement trial, long slack) {
        ways.clear();
        int cheapest = PartialReplacement.NONE;
        for (int holder : resources.holders(resource)) {
            if (trial.canRemove(holder, slack)
                    && (cheapest == PartialReplacement.NONE || trial.compareCosts(holder, cheapest) < 0)) {
                cheapest = holder;
            }
        }
        if (cheapest != PartialReplacement.NONE) {
            ways.push(cheapest);
            for (int holder : resources.holders(resource)) {
                if (holder != cheapest && trial.canRemove(holder, slack) && !isDominated(holder, trial)) {
                    ways.push(holder);
                }
            }
        }
        return ways.toArray();
    }

    private boolean isDominated(int holder, PartialReplacement trial) {
        for (int index = 0; index < ways.size(); index++) {
            int way = ways.get(index);
            if (trial.compareCosts(way, holder) <= 0
                    && relievesAsMuch(way, holder)
                    && marginals.raisesAsMuch(trial, way, holder)) {
                return true;
            }
        }
        return false;
    }

    private boolean relievesAsMuch(int better, int worse) {
        for (int index = 0; index < overfull.size(); index++) {
            if (loads.use(better, overfull.get(index)) < loads.use(worse, overfull.get(index))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void enter(int element) {
        loads.enter(element);
    }

    @Override
    public void leave(int member) {
        loads.leave(member);
    }
}
