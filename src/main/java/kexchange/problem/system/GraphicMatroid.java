package kexchange.problem.system;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Constraint;
import kexchange.problem.Incidence;
import kexchange.problem.Packing;

/**
 * Points are edges of a graph, and are independent if they form no cycle. It is not strongly base orderable, so it
 * gives no k-exchange system, and serves only where an instance is judged by the definitions alone.
 */
public final class GraphicMatroid implements Matroid {
    public static final String TYPE = "graphic";

    private final Incidence ends;

    /** Takes the ends of each point. A loop has one, and is never independent. A point with none is free. */
    public GraphicMatroid(List<ElementSet> ends, int vertexCount) {
        this.ends = Incidence.ofKeys(ends, vertexCount);
    }

    @Override
    public boolean isIndependent(ElementSet points) {
        int[] piece = IntStream.range(0, ends.keyCount()).toArray();
        for (int point : points.filter(edge -> !ends.keys(edge).isEmpty())) {
            ElementSet both = ends.keys(point);
            int kept = piece[both.get(0)];
            int joined = piece[both.get(both.size() - 1)];
            if (kept == joined) {
                return false;
            }
            Arrays.setAll(piece, vertex -> piece[vertex] == joined ? kept : piece[vertex]);
        }
        return true;
    }

    @Override
    public Incidence locality() {
        return Incidence.whole(ends.elementCount());
    }

    @Override
    public Optional<Packing> asPacking() {
        return Optional.empty();
    }

    @Override
    public Constraint asConstraint(List<Integer> owners) {
        throw new UnsupportedOperationException("a graphic matroid has no short list of constraints");
    }

    @Override
    public Map<Integer, Integer> swaps(ElementSet a, ElementSet b) {
        throw new UnsupportedOperationException("a graphic matroid need not have such swaps");
    }
}
