package kexchange.secondport;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Groups of elements with capacities and loads: a uniform, partition or laminar matroid. The greedy, which asks for no
 * prices, uses it for set packing too.
 */
final class Parts extends Matroid {
    /** A part as the instance states it. */
    record Limit(List<Integer> members, int capacity) {}

    private static final class Part {
        final BitSet members = new BitSet();
        final int capacity;
        int load;

        Part(int capacity) {
            this.capacity = capacity;
        }

        int count(int[] elements) {
            int count = 0;
            for (int element : elements) {
                count += members.get(element) ? 1 : 0;
            }
            return count;
        }
    }

    /** The parts of each element, the smallest first. */
    private final List<List<Part>> partsOf = new ArrayList<>();

    Parts(Ground ground, List<Limit> limits) {
        super(ground);
        for (int element = 0; element < ground.n; element++) {
            partsOf.add(new ArrayList<>());
        }
        limits.stream()
                .sorted(Comparator.comparingInt(limit -> limit.members().size()))
                .forEachOrdered(this::attach);
    }

    private void attach(Limit limit) {
        if (limit.capacity() == 0 && ground.bug == Bug.ZERO_MEANS_UNLIMITED) {
            return;
        }
        int depth = Math.min(ground.bug.limit(Bug.INNERMOST_PART_ONLY, 1), ground.bug.limit(Bug.NESTING_CUT, 6));
        Part part = new Part(limit.capacity());
        for (int member : limit.members()) {
            boolean isNew = !part.members.get(member) || ground.bug == Bug.REPEATED_RESOURCE_COUNTED;
            if (isNew && partsOf.get(member).size() < depth) {
                part.members.set(member);
                partsOf.get(member).add(part);
            }
        }
    }

    @Override
    public boolean admits(int[] elements) {
        for (int element : elements) {
            for (Part part : partsOf.get(element)) {
                if (part.count(elements) > part.capacity) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public Optional<BitSet> conflict(int[] add, int[] remove) {
        for (int element : add) {
            for (Part part : partsOf.get(element)) {
                if (part.load - part.count(remove) + part.count(add) > part.capacity) {
                    return Optional.of(staying(part, remove));
                }
            }
        }
        return Optional.empty();
    }

    private BitSet staying(Part part, int[] remove) {
        BitSet staying = (BitSet) part.members.clone();
        staying.and(ground.chosen);
        for (int removed : remove) {
            staying.clear(removed);
        }
        while (staying.cardinality() > ground.bug.limit(Bug.CIRCUIT_CUT, 32)) {
            staying.clear(staying.length() - 1);
        }
        return staying;
    }

    @Override
    public void link(int element, BitSet linked) {
        for (Part part : partsOf.get(element)) {
            if (part.load + ground.k > part.capacity && part.members.cardinality() > part.capacity) {
                linked.or(part.members);
            }
        }
    }

    @Override
    void update(int element, boolean entered) {
        for (Part part : partsOf.get(element)) {
            int load = part.load + (entered ? 1 : -1);
            part.load = ground.bug == Bug.LOAD_IN_A_BYTE ? (byte) load : load;
        }
    }
}
