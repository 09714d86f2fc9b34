package kexchange.audit.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;

/** The rows known so far, and how far a set that starts as S and changes element by element is over each. */
final class KnownRows {
    /** Past so many, the rows that were found on the way cost more to keep up than to find again. */
    private static final int MOST_FOUND = 2000;

    private final Members members;
    private final int mostAdded;
    private final List<List<RowLoad>> byElement;
    private final ElementSet[] links;
    private int found;

    KnownRows(Instance instance, Members members, int mostAdded) {
        this.members = members;
        this.mostAdded = mostAdded;
        this.byElement = Stream.<List<RowLoad>>generate(ArrayList::new)
                .limit(instance.n())
                .toList();
        this.links = Collections.nCopies(instance.n(), ElementSet.EMPTY).toArray(ElementSet[]::new);
        CapacityRow.stated(instance.system(), instance.n())
                .forEach(row -> add(row, e -> members.placeOf(e) >= 0, true));
    }

    /** Takes a row that the present set breaks. */
    void add(CapacityRow row, ElementSet present) {
        found++;
        add(row, present::contains, false);
    }

    /** A row with room for any A can never be broken, and is left out so that it links nothing. */
    private void add(CapacityRow row, IntPredicate present, boolean stated) {
        Map<Integer, Integer> counts = new HashMap<>();
        row.uses().forEach(e -> counts.merge(e, 1, Integer::sum));
        int mostUses = counts.values().stream().max(Integer::compare).orElse(0);
        int excess = (int) row.uses().stream().filter(present::test).count() - row.capacity();
        if (excess + (long) mostAdded * mostUses <= 0) {
            return;
        }
        RowLoad load = new RowLoad(counts, mostUses, stated, excess, members);
        row.uses().forEach(e -> byElement.get(e).add(load));
        for (int e : counts.keySet()) {
            if (mostAdded > 1 && !links[e].containsAll(load.holders)) {
                links[e] = links[e].isEmpty() ? load.holders : links[e].union(load.holders);
            }
        }
    }

    /** The links stay, since the proof of the search needs only those. */
    void forgetIfMany() {
        if (found > MOST_FOUND) {
            byElement.forEach(loads -> loads.removeIf(load -> !load.stated));
            found = 0;
        }
    }

    /** An element enters the set with +1, and leaves it with -1. */
    void change(int element, int by) {
        for (RowLoad load : byElement.get(element)) {
            load.change(by);
        }
    }

    List<RowLoad> of(int element) {
        return byElement.get(element);
    }

    /** The places of the members of S that have shared a row with an element. */
    ElementSet links(int element) {
        return links[element];
    }
}
