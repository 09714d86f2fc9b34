package kexchange.secondport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** A transversal matroid, which keeps a matching of S into the slots and extends it by augmenting paths. */
final class Transversal extends Matroid {
    private static final int FREE = -1;

    private final int[][] slotsOf;
    private final int[] holders;

    /** For each slot, the points that paths from it can reach. */
    private final BitSet[] reachable;

    Transversal(Ground ground, JsonNode slots) {
        super(ground);
        slotsOf = new int[ground.n][0];
        Map<String, Integer> numbers = new HashMap<>();
        for (Map.Entry<String, JsonNode> point : slots.properties()) {
            slotsOf[ground.index(point.getKey())] = point.getValue()
                    .valueStream()
                    .mapToInt(slot -> numbers.computeIfAbsent(slot.asString(), name -> numbers.size()))
                    .distinct()
                    .limit(ground.bug.limit(Bug.SLOTS_CUT, 12))
                    .toArray();
        }
        holders = new int[numbers.size()];
        Arrays.fill(holders, FREE);
        reachable = components();
    }

    private BitSet[] components() {
        int[] parents = new int[holders.length];
        Arrays.setAll(parents, slot -> slot);
        if (ground.bug != Bug.SLOT_LINKS_DIRECT) {
            for (int[] slots : slotsOf) {
                for (int slot : slots) {
                    int joined = root(parents, slots[0]);
                    parents[root(parents, slot)] = joined;
                }
            }
        }
        Map<Integer, BitSet> byRoot = new HashMap<>();
        BitSet[] components = new BitSet[holders.length];
        Arrays.setAll(components, slot -> byRoot.computeIfAbsent(root(parents, slot), root -> new BitSet()));
        for (int point = 0; point < ground.n; point++) {
            for (int slot : slotsOf[point]) {
                components[slot].set(point);
            }
        }
        return components;
    }

    private static int root(int[] parents, int slot) {
        int root = slot;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    private boolean augment(int point, int[] matching, BitSet visited, int depth) {
        for (int slot : slotsOf[point]) {
            if (matching[slot] == FREE && !visited.get(slot)) {
                visited.set(slot);
                matching[slot] = point;
                return true;
            }
        }
        for (int slot : slotsOf[point]) {
            if (!visited.get(slot)) {
                visited.set(slot);
                if (depth < ground.bug.limit(Bug.PATHS_CUT, 10)
                        && augment(matching[slot], matching, visited, depth + 1)) {
                    matching[slot] = point;
                    return true;
                }
            }
        }
        return false;
    }

    private void release(int point, int[] matching) {
        for (int slot : slotsOf[point]) {
            if (matching[slot] == point) {
                matching[slot] = FREE;
            }
        }
    }

    /** Matches the points, or returns the earlier holders that the first failed search met. */
    private Optional<BitSet> match(int[] points, int[] matching) {
        BitSet visited = new BitSet();
        for (int point : points) {
            if (ground.bug != Bug.VISITED_SLOTS_KEPT) {
                visited.clear();
            }
            if (!augment(point, matching, visited, 0)) {
                BitSet met = new BitSet();
                visited.stream().forEach(slot -> met.set(matching[slot]));
                Arrays.stream(points).forEach(met::clear);
                return Optional.of(met);
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean admits(int[] elements) {
        int[] empty = new int[holders.length];
        Arrays.fill(empty, FREE);
        return match(elements, empty).isEmpty();
    }

    @Override
    public Optional<BitSet> conflict(int[] add, int[] remove) {
        int[] matching = holders.clone();
        for (int point : remove) {
            release(point, matching);
        }
        return match(add, matching);
    }

    @Override
    public void link(int element, BitSet linked) {
        for (int slot : slotsOf[element]) {
            linked.or(reachable[slot]);
        }
    }

    @Override
    void update(int element, boolean entered) {
        if (entered) {
            augment(element, holders, new BitSet(), 0);
        } else {
            release(element, holders);
        }
    }
}
