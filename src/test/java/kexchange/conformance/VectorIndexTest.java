package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kexchange.conformance.cases.Curated;
import kexchange.conformance.mutant.MutantAlgorithm;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.io.json.ResultJson;
import kexchange.judge.Answer;
import kexchange.judge.Judge;
import kexchange.judge.Level;
import kexchange.judge.Rule;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.Node;
import kexchange.testing.Fixtures;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.junit.jupiter.api.Test;

/** The index of the vectors is made here. To write it anew: mvn test -Dtest=VectorIndexTest -Dkexchange.update=true */
class VectorIndexTest {
    private static final Path ROOT = Path.of("test-instances");

    static List<Path> expectedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT)) {
            return files.filter(file -> file.toString().endsWith(".expected"))
                    .sorted()
                    .toList();
        }
    }

    static Path instanceOf(Path expected) {
        return Path.of(expected.toString().replaceAll("expected$", "json"));
    }

    @Test
    void theIndexListsEveryVectorWithTheMistakesThatItExposes() throws IOException {
        StringBuilder index = new StringBuilder();
        for (Path expected : expectedFiles()) {
            index.append(JsonWriter.line(entry(expected))).append('\n');
        }
        Path published = ROOT.resolve(Curated.INDEX);
        if (Boolean.getBoolean("kexchange.update")) {
            Files.writeString(published, index);
        }
        assertThat(published)
                .as("stale; run VectorIndexTest with -Dkexchange.update=true")
                .hasContent(index.toString());
    }

    @Test
    void eachTrapIsTaggedWithTheMistakeThatItIsNamedAfter() throws IOException {
        List<Node> traps = Files.readAllLines(ROOT.resolve(Curated.INDEX)).stream()
                .map(line -> JsonReader.read(line, warning -> {}))
                .filter(entry -> entry.get("instance").text().startsWith("traps/"))
                .toList();
        assertThat(traps).hasSizeGreaterThanOrEqualTo(9).allSatisfy(trap -> {
            String mistake = trap.get("instance").text().replaceAll("traps/trap-|\\.json", "");
            assertThat(trap.get("exposes").find(mistake)).as(mistake).isPresent();
        });
    }

    @Test
    void everyVectorIsACuratedCase() throws IOException {
        assertThat(Curated.cases(Plan.DEFAULT.withSize(100)))
                .hasSameSizeAs(expectedFiles())
                .allMatch(named -> named.testCase().parameters().epsilon().isPresent());
    }

    /** An entry is made only for an expected run that the judge accepts as canonical. */
    private static Map<String, Object> entry(Path expected) throws IOException {
        Instance instance = Fixtures.load(instanceOf(expected));
        List<String> warnings = new ArrayList<>();
        Answer answer = Answer.read(JsonReader.read(Files.readString(expected), warnings::add), instance.elements());
        TestCase vector = TestCase.of(instance, answer.roundings().get(0), Deadline.NONE);
        List<Check> checks = Judge.check(instance, vector.parameters(), answer, Level.CANONICAL, Deadline.NONE);
        assertThat(checks).as(expected.toString()).allMatch(check -> check.status() == Verdict.HOLDS);
        assertThat(warnings).isEmpty();

        Map<String, Object> right = ResultJson.describe(new MutantAlgorithm(vector).run(), instance.elements());
        Map<String, Object> exposes = new LinkedHashMap<>();
        Implementations.wrong()
                .forEach((mistake, wrong) ->
                        brokenRule(wrong, vector, right).ifPresent(rule -> exposes.put(mistake, rule)));
        return JsonWriter.object(
                "instance", name(instanceOf(expected)),
                "expected", name(expected),
                "k", vector.k(),
                "epsilon", vector.parameters().epsilon().map(Numbers::text),
                "exposes", exposes);
    }

    private static Optional<String> brokenRule(
            Function<TestCase, Map<String, Object>> wrong, TestCase vector, Map<String, Object> right) {
        try {
            return Optional.of(wrong.apply(vector))
                    .filter(result -> !result.equals(right))
                    .flatMap(result -> Plans.judge(vector, result, Level.CANONICAL).stream()
                            .filter(check -> check.status() == Verdict.REFUTED)
                            .findFirst())
                    .map(Check::id);
        } catch (ArithmeticException e) {
            return Optional.of(Rule.CRASH.label());
        }
    }

    private static String name(Path file) {
        return ROOT.relativize(file).toString().replace(File.separatorChar, '/');
    }
}
