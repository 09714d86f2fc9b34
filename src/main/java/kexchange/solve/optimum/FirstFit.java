package kexchange.solve.optimum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.IndependenceSystem;
import kexchange.support.Deadline;

/** Makes an independent set quickly, by taking each element in turn if it fits. */
public final class FirstFit {
    /** Even with no time left there is then a set to show. */
    private static final int TRIES_PER_CLOCK_CHECK = 256;

    private FirstFit() {}

    /** The chosen elements go first, and then the open ones with the greatest share. */
    public static ElementSet byShare(
            IndependenceSystem system, Branch branch, IntToDoubleFunction share, Deadline deadline) {
        List<Integer> turns = Stream.concat(
                        branch.chosen().stream().boxed(),
                        branch.open().stream().boxed().sorted(Comparator.comparingDouble(e -> -share.applyAsDouble(e))))
                .toList();
        List<Integer> chosen = new ArrayList<>();
        Map<Integer, List<Integer>> holders = new HashMap<>();
        for (int i = 0; i < turns.size() && ((i + 1) % TRIES_PER_CLOCK_CHECK > 0 || !deadline.hasPassed()); i++) {
            int e = turns.get(i);
            ElementSet keys = system.locality().keys(e);
            List<Integer> near = new ArrayList<>(List.of(e));
            keys.forEach(key -> near.addAll(holders.getOrDefault(key, List.of())));
            if (system.isIndependent(ElementSet.of(near))) {
                chosen.add(e);
                keys.forEach(key -> holders.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(e));
            }
        }
        return ElementSet.of(chosen);
    }
}
