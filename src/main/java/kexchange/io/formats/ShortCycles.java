package kexchange.io.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kexchange.problem.Incidence;
import kexchange.support.BadInput;
import kexchange.support.Budget;
import kexchange.support.Deadline;

/**
 * Lists the simple directed cycles up to a length, each from its least vertex, in lexicographic order. JGraphT's
 * enumerators cannot be stopped while they find nothing, so they could keep neither the deadline nor the limit on work.
 */
final class ShortCycles {
    /** Over all cycles: a million triangles. */
    static final int MOST_ARCS = 3_000_000;

    static final int MOST_STEPS = 300_000_000;

    private static final int FAR = Integer.MAX_VALUE;

    private final Incidence arcs;
    private final int longest;
    private final Budget steps;
    private final int[] arcsToStart;
    private final int[] path;
    private final boolean[] onPath;
    private final List<int[]> cycles = new ArrayList<>();
    private int arcsListed;

    private ShortCycles(Incidence arcs, int longest, Deadline deadline) {
        int vertices = arcs.elementCount();
        this.arcs = arcs;
        this.longest = longest;
        this.steps = new Budget(MOST_STEPS, deadline);
        this.arcsToStart = new int[vertices];
        this.path = new int[vertices];
        this.onPath = new boolean[vertices];
        Arrays.fill(arcsToStart, FAR);
    }

    /** A vertex's keys are its successors. A loop is a cycle of one vertex. */
    static List<int[]> of(Incidence arcs, int longest, Deadline deadline) {
        ShortCycles search = new ShortCycles(arcs, longest, deadline);
        for (int start = 0; start < arcs.elementCount(); start++) {
            List<Integer> near = search.measureWaysBack(start);
            search.extend(start, 0);
            near.forEach(vertex -> search.arcsToStart[vertex] = FAR);
        }
        return search.cycles;
    }

    /** A breadth-first search against the arcs, through later vertices only. Returns those that it reached. */
    private List<Integer> measureWaysBack(int start) {
        List<Integer> reached = new ArrayList<>(List.of(start));
        arcsToStart[start] = 0;
        for (int i = 0; i < reached.size() && arcsToStart[reached.get(i)] < longest - 1; i++) {
            int vertex = reached.get(i);
            follow(arcs.members(vertex).size());
            for (int before : arcs.members(vertex)) {
                if (before > start && arcsToStart[before] == FAR) {
                    arcsToStart[before] = arcsToStart[vertex] + 1;
                    reached.add(before);
                }
            }
        }
        return reached;
    }

    private void extend(int vertex, int position) {
        path[position] = vertex;
        int length = position + 1;
        if (arcs.keys(vertex).contains(path[0])) {
            list(length);
        }
        if (length == longest) {
            return;
        }
        onPath[vertex] = true;
        follow(arcs.keys(vertex).size());
        for (int next : arcs.keys(vertex)) {
            if (!onPath[next] && arcsToStart[next] <= longest - length) {
                extend(next, length);
            }
        }
        onPath[vertex] = false;
    }

    private void list(int length) {
        arcsListed += length;
        if (arcsListed > MOST_ARCS) {
            throw pastLimit("the pool's cycles are past the limit of " + MOST_ARCS + " arcs in all");
        }
        cycles.add(Arrays.copyOf(path, length));
    }

    private void follow(int arcs) {
        steps.charge(arcs);
        if (steps.isSpent()) {
            throw pastLimit("the search for the pool's cycles is past the limit of " + MOST_STEPS + " steps");
        }
        steps.check();
    }

    private BadInput pastLimit(String cause) {
        return new BadInput("‹max-cycle› " + longest, cause + "; lower it, or use a smaller pool");
    }
}
