package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.candidate.FunctionCandidate;
import kexchange.conformance.candidate.Misbehaviour;
import kexchange.conformance.cases.Curated;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Level;
import kexchange.judge.Rule;
import kexchange.model.ElementSet;
import kexchange.port.Port;
import kexchange.port.PortArithmetic;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.support.json.JsonWriter;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the stages after the generated cases make of candidates that are slow, small, shy or of another algorithm. */
@Tag("slow")
class LaterStagesTest {
    private static final Plan PACKINGS = Plan.DEFAULT
            .withTypes(List.of("set-packing"), List.of("coverage"))
            .withCases(10, 1)
            .withCaseTimeout(PortCandidate.AMPLE);

    private final Port port = Port.right(PortArithmetic.EXACT);

    static Stream<Arguments> limits() {
        return Stream.of(
                Arguments.of((Supplier<String>) () -> "{\"unsupported\": \"too large\"}", "declined"),
                Arguments.of((Supplier<String>) () -> "{\"solution\": [], \"complete\": false}", "cut off"),
                Arguments.of(throwing(new Misbehaviour(Rule.TIMEOUT, "no answer")), "timeout"),
                Arguments.of(throwing(new Misbehaviour(Rule.CRASH, "it threw java.lang.OutOfMemoryError")), "crash"));
    }

    @ParameterizedTest
    @MethodSource("limits")
    void aLimitOfTheCandidateEndsTheClimbAndIsReported(Supplier<String> pastTheLimit, String reason) {
        Summary summary = run(testCase -> testCase.n() > 50 ? pastTheLimit.get() : right(testCase), PACKINGS);

        assertThat(summary.verdict()).as("%s", summary).isEqualTo(Verdict.HOLDS);
        assertThat(summary.count(Summary.Status.DECLINED)).isZero();
        assertThat(JsonWriter.line(summary.json()))
                .containsPattern("\"stops\": \\[\\{\"track\": \"[^\"]+\", \"size\": 72, \"reason\": \"");
        assertThat(summary.toString()).contains("holds up to 40 elements for every pair", "stopped at size 72", reason);
    }

    @ParameterizedTest
    @CsvSource({"40, HOLDS", "41, UNDECIDED"})
    void aPairThatFallsShortOfTheRequiredSizeIsUndecided(int required, Verdict verdict) {
        Plan plan = PACKINGS.withTypes(List.of("set-packing"), List.of("linear", "coverage"))
                .with(new Plan.Sizes(TestCase.SMALL, 72, required));

        Summary summary = run(
                testCase -> testCase.n() > 50 && testCase.request().contains("linear")
                        ? "{\"unsupported\": \"large\"}"
                        : right(testCase),
                plan);

        assertThat(summary.verdict()).as("%s", summary).isEqualTo(verdict);
        assertThat(summary.toString())
                .containsPattern("set-packing/coverage: [0-9]+ passed, up to 72 ")
                .containsPattern("set-packing/linear: [0-9]+ passed, up to 40 ");
    }

    @Test
    void aCandidateWhoseTimeIsUsedUpReachesNoFurther() {
        CampaignSession session = new CampaignSession(
                new FunctionCandidate(this::right),
                PACKINGS.withCaseTimeout(Duration.ofNanos(1)),
                Deadline.NONE,
                progress -> {});
        PairSession pair = new PairSession(session, PACKINGS.types().pairs().get(0));
        pair.coverage.pass(1300);
        pair.offer(Stage.LADDER, "slow", Curated.cases(PACKINGS).get(0).testCase());

        new SizeStage(pair).run();

        assertThat(pair.coverage.elements()).isEqualTo(TestCase.SMALL);
        assertThat(pair.coverage.toString()).contains("used up");
    }

    @Test
    void aPairGetsTheSameCasesWhicheverOthersAreNamed() {
        List<List<String>> asked = Stream.of(List.of("linear"), List.of("coverage", "linear"))
                .map(objectives -> {
                    List<String> requests = new ArrayList<>();
                    run(
                            testCase -> {
                                requests.add(testCase.request());
                                return right(testCase);
                            },
                            PACKINGS.withTypes(List.of("set-packing"), objectives)
                                    .with(new Plan.Sizes(TestCase.SMALL, 40, 0)));
                    return requests.stream()
                            .filter(request -> request.contains("\"linear\""))
                            .toList();
                })
                .toList();

        assertThat(asked.get(0)).hasSizeGreaterThan(40).isEqualTo(asked.get(1));
    }

    @Test
    void anyOtherCrashOnTheLadderIsAFailure() {
        Supplier<String> overrun = throwing(new Misbehaviour(Rule.CRASH, "it exited with code 139"));

        Failure failure = run(testCase -> testCase.n() > 32 ? overrun.get() : right(testCase), PACKINGS)
                .failure()
                .orElseThrow();

        assertThat(failure.rule()).isEqualTo(Rule.CRASH);
        assertThat(failure.testCase().n()).as("%s", failure).isEqualTo(33);
    }

