package kexchange.secondport;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds and applies the canonical steps. The first improving replacement is a smallest one and so is connected, which
 * lets A grow from its least element through linked members of S. An element from which nothing was found is looked at
 * again only after a step nearby.
 */
final class Search {
    /** A replacement, with both sets in index order. */
    static final class Step {
        final int[] add;
        final int[] remove;

        Step(int[] add, int[] remove) {
            this.add = add;
            this.remove = remove;
        }
    }

    /** A case is declined after this many sets have been tried. A count, unlike a clock, gives repeatable answers. */
    private static final long MOST_SETS = 5_000_000;

    private final Solution solution;
    private final Ground ground;
    private final long mostRemoved;
    private final BigInteger greatestReach;

    /** For each size of A, less one, the elements that may be the least of an improving A. */
    private final BitSet[] workLists;

    private final Map<Integer, BitSet> links = new HashMap<>();
    private final Map<Integer, BitSet> partners = new HashMap<>();
    private final BitSet useful = new BitSet();
    private @Nullable Step first;
    private long setsTried;

    Search(Solution solution, int k) {
        this.solution = solution;
        ground = solution.ground;
        mostRemoved = Math.min((long) k * k - k + 1, ground.bug.limit(Bug.REMOVALS_UP_TO_2K, 2 * ground.k));
        greatestReach = Arrays.stream(solution.reach).reduce(BigInteger.ZERO, BigInteger::max);
        workLists = new BitSet[ground.k];
        for (int i = 0; i < workLists.length; i++) {
            workLists[i] = new BitSet();
            workLists[i].set(0, ground.n);
        }
    }

    /** Applies the next step and returns it, or returns nothing at a local optimum. */
    Optional<Step> step() {
        first = null;
        for (int size = 1; size <= workLists.length; size++) {
            if (size == 2) {
                for (int element = 0; element < ground.n; element++) {
                    useful.set(element, isUseful(element));
                }
            }
            BitSet open = workLists[size - 1];
            for (int least = open.nextSetBit(0); least >= 0; least = open.nextSetBit(least + 1)) {
                Optional<Step> step = firstFrom(least, size);
                if (step.isPresent()) {
                    apply(step.get());
                    return step;
                }
                open.clear(least);
            }
        }
        return Optional.empty();
    }

    /** An element is no use in A if it weighs nothing, or if it is in S and affects no other weight. */
    private boolean isUseful(int element) {
        if (!ground.chosen.get(element)) {
            return solution.reach[element].signum() > 0;
        }
        BitSet others = new BitSet();
        solution.objective.link(element, others);
        others.clear(element);
        return !others.isEmpty();
    }

    private Optional<Step> firstFrom(int least, int size) {
        if (isUseful(least)) {
            BitSet seen = new BitSet();
            seen.set(0, least + 1);
            grow(new int[] {least}, least, size, new BitSet(), seen);
        }
        return Optional.ofNullable(first);
    }

    /** Tries each connected superset of {@code add} of the given size once. */
    private void grow(int[] add, int newest, int size, BitSet frontier, BitSet seen) {
        countSet();
        BigInteger reach = BigInteger.ZERO;
        for (int element : add) {
            reach = reach.add(solution.reach[element]);
        }
        BigInteger hope = reach.add(greatestReach.multiply(BigInteger.valueOf((long) size - add.length)));
        if (hope.compareTo(solution.system.price(add, solution.cost)) <= 0 || !solution.system.admits(add)) {
            return;
        }
        if (add.length == size) {
            if (first == null || Arrays.compare(add, first.add) < 0) {
                new Removals(add, reach).search();
            }
            return;
        }
        BitSet next = (BitSet) partners(newest).clone();
        next.and(useful);
        next.andNot(seen);
        next.or(frontier);
        BitSet nowSeen = (BitSet) seen.clone();
        nowSeen.or(next);
        for (int element = next.nextSetBit(0); element >= 0; element = next.nextSetBit(element + 1)) {
            next.clear(element);
            grow(with(add, element), element, size, next, nowSeen);
        }
    }

    /** The search for the first B that makes one A improve. */
    private final class Removals {
        private final int[] add;
        private final int[] addInOrder;
        private final BigInteger reach;
        private int @Nullable [] best;

        Removals(int[] add, BigInteger reach) {
            this.add = add;
            this.reach = reach;
            addInOrder = solution.inOrder(Arrays.stream(add));
        }

