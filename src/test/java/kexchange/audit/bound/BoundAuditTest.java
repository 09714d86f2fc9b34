package kexchange.audit.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kexchange.io.json.InstanceJson;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.Directions;
import kexchange.problem.Instance;
import kexchange.problem.Prices;
import kexchange.problem.Relaxation;
import kexchange.problem.Restriction;
import kexchange.problem.Terms;
import kexchange.problem.objective.OracleObjective;
import kexchange.support.Contradiction;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundAuditTest {
    /** Any two edges of the triangle clash, and the fourth resource is never full. The optimum is 3 + 1. */
    static final Instance TRIANGLE = InstanceJson.read("""
            {"system": {"type": "set-packing",
                        "sets": {"ab": ["a", "b"], "bc": ["b", "c"], "ca": ["c", "a"], "apart": ["d"]},
                        "capacities": {"d": 5}},
             "objective": {"type": "linear", "weights": {"ab": 3, "bc": 3, "ca": 3, "apart": 1}}}
            """, warning -> {});

    /** The rows' prices, and after each semicolon the slopes of a summand. */
    static Prices prices(String text) {
        List<List<BigDecimal>> lists = Stream.of(text.split(";", -1))
                .map(list -> Stream.of(list.split(" "))
                        .filter(number -> !number.isEmpty())
                        .map(BigDecimal::new)
                        .toList())
                .toList();
        return new Prices(lists.get(0), lists.subList(1, lists.size()));
    }

    private static BigFraction bound(Instance instance, ElementSet base, String prices) {
        TreeAudit audit = new TreeAudit(instance, Relaxation.of(instance, base, Deadline.NONE));
        audit.cut(prices(prices));
        return audit.bound().orElseThrow();
    }

    private static Instance oneOfTwo(String objective) {
        return Fixtures.instance("{'elements': ['x', 'y'], 'atMost': 1, 'objective': " + objective + "}");
    }

    private static Instance curve(String shape) {
        return oneOfTwo(
                shape.equals("chance")
                        ? "{'type': 'probabilistic-coverage', 'covers': {'x': {'i': 0.25}, 'y': {'i': 0.75}}, 'weights': {'i': 2}}"
                        : "{'type': 'concave', 'function': '" + shape
                                + "', 'features': {'x': {'f': 1}, 'y': {'f': 9}}}");
    }

    @ParameterizedTest
    @CsvSource({"1.5 1.5 1.5 0;, 5", "1 1.5 1.5 0;, 6", "2 1.5 1.5 0;, 6", "0 0 0 0;, 10"})
    void theBestPricesShowTheLinearProgramsValueRoundedDownAndOthersShowMore(String prices, int shown) {
        assertThat(bound(TRIANGLE, ElementSet.EMPTY, prices)).isEqualTo(BigFraction.of(shown));
    }

    @ParameterizedTest
    @CsvSource({"1.5 1.5 1.5 -1;", "1.5 1.5 1.5;", "1.5 1.5 1.5 0 0;", "1.5 1.5 1.5 0", "1.5 1.5 1.5 0; 1"})
    void malformedPricesAreRefused(String prices) {
        assertThatThrownBy(() -> bound(TRIANGLE, ElementSet.EMPTY, prices)).isInstanceOf(Contradiction.class);
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt, 0",
        "sqrt, -1",
        "log1p, 0",
        "log1p, 1.01",
        "chance, -0.1",
        "chance, 1.01",
        "sqrt, 1 1",
        "sqrt, ''"
    })
    void aSlopeOutsideItsRangeIsRefused(String shape, String slopes) {
        assertThatThrownBy(() -> bound(curve(shape), ElementSet.EMPTY, "0;" + slopes))
                .isInstanceOf(Contradiction.class);
    }

    /** At these slopes x is below the point of contact and y beyond it, so the bound is y's value and x's slope. */
    @Test
    void anElementBeyondThePointOfContactEarnsItsOwnValueLessTheIntercept() {
        assertJustAbove(bound(curve("sqrt"), ElementSet.EMPTY, "0; 0.25"), 3 + 0.25);
        assertJustAbove(bound(curve("log1p"), ElementSet.EMPTY, "0; 0.25"), Math.log(10) + 0.25);
        assertJustAbove(bound(curve("chance"), ElementSet.EMPTY, "0; 0.5"), 2 * (0.75 - 0.5 * Math.log(0.75)));
        assertJustAbove(bound(curve("chance"), ElementSet.EMPTY, "0; 0"), 2);
    }

    private static void assertJustAbove(BigFraction bound, double expected) {
        assertThat(bound.doubleValue()).isBetween(expected, expected + 1e-10);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1.000000001, 1", "2, 1", "4.0001, 2", "1, 0.3", "1e300, 1", "1, 1e-300"})
    void aLogarithmIsEnclosedClosely(BigDecimal numerator, BigDecimal denominator) {
        Logarithm found = Logarithm.of(numerator, denominator);
        double expected = Math.log1p(numerator.subtract(denominator).doubleValue() / denominator.doubleValue());
        assertThat(found.low().doubleValue()).isBetween(expected * (1 - 2e-12), expected * (1 - 5e-13));
        assertThat(found.high().doubleValue()).isBetween(expected * (1 + 5e-13), expected * (1 + 2e-12));
    }

    @Test
    void aFunctionWithNoTermsIsBoundedByItsGainsOverABase() {
        Instance opaque = TRIANGLE.withObjective(new OracleObjective(4, TRIANGLE.objective()));
        assertThat(bound(opaque, ElementSet.of(0), "0 0 3 0;")).isEqualTo(BigFraction.of(7));
    }

    @Test
    void aSumInheritsTheTangentsOfItsSummands() {
        Instance instance = oneOfTwo("""
                {'type': 'sum', 'terms': [
                  {'type': 'facility-location', 'clients': {'p': {'x': 4, 'y': 1}, 'q': {'x': 1, 'y': 3}}},
                  {'type': 'coverage', 'covers': {'x': ['i'], 'y': ['i']}, 'weights': {'i': 10}},
                  {'type': 'budget-additive', 'budget': 2, 'weights': {'x': 100, 'y': 1}}]}""");
        assertThat(bound(instance, ElementSet.EMPTY, "5; 1 1; 0; 1")).isEqualTo(BigFraction.of(17));
        assertThat(bound(instance, ElementSet.EMPTY, "0; 2 2; 0.1; 0.5")).isEqualTo(BigFraction.of(20));
    }

    @Test
    void anIncludedElementCountsAsChosenAndAnExcludedOneForNothing() {
        Instance left = new Restriction(TRIANGLE, ElementSet.of(0), ElementSet.of(3)).instance();
        assertThat(bound(left, ElementSet.EMPTY, "0 0 0 0;")).isEqualTo(BigFraction.of(3));
        assertThat(bound(left, ElementSet.EMPTY, "5 0 0 0;")).isEqualTo(BigFraction.of(3));
    }

    @Test
    void theBoundCoversTheRepairOfRoots() {
        Instance instance = oneOfTwo("{'type': 'concave', 'function': 'sqrt', 'features': {'x': {'f': 4}, 'y': {}}}");
        assertThat(bound(instance, ElementSet.EMPTY, "0; 0.25")).isEqualTo(Fixtures.number("2.00000000001"));
    }

    @Test
    void offersTooLongForMachineIntegersAreTakenExactly() {
        String offer = "1" + "0".repeat(40) + "1/3";
        Instance instance = oneOfTwo("{'type': 'facility-location', 'clients': {'c': {'x': '" + offer + "', 'y': 1}}}");
        assertThat(bound(instance, ElementSet.EMPTY, "0; 1")).isEqualTo(Fixtures.number(offer));
        assertThat(bound(instance, ElementSet.EMPTY, "0; " + "3".repeat(41))).isEqualTo(Fixtures.number(offer));
    }

    @Test
    void anElementThatCanNeverBeChosenCountsForNothing() {
        Instance instance = Fixtures.instance("""
                {'system': {'type': 'matroid-parity', 'groups': {'a': ['p'], 'b': ['q', 'r']},
                            'matroid': {'type': 'uniform', 'rank': 1}},
                 'objective': {'type': 'linear', 'weights': {'a': 1, 'b': 100}}}""");
        assertThat(bound(instance, ElementSet.EMPTY, "0;")).isEqualTo(BigFraction.ONE);
    }

    @Provide
    Arbitrary<Case> everyKind() {
        return Cases.any(8);
    }

    /** A branch with nothing open is one set, so this holds each tangent against the function on every set. */
    @Property(tries = 400, seed = "1")
    void noPricesOrSlopesShowLessThanTheValueOfAnIndependentSet(@ForAll("everyKind") Case sample, @ForAll long seed) {
        Instance instance = sample.instance();
        Dice dice = Dice.seeded(seed);
        Relaxation relaxation = anyRelaxation(instance, dice);
        BoundAudit audit = new BoundAudit(relaxation);
        for (ElementSet set : Fixtures.independentSets(instance)) {
            BigFraction value = instance.objective().value(set);
            Prices prices = anyPrices(relaxation, dice.oneIn(2) ? BigFraction.ZERO : value, dice);
            assertThat(audit.of(prices, new Branch(set, ElementSet.EMPTY)).bound())
                    .isGreaterThanOrEqualTo(value);
        }
    }

    static Relaxation anyRelaxation(Instance instance, Dice dice) {
        ElementSet base = dice.choose(dice.roll(instance.n() + 1), instance.n());
        if (dice.oneIn(3)) {
            Supplier<List<BigInteger>> any = () -> base.stream()
                    .mapToObj(e -> BigInteger.valueOf(dice.between(-9, 9)))
                    .toList();
            Directions directions = new Directions(
                    base, Stream.generate(any).limit(dice.roll(4)).toList());
            return Relaxation.along(kernel -> directions, instance, base, Deadline.NONE);
        }
        return dice.oneIn(2)
                ? Relaxation.of(instance, base, Deadline.NONE)
                : Relaxation.byModels(instance, base, Deadline.NONE);
    }

    static Prices anyPrices(Relaxation relaxation, BigFraction size, Dice dice) {
        return new Prices(
                relaxation.program().rows().stream()
                        .map(row -> size.multiply(dice.roll(3))
                                .divide(dice.between(2, 20))
                                .bigDecimalValue(3, RoundingMode.UP))
                        .toList(),
                relaxation.terms().stream()
                        .map(terms -> Stream.generate(() -> anySlope(terms.shape(), dice))
                                .limit(terms.amounts().columnCount())
                                .toList())
                        .toList());
    }

    private static BigDecimal anySlope(Terms.Shape shape, Dice dice) {
        return shape == Terms.Shape.BEST
                ? BigDecimal.valueOf(dice.roll(300), 1)
                : BigDecimal.valueOf(dice.between(1, 10), dice.between(1, 2));
    }
}
