package kexchange.solve.optimum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Packing;
import kexchange.support.Deadline;

/** Makes an independent set quickly, by taking each element in turn if it fits. */
public final class FirstFit {
    /** Even with no time left there is then a set to show. */
    private static final int TRIES_PER_CLOCK_CHECK = 256;

    private FirstFit() {}

    /** The chosen elements go first, and then the open ones with the greatest share. */
    public static ElementSet byShare(
            IndependenceSystem system, Branch branch, IntToDoubleFunction share, Deadline deadline) {
        Stream<Integer> open =
                branch.open().stream().boxed().sorted(Comparator.comparingDouble(e -> -share.applyAsDouble(e)));
        List<Integer> turns =
                Stream.concat(branch.chosen().stream().boxed(), open).toList();
        IntPredicate takes = system.asPacking().map(FirstFit::byRoom).orElseGet(() -> byOracle(system));
        List<Integer> chosen = new ArrayList<>();
        for (int i = 0; i < turns.size() && ((i + 1) % TRIES_PER_CLOCK_CHECK > 0 || !deadline.hasPassed()); i++) {
            if (takes.test(turns.get(i))) {
                chosen.add(turns.get(i));
            }
        }
        return ElementSet.of(chosen);
    }

    /** Under a limit of thousands, asking the oracle would cost that much for each element. */
    private static IntPredicate byRoom(Packing packing) {
        int[] room = packing.capacities().stream().mapToInt(Integer::intValue).toArray();
        return e -> {
            boolean fits = packing.uses().keys(e).stream().allMatch(resource -> room[resource] > 0);
            if (fits) {
                packing.uses().keys(e).forEach(resource -> room[resource]--);
            }
            return fits;
        };
    }

    private static IntPredicate byOracle(IndependenceSystem system) {
        Map<Integer, List<Integer>> holders = new HashMap<>();
        return e -> {
            ElementSet keys = system.locality().keys(e);
            List<Integer> near = new ArrayList<>(List.of(e));
            keys.forEach(key -> near.addAll(holders.getOrDefault(key, List.of())));
            boolean fits = system.isIndependent(ElementSet.of(near));
            if (fits) {
                keys.forEach(key -> holders.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(e));
            }
            return fits;
        };
    }
}
