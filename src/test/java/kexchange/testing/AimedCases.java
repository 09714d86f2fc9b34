package kexchange.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.SetPacking;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** Set packings that uniform generation would almost never give. */
public final class AimedCases {
    private AimedCases() {}

    /** A linear packing whose weights lie on a multiple of α, or a hair to either side. */
    public static Case onRoundingBoundary(Dice dice) {
        int n = dice.between(3, 7);
        IndependenceSystem system =
                SystemType.all().get("set-packing").generator().random(dice, n, dice.between(1, 4));
        Parameters parameters = Fixtures.rounded(system.derivedK(Deadline.NONE), dice.oneIn(2) ? "1/10" : "1/2");
        BigFraction top = BigFraction.of(dice.between(1, 100));
        BigFraction alpha = top.multiply(parameters.epsilon().orElseThrow())
                .divide(parameters.bound())
                .divide(n);
        int units = Numbers.floor(top.divide(alpha)).intValueExact();
        List<BigFraction> weights = new ArrayList<>(List.of(top));
        while (weights.size() < n) {
            BigFraction hair = alpha.multiply(dice.between(-1, 1)).divide(BigInteger.TEN.pow(20));
            weights.add(alpha.multiply(dice.between(1, dice.oneIn(2) ? 2 : units - 1))
                    .add(hair));
        }
        return new Case(
                "set-packing", "linear", new Instance(Names.numbered("e", n), system, new Linear(weights)), parameters);
    }

    /** A set of weight 100 and k rivals weighing about 100/√k, so that it takes all k of them, or nearly, to win. */
    public static Case claw(Dice dice) {
        int k = dice.between(1, 4);
        List<ElementSet> sets = new ArrayList<>(List.of(ElementSet.range(k)));
        List<BigFraction> weights = new ArrayList<>(List.of(BigFraction.of(100)));
        for (int talon = 0; talon < k; talon++) {
            sets.add(ElementSet.of(talon));
            weights.add(BigFraction.of(BigInteger.valueOf(10_000 / k).sqrt()).add(dice.between(-3, 6)));
        }
        Instance instance = new Instance(
                Names.numbered("e", k + 1), new SetPacking(sets, Names.numbered("r", k)), new Linear(weights));
        return new Case("set-packing", "linear", instance, new Parameters(k, Cases.epsilon(dice)));
    }

    /**
     * Two unit sets, a rival of both, k − 1 rivals of each, and m shadows of each. The rivals' weights lie around the
     * greatest that leaves the two locally optimal, so some runs stay near the bound and others just escape.
     */
    public static Case nearTight(Dice dice) {
        int k = dice.between(1, 4);
        int m = k == 1 ? 1 : k == 2 ? 3 : 2;
        List<List<Integer>> resources = new ArrayList<>(List.of(new ArrayList<>(), new ArrayList<>()));
        List<ElementSet> covers = new ArrayList<>(
                List.of(ElementSet.range(m), ElementSet.range(2 * m).minus(ElementSet.range(m))));
        List<BigFraction> weights = new ArrayList<>(Collections.nCopies(2 * m, BigFraction.of(1, m)));
        int[] thousandths = {1000, 942, 612, 500};
        List<List<Integer>> rivals = new ArrayList<>(k == 1 ? List.of(List.of(0), List.of(1)) : List.of(List.of(0, 1)));
        for (int i = 0; i < 2 * (k - 1); i++) {
            rivals.add(List.of(i % 2));
        }
        int resourceCount = 0;
        for (List<Integer> met : rivals) {
            List<Integer> own = new ArrayList<>();
            for (int s : met) {
                resources.get(s).add(resourceCount);
                own.add(resourceCount++);
            }
            resources.add(own);
            covers.add(ElementSet.of(weights.size()));
            int weight = met.size() == 2 && k > 2 ? 1000 : thousandths[k - 1];
            weights.add(BigFraction.of(
                    weight - dice.between(k < 4 ? 0 : 15, 30) + (k < 4 && dice.oneIn(12) ? 25 : 0), 1000));
        }
        for (int item = 0; item < 2 * m; item++) {
            resources.add(List.of());
            covers.add(ElementSet.of(item));
        }
        Instance instance = new Instance(
                Names.numbered("e", covers.size()),
                new SetPacking(resources.stream().map(ElementSet::of).toList(), Names.numbered("r", resourceCount)),
                new Coverage(covers, Names.numbered("u", weights.size()), weights));
        return new Case("set-packing", "coverage", instance, new Parameters(k, Cases.epsilon(dice)));
    }
}
