package kexchange.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import kexchange.audit.BestMet;
import kexchange.audit.Findings;
import kexchange.audit.run.RunAudit;
import kexchange.io.json.ResultJson;
import kexchange.judge.Answer;
import kexchange.judge.Judge;
import kexchange.judge.Level;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.solve.Engine;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verification.OptimumMode;
import kexchange.verification.Verification;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

/** Runs that are given their start, as in proofs-notes/any-start.md. */
class StartChoiceTest {
    private static final String CLAW = """
            {'elements': ['s', 'a', 'b'], 'system': {'type': 'graph', 'edges': [['s', 'a'], ['s', 'b']]},
             'objective': {'type': 'linear', 'weights': {'s': 10, 'a': %d, 'b': %<d}}}""";

    private static Run solve(Instance instance, Parameters parameters, Engine engine, StartChoice start) {
        return new Operations(instance, Deadline.NONE, phase -> {}).solve(parameters, engine, start, StepListener.NONE);
    }

    @Provide
    Arbitrary<Case> cases() {
        return Cases.any(7);
    }

    private static List<Integer> someIndependentPicks(Instance instance, long seed) {
        Random random = new Random(seed);
        List<ElementSet> sets = Fixtures.independentSets(instance);
        List<Integer> picks = new ArrayList<>();
        sets.get(random.nextInt(sets.size())).forEach(picks::add);
        Collections.shuffle(picks, random);
        return picks;
    }

    @Property(tries = 300, seed = "20")
    void fromAnyStartTheEnginesAgreeAndEveryClaimHolds(@ForAll("cases") Case drawn, @ForAll long seed) {
        Instance instance = drawn.instance();
        List<Integer> picks = someIndependentPicks(instance, seed);
        Run run = solve(instance, drawn.parameters(), Engine.LITERAL, StartChoice.of(picks));
        Verification found = new Operations(instance, Deadline.NONE, phase -> {})
                .verify(drawn.parameters(), Engine.FAST, StartChoice.of(picks), OptimumMode.BOUND, soFar -> {});
        String written = JsonWriter.line(ResultJson.describe(run, instance.elements()));
        Answer answer = Answer.read(JsonReader.read(written, warning -> {}), instance.elements());

        Statistics.collect(picks.size() > 1 && !run.steps().isEmpty());
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 20));
        assertThat(run.beginning().order().elements().subList(0, picks.size())).isEqualTo(picks);
        assertThat(run.alpha())
                .isEqualTo(Fixtures.literalRun(instance, drawn.parameters()).alpha());
        assertThat(found.run()).contains(run);
        assertThat(found.verdict()).isNotEqualTo(Verdict.REFUTED);
        assertThat(found.checks())
                .filteredOn(check -> check.status() != Verdict.HOLDS)
                .extracting(Check::id)
                .isSubsetOf("theorem-4.4", "sharper-bound");
        assertThat(Judge.check(instance, drawn.parameters(), answer, Level.STEPS, Deadline.NONE))
                .allMatch(check -> check.status() == Verdict.HOLDS);
    }

    @Property(tries = 300, seed = "21")
    void theBestSetMetIsTheLastOfGreatestValue(@ForAll("cases") Case drawn, @ForAll long seed) {
        Instance instance = drawn.instance();
        Run run =
                solve(instance, drawn.parameters(), Engine.FAST, StartChoice.of(someIndependentPicks(instance, seed)));
        ElementSet set = run.start();
        ElementSet best = set;
        for (Replacement step : run.replacements()) {
            set = step.applyTo(set);
            best = instance.objective()
                                    .ownValue(set)
                                    .compareTo(instance.objective().ownValue(best))
                            >= 0
                    ? set
                    : best;
        }

        assertThat(BestMet.of(instance.objective(), run)).isEqualTo(best);
    }

    /** The proof needs only that the system is hereditary, so it is tried on all of them. */
    @Property(tries = 500, seed = "22")
    void noSingleSwapImprovesGreedysPicks(@ForAll("cases") Case drawn) {
        Parameters singleSwaps = new Parameters(1, drawn.parameters().epsilon());

        assertThat(solve(drawn.instance(), singleSwaps, Engine.LITERAL, StartChoice.GREEDY)
                        .steps())
                .isEmpty();
    }

    @Example
    void inAnotherOrderOneCan() {
        Instance instance = Fixtures.instance("""
                {'atMost': 2, 'elements': ['a', 'b', 'c'], 'objective': {'type': 'coverage',
                 'covers': {'a': ['p', 'q'], 'b': ['q', 'r'], 'c': ['p', 't']}, 'weights': {'p': 3, 'q': 5, 'r': 2, 't': 1}}}""");

        assertThat(solve(instance, Fixtures.exact(1), Engine.FAST, StartChoice.GREEDY)
                        .solution())
                .containsExactly(0, 1);
        assertThat(solve(instance, Fixtures.exact(1), Engine.FAST, StartChoice.of(List.of(1, 0)))
                        .solution())
                .containsExactly(1, 2);
    }

    @Example
    void twoElementsCanImproveGreedysPicks() {
        Run run = solve(Fixtures.instance(CLAW.formatted(8)), Fixtures.exact(2), Engine.FAST, StartChoice.GREEDY);

        assertThat(run.start()).containsExactly(0);
        assertThat(run.solution()).containsExactly(1, 2);
    }

    @Example
    void theSearchCanLeaveAnOptimum() {
        Instance instance = Fixtures.instance(CLAW.formatted(7));
        Run run = solve(instance, Fixtures.exact(2), Engine.FAST, StartChoice.of(List.of(2, 1)));

        assertThat(run.value()).isEqualTo(BigFraction.of(10));
        assertThat(BestMet.of(instance.objective(), run)).containsExactly(1, 2);
        // 3·10² − 10²: the potential is bounded by the best singleton, and not by the start.
        assertThat(Findings.slacks(new RunAudit(instance, run).checks(Deadline.NONE)))
                .containsEntry("theorem-4.6", "200");
    }

    @Example
    void aDependentStartIsBadInputAndFailsTheAudit() {
        Instance instance = Fixtures.instance(CLAW.formatted(7));
        ElementSet clash = ElementSet.of(0, 1);
        Order order = Order.byIndex(3);
        Run forged = new Run(
                Fixtures.exact(2),
                BigFraction.ZERO,
                clash,
                Optional.of(order),
                List.of(),
                clash,
                order,
                BigFraction.of(17),
                true);

        assertThatThrownBy(() -> solve(instance, Fixtures.exact(2), Engine.FAST, StartChoice.of(List.of(1, 0))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("{s, a}, which is not independent");
        Findings.assertRefuted(new RunAudit(instance, forged).checks(Deadline.NONE), "start", "{s, a}");
    }

    @Example
    void aRunWithNoTimeStillHasItsStart() {
        State start = State.ofPicks(List.of(2, 1), 3);
        for (Engine engine : List.of(Engine.LITERAL, Engine.FAST)) {
            Run run = engine.run(
                    Fixtures.instance(CLAW.formatted(7)),
                    Fixtures.exact(2),
                    Optional.of(start),
                    () -> 0,
                    StepListener.NONE);

            assertThat(run.complete()).isFalse();
            assertThat(run.end()).isEqualTo(start);
        }
    }
}
