package kexchange.research.gap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.research.roots.PowerSum;

/**
 * Takes a solution and what is known of ≺, and returns replacements that improve it. It tries small A first, and only
 * those that are connected through members of S. It shares no code with the audit, which confirms what it finds.
 */
final class Improvements {
    private final InteractionIndex interactions;
    private final Weighing weighing;
    private final ElementSet solution;
    private final long mostRemoved;

    /** A set A with the sum of its greatest powers, and the part of B that it forces with that part's loss. */
    private record Draft(ElementSet add, PowerSum top, ElementSet remove, PowerSum loss) {
        static final Draft EMPTY = new Draft(ElementSet.EMPTY, PowerSum.ZERO, ElementSet.EMPTY, PowerSum.ZERO);
    }

    Improvements(InteractionIndex interactions, ElementSet solution, Weighing.Known known) {
        this.interactions = interactions;
        this.weighing = new Weighing(interactions, solution, known);
        this.solution = solution;
        this.mostRemoved = interactions.swap().mostRemoved();
    }

    /** Improvements that add just this element: the first, or all that remove at most k if those differ in blockers. */
    List<Replacement> adding(int e) {
        List<Replacement> found = new ArrayList<>();
        if (isWorthAdding(e)) {
            long k = (mostRemoved - 1) / interactions.swap().mostAdded() + 1;
            Predicate<Replacement> isLast = replacement -> found.add(replacement) && !interactions.hasSpareCapacity();
            chooseRemovals(extend(Draft.EMPTY, e), k, isLast);
        }
        return found;
    }

    /**
     * An improvement whose A holds a fresh element, and otherwise only fresh and cleared ones. All must be usable, and
     * heavy ones should come first.
     */
    Optional<Replacement> any(List<Integer> fresh, List<Integer> cleared) {
        interactions.effort().spend(fresh.size() + (long) cleared.size());
        List<Integer> pool = new ArrayList<>(fresh);
        pool.removeIf(e -> !isWorthAdding(e));
        int roots = pool.size();
        cleared.stream().filter(this::isWorthAdding).forEach(pool::add);
        for (int size = 1; size <= Math.min(interactions.swap().mostAdded(), pool.size()); size++) {
            Optional<Replacement> found = new Additions(pool, size).search(roots);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Putting back a member whose weight cannot change gains nothing. */
    private boolean isWorthAdding(int e) {
        InteractionIndex.Profile profile = interactions.of(e);
        return profile.top().signum() > 0 && !(profile.influencing().isEmpty() && solution.contains(e));
    }

    private Draft extend(Draft draft, int e) {
        interactions.effort().spend(1);
        ElementSet forced = solution.contains(e)
                ? ElementSet.of(e)
                : interactions.of(e).conflicting().intersect(solution);
        ElementSet evicted = forced.minus(draft.remove());
        return new Draft(
                draft.add().plus(e),
                draft.top().add(interactions.of(e).top()),
                draft.remove().union(evicted),
                draft.loss().add(PowerSum.sum(evicted, weighing::loss)));
    }

    private ElementSet membersNear(int e) {
        return interactions.of(e).near().intersect(solution);
    }

    /** The sets A of one size, each grown once, from its first element in the pool. */
    private final class Additions {
        private final List<Integer> pool;
        private final int size;
        private final BitSet unoffered = new BitSet();
        private final List<Replacement> found = new ArrayList<>();

        Additions(List<Integer> pool, int size) {
            this.pool = pool;
            this.size = size;
            pool.forEach(unoffered::set);
        }

        Optional<Replacement> search(int roots) {
            PowerSum[] ceilings = new PowerSum[pool.size()];
            PowerSum ceiling = PowerSum.ZERO;
            for (int i = pool.size() - 1; i >= 0; i--) {
                ceilings[i] = ceiling;
                ceiling = Collections.max(
                        List.of(ceiling, interactions.of(pool.get(i)).top()));
            }
            for (int i = 0; i < roots && found.isEmpty(); i++) {
                unoffered.clear(pool.get(i));
                grow(Draft.EMPTY, pool.get(i), List.of(), ceilings[i]);
            }
            return found.stream().findFirst();
        }

        /** No element that may still join has a power above the ceiling. */
        private void grow(Draft smaller, int e, List<Integer> offered, PowerSum ceiling) {
            Draft draft = extend(smaller, e);
            int missing = size - draft.add().size();
            PowerSum mostGain = draft.top().add(ceiling.multiply(missing));
            if (mostGain.compareTo(draft.loss()) <= 0 || !interactions.fits(smaller.add(), e)) {
                return;
            }
            if (missing == 0) {
                chooseRemovals(draft, mostRemoved, found::add);
                return;
            }
            List<Integer> candidates = new ArrayList<>(offered);
            for (int x : membersNear(e)) {
                ElementSet linked = interactions.of(x).near();
                interactions.effort().spend(1L + linked.size() / 32);
                for (int other : linked.filter(unoffered::get)) {
                    unoffered.clear(other);
                    candidates.add(other);
                }
            }
            for (int i = 0; i < candidates.size() && found.isEmpty(); i++) {
                grow(draft, candidates.get(i), candidates.subList(i + 1, candidates.size()), ceiling);
            }
            candidates.subList(offered.size(), candidates.size()).forEach(unoffered::set);
        }
    }

    /** Hands over each improvement with this A and at most so many removals, until one is the last that is wanted. */
    private void chooseRemovals(Draft draft, long limit, Predicate<Replacement> isLast) {
        if (draft.top().compareTo(draft.loss()) > 0) {
            ElementSet near =
                    draft.add().stream().mapToObj(this::membersNear).reduce(ElementSet.EMPTY, ElementSet::union);
            boolean unused = keepOrRemove(draft, near.minus(draft.remove()), 0, ElementSet.EMPTY, limit, isLast);
        }
    }

    /** Decides the open members from the next on. Keeping more only lowers the gain; removing more raises the loss. */
    private boolean keepOrRemove(
            Draft draft, ElementSet open, int next, ElementSet kept, long limit, Predicate<Replacement> isLast) {
        interactions.effort().spend(1L + kept.size() / 8);
        if (draft.remove().size() > limit || weighing.gain(draft.add(), kept).compareTo(draft.loss()) <= 0) {
            return false;
        }
        if (next == open.size()) {
            return isLast.test(new Replacement(draft.add(), draft.remove()));
        }
        int x = open.get(next);
        if (interactions.fits(kept.union(draft.add()), x)
                && keepOrRemove(draft, open, next + 1, kept.plus(x), limit, isLast)) {
            return true;
        }
        Draft without = new Draft(
                draft.add(), draft.top(), draft.remove().plus(x), draft.loss().add(weighing.loss(x)));
        return keepOrRemove(without, open, next + 1, kept, limit, isLast);
    }
}
