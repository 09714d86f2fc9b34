package kexchange.research.hunt;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import kexchange.model.Numbers;
import kexchange.research.family.Shadows;

/**
 * Lists what local optimality asks of the rivals' weights: for each connected set A of rivals that one swap can add, w²(A) may not
 * exceed w² of the members that A displaces, less what shadows in the free places of A would gain. Each set is grown
 * once from its lowest rival, and by symmetry that rival is taken from the first copy.
 */
final class WeightConstraints {
    /** Past this many replacements, a graph would take the exact checker too long to be worth finding. */
    static final double MOST_REPLACEMENTS = 1_500_000;

    private final ExpandedGraph graph;
    private final GraphPattern pattern;
    private final int swapSize;
    private final double exponent;

    /** The power of each weight that a member can have. */
    private final double[] powers = new double[GraphPattern.HEAVIEST + 1];

    private final double mostReplacements;
    private final Map<Long, WeightConstraint> byKinds = new LinkedHashMap<>();

    /**
     * Random numbers whose sum names a multiset of kinds. A collision could only mislead the search, not the checker.
     */
    private final long[] kindCodes;

    private final int[] chosenKinds;
    private final int[] waiting;
    private final boolean[] seen;
    private final int[] displacers;
    private int root;
    private long visited;
    private double replacements;

    /** The members that a set displaces: their number, their weights' sum, and the sum and maximum of the powers. */
    private record Displaced(int count, double sum, double powers, double greatestPower) {
        Displaced plus(double weight, double power) {
            return new Displaced(count + 1, sum + weight, powers + power, Math.max(greatestPower, power));
        }
    }

    /** The constraints of a graph that the exact checker can confirm in good time. */
    static Optional<List<WeightConstraint>> of(ExpandedGraph graph, Goal goal) {
        return new WeightConstraints(graph, goal, MOST_REPLACEMENTS).all();
    }

    WeightConstraints(ExpandedGraph graph, Goal goal, double mostReplacements) {
        this.graph = graph;
        this.pattern = graph.pattern();
        this.swapSize = goal.swapSize();
        this.exponent = goal.potential().exponent().doubleValue();
        pattern.weights().forEach(weight -> powers[weight] = StrictMath.pow(weight, exponent));
        this.mostReplacements = mostReplacements;
        kindCodes = new SplittableRandom(0).longs(graph.kindSizes().size()).toArray();
        chosenKinds = new int[graph.rivalCount()];
        waiting = new int[graph.rivalCount()];
        seen = new boolean[graph.rivalCount()];
        displacers = new int[pattern.memberCount()];
        for (root = 0; root < graph.rivalCount(); root += pattern.copies()) {
            waiting[0] = root;
            extend(0, 0, new Displaced(0, 0, 0, 0), 0, 1);
        }
    }

    /** Empty if the graph is too costly to confirm, or its shadows leave no weight for some rival. */
    Optional<List<WeightConstraint>> all() {
        List<WeightConstraint> limits = List.copyOf(byKinds.values());
        return replacements <= mostReplacements && limits.stream().allMatch(limit -> limit.capacity() > 0)
                ? Optional.of(limits)
                : Optional.empty();
    }

    /** How many sets were visited: a measure of work that is the same on every machine. */
    long visited() {
        return visited;
    }

    /** Adds each waiting rival, from one position up to another, to a set of the given size. */
    private void extend(int size, long code, Displaced displaced, int from, int to) {
        for (int next = from; next < to && replacements <= mostReplacements; next++) {
            int rival = waiting[next];
            chosenKinds[size] = graph.kindOf(rival);
            long largerCode = code + kindCodes[chosenKinds[size]];
            Displaced larger = displace(rival, displaced);
            note(size + 1, largerCode, larger);
            if (size + 1 < swapSize) {
                int end = queueNeighbours(rival, to);
                extend(size + 1, largerCode, larger, next + 1, end);
                for (int queued = to; queued < end; queued++) {
                    seen[waiting[queued]] = false;
                }
            }
            for (int member : graph.membersOf(rival)) {
                displacers[member]--;
            }
        }
    }

    private Displaced displace(int rival, Displaced before) {
        Displaced displaced = before;
        for (int member : graph.membersOf(rival)) {
            if (displacers[member]++ == 0) {
                displaced = displaced.plus(graph.weightOf(member), powers[graph.weightOf(member)]);
            }
        }
        return displaced;
    }

    private int queueNeighbours(int rival, int start) {
        int end = start;
        for (int member : graph.membersOf(rival)) {
            for (int neighbour : graph.rivalsOf(member)) {
                if (neighbour > root && !seen[neighbour]) {
                    seen[neighbour] = true;
                    waiting[end++] = neighbour;
                }
            }
        }
        return end;
    }

    private void note(int size, long code, Displaced displaced) {
        visited++;
        long nearShadows = pattern.shadows().count(displaced.count(), pattern.slices());
        replacements += pattern.copies() * subsets(nearShadows, swapSize - size);
        byKinds.computeIfAbsent(code, unused -> new WeightConstraint(Arrays.copyOf(chosenKinds, size)))
                .tighten(displaced.powers() - shadowGain(swapSize - size, displaced));
    }

    /**
     * For shadows of a member's own, an upper bound. Shared ones can gain a little more when unrelated members are
     * removed together; the exact checker then rejects the weights.
     */
    private double shadowGain(int places, Displaced displaced) {
        double slices = pattern.slices();
        if (slices == 0) {
            return 0;
        }
        double gain = pattern.shadows() == Shadows.OWN
                ? Math.min(places * displaced.greatestPower(), slices * displaced.powers())
                : Math.min(places, slices) * StrictMath.pow(displaced.sum(), exponent);
        return gain / StrictMath.pow(slices, exponent);
    }

    private double subsets(long whole, int largest) {
        return Numbers.subsets(whole, largest, (long) mostReplacements).doubleValue();
    }
}
