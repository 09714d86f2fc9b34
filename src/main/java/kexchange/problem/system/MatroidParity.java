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
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.support.text.Spelling;

/** Disjoint groups of points, whose union must be independent in a matroid. Its k is the largest group's size. */
public final class MatroidParity implements IndependenceSystem {
    public static final String TYPE = "matroid-parity";

    private final Incidence groups;
    private final Names points;
    private final Matroid matroid;
    private final Incidence locality;

    /** Takes the points of each element. Every point is in one group. */
    public MatroidParity(List<ElementSet> groups, Names points, Matroid matroid) {
        this.groups = Incidence.ofKeys(groups, points.size());
        for (int point = 0; point < points.size(); point++) {
            if (this.groups.members(point).size() > 1) {
                throw sharedPoint(points.of(point), "groups");
            }
        }
        this.points = points;
        this.matroid = matroid;
        Incidence ofPoints = matroid.locality();
        this.locality = Incidence.ofKeys(
                groups.stream()
                        .map(group -> ElementSet.of(ofPoints.keysWithRepeats(group)))
                        .toList(),
                ofPoints.keyCount());
    }

    public static BadInput sharedPoint(String point, String place) {
        return new BadInput(place, "the point " + Spelling.quote(point) + " is in two groups; groups must be disjoint");
    }

    public Names points() {
        return points;
    }

    public Matroid matroid() {
        return matroid;
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        return matroid.isIndependent(pointsOf(set));
    }

    @Override
    public int derivedK(Deadline deadline) {
        return Math.max(1, groups.mostKeysOfAnElement());
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    /** A packing has no way to say that one group uses a part twice. */
    @Override
    public Optional<Packing> asPacking() {
        return matroid.asPacking()
                .filter(parts -> IntStream.range(0, locality.keyCount())
                        .allMatch(part -> locality.members(part).size()
                                == parts.uses().members(part).size()))
                .map(parts -> new Packing(locality, parts.capacities()));
    }

    @Override
    public Optional<List<Constraint>> asConstraints() {
        return Optional.of(List.of(matroid.asConstraint(
                IntStream.range(0, points.size()).mapToObj(this::owner).toList())));
    }

    @Override
    public Optional<Map<Integer, ElementSet>> neighbourhoods(ElementSet a, ElementSet b) {
        Map<Integer, ElementSet> y = new TreeMap<>();
        a.minus(b).forEach(e -> y.put(e, ElementSet.EMPTY));
        matroid.swaps(pointsOf(a), pointsOf(b))
                .forEach((entering, leaving) ->
                        y.merge(owner(entering), ElementSet.of(owner(leaving)), ElementSet::union));
        return Optional.of(y);
    }

    @Override
    public String type() {
        return TYPE;
    }

    public ElementSet pointsOf(ElementSet set) {
        return ElementSet.of(groups.keysWithRepeats(set));
    }

    private int owner(int point) {
        return groups.members(point).get(0);
    }
}
