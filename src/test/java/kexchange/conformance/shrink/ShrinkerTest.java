package kexchange.conformance.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kexchange.audit.Start;
import kexchange.conformance.protocol.TestCase;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.judge.Rounding;
import kexchange.model.ElementSet;
import kexchange.problem.exchange.ExchangeNumber;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ShrinkerTest {
    static Stream<Arguments> types() {
        return SystemType.all().keySet().stream()
                .flatMap(system ->
                        ObjectiveType.all().keySet().stream().map(objective -> Arguments.of(system, objective)));
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyTypeShrinksToWhatTheFailureNeeds(String system, String objective) {
        Case drawn = Cases.draw(system, objective, 6, Dice.seeded(7));
        TestCase failing = TestCase.of(drawn.instance(), Rounding.DEFAULT, Deadline.NONE);

        TestCase shrunk = Shrinker.shrink(failing, testCase -> testCase.n() >= 2, 1000, Deadline.NONE);

        assertThat(shrunk.instance().elements().all()).containsExactly("e0", "e1");
        assertThat(shrunk.instance().objective().value(ElementSet.range(2))).isLessThanOrEqualTo(BigFraction.ONE);
        assertThat(shrunk.k()).isEqualTo(ExchangeNumber.of(shrunk.instance(), Deadline.NONE));
    }

    @Test
    void resourcesItemsAndNumbersShrinkToo() {
        TestCase failing = TestCase.of(Fixtures.instance("""
                        {'system': {'type': 'set-packing', 'sets': {'a': ['p', 'q', 'r'], 'b': ['q', 's'], 'c': ['t']}},
                         'objective': {'type': 'coverage', 'covers': {'a': ['a', 'x'], 'b': ['y'], 'c': ['x']},
                                       'weights': {'a': '9001/7', 'x': 55, 'y': 0.25}}}"""), Rounding.of(BigFraction.of(3, 1000)), Deadline.NONE);
        Predicate<TestCase> conflictOfWorth =
                testCase -> !testCase.instance().system().isIndependent(ElementSet.range(testCase.n()))
                        && testCase.n()
                                == ElementSet.range(testCase.n())
                                        .filter(e ->
                                                testCase.instance().system().isIndependent(ElementSet.of(e)))
                                        .size()
                        && testCase.instance()
                                        .objective()
                                        .value(ElementSet.range(testCase.n()))
                                        .signum()
                                > 0;

        TestCase shrunk = Shrinker.shrink(failing, conflictOfWorth, 1000, Deadline.NONE);

        assertThat(shrunk.request().replace('"', '\''))
                .contains("'sets': {'e0': ['q'], 'e1': ['q']}", "'k': 1, 'epsilon': '1/2'")
                .doesNotContain("weights");
    }

    @Test
    void aFailureThatNeedsOneAlphaKeepsItAsElementsGo() {
        TestCase failing = TestCase.of(
                Cases.draw("set-packing", "linear", 9, Dice.seeded(3)).instance(), Rounding.DEFAULT, Deadline.NONE);
        Function<TestCase, BigFraction> alpha =
                testCase -> Start.of(testCase.instance(), testCase.parameters()).alpha();

        TestCase shrunk = Shrinker.shrink(
                failing, testCase -> alpha.apply(testCase).equals(alpha.apply(failing)), 1000, Deadline.NONE);

        assertThat(alpha.apply(failing).signum()).isPositive();
        assertThat(shrunk.n()).isEqualTo(1);
    }

    @Test
    void itAsksNoMoreQuestionsThanItMay() {
        TestCase failing = TestCase.of(
                Cases.draw("set-packing", "linear", 9, Dice.seeded(3)).instance(), Rounding.DEFAULT, Deadline.NONE);
        AtomicInteger asked = new AtomicInteger();

        TestCase shrunk = Shrinker.shrink(failing, testCase -> asked.incrementAndGet() < 0, 5, Deadline.NONE);

        assertThat(asked).hasValue(5);
        assertThat(shrunk).isSameAs(failing);
    }
}
