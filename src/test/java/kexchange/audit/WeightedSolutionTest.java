package kexchange.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import kexchange.generator.ObjectiveType;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Restriction;
import kexchange.support.Dice;
import kexchange.testing.Cases;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Solutions here are large enough for the shortcuts: kept values, one pass for many gains, and untouched prefixes. */
class WeightedSolutionTest {
    private static final int N = 20;

    static List<String> objectives() {
        return ObjectiveType.all().keySet().stream()
                .filter(type -> !type.equals("table"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("objectives")
    void afterAnyStepsTheWeightsAreThoseOfTheDefinition(String objective) {
        for (int seed = 0; seed < (objective.equals("facility-location") ? 40 : 4); seed++) {
            Instance whole =
                    Cases.draw("set-packing", objective, N, Dice.seeded(seed)).instance();
            Instance instance =
                    seed % 4 < 3 ? whole : new Restriction(whole, ElementSet.of(0), ElementSet.EMPTY).instance();
            BigFraction alpha = seed % 2 == 0 ? BigFraction.ZERO : BigFraction.of(1, 7);
            Random random = new Random(seed);
            List<Integer> shuffled = new ArrayList<>(Order.byIndex(N).elements());
            Collections.shuffle(shuffled, random);
            State state = new State(ElementSet.of(shuffled.subList(0, 14)).minus(0), new Order(shuffled));
            WeightedSolution weighted = new WeightedSolution(instance, alpha, state);
            for (int steps = 0; steps < 8; steps++) {
                assertAgrees(weighted, state);
                ElementSet remove = state.solution().filter(x -> random.nextInt(7) == 0);
                ElementSet add = ElementSet.range(N)
                        .minus(0)
                        .minus(state.solution().minus(remove))
                        .filter(e -> random.nextInt(4) == 0);
                weighted.apply(new Replacement(add, remove));
                state = state.after(List.of(new Replacement(add, remove)));
            }
        }
    }

    private static void assertAgrees(WeightedSolution weighted, State state) {
        Objective f = weighted.instance().objective();
        BigFraction alpha = weighted.alpha();
        ElementSet before = ElementSet.EMPTY;
        BigFraction potential = BigFraction.ZERO;
        for (int x : state.order().sort(state.solution())) {
            BigFraction gain = f.value(before.plus(x)).subtract(f.value(before));
            BigFraction weight = alpha.signum() == 0 ? gain : alpha.multiply(Numbers.floor(gain.divide(alpha)));
            assertThat(weighted.weight(x)).isEqualTo(weight);
            potential = potential.add(weight.pow(2));
            before = before.plus(x);
        }
        assertThat(weighted.potential()).isEqualTo(potential);
        assertThat(weighted.value()).isEqualTo(f.value(before));
    }
}
