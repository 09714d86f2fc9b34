package kexchange.secondport;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.UnaryOperator;
import tools.jackson.databind.JsonNode;

/** Takes a request line, and returns an answer line whose solution lists a lazy greedy's picks in the order made. */
public final class LazyGreedy implements UnaryOperator<String> {
    private static final Set<String> SYSTEMS = Set.of("graph", "matroid-intersection", "set-packing");
    private static final Set<String> OBJECTIVES = Set.of("linear", "facility-location", "budget-additive", "coverage");

    private final Bug bug;

    public LazyGreedy(Bug bug) {
        this.bug = bug.requireIn(Bug.Subject.GREEDY);
    }

    /** Speaks the line protocol. The one optional argument is the name of a bug. */
    public static void main(String[] args) throws IOException {
        Protocol.serve(new LazyGreedy(args.length == 0 ? Bug.NONE : Bug.valueOf(args[0])));
    }

    @Override
    public String apply(String line) {
        return Protocol.answer(line, request -> Map.of("solution", new Run(request.path("instance")).picks()));
    }

    /** An element with its gain when last computed, which is at least its gain now. */
    private record Entry(int element, BigInteger gain) {}

    private final class Run {
        private final Ground ground;
        private final Constraints system;
        private final Objective objective;
        private final Comparator<Entry> bestFirst;
        private final PriorityQueue<Entry> heap;

        /** The elements whose gain a pick may have lowered since it was computed. */
        private final BitSet stale = new BitSet();

        Run(JsonNode instance) {
            ground = new Ground(instance, 1, bug);
            system = new Constraints(ground, instance, SYSTEMS);
            objective = new Objective(ground, instance.path("objective"), OBJECTIVES);
            Comparator<Entry> byGain = bug == Bug.HEAP_IN_FLOATS
                    ? Comparator.comparingDouble(entry -> entry.gain().floatValue())
                    : Comparator.comparing(Entry::gain);
            bestFirst = byGain.reversed().thenComparingInt(Entry::element);
            heap = new PriorityQueue<>(bestFirst);
        }

        List<String> picks() {
            fillHeap();
            List<Integer> picks = new ArrayList<>();
            for (Optional<Entry> next = next(); next.isPresent() && gains(next.get()); next = next()) {
                take(next.get().element());
                picks.add(next.get().element());
            }
            return ground.names(picks.stream().mapToInt(Integer::intValue));
        }

        private void fillHeap() {
            List<Entry> singletons = new ArrayList<>();
            Set<BigInteger> gains = new HashSet<>();
            for (int element = 0; element < ground.n; element++) {
                Entry entry = refresh(element);
                if (bug != Bug.TIES_DROPPED || gains.add(entry.gain())) {
                    singletons.add(entry);
                }
            }
            if (bug == Bug.HEAP_CUT) {
                singletons.stream().sorted(bestFirst).limit(200).forEachOrdered(heap::add);
            } else {
                heap.addAll(singletons);
            }
        }

        private Entry refresh(int element) {
            stale.clear(element);
            return new Entry(element, objective.gain(element, Ground.NOTHING, Ground.NOTHING));
        }

        private boolean gains(Entry entry) {
            if (bug == Bug.TINY_GAINS_ARE_ZERO) {
                return objective.unscaled(entry.gain()).doubleValue() >= 1e-9;
            }
            return entry.gain().signum() > 0;
        }

        /** Takes the best element that fits off the heap. One that does not fit never will, and is dropped. */
        private Optional<Entry> next() {
            List<Entry> refreshed = new ArrayList<>();
            int misfits = 0;
            while (!heap.isEmpty() && misfits < bug.limit(Bug.GIVES_UP_ON_MISFITS, 50)) {
                Optional<Entry> leftChild = heap.stream().skip(1).findFirst();
                Entry top = heap.remove();
                if (system.conflict(new int[] {top.element()}, Ground.NOTHING).isPresent()) {
                    misfits++;
                    continue;
                }
                misfits = 0;
                if (!stale.get(top.element())) {
                    return Optional.of(top);
                }
                Entry fresh = refresh(top.element());
                if (isAcceptedEarly(fresh, leftChild)) {
                    return Optional.of(fresh);
                }
                heap.add(fresh);
                refreshed.add(fresh);
                if (refreshed.size() == bug.limit(Bug.REFRESHES_CUT, 30)) {
                    refreshed.sort(bestFirst);
                    heap.remove(refreshed.get(0));
                    return Optional.of(refreshed.get(0));
                }
            }
            return Optional.empty();
        }

        private boolean isAcceptedEarly(Entry fresh, Optional<Entry> leftChild) {
            return switch (bug) {
                case REFRESHED_TAKEN_AT_ONCE -> gains(fresh);
                case STOPS_AT_REFRESHED_ZERO -> !gains(fresh);
                case LEFT_CHILD_ONLY -> leftChild.isEmpty() || bestFirst.compare(fresh, leftChild.get()) < 0;
                default -> false;
            };
        }

        private void take(int element) {
            ground.chosen.set(element);
            system.moved(element, true);
            objective.moved(element, true);
            BitSet linked = new BitSet();
            objective.link(element, linked);
            linked.andNot(ground.chosen);
            linked.stream().limit(bug.limit(Bug.STALE_MARKS_CUT, 40)).forEach(stale::set);
        }
    }
}
