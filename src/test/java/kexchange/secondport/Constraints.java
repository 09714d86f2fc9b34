package kexchange.secondport;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kexchange.secondport.Parts.Limit;
import tools.jackson.databind.JsonNode;

/** Reads the system of an instance, and is the intersection of its constraints. */
final class Constraints implements Constraint {
    private final Ground ground;
    private final List<Constraint> all = new ArrayList<>();
    private final Set<List<List<Integer>>> partsSeen = new HashSet<>();

    Constraints(Ground ground, JsonNode instance, Set<String> types) {
        this.ground = ground;
        if (instance.has("system")) {
            JsonNode system = instance.path("system");
            String type = system.path("type").asString();
            if (!types.contains(type)) {
                throw new Protocol.Unsupported("the system " + type);
            }
            switch (type) {
                case "graph" -> all.add(new Graph(ground, system.path("edges")));
                case "set-packing" -> all.add(new Parts(ground, resources(system)));
                default ->
                    system.path("matroids")
                            .valueStream()
                            .limit(ground.bug.limit(Bug.MATROIDS_CUT, 8))
                            .forEachOrdered(this::readMatroid);
            }
        }
        if (instance.has("atMost")) {
            addParts(uniform(Ground.count(instance.path("atMost"))));
        }
    }

    private void readMatroid(JsonNode matroid) {
        String type = matroid.path("type").asString();
        switch (type) {
            case "uniform" -> addParts(uniform(Ground.count(matroid.path("rank"))));
            case "partition", "laminar" -> addParts(parts(matroid));
            case "transversal" -> all.add(new Transversal(ground, matroid.path("slots")));
            default -> throw new Protocol.Unsupported("the matroid " + type);
        }
    }

    private void addParts(List<Limit> limits) {
        if (ground.bug != Bug.SIMILAR_MATROIDS_MERGED
                || partsSeen.add(limits.stream().map(Limit::members).toList())) {
            all.add(new Parts(ground, limits));
        }
    }

    private List<Limit> uniform(int rank) {
        int capacity = Math.min(rank, ground.bug.limit(Bug.RANK_BELOW_N, ground.n - 1));
        return List.of(new Limit(IntStream.range(0, ground.n).boxed().toList(), capacity));
    }

    private List<Limit> parts(JsonNode matroid) {
        Map<List<Integer>, Integer> capacities = new LinkedHashMap<>();
        for (JsonNode part : matroid.path("parts")) {
            List<Integer> members = part.path("members")
                    .valueStream()
                    .map(name -> ground.index(name.asString()))
                    .sorted()
                    .toList();
            int capacity = Ground.count(part.path("capacity"));
            if (ground.bug == Bug.EQUAL_PARTS_OVERWRITTEN) {
                capacities.put(members, capacity);
            } else {
                capacities.merge(members, capacity, Math::min);
            }
        }
        List<Limit> limits = new ArrayList<>();
        capacities.forEach((members, capacity) -> limits.add(new Limit(members, capacity)));
        return limits;
    }

    private List<Limit> resources(JsonNode system) {
        Map<String, List<Integer>> users = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> set : system.path("sets").properties()) {
            int element = ground.index(set.getKey());
            set.getValue()
                    .valueStream()
                    .limit(ground.bug.limit(Bug.RESOURCES_CUT, 10))
                    .forEach(resource -> users.computeIfAbsent(resource.asString(), name -> new ArrayList<>())
                            .add(element));
        }
        JsonNode capacities = system.path("capacities");
        List<Limit> limits = new ArrayList<>();
        users.forEach((name, members) ->
                limits.add(new Limit(members, capacities.has(name) ? Ground.count(capacities.path(name)) : 1)));
        return limits;
    }

    @Override
    public boolean admits(int[] elements) {
        return all.stream().allMatch(constraint -> constraint.admits(elements));
    }

    @Override
    public Optional<BitSet> conflict(int[] add, int[] remove) {
        // The smallest conflict gives the search the fewest branches.
        Optional<BitSet> smallest = Optional.empty();
        for (Constraint constraint : all) {
            Optional<BitSet> conflict = constraint.conflict(add, remove);
            if (conflict.isPresent()
                    && (smallest.isEmpty()
                            || conflict.get().cardinality() < smallest.get().cardinality())) {
                smallest = conflict;
            }
        }
        return smallest;
    }

    @Override
    public BigInteger price(int[] add, BigInteger[] cost) {
        BigInteger price = BigInteger.ZERO;
        for (Constraint constraint : all) {
            BigInteger own = constraint.price(add, cost);
            price = ground.bug == Bug.PRICES_ADDED ? price.add(own) : price.max(own);
        }
        return price;
    }

    @Override
    public void link(int element, BitSet linked) {
        all.forEach(constraint -> constraint.link(element, linked));
    }

    @Override
    public void moved(int element, boolean entered) {
        all.forEach(constraint -> constraint.moved(element, entered));
    }
}
