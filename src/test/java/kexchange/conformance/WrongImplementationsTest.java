package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Function;
import kexchange.conformance.cases.Generated;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Level;
import kexchange.judge.Rule;
import kexchange.support.json.JsonWriter;
import kexchange.verdict.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kit's own test: each wrong implementation must be caught, by the rule that names its fault. */
@Tag("slow")
class WrongImplementationsTest {
    /**
     * The harshest setting: no curated case, no potentials, order or α in the result, and any search order allowed. So
     * the mistake must change a decision on a generated case.
     */
    @ParameterizedTest
    @CsvSource({
        "as-printed, LOCAL_OPTIMUM", "marginal-to-s, LOCAL_OPTIMUM", "minimal-b, LOCAL_OPTIMUM",
                "no-readd, LOCAL_OPTIMUM",
        "no-reorder, LOCAL_OPTIMUM", "no-rounding, IMPROVEMENT", "small-a, LOCAL_OPTIMUM", "small-b, LOCAL_OPTIMUM",
        "unsquared, IMPROVEMENT", "float-rounding, IMPROVEMENT", "overflow, LOCAL_OPTIMUM", "non-strict, IMPROVEMENT",
        "stops-early, LOCAL_OPTIMUM", "large-a, REPLACEMENT", "large-b, REPLACEMENT", "round-nearest, IMPROVEMENT",
        "boundary-up, IMPROVEMENT", "boundary-down, LOCAL_OPTIMUM", "index-order-in-a, LOCAL_OPTIMUM",
                "dependent-start, START"
    })
    void generatedCasesAloneExposeItsDecisionsWithin200OnEachSeed(String mistake, Rule rule) {
        assertCaught(wrong(mistake).andThen(Implementations::withoutNumbers), rule);
    }

    @Test
    void generatedCasesAloneExposeAMisreportedValueOnEachSeed() {
        assertCaught(wrong("misreported-value"), Rule.VALUE);
    }

    @ParameterizedTest
    @CsvSource({
        "as-printed, local-optimum, as-printed",
        "marginal-to-s, local-optimum, marginal-to-s",
        "minimal-b, local-optimum, minimal-b",
        "no-readd, local-optimum, no-readd",
        "no-reorder, order, no-reorder",
        "no-rounding, improvement, no-rounding",
        "small-a, local-optimum, small-a",
        "small-b, local-optimum, small-b",
        "unsquared, potential, unsquared",
        "float-rounding, improvement, float-rounding",
        "overflow, improvement, overflow",
        "non-strict, improvement, non-strict",
        "stops-early, local-optimum,",
        "misreported-value, value,",
        "divides-by-zero, crash,"
    })
    void aCampaignNamesTheRuleAndTheCauseOnATinyCase(String mistake, String rule, String cause) {
        Summary summary = Plans.campaign(wrong(mistake), Plan.DEFAULT).run();

        Failure failure = summary.failure().orElseThrow();
        assertThat(summary.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(summary.cases()).hasSizeLessThanOrEqualTo(200);
        assertThat(failure.rule().label()).isEqualTo(rule);
        assertThat(failure.testCase().n()).isLessThanOrEqualTo(6);
        assertThat(failure.caveat()).isEmpty();
        if (cause == null) {
            assertThat(failure.likelyCauses()).isEmpty();
            assertThat(failure.toString()).contains(failure.rule().advice());
        } else {
            assertThat(failure.likelyCauses()).contains(cause);
        }
    }

    @Test
    void anImplementationThatReturnsOnlyItsStartBreaksTheRatio() {
        Function<TestCase, Map<String, Object>> lazy = testCase ->
                JsonWriter.object("solution", Implementations.right(testCase).get("start"));

        Summary summary =
                Plans.campaign(lazy, Plan.DEFAULT.withLevel(Level.GUARANTEE)).run();

        assertThat(summary.failure().orElseThrow().rule()).isEqualTo(Rule.RATIO);
    }

    private static Function<TestCase, Map<String, Object>> wrong(String mistake) {
        return Implementations.wrong().get(mistake);
    }

    private static void assertCaught(Function<TestCase, Map<String, Object>> implementation, Rule rule) {
        for (long seed = 1; seed <= 3; seed++) {
            boolean caught = Generated.first(200, seed)
                    .map(NamedCase::testCase)
                    .anyMatch(testCase -> Plans.judge(testCase, implementation.apply(testCase), Level.STEPS).stream()
                            .anyMatch(check -> check.status() == Verdict.REFUTED && Rule.of(check) == rule));
            assertThat(caught).as("caught on seed %d", seed).isTrue();
        }
    }
}
