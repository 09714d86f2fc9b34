package kexchange.conformance.constructions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.support.Dice;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An instance under construction, of no type yet: elements use resources and cover weighted items. An element's first
 * item is its own. {@link SketchEncoder} writes a sketch in the types of the format.
 */
public final class Sketch {
    /** Resources that were made together, and so belong to one gadget, are seldom further apart. */
    private static final int POOL_REACH = 4;

    private final List<ElementSet> resources = new ArrayList<>();
    private final List<ElementSet> items = new ArrayList<>();
    private final List<Integer> ownItems = new ArrayList<>();
    private final List<Integer> capacities = new ArrayList<>();
    private final List<BigFraction> worths = new ArrayList<>();

    public int size() {
        return items.size();
    }

    public int element(long ownWorth) {
        return element(BigFraction.of(ownWorth));
    }

    public int element(BigFraction ownWorth) {
        resources.add(ElementSet.EMPTY);
        items.add(ElementSet.EMPTY);
        ownItems.add(item(ownWorth, size() - 1));
        return size() - 1;
    }

    public int item(long worth, int... coverers) {
        return item(BigFraction.of(worth), coverers);
    }

    int item(BigFraction worth, int... coverers) {
        worths.add(worth);
        IntStream.of(coverers).forEach(e -> cover(e, worths.size() - 1));
        return worths.size() - 1;
    }

    void cover(int e, int item) {
        items.set(e, items.get(e).plus(item));
    }

    public int resource(int capacity, int... users) {
        capacities.add(capacity);
        IntStream.of(users).forEach(e -> use(e, capacities.size() - 1));
        return capacities.size() - 1;
    }

    public void use(int e, int resource) {
        resources.set(e, resources.get(e).plus(resource));
    }

    public void conflict(int one, int other) {
        resource(1, one, other);
    }

    void setWorth(int item, BigFraction worth) {
        worths.set(item, worth);
    }

    int ownItem(int e) {
        return ownItems.get(e);
    }

    ElementSet resourcesOf(int e) {
        return resources.get(e);
    }

    ElementSet itemsOf(int e) {
        return items.get(e);
    }

    BigFraction worth(int item) {
        return worths.get(item);
    }

    int capacity(int resource) {
        return capacities.get(resource);
    }

    /** f({e}). */
    BigFraction value(int e) {
        return Numbers.sum(items.get(e), worths::get);
    }

    BigFraction bestValue() {
        return IntStream.range(0, size()).mapToObj(this::value).reduce(BigFraction.ZERO, Numbers::max);
    }

    /** No solution is larger. */
    long mostChosen() {
        return capacities.stream().mapToLong(capacity -> capacity).sum()
                + resources.stream().filter(ElementSet::isEmpty).count();
    }

    Incidence uses() {
        return Incidence.ofKeys(resources, capacities.size());
    }

    /** Without the items that are worth nothing. */
    Incidence covers() {
        Stream<ElementSet> worthwhile =
                items.stream().map(own -> own.filter(item -> worth(item).signum() > 0));
        return Incidence.ofKeys(worthwhile.toList(), worths.size());
    }

    /** Adds a copy of another sketch that shares nothing with this one, and returns the index of its first element. */
    int append(Sketch other) {
        return append(other, IntStream.range(0, other.size()).boxed().toList());
    }

    /** A copy with these elements only, in this index order. */
    public Sketch inOrder(List<Integer> order) {
        Sketch copy = new Sketch();
        copy.append(this, order);
        return copy;
    }

    public Sketch shuffled(Dice dice) {
        return inOrder(dice.shuffled(IntStream.range(0, size()).boxed().toList()));
    }

    /** A copy in which about half of the resources hand their users and their capacity to one just before them. */
    Sketch pooled(Dice dice) {
        Sketch pooled = new Sketch();
        pooled.append(this);
        Incidence uses = uses();
        for (int resource = 1; resource < capacities.size(); resource++) {
            int pool = resource - 1 - dice.roll(Math.min(resource, POOL_REACH));
            ElementSet users = uses.members(resource);
            if (dice.oneIn(2)
                    && users.stream().noneMatch(e -> pooled.resourcesOf(e).contains(pool))) {
                pooled.capacities.set(pool, pooled.capacity(pool) + capacity(resource));
                for (int e : users) {
                    pooled.resources.set(
                            e, pooled.resourcesOf(e).minus(resource).plus(pool));
                }
            }
        }
        return pooled;
    }

    public Sketch reversed() {
        return inOrder(IntStream.range(0, size()).mapToObj(e -> size() - 1 - e).toList());
    }

    private int append(Sketch other, List<Integer> order) {
        int first = size();
        for (int e : order) {
            resources.add(ElementSet.of(other.resourcesOf(e).stream().map(resource -> resource + capacities.size())));
            items.add(ElementSet.of(other.itemsOf(e).stream().map(item -> item + worths.size())));
            ownItems.add(other.ownItem(e) + worths.size());
        }
        capacities.addAll(other.capacities);
        worths.addAll(other.worths);
        return first;
    }
}
