package kexchange.research.hunt;

import java.util.ArrayList;
import java.util.List;

/**
 * A pattern's conflict graph, written out. Copy c of the pattern's i-th member or rival has the number i·copies + c.
 * Rivals that the symmetry makes alike are of one kind and share a weight: a link's copies, or a member's pendants.
 */
final class ExpandedGraph {
    private final GraphPattern pattern;
    private final List<int[]> membersOf = new ArrayList<>();
    private final List<Integer> kindOf = new ArrayList<>();
    private final List<Integer> kindSizes = new ArrayList<>();
    private final int[][] rivalsOf;

    ExpandedGraph(GraphPattern pattern) {
        this.pattern = pattern;
        pattern.links().forEach(link -> addKind(link, 1));
        int[] pendants = pattern.pendants();
        for (int member = 0; member < pendants.length; member++) {
            if (pendants[member] > 0) {
                addKind(List.of(new GraphPattern.Contact(member, 0)), pendants[member]);
            }
        }
        rivalsOf = new int[pattern.memberCount()][pattern.degree()];
        int[] filled = new int[rivalsOf.length];
        for (int rival = 0; rival < rivalCount(); rival++) {
            for (int member : membersOf(rival)) {
                rivalsOf[member][filled[member]++] = rival;
            }
        }
    }

    GraphPattern pattern() {
        return pattern;
    }

    int rivalCount() {
        return membersOf.size();
    }

    int[] membersOf(int rival) {
        return membersOf.get(rival);
    }

    int[] rivalsOf(int member) {
        return rivalsOf[member];
    }

    int weightOf(int member) {
        return pattern.weights().get(member / pattern.copies());
    }

    int kindOf(int rival) {
        return kindOf.get(rival);
    }

    /** How many rivals of each kind one copy has. */
    List<Integer> kindSizes() {
        return kindSizes;
    }

    private void addKind(List<GraphPattern.Contact> contacts, int size) {
        int copies = pattern.copies();
        for (int rival = 0; rival < size * copies; rival++) {
            int[] members = new int[contacts.size()];
            for (int i = 0; i < members.length; i++) {
                members[i] =
                        contacts.get(i).member() * copies + (contacts.get(i).shift() + rival) % copies;
            }
            membersOf.add(members);
            kindOf.add(kindSizes.size());
        }
        kindSizes.add(size);
    }
}
