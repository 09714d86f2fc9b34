package kexchange.research.gap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;

/**
 * Takes a piece of an instance, and returns the local optimum that is reached from a random start and order.
 */
final class RandomStartSearch {
    private RandomStartSearch() {}

    static Component.LocalOptimum run(InteractionIndex interactions, Component component, Random random) {
        List<Integer> usable = interactions.usable(component.elements());
        List<Integer> sequence =
                new ArrayList<>(component.elements().stream().boxed().toList());
        Collections.shuffle(sequence, random);
        ElementSet allowed = ElementSet.of(usable);
        ElementSet solution = ElementSet.EMPTY;
        for (int e : sequence) {
            if (allowed.contains(e) && interactions.fits(solution, e)) {
                solution = solution.plus(e);
            }
        }
        while (true) {
            Optional<Replacement> step =
                    new Improvements(interactions, solution, Weighing.Known.from(sequence)).any(usable, List.of());
            if (step.isEmpty()) {
                return new Component.LocalOptimum(solution, sequence, interactions.value(solution));
            }
            solution = step.get().applyTo(solution);
            List<Integer> added =
                    sequence.stream().filter(step.get().add()::contains).toList();
            sequence.removeAll(added);
            sequence.addAll(added);
        }
    }
}
