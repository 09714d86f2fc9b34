package kexchange.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kexchange.audit.Findings;
import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.model.StepListener;
import kexchange.model.ValueOracle;
import kexchange.operations.UserOracleGuard.Work;
import kexchange.problem.Instance;
import kexchange.problem.objective.OracleObjective;
import kexchange.problem.system.OracleSystem;
import kexchange.solve.Engine;
import kexchange.solve.OwnOracles;
import kexchange.solve.optimum.BoundExceeded;
import kexchange.solve.optimum.Optimum;
import kexchange.support.BadInput;
import kexchange.support.Contradiction;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.LimitReached;
import kexchange.support.Names;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import kexchange.verification.ObservedRun;
import kexchange.verification.OptimumMode;
import kexchange.verification.Verification;
import kexchange.verification.Verifier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class UserOracleGuardTest {
    private static final ValueOracle SIZE = set -> BigFraction.of(set.size());
    private static final MembershipOracle ONE = set -> set.size() <= 1;
    private static final ElementSet FIRST = ElementSet.of(0);
    private static final Work<String> DONE = new Work<>("done", List.of(Check.holds("work", "")), FIRST);

    private static Instance own(int n, MembershipOracle system, ValueOracle f) {
        Names names = Names.numbered("e", n);
        return new Instance(names, new OracleSystem(n, 1, system), new OracleObjective(n, f));
    }

    private static Judged<String> trusting(Instance instance, Supplier<Work<String>> work) {
        return new UserOracleGuard(instance, false, Deadline.NONE).trusting(Fixtures.exact(1), 1000, work);
    }

    private static BoundExceeded exceeded() {
        Optimum nothing = new Optimum(ElementSet.EMPTY, BigFraction.ZERO, BigFraction.ZERO, Optimum.Method.CP_SAT);
        return catchThrowableOfType(BoundExceeded.class, () -> nothing.orBetter(FIRST, BigFraction.ONE));
    }

    private static Supplier<Work<String>> throwing(RuntimeException failure) {
        return () -> {
            throw failure;
        };
    }

    @Test
    void soundOraclesGetTheHypothesesInFrontOfTheWorksChecks() {
        Judged<String> judged = trusting(own(3, ONE, SIZE), () -> DONE);

        assertThat(judged.result()).contains("done");
        assertThat(judged.checks())
                .extracting(Check::id)
                .containsExactly("hereditary", "non-negative", "monotone", "submodular", "work");
    }

    @Test
    void noWorkIsDoneOnABrokenHypothesisOrAWrongK() {
        Instance squares = own(3, ONE, set -> BigFraction.of(set.size() * set.size()));
        Instance claw = own(3, set -> !set.contains(0) || set.size() == 1, SIZE);

        Findings.assertRefuted(
                trusting(squares, throwing(new IllegalStateException())).checks(), "submodular", "");
        Findings.assertRefuted(
                trusting(claw, throwing(new IllegalStateException())).checks(), "definition-1.1", "1-exchange");
    }

    @Test
    void whatEndsTheWorkIsBlamedOnTheOraclesOnlyWhereTheyMayBeAtFault() {
        Instance small = own(3, ONE, SIZE);
        Instance builtIn = Fixtures.instance("{'atMost': 1, 'objective': {'type': 'linear', 'weights': {'a': 1}}}");
        Instance checkedInFull = Cases.draw("set-packing", "linear", 16, Dice.seeded(1))
                .instance()
                .withSystem(new OracleSystem(16, 1, ONE));
        Supplier<Work<String>> exceeded = throwing(exceeded());
        Supplier<Work<String>> contradicted = throwing(new Contradiction("seen"));

        Findings.assertRefuted(trusting(small, exceeded).checks(), "optimum", "{e0} is worth more");
        Findings.assertUndecided(
                trusting(small, throwing(new LimitReached("late"))).checks(), "complete", "late");
        assertThatThrownBy(() -> trusting(builtIn, exceeded)).isInstanceOf(BoundExceeded.class);
        assertThatThrownBy(() -> trusting(checkedInFull, contradicted)).isInstanceOf(Contradiction.class);
        assertThatThrownBy(() -> trusting(own(17, ONE, SIZE), contradicted)).isInstanceOf(BadInput.class);
    }

    @Test
    void aVerifierThatIsEndedByAnExceededBoundIsRefuted() {
        Instance instance = own(3, ONE, SIZE);
        Verifier.Runner exceeding = (deadline, listener) -> {
            throw exceeded();
        };
        Verification found = new UserOracleGuard(instance, false, Deadline.NONE)
                .verify(new Verifier(
                        instance, Fixtures.exact(1), OptimumMode.EXACT, exceeding, Deadline.NONE, phase -> {}));

        assertThat(found.checks()).extracting(Check::id).endsWith("submodular", "optimum");
        assertThat(found.verdict()).isEqualTo(Verdict.REFUTED);
    }

    /** On one element the term is 4 times the tolerance, beside a value of 1. */
    @Test
    void anAdditiveTermMayBeATenthOfTheValueAndNoMore() {
        for (int parts : new int[] {39, 40}) {
            Instance rough = OwnOracles.withTolerance(own(1, ONE, SIZE), BigFraction.of(1, parts));

            assertThat(Findings.find(trusting(rough, () -> DONE).checks(), "additive-term")
                            .status())
                    .isEqualTo(parts == 40 ? Verdict.HOLDS : Verdict.UNDECIDED);
        }
    }

    @Test
    void onlyWhatTheOraclesOwnValuesRefuteTooIsRefuted() {
        Instance rough = OwnOracles.withTolerance(own(1, ONE, SIZE), BigFraction.of(1, 100));
        Check right = Check.holds("a", "");
        List<Check> wrong = List.of(right, Check.refuted("b", new Witness("seen", Map.of())));

        assertThat(UserOracleGuard.apartFromRepair(rough, judged -> wrong)).isEqualTo(wrong);
        assertThat(UserOracleGuard.apartFromRepair(
                        rough, judged -> judged.objective().isRepaired() ? wrong : List.of(right)))
                .extracting(Check::status)
                .containsExactly(Verdict.HOLDS, Verdict.UNDECIDED);
    }

    @Test
    void aSetIsAskedAboutAgainEverMoreSeldomAndForgottenWhenRoomRunsOut() {
        List<ElementSet> asked = new ArrayList<>();
        MembershipOracle system = OracleCache.around(own(1, asked::add, SIZE)).system();
        IntStream.range(0, 9).forEach(use -> system.isIndependent(FIRST));
        assertThat(asked).as("at the uses 1, 2, 4 and 8").hasSize(4);

        system.isIndependent(ElementSet.range(4_000_000));
        system.isIndependent(FIRST);
        assertThat(asked).hasSize(5);
        system.isIndependent(ElementSet.range(8_000_000));
        system.isIndependent(FIRST);
        assertThat(asked).hasSize(7);
    }

    /** Each element gains more beside the other, so putting one back as the last improves, but the potential falls. */
    @Test
    void aRunWhosePotentialDoesNotRiseNamesTheBrokenHypothesis() {
        int[] values = {0, 2, 1, 5};
        Instance pair = own(
                2,
                set -> true,
                set -> BigFraction.of(values[set.stream().map(e -> e + 1).sum()]));
        ObservedRun observed = ObservedRun.of(
                Engine.LITERAL, pair, Fixtures.exact(1), Optional.empty(), Deadline.NONE, StepListener.NONE);

        assertThat(observed.run().complete()).isFalse();
        Findings.assertRefuted(
                observed.fault().stream().toList(),
                "submodular",
                "e0 adds 2 to {}, but 4 to the larger {e1}; the run met this at step 3");
        assertThatThrownBy(() -> new Operations(pair, Deadline.NONE, phase -> {})
                        .solve(Fixtures.exact(1), Engine.LITERAL, StartChoice.CANONICAL, StepListener.NONE))
                .isInstanceOf(BadInput.class);
    }
}