        void search() {
            int[] readded = Arrays.stream(add).filter(ground.chosen::get).toArray();
            BigInteger cost = BigInteger.ZERO;
            BitSet undecided = (BitSet) ground.chosen.clone();
            for (int element : readded) {
                cost = cost.add(solution.cost[element]);
                undecided.clear(element);
            }
            extend(readded, cost, undecided, 0);
            if (best != null) {
                first = new Step(add, best);
            }
        }

        private void extend(int[] remove, BigInteger cost, BitSet undecided, int optional) {
            countSet();
            Optional<BitSet> conflict = solution.system.conflict(add, remove);
            if (conflict.isEmpty() && exceeds(solution.worth(addInOrder, remove), cost)) {
                if (best == null
                        || remove.length < best.length
                        || (remove.length == best.length && Arrays.compare(remove, best) < 0)) {
                    best = remove;
                }
                return;
            }
            long room = (best == null ? mostRemoved : best.length) - remove.length;
            int nowOptional = conflict.isEmpty() ? optional + 1 : optional;
            if (room <= 0 || nowOptional > ground.bug.limit(Bug.ONE_OPTIONAL_REMOVAL, 1)) {
                return;
            }
            BitSet choices = conflict.orElseGet(() -> rivals(remove, room));
            choices.and(undecided);
            BitSet rest = (BitSet) undecided.clone();
            BigInteger affordable = reach.subtract(cost);
            for (int member = choices.nextSetBit(0); member >= 0; member = choices.nextSetBit(member + 1)) {
                rest.clear(member);
                if (solution.cost[member].compareTo(affordable) < 0) {
                    extend(with(remove, member), cost.add(solution.cost[member]), rest, nowOptional);
                }
            }
        }

        private BitSet rivals(int[] remove, long room) {
            BitSet rivals = new BitSet();
            for (int element : add) {
                solution.objective.rivals(element, remove, room, rivals);
            }
            return rivals;
        }
    }

    private boolean exceeds(BigInteger worth, BigInteger cost) {
        if (ground.bug == Bug.SQUARES_IN_DOUBLES) {
            return worth.doubleValue() > cost.doubleValue();
        }
        return worth.compareTo(cost) > 0;
    }

    private void apply(Step step) {
        // A limit links its elements only while it is nearly reached, so the links on both sides of the step count.
        BitSet woken = new BitSet();
        wake(step.remove, woken);
        wake(step.add, woken);
        solution.replace(step.add, step.remove);
        links.clear();
        partners.clear();
        wake(step.remove, woken);
        wake(step.add, woken);

        BitSet frontier = (BitSet) woken.clone();
        for (int hops = 0; hops < workLists.length; hops++) {
            if (hops > 0 && hops <= ground.bug.limit(Bug.WAKES_ONE_HOP, 1) && woken.cardinality() < ground.n) {
                frontier = throughMembers(linked(frontier));
                frontier.andNot(woken);
                woken.or(frontier);
            }
            if (ground.bug == Bug.WORK_LIST_CUT) {
                woken.stream().limit(128).forEach(workLists[hops]::set);
            } else {
                workLists[hops].or(woken);
            }
        }
    }

    private void wake(int[] moved, BitSet woken) {
        for (int element : moved) {
            woken.set(element);
            solution.system.link(element, woken);
            if (ground.bug != Bug.WAKES_BY_SYSTEM_ONLY) {
                solution.objective.link(element, woken);
            }
        }
    }

    private BitSet linked(int element) {
        return links.computeIfAbsent(element, e -> {
            BitSet linked = new BitSet();
            linked.set(e);
            solution.system.link(e, linked);
            solution.objective.link(e, linked);
            return linked;
        });
    }

    private BitSet linked(BitSet elements) {
        BitSet linked = new BitSet();
        elements.stream().forEach(element -> linked.or(linked(element)));
        return linked;
    }

    /** Returns what is linked to the members of S among the given elements. */
    private BitSet throughMembers(BitSet elements) {
        BitSet members = (BitSet) elements.clone();
        members.and(ground.chosen);
        return linked(members);
    }

    private BitSet partners(int element) {
        return partners.computeIfAbsent(element, e -> throughMembers(linked(e)));
    }

    private void countSet() {
        if (++setsTried > MOST_SETS) {
            throw new Protocol.Unsupported("more than " + MOST_SETS + " sets to try");
        }
    }

    private static int[] with(int[] sorted, int element) {
        int[] larger = Arrays.copyOf(sorted, sorted.length + 1);
        larger[sorted.length] = element;
        Arrays.sort(larger);
        return larger;
    }
}
