package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import kexchange.audit.Start;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.candidate.FunctionCandidate;
import kexchange.conformance.cases.CaseGenerator;
import kexchange.conformance.mutant.MutantAlgorithm;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Level;
import kexchange.judge.Rule;
import kexchange.support.Deadline;
import kexchange.support.Shard;
import kexchange.support.json.JsonWriter;
import kexchange.verdict.Verdict;
import org.junit.jupiter.api.Test;

/** The ways in which a campaign with no failure must still not hold, and what it makes of odd failures. */
class CampaignTest {
    private static final Plan CURATED_GRAPHS =
            Plan.DEFAULT.withTypes(List.of("graph"), List.of()).withCases(0, 1);
    private static final Map<String, Object> DECLINED = Map.of("unsupported", "no");

    @Test
    void decliningEveryCaseIsUndecided() {
        Summary summary = Plans.campaign(testCase -> DECLINED, CURATED_GRAPHS).run();

        assertThat(summary.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(summary.doubt()).hasValue("the candidate declined every case");
    }

    @Test
    void answeringOnlyCasesWithNoStepToTakeIsUndecided() {
        Function<TestCase, Map<String, Object>> shy = testCase ->
                testCase.n() <= 4 && new MutantAlgorithm(testCase).run().steps().isEmpty()
                        ? Implementations.right(testCase)
                        : DECLINED;

        Summary summary = Plans.campaign(shy, Plan.DEFAULT.withCases(0, 1)).run();

        assertThat(summary.count(Summary.Status.PASSED)).isGreaterThanOrEqualTo(5);
        assertThat(summary.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(summary.doubt().orElseThrow()).contains("declined most cases");
    }

    @Test
    void answersWithoutTheLevelsDataAreUndecided() {
        Function<TestCase, Map<String, Object>> terse =
                testCase -> Map.of("solution", Implementations.right(testCase).get("solution"));

        assertThat(Plans.campaign(terse, CURATED_GRAPHS).run().doubt().orElseThrow())
                .contains("no \"steps\"");
        assertThat(Plans.campaign(terse, CURATED_GRAPHS.withLevel(Level.GUARANTEE))
                        .run()
                        .verdict())
                .isEqualTo(Verdict.HOLDS);
    }

    @Test
    void aCampaignThatIsCutOffIsUndecided() {
        AtomicInteger asked = new AtomicInteger();
        Candidate candidate = new FunctionCandidate(testCase -> JsonWriter.line(Implementations.right(testCase)));
        Deadline afterThree = () -> asked.get() >= 3 ? 0 : Long.MAX_VALUE;

        Summary summary =
                new Campaign(candidate, CURATED_GRAPHS, afterThree, progress -> asked.incrementAndGet()).run();

        assertThat(summary.count(Summary.Status.PASSED)).isEqualTo(2);
        assertThat(summary.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(summary.doubt().orElseThrow()).contains("not every case was asked");
    }

    @Test
    void shardsAskEachCaseOnceAndAnEmptyOneIsUndecided() {
        Plan plan = CURATED_GRAPHS
                .withTypes(List.of("graph"), List.of("linear", "sum"))
                .withCases(3, 1)
                .withSize(6);

        List<String> parts = IntStream.rangeClosed(1, 2)
                .boxed()
                .flatMap(index -> requests(plan.withShard(new Shard(index, 2))).stream())
                .toList();

        assertThat(parts).hasSizeGreaterThan(8).containsExactlyInAnyOrderElementsOf(requests(plan));
        assertThat(Plans.campaign(Implementations::right, plan.withShard(new Shard(50, 50)))
                        .run()
                        .doubt())
                .hasValue("there was no case to ask");
    }

    @Test
    void aFailureThatDoesNotRecurStillRefutesAndSaysSo() {
        AtomicInteger asked = new AtomicInteger();
        Function<TestCase, Map<String, Object>> flaky = testCase ->
                asked.incrementAndGet() == 2 ? Map.of("solution", List.of()) : Implementations.right(testCase);

        Summary summary = Plans.campaign(flaky, CURATED_GRAPHS).run();

        assertThat(summary.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(summary.failure().orElseThrow().caveat().orElseThrow()).contains("a replay may pass");
    }

    @Test
    void aFailureOnALargeCaseIsShrunkToAFewElements() {
        Plan plan = Plan.DEFAULT
                .withTypes(List.of("set-packing"), List.of("coverage"))
                .withCases(0, 1)
                .withSize(200);
        Function<TestCase, Map<String, Object>> startOnly = testCase -> Map.of(
                "steps", List.of(),
                "solution",
                        testCase
                                .instance()
                                .elements()
                                .of(Start.of(testCase.instance(), testCase.parameters())
                                        .bestSingletons())
                                .stream()
                                .limit(1)
                                .toList());
        NamedCase large = new CaseGenerator(plan, plan.types().pairs().get(0), Deadline.NONE).get(0);

        Failure failure =
                Plans.campaign(startOnly, plan).replay(List.of(large)).failure().orElseThrow();

        assertThat(large.testCase().n()).isBetween(100, 200);
        assertThat(failure.rule()).isEqualTo(Rule.LOCAL_OPTIMUM);
        assertThat(failure.testCase().n()).isEqualTo(2);
    }

    private static List<String> requests(Plan plan) {
        List<String> requests = Collections.synchronizedList(new ArrayList<>());
        Plans.campaign(
                        testCase -> {
                            requests.add(testCase.request());
                            return Implementations.right(testCase);
                        },
                        plan)
                .run();
        return requests;
    }
}
