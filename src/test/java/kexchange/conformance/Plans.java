package kexchange.conformance;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kexchange.conformance.candidate.FunctionCandidate;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Answer;
import kexchange.judge.Judge;
import kexchange.judge.Level;
import kexchange.support.Deadline;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.verdict.Check;

/** Plans and campaigns for tests. */
public final class Plans {
    private Plans() {}

    public static Plan seeded(long seed) {
        return Plan.DEFAULT.withCases(Plan.DEFAULT_CASES, seed);
    }

    static Campaign campaign(Function<TestCase, Map<String, Object>> implementation, Plan plan) {
        return new Campaign(
                new FunctionCandidate(implementation.andThen(JsonWriter::line)), plan, Deadline.NONE, progress -> {});
    }

    static List<Check> judge(TestCase testCase, Map<String, Object> result, Level level) {
        Answer answer = Answer.read(
                JsonReader.read(JsonWriter.line(result), warning -> {}),
                testCase.instance().elements());
        return Judge.check(testCase.instance(), testCase.parameters(), answer, level, Deadline.NONE);
    }
}
