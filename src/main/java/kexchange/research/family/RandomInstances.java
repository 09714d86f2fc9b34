package kexchange.research.family;

import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.problem.Instance;
import kexchange.support.Dice;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** Seeded random instances of every type of system and objective. */
public final class RandomInstances {
    private static final int HEAVIEST = 30;

    private RandomInstances() {}

    /** The derived k is at most the given one, unless the type fixes it. Weights are integers from 1 to 30. */
    public static Instance draw(SystemType system, ObjectiveType objective, int n, int k, long seed) {
        Dice dice = Dice.seeded(seed);
        return new Instance(
                Names.numbered("e", n),
                system.generator().random(dice, n, k),
                objective.generator().random(dice, n, () -> BigFraction.of(dice.between(1, HEAVIEST))));
    }
}
