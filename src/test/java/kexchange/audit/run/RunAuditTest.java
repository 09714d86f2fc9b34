package kexchange.audit.run;

import static kexchange.audit.Findings.assertRefuted;
import static kexchange.audit.Findings.assertUndecided;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kexchange.audit.Findings;
import kexchange.audit.Start;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.Step;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.testing.Fixtures;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunAuditTest {
    /** With k = 2 and ε = 1/2, α = 24/(6·4) = 1. The run adds c, then trades a for b and d. */
    private static final Instance PACKING = Fixtures.instance("""
            {'system': {'type': 'set-packing', 'sets': {'a': ['p', 'q'], 'b': ['p'], 'c': ['r'], 'd': ['q']}},
             'objective': {'type': 'linear', 'weights': {'a': 24, 'b': 20.5, 'c': 3.25, 'd': 18}}}""");

    private static final Parameters PARAMETERS = Fixtures.rounded(2, "1/2");
    private static final Instance FREE_PAIR = Fixtures.instance(
            "{'system': {'type': 'explicit', 'bases': [['a', 'b']]}, 'objective': {'type': 'constant', 'value': 0}}");

    /** A run that a test may change in any way. */
    private static final class Forgery {
        final Instance instance;
        Parameters parameters;
        BigFraction alpha;
        ElementSet start;
        List<Step> steps;
        ElementSet solution;
        Order order;
        BigFraction value;

        Forgery(Instance instance, Run run) {
            this.instance = instance;
            parameters = run.parameters();
            alpha = run.alpha();
            start = run.start();
            steps = new ArrayList<>(run.steps());
            solution = run.solution();
            order = run.order();
            value = run.value();
        }

        void step(String add, String remove) {
            steps.add(new Step(set(add), set(remove), BigFraction.ZERO));
        }

        ElementSet set(String letters) {
            return Fixtures.set(
                    instance, letters.chars().mapToObj(Character::toString).toArray(String[]::new));
        }
    }

    private static List<Check> tampered(Consumer<Forgery> change) {
        return tampered(PACKING, Fixtures.literalRun(PACKING, PARAMETERS), change);
    }

    private static List<Check> tampered(Instance instance, Run honest, Consumer<Forgery> change) {
        Forgery run = new Forgery(instance, honest);
        change.accept(run);
        return new RunAudit(
                        instance,
                        new Run(
                                run.parameters,
                                run.alpha,
                                run.start,
                                run.steps,
                                run.solution,
                                run.order,
                                run.value,
                                true))
                .checks(Deadline.NONE);
    }

    /** A run from {a} over a function given as f(∅), f(a), f(b), f(ab). */
    private static List<Check> onPair(int[] values, Consumer<Forgery> change) {
        return tampered(
                Findings.withValues(FREE_PAIR, values), Fixtures.literalRun(FREE_PAIR, Fixtures.exact(2)), change);
    }

    @Test
    void anHonestRunHoldsWithTheSlackWorkedOutByArithmetic() {
        List<Check> checks = tampered(run -> {});
        assertThat(Check.verdict(checks)).isEqualTo(Verdict.HOLDS);
        assertThat(Findings.slacks(checks))
                .isEqualTo(Map.of(
                        "improvement",
                        "9",
                        "weights",
                        "3",
                        "eq-3",
                        "0",
                        "eq-4",
                        "3/4",
                        "lemma-4.5",
                        "8",
                        "lemma-4.5-weights",
                        "0",
                        "theorem-4.6",
                        "1726"));
    }

    @Test
    void withoutRoundingThePotentialIsBoundedInPlaceOfTheSteps() {
        List<Check> checks =
                new RunAudit(PACKING, Fixtures.literalRun(PACKING, Fixtures.exact(2))).checks(Deadline.NONE);
        // 4·24² − (20.5² + 3.25² + 18²)
        assertThat(Findings.slacks(checks)).containsEntry("theorem-4.6", "24787/16");
        assertThat(Findings.find(checks, "theorem-4.6").detail()).contains("no step count");
    }

    @Test
    void aWorseStartOrAnotherAlphaIsRefuted() {
        assertRefuted(
                tampered(run -> run.start = run.set("b")),
                "start",
                "starts at {b}, worth 20.5, but the best independent singletons, worth 24, are those of {a}");
        assertRefuted(tampered(run -> run.start = ElementSet.EMPTY), "start", "starts at {}");
        assertRefuted(tampered(run -> run.alpha = BigFraction.of(2)), "start", "α = 2, but α is 1");
    }

    @Test
    void withNoIndependentSingletonOnlyTheEmptyStartWillDo() {
        Instance loop = Fixtures.instance(
                "{'system': {'type': 'graph', 'edges': [['a', 'a']]}, 'objective': {'type': 'constant', 'value': 5}}");
        Start start = Start.of(loop, Fixtures.rounded(1, "1/2"));
        assertThat(start.alpha()).isEqualTo(BigFraction.ONE);
        assertThat(start.allows(ElementSet.EMPTY)).isTrue();
        assertThat(start.allows(ElementSet.of(0))).isFalse();
    }

    @Test
    void aDependentSolutionIsRefutedByTheElementsThatClash() {
        Witness witness = assertRefuted(
                tampered(run -> run.solution = run.set("abcd")),
                "feasibility",
                "holds {a, b}, which is not independent");
        assertThat(witness.sets()).containsEntry("set", ElementSet.of(0, 1));
        assertRefuted(tampered(run -> run.solution = run.set("acd")), "feasibility", "holds {a, d}, which");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a   | b    | it leaves {a, d} together",
                "c   | ''   | it adds {c}, which the solution already holds",
                "''  | a    | it removes {a}, which the solution does not hold",
                "bcd | bcd  | = 3 exceeds k = 2"
            })
    void aStepThatIsNoKReplacementIsRefutedAndEndsTheReplay(String add, String remove, String why) {
        List<Check> checks = tampered(run -> run.step(add, remove));
        assertThat(assertRefuted(checks, "k-replacement", why).text())
                .matches("step 3 \\(add .*\\) is no k-replacement.*");
        assertUndecided(checks, "lemma-4.5", "not checked past step 3");
    }

    @Test
    void removingMoreThanTheLimitIsRefuted() {
        List<Check> checks = tampered(run -> {
            run.parameters = Fixtures.exact(1);
            run.steps.remove(1);
            run.step("b", "ac");
        });
        assertRefuted(checks, "k-replacement", "|B| = 2 exceeds k² − k + 1 = 1");
    }

    @Test
    void aStepThatLosesOrTiesIsRefuted() {
        List<Check> losing = tampered(run -> run.step("a", "bd"));
        assertRefuted(
                losing,
                "improvement",
                "step 3 does not improve: add {a (w = 24)}, remove {b (w = 20), d (w = 18)}: w²(A) = 576 against w²(B) = 724, margin -148");
        assertRefuted(losing, "lemma-4.5", "at step 3 (add {a}, remove {b, d}): 734 exceeds 585");
        assertRefuted(tampered(run -> run.step("c", "c")), "improvement", "margin 0");
        assertRefuted(
                onPair(new int[] {0, 1, 1, 2}, run -> run.step("b", "a")), "lemma-4.5", "w² does not rise at step 1");
    }

    @Test
    void aFalseRecordIsRefuted() {
        assertRefuted(
                tampered(run -> run.steps.set(0, new Step(run.set("c"), ElementSet.EMPTY, BigFraction.ONE))),
                "record",
                "step 1 records w²(S) = 1, but it is 585");
        assertRefuted(tampered(run -> run.solution = run.set("b")), "record", "is {b}, but the steps end at {b, c, d}");
        assertRefuted(
                tampered(run -> run.order = Order.byIndex(4)), "record", "[b, c, d], but the steps leave [c, b, d]");
        assertRefuted(tampered(run -> run.value = BigFraction.of(42)), "record", "value 42, but it is 167/4");
    }

    @Test
    void weightsRoundedUpBreakThreeAndFour() {
        List<Check> checks = tampered(run -> run.alpha = BigFraction.of(-1));
        assertRefuted(checks, "eq-3", "at step 1 (add {c}, remove {}): 28 exceeds 27.25");
        assertRefuted(checks, "eq-4", "4.25 exceeds 4");
    }

    @Test
    void moreStepsThanTheTheoremAllowsAreRefuted() {
        List<Check> checks = tampered(run -> {
            run.alpha = BigFraction.of(24);
            run.step("c", "c");
            run.step("c", "c");
        });
        assertRefuted(checks, "theorem-4.6", "4 exceeds 3");
    }

    @Test
    void aFunctionOutsideTheHypothesesBreaksTheClaimsThatNeedThem() {
        assertRefuted(onPair(new int[] {-1, 1, 1, 2}, run -> {}), "eq-3", "at the start: 2 exceeds 1");
        assertRefuted(onPair(new int[] {0, 2, 1, 1}, run -> run.step("b", "")), "weights", "for b at step 1");
        assertRefuted(onPair(new int[] {0, 1, 1, 9}, run -> run.step("b", "")), "theorem-4.6", "65 exceeds 2");
        assertRefuted(onPair(new int[] {0, 1, 1, 9}, run -> run.step("b", "a")), "eq-4", "8 exceeds 1");
        List<Check> falling = onPair(new int[] {0, 1, 1, 9}, run -> {
            run.step("b", "");
            run.step("", "a");
        });
        assertRefuted(falling, "lemma-4.5-weights", "for b at step 2 (add {}, remove {a}): 8 exceeds 1");
    }

    @Test
    void aReplayGoesOnFromWhereItsTimeRanOut() {
        RunAudit audit = new RunAudit(PACKING, Fixtures.literalRun(PACKING, PARAMETERS));
        int[] looks = {2};

        assertUndecided(audit.checks(() -> --looks[0]), "record", "the time ran out at step 2");
        assertThat(audit.checks(Deadline.NONE)).isEqualTo(tampered(run -> {}));
    }

    @Test
    void aReplayThatRunsOutOfTimeIsUndecided() {
        List<Check> checks = new RunAudit(PACKING, Fixtures.literalRun(PACKING, PARAMETERS)).checks(() -> 0);
        assertUndecided(checks, "improvement", "the time ran out at step 1");
        assertThat(Check.verdict(checks)).isEqualTo(Verdict.UNDECIDED);
        assertThat(Check.verdict(List.of())).isEqualTo(Verdict.UNDECIDED);
    }
}
