package kexchange.research.family;

import java.util.Collections;
import java.util.List;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.problem.objective.Coverage;
import kexchange.problem.system.ExplicitBases;
import kexchange.support.BadInput;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** The named instances. proofs-notes/lower-bounds.md defines them and proves their claims. */
public final class NamedInstances {
    /** For k from 2: the points of one line in the cyclic projective plane with k points on a line. */
    private static final List<List<Integer>> DIFFERENCE_SETS =
            List.of(List.of(0, 1), List.of(0, 1, 3), List.of(0, 1, 3, 9), List.of(0, 1, 4, 14, 16));

    private static final int LARGEST_K = 200;

    private NamedInstances() {}

    /** The instance for k = 1, 2 or 3 whose ratio tends to the locality gap as the slices grow. No slices: linear. */
    public static Instance tight(int k, int slices) {
        requireK(k, 1, 3, "tight");
        if (k > 1 && slices == 1) {
            throw new BadInput("‹shadows›", "give 0 for none, or at least 2");
        }
        ConflictPacking packing = tightPacking(k, slices);
        Instance instance = slices == 0 ? packing.build() : Shadows.OWN.addTo(packing.build(), slices);
        return described(instance, "The worst case for k = " + k, slices);
    }

    /** The linear instance whose ratio is the linear locality gap, for k = 1, 2 or 3. */
    public static LinearExample tight(int k) {
        requireK(k, 1, 3, "tight");
        return new LinearExample(tightPacking(k, 0), "The worst case for k = " + k, k);
    }

    private static ConflictPacking tightPacking(int k, int slices) {
        // A shadow that joins all pendants of a member takes 1/m² of its squared weight.
        BigFraction room = k == 1 || slices == 0
                ? BigFraction.ONE
                : BigFraction.ONE.subtract(BigFraction.of(1L, (long) slices * slices));
        ConflictPacking packing = ConflictPacking.ofUnitMembers(Math.min(k, 2));
        if (k == 1) {
            packing.addRival(BigFraction.ONE, 0);
        } else {
            packing.addRootRival(k == 2 ? room : BigFraction.ONE, 0, 1);
            addPendants(packing, ElementSet.range(2), k - 1, room.divide(k - 1));
        }
        return packing;
    }

    /** Two members with a rival between them and k − 1 pendants each: linear ratio 1/2 + √(k−1). */
    public static LinearExample bridge(int k) {
        requireK(k, 2, LARGEST_K, "bridge");
        ConflictPacking packing = ConflictPacking.ofUnitMembers(2);
        packing.addRival(BigFraction.ONE, 0, 1);
        addPendants(packing, ElementSet.range(2), k - 1, BigFraction.of(1, k - 1));
        return new LinearExample(packing, "The bridge for k = " + k, k);
    }

    /** K(2,4) with two pendants at each vertex on the side of four: linear ratio (4 + 2√2)/3 for k = 4. */
    public static LinearExample fourSpokes() {
        ConflictPacking packing = completeBipartite(4, 2);
        addPendants(packing, ElementSet.range(4), 2, BigFraction.of(1, 2));
        return new LinearExample(packing, "Four spokes, for k = 4", 4);
    }

    /** K(3,2) with a pendant at each vertex on the side of three: ratio 9/5 for k = 3 with unit weights. */
    public static LinearExample nineFifths() {
        ConflictPacking packing = completeBipartite(3, 2);
        addPendants(packing, ElementSet.range(3), 1, BigFraction.ONE);
        return new LinearExample(packing, "K(3,2) with unit weights, for k = 3", 3);
    }

    /** The points and lines of a projective plane against their incidences: linear ratio √(k(k+1))/2. */
    public static LinearExample projectivePlane(int k) {
        requireK(k, 2, DIFFERENCE_SETS.size() + 1, "projective-plane");
        int points = k * k - k + 1;
        ConflictPacking packing = ConflictPacking.ofUnitMembers(2 * points);
        BigFraction square = BigFraction.of(k + 1, k);
        for (int line = 0; line < points; line++) {
            for (int offset : DIFFERENCE_SETS.get(k - 2)) {
                packing.addRootRival(square, (line + offset) % points, points + line);
            }
        }
        return new LinearExample(packing, "The projective plane for k = " + k, k);
    }

    /**
     * Berman's example of ratio (k+1)/2: k unit members, a rival for each and a rival for each pair. For k ≥ 3 its
     * claim is false here, and the description gives the replacement that breaks it.
     */
    public static Instance berman(int k) {
        requireK(k, 1, LARGEST_K, "berman");
        ConflictPacking packing = ConflictPacking.ofUnitMembers(k);
        addPendants(packing, ElementSet.range(k), 1, BigFraction.ONE);
        for (int first = 0; first < k; first++) {
            for (int second = first + 1; second < k; second++) {
                packing.addRival(BigFraction.ONE, first, second);
            }
        }
        Instance instance = described(packing.build(), "Berman's example for k = " + k, 0);
        if (k < 3) {
            return instance;
        }
        // The pendants of the first two members, and the rival between them.
        Replacement threeForTwo = new Replacement(ElementSet.of(k, k + 1, 2 * k), ElementSet.range(2));
        WeightedSolution weighted =
                new WeightedSolution(instance, BigFraction.ZERO, State.byIndex(ElementSet.range(k), instance.n()));
        return instance.withDescription(instance.description() + " The claim is false, since a replacement improves: "
                + weighted.weigh(threeForTwo).describe(instance.elements()) + ".");
    }

    /** Section 2 of the paper: weights taken as marginals over the current solution alternate between two bases. */
    public static Instance cycling() {
        List<ElementSet> covers =
                List.of(ElementSet.of(0, 1), ElementSet.of(0, 2), ElementSet.of(3, 4), ElementSet.of(3, 5));
        Names items = new Names(List.of("a", "b", "c", "x", "y", "z"));
        return new Instance(
                        new Names(List.of("1", "2", "3", "4")),
                        new ExplicitBases(4, List.of(ElementSet.of(0, 1), ElementSet.of(2, 3))),
                        new Coverage(covers, items, Collections.nCopies(items.size(), BigFraction.ONE)))
                .withStatedK(2)
                .withDescription("The example of the paper's section 2: the naive search cycles; Algorithm 2 stops.");
    }

    private static ConflictPacking completeBipartite(int left, int right) {
        ConflictPacking packing = ConflictPacking.ofUnitMembers(left + right);
        for (int from = 0; from < left; from++) {
            for (int to = left; to < left + right; to++) {
                packing.addRival(BigFraction.ONE, from, to);
            }
        }
        return packing;
    }

    private static void addPendants(ConflictPacking packing, ElementSet members, int each, BigFraction square) {
        for (int member : members) {
            for (int i = 0; i < each; i++) {
                packing.addRootRival(square, member);
            }
        }
    }

    static Instance described(Instance instance, String title, int slices) {
        return Claims.withRatioOfRest(instance)
                .withDescription(title + (slices == 0 ? "." : "; shadows for each member: " + slices + "."));
    }

    private static void requireK(int k, int least, int most, String family) {
        if (k < least || k > most) {
            throw new BadInput("‹k›", family + " takes k from " + least + " to " + most + ", not " + k);
        }
    }
}
