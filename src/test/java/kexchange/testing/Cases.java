package kexchange.testing;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.model.Parameters;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * jqwik generators for every system with every objective. A case is built from a list of rolls, so jqwik shrinks it by
 * shrinking its size and those rolls.
 */
public final class Cases {
    private static final int ROLLS = 250;
    private static final List<String> EPSILONS = List.of("1/10", "1/2", "9/10", "1/1000");

    private Cases() {}

    public static Arbitrary<Case> any(int mostElements) {
        return of(SystemType.all().keySet(), ObjectiveType.all().keySet(), mostElements);
    }

    /** Every pair of types, and set packings aimed at claws, at rounding boundaries and at the bound. */
    public static Arbitrary<Case> randomAndAimed() {
        Arbitrary<Dice> dice = rolls().map(Cases::replaying);
        return Arbitraries.frequencyOf(
                Tuple.of(15, any(7)),
                Tuple.of(9, of(List.of("set-packing"), List.of("linear", "coverage", "coverage"), 8)),
                Tuple.of(1, dice.map(AimedCases::claw)),
                Tuple.of(1, dice.map(AimedCases::onRoundingBoundary)),
                Tuple.of(1, dice.map(AimedCases::nearTight)));
    }

    public static Arbitrary<Case> of(Collection<String> systems, Collection<String> objectives, int mostElements) {
        return Combinators.combine(
                        Arbitraries.of(List.copyOf(systems)),
                        Arbitraries.of(List.copyOf(objectives)),
                        sizes(mostElements),
                        rolls())
                .as((system, objective, n, rolls) -> draw(system, objective, n, replaying(rolls)));
    }

    /** Mostly near the greatest size, where runs have several steps. */
    public static Arbitrary<Integer> sizes(int most) {
        return Arbitraries.integers()
                .between(0, most)
                .withDistribution(RandomDistribution.uniform())
                .tuple2()
                .map(two -> Math.max(two.get1(), two.get2()));
    }

    public static Arbitrary<List<Integer>> rolls() {
        return Arbitraries.integers()
                .between(0, 1 << 20)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases()
                .list()
                .ofSize(ROLLS);
    }

    /** Dice that give the listed rolls, and start over when those run out. */
    public static Dice replaying(List<Integer> rolls) {
        AtomicInteger next = new AtomicInteger();
        return sides -> rolls.get(next.getAndIncrement() % rolls.size()) % sides;
    }

    /** k is from 1 to 4, and a third of the cases have no rounding. */
    public static Case draw(String system, String objective, int n, Dice dice) {
        int k = dice.between(1, 4);
        Optional<BigFraction> epsilon = epsilon(dice);
        Supplier<BigFraction> weight = weights(dice);
        Instance instance = new Instance(
                Names.numbered("e", n),
                SystemType.all().get(system).generator().random(dice, n, k),
                ObjectiveType.all().get(objective).generator().random(dice, n, weight));
        return new Case(
                system, objective, instance, new Parameters(instance.system().derivedK(Deadline.NONE), epsilon));
    }

    public static Optional<BigFraction> epsilon(Dice dice) {
        return dice.oneIn(3)
                ? Optional.empty()
                : Optional.of(Fixtures.number(EPSILONS.get(dice.roll(EPSILONS.size()))));
    }

    /** One style for a whole instance: spread out, tied with zeros, close together, fractional, or huge. */
    public static Supplier<BigFraction> weights(Dice dice) {
        return switch (dice.roll(6)) {
            case 0 -> () -> BigFraction.of(dice.roll(3));
            case 1 -> () -> BigFraction.of(dice.between(7, 10));
            case 2 -> () -> BigFraction.of(dice.roll(40), dice.between(1, 7));
            case 3 -> huge(dice, List.of(31, 52, 58, 100).get(dice.roll(4)));
            default -> () -> BigFraction.of(dice.between(1, 30));
        };
    }

    /** Weights just above a power of two, which differ only in their last bits. */
    public static Supplier<BigFraction> huge(Dice dice, int exponent) {
        return () -> BigFraction.of(BigInteger.TWO.pow(exponent)).add(dice.roll(16));
    }
}
