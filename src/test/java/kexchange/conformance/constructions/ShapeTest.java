package kexchange.conformance.constructions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kexchange.audit.WeightedSolution;
import kexchange.conformance.protocol.Types;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.solve.reference.Subsets;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The claims of proofs-notes/step-shapes.md about the gadgets, by trying every replacement. */
class ShapeTest {
    private static final Types COVERAGE = new Types("set-packing", "coverage");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyChoiceOfSizesHasAGadgetOrIsShownImpossible(int k) {
        Set<List<Integer>> possible = new HashSet<>();
        for (int a = 1; a <= k; a++) {
            for (int b = 0; b <= k * k - k + 1; b++) {
                for (int again = 0; again <= Math.min(a, b); again++) {
                    for (int needless = 0; again + needless <= b; needless++) {
                        int fresh = a - again;
                        boolean tooManyForced = b - again - needless > k * fresh;
                        boolean nothingLeaves = b == again && (fresh == 0 || fresh >= 2);
                        if (!tooManyForced && !nothingLeaves) {
                            possible.add(List.of(a, b, again, needless));
                        }
                    }
                }
            }
        }

        assertThat(Shape.all(k).stream()
                        .filter(shape -> shape.isolated().isPresent())
                        .map(shape -> List.of(shape.added(), shape.removed(), shape.readded(), shape.needless()))
                        .collect(Collectors.toSet()))
                .containsExactlyInAnyOrderElementsOf(possible);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aGadgetsStepHasItsShapeAndIsTheOnlyOneThatImproves(int k) {
        Dice dice = Dice.seeded(k);
        List<Shape> shapes = dice.shuffled(Shape.all(k)).stream()
                .filter(shape -> shape.size() <= 10 && shape.isolated().isPresent())
                .limit(k < 4 ? Long.MAX_VALUE : 20)
                .toList();

        assertThat(shapes).isNotEmpty().allSatisfy(shape -> {
            Gadget gadget = shape.isolated().orElseThrow().mixed(dice);
            ElementSet a = gadget.step().add();
            ElementSet b = gadget.step().remove();
            Instance instance = SketchEncoder.of(gadget.sketch(), k, COVERAGE, dice)
                    .orElseThrow()
                    .instance();
            long needless = b.minus(a).stream()
                    .filter(x -> instance.system().isIndependent(a.plus(x)))
                    .count();

            assertThat(List.of(a.size(), b.size(), a.intersect(b).size(), (int) needless))
                    .containsExactly(shape.added(), shape.removed(), shape.readded(), shape.needless());
            assertThat(instance.system().derivedK(Deadline.NONE)).isLessThanOrEqualTo(k);
            assertThat(instance.objective().isLinear()).as("%s", shape).isEqualTo(shape.isLinear());
            assertThat(improving(instance, b, k))
                    .as("%s", shape)
                    .contains(gadget.step())
                    .allMatch(step -> step.add().containsAll(a) && step.remove().equals(b));
        });
    }

    /** With α = 1, once the members of S have entered it in index order. */
    private static List<Replacement> improving(Instance instance, ElementSet held, int k) {
        State state = new State(held, Order.byIndex(instance.n()).withLast(held));
        WeightedSolution weighted = new WeightedSolution(instance, BigFraction.ONE, state);
        List<Replacement> found = new ArrayList<>();
        new Subsets(ElementSet.range(instance.n()), k)
                .forEachRemaining(a -> new Subsets(held, held.size()).forEachRemaining(b -> {
                    Replacement step = new Replacement(a, b);
                    if (b.containsAll(a.intersect(held))
                            && instance.system().isIndependent(step.applyTo(held))
                            && weighted.weigh(step).margin().signum() > 0) {
                        found.add(step);
                    }
                }));
        return found;
    }
}
