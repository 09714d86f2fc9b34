package kexchange.research.gap;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.problem.Claim;
import kexchange.problem.Instance;
import kexchange.research.family.ConflictPacking;
import kexchange.research.family.NamedInstances;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;
import kexchange.research.roots.RootText;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Compares gap on roots with plain enumeration, which works on whole squares and on long decimals. */
class RootWeightsTest {
    private static final int N = 7;
    private static final MathContext DIGITS = new MathContext(90);

    /** Small squares tie often. Those near 10^20 have roots whose sums differ only far behind the point. */
    private record Drawn(Instance system, List<BigInteger> squares, Parameters parameters, int swapSize) {
        static Drawn of(Dice dice) {
            Instance system = Cases.draw(dice.oneIn(3) ? "matroid-parity" : "set-packing", "linear", N, dice)
                    .instance();
            BigInteger offset = dice.oneIn(4) ? BigInteger.TEN.pow(20) : BigInteger.ZERO;
            List<BigInteger> squares = Stream.generate(() -> offset.add(BigInteger.valueOf(dice.roll(9))))
                    .limit(N)
                    .toList();
            int k = system.system().derivedK(Deadline.NONE);
            return new Drawn(
                    system, squares, new Parameters(k, Cases.epsilon(dice)), dice.oneIn(2) ? k : dice.between(1, 4));
        }

        BigDecimal value(ElementSet set) {
            return set.stream()
                    .mapToObj(e -> new BigDecimal(squares.get(e)).sqrt(DIGITS))
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .setScale(60, RoundingMode.HALF_UP);
        }

        /** In units of α² = (heaviest · δ/n)², if weights are rounded. */
        List<BigInteger> squaredWeights() {
            BigInteger heaviest =
                    ElementSet.range(N).filter(e -> system.system().isIndependent(ElementSet.of(e))).stream()
                            .mapToObj(squares::get)
                            .reduce(BigInteger.ZERO, BigInteger::max);
            return parameters
                    .epsilon()
                    .filter(unused -> heaviest.signum() > 0)
                    .map(epsilon -> BigFraction.of(parameters.k() + 3, 2)
                            .divide(epsilon)
                            .add(1)
                            .multiply(N)
                            .pow(2)
                            .divide(heaviest))
                    .map(scale -> squares.stream()
                            .map(square ->
                                    Numbers.floor(scale.multiply(square)).sqrt().pow(2))
                            .toList())
                    .orElse(squares);
        }

        /** For a linear objective, a replacement may as well have nothing on both sides. */
        boolean isLocalOptimum(ElementSet solution, List<ElementSet> independent) {
            List<BigInteger> weights = squaredWeights();
            Function<ElementSet, BigInteger> potential =
                    set -> set.stream().mapToObj(weights::get).reduce(BigInteger.ZERO, BigInteger::add);
            return independent.stream()
                    .filter(other -> other.minus(solution).size() <= swapSize
                            && solution.minus(other).size() <= (parameters.k() - 1) * swapSize + 1)
                    .allMatch(other -> potential.apply(other).compareTo(potential.apply(solution)) <= 0);
        }

        Gap ask(Instance base) {
            RootInstance instance = RootInstance.of(base)
                    .withWeights(squares.stream()
                            .map(square -> RootSum.sqrt(BigFraction.of(square)))
                            .toList());
            return GapAnalysis.answer(
                    GapQuestion.of(instance, parameters).withSwapSize(swapSize), Deadline.NONE, phase -> {});
        }
    }

    @Property(tries = 80, seed = "163")
    @Tag("slow")
    void theOptimumTheWorstLocalOptimumAndTheVerdictOnAClaimAgree(@ForAll long seed) {
        Dice dice = Dice.seeded(seed);
        Drawn drawn = Drawn.of(dice);
        List<ElementSet> independent = Fixtures.independentSets(drawn.system());
        Map<ElementSet, BigDecimal> values = independent.stream().collect(Collectors.toMap(set -> set, drawn::value));
        List<ElementSet> optima = independent.stream()
                .filter(set -> drawn.isLocalOptimum(set, independent))
                .toList();

        Gap worst = drawn.ask(drawn.system());

        assertThat(worst.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(values.get(worst.optimum().solution())).isEqualTo(Collections.max(values.values()));
        assertThat(values.get(worst.subject().orElseThrow().state().solution()))
                .isEqualTo(Collections.min(optima.stream().map(values::get).toList()));
        for (List<ElementSet> sets : List.of(optima, independent)) {
            ElementSet claimed = sets.get(dice.roll(sets.size()));
            Gap judged = drawn.ask(drawn.system().withClaim(new Claim(claimed, Order.byIndex(N), Optional.empty())));
            assertThat(judged.verdict()).isEqualTo(optima.contains(claimed) ? Verdict.HOLDS : Verdict.REFUTED);
        }
    }

    /** Forty ties between √2 + √8 and √18 make 2^40 optima, which must not be tried one by one. */
    @Test
    void anOptimumAmongVeryManyTiesIsProved() {
        ConflictPacking packing = new ConflictPacking(Collections.nCopies(40, BigFraction.ONE));
        List<RootSum> weights = new ArrayList<>(Collections.nCopies(40, RootSum.sqrt(BigFraction.of(18))));
        for (int rival = 0; rival < 80; rival++) {
            packing.addRival(BigFraction.ONE, rival / 2);
            weights.add(RootSum.sqrt(BigFraction.of(rival % 2 == 0 ? 2 : 8)));
        }

        BestSet best = BestSet.find(RootInstance.of(packing.build()).withWeights(weights), Deadline.NONE);

        assertThat(best.isProved()).isTrue();
        assertThat(best.value()).hasToString("120√2");
    }

    @Test
    void withNoTimeTheOptimumIsOnlyBoundedAndNothingHolds() {
        Gap gap = GapAnalysis.answer(
                GapQuestion.of(NamedInstances.bridge(3).exact(), Fixtures.exact(3)), () -> -1, phase -> {});

        assertThat(gap.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(gap.optimum().upperBound()).isGreaterThanOrEqualTo(RootText.parse("1 + 2√2", () -> "test"));
    }
}
