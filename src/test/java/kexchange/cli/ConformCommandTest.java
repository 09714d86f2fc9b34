package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import kexchange.cli.output.ConformOutput;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import tools.jackson.databind.JsonNode;

/**
 * Real programs, right and wrong. They are written apart from the kit's Java, so they also check its idea of each
 * mistake.
 */
@Tag("slow")
class ConformCommandTest {
    @TempDir
    Path folder;

    private Conform conform;

    @BeforeEach
    void setUp() {
        conform = new Conform(folder);
    }

    @Test
    void theManualsCandidateIsCanonical() throws Exception {
        Path report = folder.resolve("report.xml");

        Cli run = Cli.run(
                "conform",
                "--json",
                "--level",
                "canonical",
                "--cases",
                12,
                "--size",
                20,
                "--systems",
                "set-packing,graph,atsp",
                "--objectives",
                "linear,coverage",
                "--junit",
                report,
                "--",
                "python3",
                "docs/candidate.py");

        JsonNode json = run.json();
        assertThat(run.exit()).as(run.out()).isZero();
        assertThat(json.get("curatedPassed").asInt()).isGreaterThan(15);
        assertThat(json.get("passed").asInt() + json.get("declined").asInt())
                .isEqualTo(json.get("cases").asInt());
        assertThat(run.err()).contains("declined " + json.get("declined") + " of " + json.get("cases"));
        assertThat(suite(report).getElementsByTagName("testcase").getLength())
                .isEqualTo(json.get("cases").asInt());
        assertThat(suite(report)
                        .getElementsByTagName("system-out")
                        .item(0)
                        .getParentNode()
                        .getNodeName())
                .isEqualTo("testcase");
        assertThat(Double.parseDouble(suite(report).getAttribute("time"))).isPositive();
        assertThat(suite(report).getElementsByTagName("skipped").getLength())
                .isEqualTo(json.get("declined").asInt());
    }

    @Test
    void theManualsCandidateWorksWithNoRounding() throws IOException {
        Cli run = conform.run(conform.changed(), "--no-rounding", "--cases", 0, "--level", "canonical");

        assertThat(run.exit()).as(run.out()).isZero();
        assertThat(run.out()).contains("exercised", "a-meets-b", "missed", "verdict    holds");
    }

    @Test
    void anotherSearchOrderPassesStepsAndFailsOnlyCanonical() throws IOException {
        Path backwards =
                conform.changed("combinations(sorted(whole), size)", "combinations(sorted(whole, reverse=True), size)");

        Cli steps = conform.run(backwards, "--cases", 20, "--size", 8);

        assertThat(steps.exit()).as(steps.out()).isZero();
        assertThat(failure(conform.run(backwards, "--json", "--level", "canonical"))
                        .get("rule")
                        .asString())
                .isEqualTo("canonical");
    }

    static Stream<Arguments> wrongPorts() {
        return Stream.of(
                Arguments.of("A & S <= B and", "not A & S and", "local-optimum", "[\"no-readd\"]"),
                Arguments.of(
                        "gain // alpha * alpha",
                        "int(float(gain) / float(alpha)) * alpha",
                        "improvement",
                        "[\"float-rounding\"]"),
                Arguments.of("+ [e for e in order if e in A]", "+ sorted(A)", "potential", "[\"index-order-in-a\"]"),
                // The kit knows none of these.
                Arguments.of(
                        "subsets(S, k * k - k + 1)", "subsets(S, max(1, k * k - k + (k < 3)))", "local-optimum", "[]"),
                Arguments.of("subsets(range(n), k)", "subsets(range(n), min(k, 3))", "local-optimum", "[]"),
                Arguments.of("/ n\n", "/ len(singletons or [0])\n", "alpha", "[]"),
                Arguments.of("= instance[\"elements\"]", "= list(instance[\"system\"][\"sets\"])", "order", "[]"));
    }

    @ParameterizedTest
    @MethodSource("wrongPorts")
    void aWrongPortIsCaughtAndItsSavedCaseFailsAgain(String right, String wrong, String rule, String causes)
            throws IOException {
        Path port = conform.changed(right, wrong);

        JsonNode failure = failure(conform.run(port, "--json"));

        assertThat(failure.get("rule").asString()).isEqualTo(rule);
        assertThat(failure.get("likelyCauses")).hasToString(causes);
        assertThat(Fixtures.load(Path.of(failure.get("file").asString())).n()).isLessThanOrEqualTo(10);
        Cli replay =
                Cli.run(words(failure.get("replay").asString().replaceFirst("kexchange conform", "conform --json")));
        assertThat(failure(replay).get("rule").asString()).isEqualTo(rule);
        assertThat(failure(replay).get("k")).isEqualTo(failure.get("k"));
        assertThat(failure(replay).get("epsilon")).isEqualTo(failure.get("epsilon"));
    }

