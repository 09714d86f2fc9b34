package kexchange.research.hunt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kexchange.research.family.Shadows;
import kexchange.research.hunt.GraphPattern.Contact;
import kexchange.support.Dice;

/** Random small changes to a pattern. The result may not fit the goal; the annealer checks that. */
final class PatternEdits {
    /** With more members, the checker has too many sets of them to remove for a shared shadow. */
    private static final int MOST_SHARING_MEMBERS = 8;

    private final Goal goal;
    private final Dice dice;

    PatternEdits(Goal goal, Dice dice) {
        this.goal = goal;
        this.dice = dice;
    }

    /** A change that keeps the number of members. */
    GraphPattern vary(GraphPattern pattern) {
        if (goal.objective() == Goal.Kind.COVERAGE && dice.oneIn(6)) {
            return recut(pattern);
        }
        if (dice.oneIn(4)) {
            return reweigh(pattern);
        }
        List<List<Contact>> links = new ArrayList<>(pattern.links());
        if (links.isEmpty() || dice.oneIn(6)) {
            links.add(List.of(contact(pattern), contact(pattern)));
        } else {
            int index = dice.roll(links.size());
            List<Contact> link = new ArrayList<>(links.get(index));
            links.set(index, link);
            rewire(link, links, pattern);
        }
        return pattern.with(pattern.copies(), pattern.weights(), links);
    }

    /** The same with a member fewer in the pattern, or with fewer copies. */
    GraphPattern shrink(GraphPattern pattern) {
        if (pattern.weights().size() == 1 || dice.oneIn(2)) {
            int copies = dice.between(1, pattern.copies());
            return pattern.with(
                    copies,
                    pattern.weights(),
                    mapContacts(pattern, old -> Stream.of(new Contact(old.member(), old.shift() % copies))));
        }
        int dropped = dice.roll(pattern.weights().size());
        List<Integer> weights = new ArrayList<>(pattern.weights());
        weights.remove(dropped);
        Function<Contact, Stream<Contact>> renumbered = old -> old.member() == dropped
                ? Stream.empty()
                : Stream.of(new Contact(old.member() - (old.member() > dropped ? 1 : 0), old.shift()));
        return pattern.with(pattern.copies(), weights, mapContacts(pattern, renumbered));
    }

    private GraphPattern recut(GraphPattern pattern) {
        Shadows shadows = pattern.memberCount() <= MOST_SHARING_MEMBERS && dice.oneIn(2) ? Shadows.SHARED : Shadows.OWN;
        int slices = switch (dice.roll(3)) {
            case 0 -> goal.mostSlices();
            case 1 -> dice.roll(goal.mostSlices() + 1);
            default -> pattern.slices() + dice.between(-2, 3);
        };
        return pattern.withShadows(shadows, Math.max(0, Math.min(goal.mostSlices(), slices)));
    }

    /** Good instances have many equal weights, so one move in three copies a weight. */
    private GraphPattern reweigh(GraphPattern pattern) {
        List<Integer> weights = new ArrayList<>(pattern.weights());
        int member = dice.roll(weights.size());
        int reach = dice.oneIn(2) ? 3 : 30;
        int weight = dice.oneIn(3)
                ? weights.get(dice.roll(weights.size()))
                : weights.get(member) + dice.between(-reach, reach);
        weights.set(member, Math.max(1, Math.min(GraphPattern.HEAVIEST, weight)));
        return pattern.with(pattern.copies(), weights, pattern.links());
    }

    /** Edits a link in place. A swap of ends edits a second link too, and keeps every member's degree. */
    private void rewire(List<Contact> link, List<List<Contact>> links, GraphPattern pattern) {
        int end = dice.roll(link.size());
        switch (dice.roll(6)) {
            case 0 -> link.remove(end);
            case 1 -> link.add(contact(pattern));
            case 2 -> link.set(end, contact(pattern));
            case 3, 4 -> link.set(end, new Contact(link.get(end).member(), dice.roll(pattern.copies())));
            default -> {
                int index = dice.roll(links.size());
                List<Contact> other = new ArrayList<>(links.get(index));
                links.set(index, other);
                int otherEnd = dice.roll(other.size());
                other.set(otherEnd, link.set(end, other.get(otherEnd)));
            }
        }
    }

    private Contact contact(GraphPattern pattern) {
        return new Contact(dice.roll(pattern.weights().size()), dice.roll(pattern.copies()));
    }

    private static List<List<Contact>> mapContacts(GraphPattern pattern, Function<Contact, Stream<Contact>> change) {
        return pattern.links().stream()
                .map(link -> link.stream().flatMap(change).distinct().toList())
                .toList();
    }
}