    @Test
    void aSizeThatIsGivenLimitsEveryStage() {
        Summary summary = run(this::right, PACKINGS.withCases(20, 1).withSize(TestCase.SMALL));

        assertThat(summary.cases())
                .extracting(Summary.Entry::stage)
                .contains(Stage.SHAPES)
                .doesNotContain(Stage.LADDER);
        assertThat((Integer) summary.covered().json().get("elements")).isLessThanOrEqualTo(TestCase.SMALL);
    }

    @Test
    void formsThatTheProtocolLacksNeedNotBeRead() {
        Summary summary = run(
                testCase -> testCase.content().matches(".*[0-9][.][0-9].*")
                                && !testCase.content().contains("\"01\"")
                        ? "nonsense"
                        : right(testCase),
                PACKINGS.withCases(40, 1).withSize(6));

        assertThat(summary.verdict()).as("%s", summary).isEqualTo(Verdict.HOLDS);
        assertThat(summary.toString()).contains("unread: decimal-strings");
    }

    @Test
    void decliningAWholeKIsUndecided() {

        assertThat(run(
                                testCase -> testCase.k() == 3 ? "{\"unsupported\": \"k\"}" : right(testCase),
                                PACKINGS.withCases(36, 1).withSize(8))
                        .doubt()
                        .orElseThrow())
                .endsWith("declined every case with k = 3");
    }

    @Test
    void decliningMostAimsIsUndecided() {
        Refusals refusals = new Refusals();
        TestCase any = Curated.cases(PACKINGS).get(0).testCase();
        IntStream.range(0, 10)
                .forEach(i -> refusals.add(
                        new NamedCase("", PACKINGS.types().pairs().get(0), any, Optional.of("a" + i % 2)), true, true));
        IntStream.range(0, 2)
                .forEach(i -> refusals.add(
                        new NamedCase("", PACKINGS.types().pairs().get(0), any, Optional.of("b" + i)), false, false));
        assertThat(refusals.doubt()).isEmpty();

        refusals.add(new NamedCase("", PACKINGS.types().pairs().get(0), any, Optional.of("c")), false, false);

        assertThat(refusals.doubt().orElseThrow()).endsWith("3 of 5 aims: b0, b1, c");
    }

    @Test
    void theCountsAreOfWhatTheCandidateWasSeenToDo() {
        Plan curated = PACKINGS.withCases(0, 1);

        assertThat(run(this::right, curated).toString()).containsPattern("a-meets-b [1-9]");
        assertThat(run(this::right, curated.withLevel(Level.GUARANTEE)).toString())
                .doesNotContain("a-meets-b");
    }

    @ParameterizedTest
    @CsvSource({
        "greedy, coverage",
        "greedy, linear",
        "first, coverage",
        "first, linear",
        "last, linear",
        "sorted, coverage"
    })
    void simplerAlgorithmsBreakTheRatio(String algorithm, String objective) {
        Plan plan = Plan.DEFAULT
                .withTypes(List.of("set-packing"), List.of(objective))
                .withLevel(Level.GUARANTEE)
                .withCaseTimeout(PortCandidate.AMPLE);
        // Right until the traps, so that only they can refute it.
        StringBuilder asked = new StringBuilder();
        Candidate candidate = new FunctionCandidate(
                testCase -> asked.toString().contains("ratio/") ? fitting(testCase, algorithm) : right(testCase));

        Failure failure = new Campaign(candidate, plan.withCases(1, 1), Deadline.NONE, asked::append)
                .run()
                .failure()
                .orElseThrow();

        assertThat(failure.rule()).isEqualTo(Rule.RATIO);
        assertThat(failure.caseName()).startsWith("ratio/");
    }

    /** Takes whatever fits: by its gain, by its value alone, or by its index. */
    private static String fitting(TestCase testCase, String algorithm) {
        Instance instance = testCase.instance();
        ElementSet chosen = ElementSet.EMPTY;
        for (int turn = 0; turn < instance.n(); turn++) {
            ElementSet before = chosen;
            Function<Integer, BigFraction> appeal = e -> switch (algorithm) {
                case "greedy" -> instance.objective().value(before.plus(e));
                case "sorted" -> instance.objective().value(ElementSet.of(e));
                default -> BigFraction.of(algorithm.equals("first") ? -e : e);
            };
            chosen = ElementSet.range(instance.n()).minus(before).stream()
                    .filter(e -> instance.system().isIndependent(before.plus(e)))
                    .boxed()
                    .max(Comparator.comparing(appeal))
                    .map(before::plus)
                    .orElse(before);
        }
        return JsonWriter.line(Map.of("solution", instance.elements().of(chosen)));
    }

    private String right(TestCase testCase) {
        return port.answer(testCase.request());
    }

    private static Supplier<String> throwing(Misbehaviour misbehaviour) {
        return () -> {
            throw misbehaviour;
        };
    }

    /** The answers come on this thread, so that a test can stand in for a process that hangs or dies. */
    private static Summary run(Function<TestCase, String> answers, Plan plan) {
        Candidate candidate = new Candidate() {
            @Override
            public String ask(TestCase testCase, Duration timeout, Deadline deadline) {
                return answers.apply(testCase);
            }

            @Override
            public String errors() {
                return "";
            }

            @Override
            public boolean canBeStopped() {
                return true;
            }
        };
        return new Campaign(candidate, plan, Deadline.NONE, progress -> {}).run();
    }
}
