package kexchange.solve.fast.conflicts;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import kexchange.model.ElementSet;
import kexchange.problem.Constraint;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.Keys;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.Visited;
import org.jspecify.annotations.Nullable;

/**
 * Conflicts in a transversal matroid, read off a matching of S that is kept from step to step. An element is linked to
 * the members whose seats it can reach by an alternating path (F12).
 */
final class TransversalConflicts implements Conflicts {
    private final int[] owner;
    private final int[][] pointsOf;
    private final int[][] options;
    private final ElementSet fixed;
    /** The slots as keys of the elements. */
    private final Keys slots;

    private final IncrementalMatching matching;
    /** Two closures, since the searches look backwards from each member that they meet looking forwards. */
    private final Visited forwards;

    private final Visited backwards;
    private final IntStack ways = new IntStack();

    /** Takes a constraint of the kind {@link Constraint.Kind#ONE_KEY}. */
    TransversalConflicts(Constraint constraint, AddableElements candidates) {
        int count = constraint.options().keyCount();
        owner = constraint.owners().stream().mapToInt(Integer::intValue).toArray();
        pointsOf = Keys.rows(constraint.points(candidates.groundSize()));
        options = Keys.rows(constraint.options());
        int[][] slotsOf = new int[pointsOf.length][];
        Arrays.setAll(
                slotsOf,
                element -> Arrays.stream(pointsOf[element])
                        .flatMap(point -> Arrays.stream(options[point]))
                        .sorted()
                        .distinct()
                        .toArray());
        slots = new Keys(slotsOf, count, candidates);
        matching = new IncrementalMatching(options, count);
        forwards = new Visited(count);
        backwards = new Visited(count);
        fixed = constraint.fixed();
        fixed.forEach(this::enter);
    }

    @Override
    public boolean arePairwise() {
        return false;
    }

    /** Only the plainest clash is named: two points that have the same single option. */
    @Override
    public boolean clash(int first, int second) {
        for (int point : pointsOf[first]) {
            if (options[point].length == 1 && needs(second, options[point][0])) {
                return true;
            }
        }
        return false;
    }

    private boolean needs(int element, int slot) {
        for (int point : pointsOf[element]) {
            if (options[point].length == 1 && options[point][0] == slot) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void forEachClash(int element, IntConsumer action) {
        for (int point : pointsOf[element]) {
            if (options[point].length == 1) {
                for (int candidate : slots.candidates(options[point][0])) {
                    if (candidate != element && needs(candidate, options[point][0])) {
                        action.accept(candidate);
                    }
                }
            }
        }
    }

    @Override
    public void forEachLinkedMember(int element, IntConsumer action) {
        forwards.clear();
        for (int slot : slots.of(element)) {
            forwards.add(slot);
        }
        for (int index = 0; index < forwards.size(); index++) {
            int sitter = matching.sitter(forwards.get(index));
            if (sitter != IncrementalMatching.NONE) {
                if (!fixed.contains(owner[sitter])) {
                    action.accept(owner[sitter]);
                }
                for (int slot : options[sitter]) {
                    forwards.add(slot);
                }
            }
        }
    }

    @Override
    public void forEachLinkedList(int member, Consumer<int[]> action) {
        backwards.clear();
        for (int point : pointsOf[member]) {
            backwards.add(matching.seat(point));
        }
        for (int index = 0; index < backwards.size(); index++) {
            int slot = backwards.get(index);
            action.accept(slots.candidates(slot));
            for (int holder : slots.holders(slot)) {
                for (int point : pointsOf[holder]) {
                    if (Arrays.binarySearch(options[point], slot) >= 0) {
                        backwards.add(matching.seat(point));
                    }
                }
            }
        }
    }

    @Override
    public int @Nullable [] find(PartialReplacement trial, long slack) {
        for (int index = 0; index < trial.removedCount(); index++) {
            vacate(trial.removed(index));
        }
        boolean fits = true;
        for (int slot = 0; fits && slot < trial.addedCount(); slot++) {
            fits = admit(trial.added(slot));
        }
        int[] conflict = fits ? null : removableInCircuit(trial, slack);
        matching.undo();
        return conflict;
    }

    private int[] removableInCircuit(PartialReplacement trial, long slack) {
        ways.clear();
        Visited circuit = matching.circuit();
        for (int index = 0; index < circuit.size(); index++) {
            int element = owner[matching.sitter(circuit.get(index))];
            if (trial.isMember(element) && trial.canRemove(element, slack)) {
                ways.push(element);
            }
        }
        return ways.toArray();
    }

    @Override
    public void enter(int element) {
        if (!admit(element)) {
            throw new IllegalStateException("element " + element + " was added, but has no slot");
        }
        matching.keep();
        slots.enter(element);
    }

    @Override
    public void leave(int member) {
        vacate(member);
        matching.keep();
        slots.leave(member);
    }

    private boolean admit(int element) {
        for (int point : pointsOf[element]) {
            if (!matching.admit(point)) {
                return false;
            }
        }
        return true;
    }

    private void vacate(int member) {
        for (int point : pointsOf[member]) {
            matching.vacate(point);
        }
    }
}
