package kexchange.solve.fast.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.problem.Constraint;
import kexchange.problem.IndependenceSystem;

/**
 * The resources of the system, with how much of each S uses. An element has a resource as a key once for each unit
 * that it uses.
 *
 * <p>A resource is <em>tight</em> if some replacement could overfill it. It is <em>wide</em> if so many candidates use
 * it that links through it would join everything; such a resource gets a price in place of links.
 */
public final class ResourceLoads {
    /** A resource is wide with over half of the candidates, or with at least this many and this share of them. */
    private static final int WIDE = 32;

    public final Keys keys;
    private final int[] capacity;
    private final int[] load;
    private final int[] greatestUse;
    private final boolean[] isWide;
    private final int[] wide;
    private final int maxAdded;

    /** Takes all that can be counted in the system, a limit on the number chosen included. */
    public ResourceLoads(IndependenceSystem system, AddableElements candidates, int maxAdded) {
        List<Constraint> constraints =
                new ArrayList<>(system.unlimited().asConstraints().orElse(List.of()));
        constraints.removeIf(constraint -> constraint.kind() != Constraint.Kind.EVERY_KEY);
        system.atMost().ifPresent(limit -> constraints.add(Constraint.atMost(limit, candidates.groundSize())));
        this.maxAdded = maxAdded;
        capacity = constraints.stream()
                .flatMapToInt(constraint -> constraint.capacities().stream().mapToInt(Integer::intValue))
                .toArray();
        keys = new Keys(uses(constraints, candidates.groundSize()), capacity.length, candidates);
        load = new int[capacity.length];
        greatestUse = new int[capacity.length];
        isWide = new boolean[capacity.length];
        for (int resource = 0; resource < capacity.length; resource++) {
            int[] users = keys.candidates(resource);
            int run = 0;
            for (int index = 0; index < users.length; index++) {
                run = index > 0 && users[index] == users[index - 1] ? run + 1 : 1;
                greatestUse[resource] = Math.max(greatestUse[resource], run);
            }
            isWide[resource] = capacity[resource] > 1
                    && (users.length > candidates.size() / 2
                            || users.length >= Math.max(WIDE, candidates.size() / WIDE));
        }
        wide = IntStream.range(0, capacity.length)
                .filter(this::isWide)
                .boxed()
                .sorted((first, second) -> keys.candidates(second).length - keys.candidates(first).length)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int[][] uses(List<Constraint> constraints, int groundSize) {
        int[][] uses = new int[groundSize][];
        Arrays.fill(uses, new int[0]);
        int first = 0;
        for (Constraint constraint : constraints) {
            for (int point = 0; point < constraint.owners().size(); point++) {
                int owner = constraint.owners().get(point);
                var options = constraint.options().keys(point);
                int known = uses[owner].length;
                uses[owner] = Arrays.copyOf(uses[owner], known + options.size());
                for (int index = 0; index < options.size(); index++) {
                    uses[owner][known + index] = first + options.get(index);
                }
            }
            first += constraint.capacities().size();
        }
        for (int[] row : uses) {
            Arrays.sort(row);
        }
        return uses;
    }

    public int capacity(int resource) {
        return capacity[resource];
    }

    /** The units that S leaves free. */
    public int room(int resource) {
        return capacity[resource] - load[resource];
    }

    /** The units that the element uses. */
    public int use(int element, int resource) {
        int units = 0;
        for (int key : keys.of(element)) {
            units += key == resource ? 1 : 0;
        }
        return units;
    }

    /** The most units that one candidate uses. */
    public int greatestUse(int resource) {
        return greatestUse[resource];
    }

    public boolean isTight(int resource) {
        return room(resource) < (long) maxAdded * greatestUse[resource];
    }

    public boolean isWide(int resource) {
        return isWide[resource];
    }

    /** The wide resources, those with the most candidates first. */
    public int[] wide() {
        return wide;
    }

    public void enter(int element) {
        keys.enter(element);
        for (int resource : keys.of(element)) {
            load[resource]++;
        }
    }

    public void leave(int member) {
        keys.leave(member);
        for (int resource : keys.of(member)) {
            load[resource]--;
        }
    }
}
