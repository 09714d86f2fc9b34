package kexchange.research.hunt;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import kexchange.research.family.Shadows;

/**
 * The state that is annealed: a conflict graph between S and O, made of so many copies of one small pattern, arranged
 * in a ring. One copy describes any graph. With more, a few numbers describe a large graph that has no short cycles,
 * which is what the worst cases for k ≥ 5 need.
 *
 * @param degree how many rivals each member has; those that are not links are pendants
 * @param weights of the pattern's members, from 1 to {@link #HEAVIEST}
 * @param links the pattern's rivals that conflict with two or more members
 * @param slices into which shadows cut each member; 0 for no shadows
 */
public record GraphPattern(
        int copies, int degree, List<Integer> weights, List<List<Contact>> links, Shadows shadows, int slices) {
    static final int HEAVIEST = 100;

    /** A conflict with a member of the copy that lies so many places further round the ring. */
    public record Contact(int member, int shift) {}

    /** Another graph with the same shadows. A link that is left with one contact becomes a pendant. */
    GraphPattern with(int otherCopies, List<Integer> otherWeights, List<List<Contact>> otherLinks) {
        List<List<Contact>> kept =
                otherLinks.stream().filter(link -> link.size() > 1).toList();
        return new GraphPattern(otherCopies, degree, otherWeights, kept, shadows, slices);
    }

    GraphPattern withShadows(Shadows other, int count) {
        return new GraphPattern(copies, degree, weights, links, other, count);
    }

    int memberCount() {
        return weights.size() * copies;
    }

    /** For each member of the pattern; negative where it has too many links. */
    int[] pendants() {
        int[] pendants = new int[weights.size()];
        Arrays.fill(pendants, degree);
        links.forEach(link -> link.forEach(contact -> pendants[contact.member()]--));
        return pendants;
    }

    long elementCount() {
        long rivals = (long) links.size() + Arrays.stream(pendants()).sum();
        return memberCount() + rivals * copies + shadows.count(memberCount(), slices);
    }

    /** Whether this is a k-set packing that the goal allows. */
    boolean fits(Goal goal) {
        return Arrays.stream(pendants()).allMatch(count -> count >= 0)
                && links.stream()
                        .allMatch(link ->
                                link.size() <= goal.k() && Set.copyOf(link).size() == link.size())
                && elementCount() <= goal.mostElements();
    }
}
