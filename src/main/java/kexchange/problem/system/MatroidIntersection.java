package kexchange.problem.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Constraint;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Packing;
import kexchange.support.Deadline;

/** The sets independent in each of several strongly base orderable matroids. Its k is their number. */
public final class MatroidIntersection implements IndependenceSystem {
    public static final String TYPE = "matroid-intersection";

    private final List<Matroid> matroids;
    private final Incidence locality;

    public MatroidIntersection(int n, List<Matroid> matroids) {
        this.matroids = List.copyOf(matroids);
        this.locality =
                Incidence.concat(matroids.stream().map(Matroid::locality).toList(), n);
    }

    public List<Matroid> matroids() {
        return matroids;
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        return matroids.stream().allMatch(matroid -> matroid.isIndependent(set));
    }

    @Override
    public int derivedK(Deadline deadline) {
        return Math.max(1, matroids.size());
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    @Override
    public Optional<Packing> asPacking() {
        List<Packing> packings = matroids.stream()
                .flatMap(matroid -> matroid.asPacking().stream())
                .toList();
        return packings.size() == matroids.size()
                ? Optional.of(Packing.concat(packings, locality.elementCount()))
                : Optional.empty();
    }

    @Override
    public Optional<List<Constraint>> asConstraints() {
        List<Integer> elements =
                IntStream.range(0, locality.elementCount()).boxed().toList();
        return Optional.of(
                matroids.stream().map(matroid -> matroid.asConstraint(elements)).toList());
    }

    @Override
    public Optional<Map<Integer, ElementSet>> neighbourhoods(ElementSet a, ElementSet b) {
        Map<Integer, ElementSet> y = new TreeMap<>();
        a.minus(b).forEach(e -> y.put(e, ElementSet.EMPTY));
        for (Matroid matroid : matroids) {
            matroid.swaps(a, b).forEach((e, x) -> y.merge(e, ElementSet.of(x), ElementSet::union));
        }
        return Optional.of(y);
    }

    @Override
    public String type() {
        return TYPE;
    }
}
