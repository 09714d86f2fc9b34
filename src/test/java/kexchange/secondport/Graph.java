package kexchange.secondport;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** The independent sets of a graph, kept as lists of neighbours. */
final class Graph implements Constraint {
    private final Ground ground;
    private final List<List<Integer>> neighbours = new ArrayList<>();

    Graph(Ground ground, JsonNode edges) {
        this.ground = ground;
        for (int v = 0; v < ground.n; v++) {
            neighbours.add(new ArrayList<>());
        }
        String separator = ground.bug == Bug.EDGE_KEYS_COLLIDE ? "" : " ";
        Set<String> seen = new HashSet<>();
        for (JsonNode edge : edges) {
            int u = ground.index(edge.path(0).asString());
            int v = ground.index(edge.path(1).asString());
            if (u == v && ground.bug == Bug.LOOPS_DROPPED) {
                continue;
            }
            if (seen.add(u + separator + v) || ground.bug == Bug.REPEATED_EDGE_PRICED) {
                connect(u, v);
                connect(v, u);
            }
        }
    }

    private void connect(int from, int to) {
        List<Integer> list = neighbours.get(from);
        if (list.size() < ground.bug.limit(Bug.NEIGHBOURS_CUT, 48)) {
            list.add(to);
        }
    }

    @Override
    public boolean admits(int[] elements) {
        for (int element : elements) {
            for (int neighbour : neighbours.get(element)) {
                if (Ground.contains(elements, neighbour)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public Optional<BitSet> conflict(int[] add, int[] remove) {
        BitSet mustGo = new BitSet();
        if (!admits(add)) {
            return Optional.of(mustGo);
        }
        for (int element : add) {
            for (int neighbour : neighbours.get(element)) {
                if (ground.chosen.get(neighbour) && !isRemoved(neighbour, remove)) {
                    mustGo.set(neighbour);
                    return Optional.of(mustGo);
                }
            }
        }
        return Optional.empty();
    }

    private boolean isRemoved(int vertex, int[] remove) {
        if (ground.bug != Bug.REMOVED_IN_ONE_WORD) {
            return Ground.contains(remove, vertex);
        }
        long mask = 0;
        for (int removed : remove) {
            mask |= 1L << removed;
        }
        return (mask & (1L << vertex)) != 0;
    }

    @Override
    public BigInteger price(int[] add, BigInteger[] cost) {
        BigInteger price = BigInteger.ZERO;
        BitSet charged = new BitSet();
        for (int element : add) {
            if (ground.chosen.get(element)) {
                price = price.add(cost[element]);
            }
            BitSet chargedEarlier = ground.bug == Bug.REPEATED_EDGE_PRICED ? (BitSet) charged.clone() : charged;
            for (int neighbour : neighbours.get(element)) {
                if (ground.chosen.get(neighbour) && !chargedEarlier.get(neighbour)) {
                    charged.set(neighbour);
                    price = price.add(cost[neighbour]);
                }
            }
        }
        return price;
    }

    @Override
    public void link(int element, BitSet linked) {
        neighbours.get(element).forEach(linked::set);
    }

    @Override
    public void moved(int element, boolean entered) {
        // The lists do not depend on S.
    }
}
