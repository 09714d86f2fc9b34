package kexchange.problem.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Packing;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Names;

/**
 * The independent sets of another system that have at most a given size. Its k is one more than the other's, or 1 if
 * the other constrains nothing (proofs-notes/systems.md). Quotas take a limit into their matroid instead, and keep their k.
 */
public final class AtMost implements IndependenceSystem {
    private final IndependenceSystem unlimited;
    private final int limit;
    private final boolean alone;
    /** The limit as one resource that every element uses. */
    private final SetPacking count;

    private final Incidence locality;
    private final Optional<Packing> packing;

    private AtMost(IndependenceSystem unlimited, int n, int limit) {
        this.unlimited = unlimited;
        this.limit = limit;
        this.count =
                new SetPacking(Collections.nCopies(n, ElementSet.of(0)), new Names(List.of("at-most")), List.of(limit));
        Optional<Packing> own = unlimited.asPacking();
        this.alone = own.filter(rest -> rest.uses().mostKeysOfAnElement() == 0).isPresent();
        this.packing = own.map(rest -> Packing.concat(List.of(rest, count.packing), n));
        this.locality = Incidence.concat(List.of(unlimited.locality(), count.locality()), n);
    }

    /** The system on n elements with a limit. Of two limits, the lower counts. */
    public static IndependenceSystem of(IndependenceSystem system, int n, int limit) {
        if (limit < 0) {
            throw new BadInput("‹at-most›", "the limit must be 0 or more, not " + limit);
        }
        AtMost limited = new AtMost(
                system.unlimited(), n, Math.min(limit, system.atMost().orElse(limit)));
        if (system instanceof MatroidIntersection intersection) {
            List<Matroid> matroids = new ArrayList<>(intersection.matroids());
            if (!matroids.isEmpty() && matroids.get(0) instanceof LaminarMatroid first && first.isQuotas()) {
                matroids.set(0, first.quotasWith(limited.count.packing));
                return new MatroidIntersection(n, matroids);
            }
        }
        return limited;
    }

    /** The instance with a limit. A stated k rises as the derived one does. */
    public static Instance of(Instance instance, int limit) {
        IndependenceSystem limited = of(instance.system(), instance.n(), limit);
        Instance result = instance.withSystem(limited);
        boolean rises = limited instanceof AtMost added
                && !added.alone
                && instance.system().atMost().isEmpty();
        return rises && instance.statedK().isPresent()
                ? result.withStatedK(oneMore(instance.statedK().getAsInt()))
                : result;
    }

    /** The system in which every set of the n elements is independent. */
    public static IndependenceSystem unconstrained(int n) {
        return new SetPacking(Collections.nCopies(n, ElementSet.EMPTY), new Names(List.of()));
    }

    /** Whether the limit is the only constraint. */
    public boolean isAlone() {
        return alone;
    }

    @Override
    public OptionalInt atMost() {
        return OptionalInt.of(limit);
    }

    @Override
    public IndependenceSystem unlimited() {
        return unlimited;
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        return set.size() <= limit && unlimited.isIndependent(set);
    }

    @Override
    public int derivedK(Deadline deadline) {
        return alone ? 1 : oneMore(unlimited.derivedK(deadline));
    }

    private static int oneMore(int k) {
        return k == Integer.MAX_VALUE ? k : k + 1;
    }

    @Override
    public boolean needsSearchForK() {
        return !alone && unlimited.needsSearchForK();
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    @Override
    public boolean encode(IntegerProgram program) {
        return unlimited.encode(program) && count.encode(program);
    }

    /** The limit is the last resource. */
    @Override
    public Optional<Packing> asPacking() {
        return packing;
    }

    @Override
    public Optional<Map<Integer, ElementSet>> neighbourhoods(ElementSet a, ElementSet b) {
        return unlimited.neighbourhoods(a, b).map(own -> {
            Map<Integer, ElementSet> y = new TreeMap<>(own);
            count.neighbourhoods(a, b).orElseThrow().forEach((e, more) -> y.merge(e, more, ElementSet::union));
            return y;
        });
    }

    @Override
    public boolean isHereditaryByConstruction() {
        return unlimited.isHereditaryByConstruction();
    }

    @Override
    public String type() {
        return unlimited.type();
    }
}
