package kexchange.solve.fast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.Packing;
import kexchange.solve.fast.state.IntStack;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;

/**
 * Picks the element of greatest gain that fits, the lowest index on a tie, until none gains anything. Gains only fall
 * as the set grows, so an old gain is worked out again only when it leads the queue.
 */
public final class LazyGreedy {
    /** Hears of each oracle call that the search makes, or saves by reading the instance's structure. */
    public interface Calls {
        void membership(int setSize);

        void value(int setSize);
    }

    private record Entry(int element, Gain gain, int setSize) {}

    private final Instance instance;
    private final Calls calls;
    private final RunningGains gains;
    private final PriorityQueue<Entry> queue =
            new PriorityQueue<>(Comparator.comparing(Entry::gain).reversed().thenComparingInt(Entry::element));

    private final IntStack picks = new IntStack();
    private final Optional<Packing> packing;
    /** How much of each of the packing's resources the picks leave. */
    private final int[] room;

    public LazyGreedy(Instance instance, Calls calls) {
        this.instance = instance;
        this.calls = calls;
        packing = instance.system().asPacking();
        room = packing.map(Packing::capacities).orElse(List.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        calls.value(0);
        gains = new RunningGains(instance);
        for (int element = 0; element < instance.n(); element++) {
            calls.value(1);
            queue.add(new Entry(element, gains.of(element), 0));
        }
    }

    /** The picks in their order, or those that were made before the deadline. */
    public static List<Integer> picks(Instance instance, Deadline deadline) {
        List<Integer> picks = new ArrayList<>();
        try {
            LazyGreedy greedy = new LazyGreedy(instance, new Calls() {
                @Override
                public void membership(int setSize) {
                    deadline.spend(1);
                }

                @Override
                public void value(int setSize) {
                    deadline.spend(1);
                }
            });
            for (OptionalInt next = greedy.next(); next.isPresent(); next = greedy.next()) {
                picks.add(next.getAsInt());
            }
            return picks;
        } catch (LimitReached limit) {
            return picks;
        }
    }

    /** Makes the next pick, if there is one. */
    public OptionalInt next() {
        int size = picks.size();
        while (!queue.isEmpty() && queue.element().gain().signum() > 0) {
            Entry leader = queue.remove();
            calls.membership(size + 1);
            if (fits(leader.element())) {
                calls.value(size + 1);
                Gain gain = leader.setSize() == size ? leader.gain() : gains.of(leader.element());
                if (leader.setSize() == size || gain.compareTo(leader.gain()) == 0) {
                    pick(leader.element());
                    return OptionalInt.of(leader.element());
                }
                queue.add(new Entry(leader.element(), gain, size));
            }
        }
        return OptionalInt.empty();
    }

    private boolean fits(int element) {
        return packing.isPresent()
                ? packing.get().uses().keys(element).stream().allMatch(resource -> room[resource] > 0)
                : instance.system().isIndependent(ElementSet.of(picks.toArray()).plus(element));
    }

    private void pick(int element) {
        picks.push(element);
        gains.add(element);
        packing.ifPresent(known -> known.uses().keys(element).forEach(resource -> room[resource]--));
    }
}
