package kexchange.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import kexchange.io.json.InstanceJson;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.solve.Engine;
import kexchange.solve.fast.LazyGreedy;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ConformanceTest {
    private static final Conformance FAST_ENGINE =
            Conformance.of(ConformanceTest::fastEngine).level(ConformanceLevel.CANONICAL);

    @Test
    void theFastEngineIsCanonical() {
        ConformanceReport report = FAST_ENGINE
                .systems("matroid-parity", "atsp")
                .objectives("sum")
                .cases(8)
                .seed(4)
                .caseTimeout(Duration.ofMinutes(5))
                .run();

        report.requireHolds();
        assertThat(report.cases()).isGreaterThan(16);
        assertThat(report.declined()).isZero();
    }

    @Test
    void theFastEngineHoldsOnLargeCasesWithNoRounding() {
        ConformanceReport report = FAST_ENGINE
                .systems("set-packing")
                .objectives("coverage")
                .noRounding()
                .size(120)
                .cases(4)
                .shard(1, 1)
                .run();

        report.requireHolds();
        assertThat(report.toString()).contains("large 4");
    }

    @Test
    void aGreedyIsJudgedPickByPick() {
        Function<ConformanceCase, List<String>> picks = test -> {
            Instance instance = InstanceJson.read(test.instanceJson(), warning -> {});
            return instance.elements().of(LazyGreedy.picks(instance, Deadline.NONE));
        };
        UnaryOperator<Conformance> narrow = test -> test.greedy()
                .systems("uniform")
                .objectives("sum")
                .without("constant")
                .cases(10)
                .size(12);

        narrow.apply(Conformance.of(test -> ConformanceAnswer.ofPicks(picks.apply(test))))
                .run()
                .requireHolds();
        assertThat(narrow.apply(Conformance.of(test -> ConformanceAnswer.ofPicks(picks.apply(test))))
                        .requireSize(13)
                        .run()
                        .verdict())
                .isEqualTo(Verdict.UNDECIDED);
        ConformanceFailure sorted = narrow.apply(Conformance.of(test -> ConformanceAnswer.ofPicks(
                        picks.apply(test).stream().sorted().toList())))
                .run()
                .failures()
                .get(0);
        ConformanceCase smallest = sorted.smallestCase();
        assertThat(sorted.rule()).isEqualTo("greedy");
        assertThat(smallest.problem().checkGreedy(picks.apply(smallest)).verdict())
                .isEqualTo(Verdict.HOLDS);
        assertThat(smallest.problem()
                        .checkGreedy(picks.apply(smallest).stream().sorted().toList())
                        .verdict())
                .isEqualTo(Verdict.REFUTED);
    }

    @Test
    void underAnArithmeticOnlyNumbersThatItHoldsAreAsked() {
        Conformance inLongs = Conformance.of(test -> test.instanceJson().matches(".*[0-9]{20}.*")
                        ? ConformanceAnswer.of(Set.of("overflow"))
                        : fastEngine(test))
                .cases(0);

        assertThat(inLongs.run().verdict()).isEqualTo(Verdict.REFUTED);
        inLongs.arithmetic(ConformanceArithmetic.INT64).run().requireHolds();
    }

    @Test
    void aWrongImplementationFailsTheTestWithATinyCase() {
        ConformanceReport report = Conformance.of(test -> ConformanceAnswer.of(
                                test.problem().withoutRounding().solve().elements())
                        .withValue(BigFraction.of(test.problem().elements().size())))
                .level(ConformanceLevel.GUARANTEE)
                .epsilon(BigFraction.of(1, 7))
                .run();

        assertThat(report.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(report.failures()).singleElement().satisfies(failure -> {
            assertThat(failure.rule()).isEqualTo("value");
            assertThat(failure.smallestCase().problem().elements()).hasSize(1);
            assertThat(failure.smallestCase().problem().epsilon()).hasValue(BigFraction.of(1, 7));
        });
        assertThatThrownBy(report::requireHolds)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("claimed 1, actual 0");
    }

    @Test
    void anExceptionOrANullIsACrash() {
        ConformanceReport thrown = Conformance.of(test ->
                        ConformanceAnswer.of(Set.of(test.problem().elements().get(0))))
                .run();

        assertThat(thrown.toString()).contains("crash: it threw", "IndexOutOfBounds", "ConformanceTest");
        assertThat(Conformance.of(test -> null).run().toString()).contains("crash", "returned null");
    }

    @Test
    void aHangIsInterrupted() throws InterruptedException {
        CountDownLatch interrupted = new CountDownLatch(1);
        ConformanceReport report = Conformance.of(test -> {
                    try {
                        new CountDownLatch(1).await();
                    } catch (InterruptedException e) {
                        interrupted.countDown();
                    }
                    return ConformanceAnswer.unsupported("too late");
                })
                .caseTimeout(Duration.ofMillis(500))
                .run();

        assertThat(report.failures()).extracting(ConformanceFailure::rule).containsExactly("timeout");
        assertThat(interrupted.await(30, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void decliningEverythingDoesNotPass() {
        ConformanceReport report = Conformance.of(test -> ConformanceAnswer.unsupported("not yet"))
                .cases(0)
                .run();

        assertThat(report.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(report.declined()).isEqualTo(report.cases());
        assertThatThrownBy(report::requireHolds).hasMessageContaining("declined every case");
    }

    @Test
    void aBadSettingIsRefusedAtOnce() {
        assertThatThrownBy(() -> FAST_ENGINE.systems("grahp"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("\"graph\"");
        assertThatThrownBy(() -> FAST_ENGINE.cases(-1)).isInstanceOf(IllegalArgumentException.class);
    }

    private static ConformanceAnswer fastEngine(ConformanceCase test) {
        Problem<String> problem = test.problem();
        Instance instance = InstanceJson.read(test.instanceJson(), warning -> {});
        Run run = Engine.FAST.run(
                instance, new Parameters(problem.k(), problem.epsilon()), Deadline.NONE, StepListener.NONE);
        return ConformanceAnswer.of(new Solution<>(new Ground<>(problem.elements()), instance, run));
    }
}
