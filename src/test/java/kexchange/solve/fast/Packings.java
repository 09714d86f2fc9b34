package kexchange.solve.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kexchange.generator.ObjectiveType;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.problem.objective.OracleObjective;
import kexchange.problem.system.OracleSystem;
import kexchange.problem.system.SetPacking;
import kexchange.solve.Engine;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.testing.Cases;
import org.apache.commons.numbers.fraction.BigFraction;

/** Set packings on which large replacements are common. On uniformly random ones nearly every step adds one element. */
final class Packings {
    private Packings() {}

    /**
     * A few incumbents with k resources each, and challengers that take resources from one to three of them, in
     * shuffled order. With weights close together, it takes several challengers to oust the incumbents that they share.
     */
    static SetPacking contested(Dice dice, int n, int k, int mostCapacity) {
        int incumbents = Math.max(1, n / dice.between(3, 4));
        int resources = incumbents * k;
        List<ElementSet> sets = new ArrayList<>();
        for (int element = 0; element < n; element++) {
            ElementSet set = element < incumbents
                    ? ElementSet.of(IntStream.range(element * k, (element + 1) * k))
                    : dice.choose(dice.oneIn(4) ? 3 : 2, resources);
            sets.add(dice.oneIn(5) ? dice.roll(element + 1) : element, set);
        }
        List<Integer> capacities = IntStream.range(0, resources)
                .mapToObj(resource -> dice.between(1, mostCapacity))
                .toList();
        return new SetPacking(sets, Names.numbered("r", resources), capacities);
    }

    /** Weights that are equal or nearly so: small, fractional, or so large that a long cannot tell them apart. */
    static Supplier<BigFraction> closeWeights(Dice dice) {
        return switch (dice.roll(4)) {
            case 0 -> () -> BigFraction.ONE;
            case 1 -> () -> BigFraction.of(dice.between(7, 10));
            case 2 -> () -> BigFraction.of(dice.between(20, 24), dice.between(6, 7));
            default -> Cases.huge(dice, 70);
        };
    }

    static Instance withObjective(SetPacking system, String objective, Dice dice) {
        int n = system.locality().elementCount();
        return new Instance(
                Names.numbered("e", n),
                system,
                ObjectiveType.all().get(objective).generator().random(dice, n, closeWeights(dice)));
    }

    /** The same instance as a user's two lambdas, with no structure to see. */
    static Instance opaque(Instance instance, int k) {
        return new Instance(
                instance.elements(),
                new OracleSystem(instance.n(), k, instance.system()),
                new OracleObjective(instance.n(), instance.objective()));
    }

    static Run fastRun(Instance instance, Parameters parameters) {
        return Engine.FAST.run(instance, parameters, Deadline.NONE, StepListener.NONE);
    }
}
