package kexchange.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import kexchange.audit.Findings;
import kexchange.model.Parameters;
import kexchange.operations.Operations;
import kexchange.operations.StartChoice;
import kexchange.problem.Instance;
import kexchange.solve.Engine;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.testing.Fixtures;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The clocks here move only when a test moves them. */
class VerifierTest {
    /** The run starts at s, adds z and ends at 11. The optimum is {a, b, z}, worth 15. */
    private static final Instance CLAW = Fixtures.instance("""
            {'elements': ['s', 'a', 'b', 'z'], 'system': {'type': 'set-packing', 'sets': {'s': ['p', 'q'], 'a': ['p'], 'b': ['q'], 'z': ['r']}},
             'objective': {'type': 'linear', 'weights': {'s': 10, 'a': 7, 'b': 7, 'z': 1}}}""");

    private static final Parameters PARAMETERS = Fixtures.exact(3);
    private static final long SECOND = 1_000_000_000;

    private long left = 100 * SECOND;
    private final List<String> phases = new ArrayList<>();
    private final List<Supplier<Verification>> soFar = new ArrayList<>();

    private Verification verify(OptimumMode mode, Consumer<String> atPhase) {
        Consumer<String> progress = phase -> {
            phases.add(phase);
            atPhase.accept(phase);
        };
        return new Operations(CLAW, () -> left, progress)
                .verify(PARAMETERS, Engine.LITERAL, StartChoice.CANONICAL, mode, soFar::add);
    }

    @Test
    void theChecksComeInThePapersOrderEachWithItsBasis() {
        Verification found = verify(OptimumMode.BOUND, phase -> {});

        assertThat(found.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(found.checks())
                .extracting(Check::id)
                .doesNotHaveDuplicates()
                .containsSubsequence(
                        "submodular",
                        "start",
                        "local-optimality",
                        "upper-bound",
                        "K3",
                        "union",
                        "theorem-4.4",
                        "sharper-bound");
        assertThat(found.checks())
                .filteredOn(check -> check.basis() != Basis.DIRECT)
                .extracting(Check::id)
                .containsExactly("upper-bound", "theorem-4.4", "sharper-bound");
        assertThat(found.ratio()).isEmpty();
        assertThat(found.ratioAtMost()).contains(BigFraction.of(15, 11));
        assertThat(found.charging()).isPresent();
        assertThat(phases)
                .doesNotHaveDuplicates()
                .containsSubsequence("bounding the optimum", "checking local optimality");
    }

    @Test
    void theBoundsOnTheRatioRestOnWhatTheOptimumDoes() {
        Verification found = verify(OptimumMode.EXACT, phase -> {});

        assertThat(found.ratio()).contains(BigFraction.of(15, 11)).isEqualTo(found.ratioAtMost());
        assertThat(Findings.find(found.checks(), "theorem-4.4").basis())
                .isEqualTo(Findings.find(found.checks(), "optimum").basis())
                .isNotEqualTo(Basis.DIRECT);
    }

    @Test
    void whatIsKnownCanBeHadInEveryPhaseAndNeverHolds() {
        Map<String, Verification> known = new LinkedHashMap<>();
        verify(OptimumMode.BOUND, phase -> known.put(phase, soFar.get(0).get()));
        known.put("afterwards", soFar.get(0).get());

        assertThat(known.values()).allMatch(found -> found.verdict() == Verdict.UNDECIDED);
        assertThat(known.get("searching: step 2").run().orElseThrow().value()).isEqualTo(BigFraction.of(11));
        assertThat(known.get("bounding the optimum").run().orElseThrow().complete())
                .isTrue();
        assertThat(known.get("following the proof").ratioAtMost()).isPresent();
        assertThat(Check.holdsAmong(known.get("bounding the optimum").checks(), "lemma-4.5"))
                .isTrue();
        Findings.assertUndecided(
                known.get("checking local optimality").checks(), "complete", "while checking local optimality");
    }

    @Test
    void aPhaseThatStopsAtALimitLosesNothingBeforeIt() {
        Verification found = verify(OptimumMode.BOUND, phase -> {
            if (phase.equals("bounding the optimum")) {
                throw new LimitReached("no more");
            }
        });

        Findings.assertUndecided(found.checks(), "complete", "no more while bounding the optimum");
        assertThat(found.run().orElseThrow().complete()).isTrue();
        assertThat(found.optimum().orElseThrow().upperBound()).isEqualTo(BigFraction.of(25));
        assertThat(found.ratioAtMost()).isEmpty();
    }

    @Test
    void aRunThatIsCutOffIsStillReplayedAndBounded() {
        Verification found =
                verify(OptimumMode.BOUND, phase -> left = phase.equals("searching: step 2") ? 5 * SECOND : left);

        Findings.assertUndecided(found.checks(), "local-optimality", "the run was cut off");
        assertThat(Check.holdsAmong(found.checks(), "record")).isTrue();
        assertThat(found.ratioAtMost()).isPresent();
        assertThat(found.checks()).extracting(Check::id).doesNotContain("theorem-4.4", "K1");
    }

    /** Each of these phases has a share of the time at first, which this clock uses up as the phase begins. */
    @Test
    void unusedTimeGoesBackToWhatWasCutShort() {
        for (String slow : List.of("finding the optimum", "following the proof")) {
            left = 100 * SECOND;
            phases.clear();
            Verification found = verify(OptimumMode.EXACT, phase -> {
                if (phase.equals(slow) && phases.indexOf(slow) == phases.size() - 1) {
                    left -= 30 * SECOND;
                }
            });

            assertThat(found.verdict()).as(slow).isEqualTo(Verdict.HOLDS);
            assertThat(phases).filteredOn(slow::equals).hasSize(2);
        }
    }

    @Test
    void aReplayThatWasCutShortGoesOnAfterTheBound() {
        int[] looks = {-1};
        Deadline slowInReplay =
                () -> phases.contains("replaying the run") && ++looks[0] > 0 ? 60 * SECOND : 100 * SECOND;
        Verification found =
                new Operations(CLAW, slowInReplay, phases::add).verify(PARAMETERS, Engine.LITERAL, OptimumMode.BOUND);

        assertThat(found.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(phases).containsSubsequence("replaying the run", "bounding the optimum", "replaying the run");
    }

    @Test
    void hypothesesThatWereCutShortAreCheckedAgain() {
        int[] looks = {0};
        Deadline slowAtFirst = () -> looks[0]++ == 0 ? 100 * SECOND : 60 * SECOND;
        Verification found =
                new Operations(CLAW, slowAtFirst, phases::add).verify(PARAMETERS, Engine.LITERAL, OptimumMode.BOUND);

        assertThat(found.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(phases).filteredOn("checking the hypotheses"::equals).hasSize(2);
    }

    @Test
    void aHypothesisThatTheRunBreaksLeavesNoRun() {
        Check broken = Check.refuted("monotone", new Witness("seen", Map.of()));
        Verifier.Runner runner = (deadline, listener) -> {
            listener.recording(() -> Fixtures.literalRun(CLAW, PARAMETERS));
            return new ObservedRun(Fixtures.literalRun(CLAW, PARAMETERS), Optional.of(broken));
        };
        Verifier verifier = new Verifier(CLAW, PARAMETERS, OptimumMode.EXACT, runner, Deadline.NONE, phase -> {});
        verifier.verify();

        assertThat(verifier.found().checks()).hasSize(4).containsOnlyOnce(broken);
        assertThat(verifier.found().run()).isEmpty();
    }
}