    @Test
    void aHangIsShrunkAndACapOnStepsThenShowsTheWrongStep() throws IOException {
        String[] endless = {"> sum(held[b] for b in B):", "> sum(held[b] for b in B) - (len(B) == 2 and A == B):"};
        String[] capped = {
            endless[0],
            endless[1],
            "while step := improvement():",
            "while len(steps) < 100 and (step := improvement()):",
            "{\"alpha\"",
            "{\"complete\": len(steps) < 100, \"alpha\""
        };

        Cli hang = conform.run(conform.changed(endless), "--case-timeout", 5);
        JsonNode failure = failure(conform.run(conform.changed(capped), "--json"));

        assertThat(hang.out())
                .contains("timeout", "shrunk from", "\"complete\": false")
                .doesNotContain("flush");
        assertThat(failure.get("rule").asString()).isEqualTo("improvement");
    }

    @Test
    void aValueThatIsOffByMoreThanRoundingGetsNoAdviceOnArithmetic() throws IOException {
        JsonNode failure = failure(conform.run(
                conform.changed("str(f(S))}", "float(f(S)) * (1.024 if f(S) > 2 ** 70 else 1)}"), "--json"));

        assertThat(failure.get("rule").asString()).isEqualTo("value");
        assertThat(failure.has("suggestedArithmetic")).isFalse();
    }

    @Test
    void aFaultThatNeedsAnEarlierCaseIsSavedAndReplayedAsASequence() throws IOException {
        Path port = conform.changed(
                "for line in sys.stdin:",
                "first = None\nfor line in sys.stdin:",
                "    try:\n",
                "    first = first or case[\"epsilon\"]\n    case[\"epsilon\"] = first\n    try:\n");

        JsonNode failure = failure(conform.run(port, "--json"));
        Cli replay =
                Cli.run(words(failure.get("replay").asString().replaceFirst("kexchange conform", "conform --json")));

        assertThat(Files.readAllLines(Path.of(failure.get("file").asString()))).hasSize(2);
        assertThat(failure.get("elements").asInt()).isEqualTo(1);
        assertThat(failure(replay).get("rule")).isEqualTo(failure.get("rule"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "repeated-resource | in set(sets[name]) | in sets[name]",
                "no-unescape | json.loads(line, | json.loads(line.replace(chr(92), '/'),",
                "int32-gain | Fraction(weight) | Fraction(weight) % 2**32"
            })
    void aReplaySendsTheFilesOwnContent(String file, String right, String wrong) throws IOException {
        String instance = "src/test/resources/conform/" + file + ".json";

        assertThat(conform.run(conform.changed(), "--replay", instance).exit()).isZero();
        assertThat(conform.run(conform.changed(right, wrong), "--replay", instance)
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void aFailureReachesTheJUnitReportAsText() throws Exception {
        Path report = folder.resolve("reports/report.xml");
        Path port = conform.program("print('<a>&]]>\\x00\\x1b\\uffff', flush=True)");

        Cli run = conform.run(port, "--junit", report, "--shard", "1/2");

        assertThat(run.out()).contains("format", "replay").doesNotContain("\033");
        assertThat(suite(report).getAttribute("failures")).isEqualTo("1");
        assertThat(suite(report).getAttribute("name")).endsWith("shard-1-of-2");
        assertThat(suite(report).getElementsByTagName("failure").item(0).getTextContent())
                .contains("<a>&]]>\\u0000", "replay: ");
    }

    @Test
    void decliningEveryCaseIsExit3AndNoGreenReport() throws Exception {
        Path report = folder.resolve("report.xml");
        Path port = conform.changed("elements = instance[\"elements\"]", "raise NotImplementedError('later')");

        assertThat(conform.run(port, "--cases", 1, "--junit", report).exit()).isEqualTo(3);
        assertThat(suite(report).getAttribute("errors")).isEqualTo("1");
    }

    @Test
    void aReportThatCannotBeWrittenIsAnErrorThatLosesNoFinding() throws IOException {
        Cli run = conform.run(conform.program("print('rubbish')"), "--junit", folder);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be written");
        assertThat(run.out()).contains("rubbish", "verdict    refuted");
    }

    @ParameterizedTest
    @CsvSource({
        "--systems=grahp, did you mean",
        "--level=step, did you mean",
        "--cases=-1, 0 or more",
        "--size=0, size",
        "--systems=graphic, unknown",
        "--without=sum, --without",
        "--require-size=-1, --require-size",
        "--algorithm=berman, only algorithm-2 and greedy",
        "--arithmetic=doubles, did you mean",
        "--shard=3/2, shard",
        "--case-timeout=0, more than 0",
        "--out=pom.xml, a folder is needed",
        "--replay=nothing.json, nothing.json"
    })
    void aBadFlagIsBadInput(String flag, String cause) {
        Cli run = Cli.run("conform", flag, "--", "python3", "docs/candidate.py");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void theReplayCommandQuotesAnyWord() throws IOException {
        List<String> awkward = List.of("", "a b", "it's", "$HOME;*", "two\nlines\\é", "~", "a=b");

        assertThat(words(awkward.stream().map(ConformOutput::shellWord).collect(Collectors.joining(" "))))
                .containsExactlyElementsOf(awkward);
    }

    static JsonNode failure(Cli run) {
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
        return run.json().get("failures").get(0);
    }

    /** The words of a command line, as bash splits it. */
    private static Object[] words(String line) throws IOException {
        Process bash = new ProcessBuilder("bash", "-c", "printf '%s\\0' " + line).start();
        String words = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return words.substring(0, words.length() - 1).split("\0", -1);
    }

    private static Element suite(Path report) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getDocumentElement();
    }
}
