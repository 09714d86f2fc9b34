package kexchange.audit.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.io.json.InstanceJson;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.Instance;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Relaxation;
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

    static List<BigDecimal> decimals(String numbers) {
        return Stream.of(numbers.split(" ")).map(BigDecimal::new).toList();
    }

    private static BigFraction bound(Relaxation relaxation, String prices) {
        IntegerProgram program = relaxation.program();
        return new BoundAudit(program, decimals(prices), Branch.any(program.elementCount())).bound();
    }

    @ParameterizedTest
    @CsvSource({"1.5 1.5 1.5 0, 5", "1 1.5 1.5 0, 6", "2 1.5 1.5 0, 6", "0 0 0 0, 10"})
    void theBestPricesShowTheLinearProgramsValueRoundedDownAndOthersShowMore(String prices, int shown) {
        assertThat(bound(Relaxation.of(TRIANGLE).orElseThrow(), prices)).isEqualTo(BigFraction.of(shown));
    }

    @ParameterizedTest
    @CsvSource({"1.5 1.5 1.5 -1", "1.5 1.5 1.5", "1.5 1.5 1.5 0 0"})
    void malformedPricesAreRefused(String prices) {
        assertThatThrownBy(() -> bound(Relaxation.of(TRIANGLE).orElseThrow(), prices))
                .isInstanceOf(Contradiction.class);
    }

    @Test
    void gainsOverABaseAreAddedToItsValue() {
        assertThat(bound(Relaxation.at(ElementSet.of(0), TRIANGLE, Deadline.NONE), "0 0 3 0"))
                .isEqualTo(BigFraction.of(7));
    }

    @Test
    void anElementEarnsItsOffersOnlyTogetherAndAnItemOnItsOwn() {
        Instance instance = InstanceJson.read("""
                {"elements": ["x", "y"], "atMost": 1,
                 "objective": {"type": "sum", "terms": [
                   {"type": "facility-location", "clients": {"p": {"x": 4, "y": 1}, "q": {"x": 1, "y": 3}}},
                   {"type": "coverage", "covers": {"x": ["i"], "y": ["i"]}, "weights": {"i": 10}}]}}
                """, warning -> {});
        Relaxation model = Relaxation.of(instance).orElseThrow();
        assertThat(bound(model, "3 1 1 0")).isEqualTo(BigFraction.of(15));
        assertThat(bound(model, "0 2 2 1")).isEqualTo(BigFraction.of(18));
    }

    @Provide
    Arbitrary<Case> everyKind() {
        return Cases.any(8);
    }

    @Property(tries = 1000, seed = "1")
    void noPricesShowLessThanTheOptimum(@ForAll("everyKind") Case sample, @ForAll long seed) {
        Instance instance = sample.instance();
        Dice dice = Dice.seeded(seed);
        BigFraction optimum = Fixtures.enumeratedOptimum(instance);
        IntegerProgram program = anyProgram(instance, dice);
        assertThat(new BoundAudit(program, anyPrices(program, optimum, dice), Branch.any(instance.n())).bound())
                .isGreaterThanOrEqualTo(optimum);
    }

    static IntegerProgram anyProgram(Instance instance, Dice dice) {
        Optional<Relaxation> model = dice.oneIn(2) ? Relaxation.of(instance) : Optional.empty();
        ElementSet base = dice.choose(dice.roll(instance.n() + 1), instance.n());
        return model.orElseGet(() -> Relaxation.at(base, instance, Deadline.NONE))
                .program();
    }

    static List<BigDecimal> anyPrices(IntegerProgram program, BigFraction size, Dice dice) {
        return program.rows().stream()
                .map(row ->
                        size.multiply(dice.roll(3)).divide(dice.between(2, 20)).bigDecimalValue(3, RoundingMode.UP))
                .toList();
    }
}
