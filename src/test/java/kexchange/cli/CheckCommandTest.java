package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kexchange.io.json.InstanceJson;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.SetPacking;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Cli;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CheckCommandTest {
    /** Its canonical run at ε = 1/2 starts at e0, and swaps that for e1 and e2. α is 5/8. */
    private static final String TRAP = "test-instances/traps/trap-small-a.json";

    private static final String STEP = "{'add': ['e1', 'e2'], 'remove': ['e0']}";
    private static final String END = "'epsilon': '1/2', 'solution': ['e1', 'e2']";

    /** k = 1. {a} is worth 7/3, and {c} less than half of that. */
    private static final String LINEAR = """
            {'system': {'type': 'set-packing', 'sets': {'a': ['p'], 'b': ['p'], 'c': ['p'], 'd': ['p']}},
             'objective': {'type': 'linear', 'weights': {'a': '7/3', 'b': 2, 'c': 1, 'd': '7/3'}}}""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"traps/trap-small-b", "edge-cases/edge-huge", "edge-cases/edge-empty", "paper/paper-section-2"})
    void anExpectedRunPassesAsItIs(String name) {
        Cli run =
                Cli.run("check", "--json", "test-instances/" + name + ".json", "test-instances/" + name + ".expected");

        assertThat(run.exit()).isZero();
        assertThat(run.json().get("level").asString()).isEqualTo("steps");
        assertThat(run.err()).doesNotContain("unknown key");
    }

    @Test
    void aStatedOptimumIsNotPassedInSilence() {
        assertThat(check(TRAP, "{'optimum': 9999, " + END + "}").err()).contains("$.optimum: not checked");
        assertThat(check(TRAP, "{" + END + "}").err()).doesNotContain("not checked");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "parameters    | claims k = 9          | {'k': 9, " + END + "}",
                "parameters    | claims ε = 50         | {'epsilon': 50, 'solution': ['e1', 'e2']}",
                "independent   | {e0, e1}              | {'solution': ['e0', 'e1']}",
                "value         | claimed 19, actual 18 | {'value': 19, " + END + "}",
                "value         | claimed -18           | {'value': -18, " + END + "}",
                "ratio         | worth 18              | {'solution': ['e2']}",
                "ratio         | allows only           | {'solution': []}",
                "alpha         | claimed 100, actual   | {'alpha': 100, 'steps': [], 'epsilon': '1/2', 'solution': ['e0']}",
                "local-optimum | e1 (w = 15)           | {'steps': [], 'epsilon': '1/2', 'solution': ['e0']}",
                "local-optimum | e1 (w = 15)           | {'order': ['e0', 'e1', 'e2', 'e3'], 'epsilon': '1/2', 'solution': ['e0']}",
                "start         | starts at {e1, e2}    | {'start': ['e1', 'e2'], 'steps': [], " + END + "}",
                "end           | steps end at {e0}     | {'steps': [], " + END + "}",
                "replacement   | step 1                | {'steps': [{'add': ['e1', 'e2'], 'remove': []}], " + END + "}",
                "replacement   | does not hold         | {'steps': [" + STEP + ", " + STEP + "], " + END + "}",
                "improvement   | step 2 does not       | {'steps': [" + STEP + ", {'add': [], 'remove': []}], " + END
                        + "}",
                "potential     | w(e1) = 15            | {'steps': [{'add': ['e1', 'e2'], 'remove': ['e0'], 'potential': 234}], "
                        + END + "}",
                "order         | from place 2          | {'steps': [" + STEP + "], 'order': ['e0', 'e1', 'e2', 'e3'], "
                        + END + "}"
            })
    void aFalseClaimIsRefutedByItsRule(String rule, String detail, String result) {
        Cli run = check(TRAP, result);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(withStatus(run, "refuted").get("id").asString()).isEqualTo(rule);
        assertThat(withStatus(run, "refuted").get("detail").asString()).contains(detail);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "steps     | {'steps': [" + STEP + "], 'complete': false, " + END + "}",
                "guarantee | {'complete': false, " + END + "}",
                "guarantee | {'algorithm': 'greedy', 'status': 'cut-off', " + END + "}",
                "steps     | {" + END + "}",
                "canonical | {'steps': null, " + END + "}",
                "local-optimum | {'epsilon': '1/2', 'solution': ['e0']}"
            })
    void aResultThatLacksTheEvidenceIsUndecided(String level, String result) {
        assertThat(check(TRAP, result, "--level", level).exit()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"\" | empty",
                "{} | is missing",
                "[[]] | expected a name",
                "{'solution': ['e1' | cut off",
                "{'solution': null} | $.solution",
                "{'solution': ['e1', 'e1']} | listed twice",
                "{'solution': ['e9']} | unknown element",
                "{'solution': [], 'order': ['e0']} | $.order",
                "{'solution': [], 'steps': [{}]} | $.steps[0]",
                "{'solution': [], 'value': NaN} | $.value",
                "{'solution': [], 'value': '--1'} | $.value",
                "{'solution': [], 'value': 1e999999999} | past the limit",
                "{'solution': [], 'complete': 0} | $.complete",
                "{'solution': [], 'format': 'other/2'} | $.format",
                "{'solution': []} {'solution': []} | more text"
            })
    void anUnreadableResultIsBadInputThatNamesThePlace(String result, String cause) {
        Cli run = check(TRAP, result);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith("error: -: ").contains(cause);
    }

    @Test
    void aResultsOwnEpsilonIsAdoptedInPlainSight() {
        Cli run = check(TRAP, "{" + END + "}");

        assertThat(run.exit()).isZero();
        assertThat(run.json().get("epsilon").asString()).isEqualTo("1/2");
        assertThat(run.json().get("epsilonFrom").asString()).isEqualTo("result");
        assertThat(run.err()).contains("judged with ε = 1/2 as the result says");
    }

    @ParameterizedTest
    @CsvSource({"--epsilon=0.1, '\"1/2\"'", "--no-rounding, '\"1/2\"'", "--epsilon=0.1, null"})
    void aFlagOverridesTheResultsEpsilonAndRefutesAnother(String flag, String epsilon) {
        Cli run = check(TRAP, "{'solution': ['e1', 'e2'], 'epsilon': " + epsilon + "}", flag);

        assertThat(withStatus(run, "refuted").get("id").asString()).isEqualTo("parameters");
    }

    @ParameterizedTest
    @CsvSource({
        "2.3333333333333335, 0, within 1 part in 10^12",
        "2.33333, 0, right to the digits shown",
        "2.333333e0, 0, right to the digits shown",
        "2.33, 1, 6 or more digits",
        "2.33334, 1, 6 or more digits",
        "2, 1, claimed 2",
        "'\"23333333333333333/10000000000000000\"', 1, claimed"
    })
    void aDecimalIsJudgedAsPrintedFromADoubleAndTheMessageSaysHow(String value, int exit, String how)
            throws IOException {
        Cli run = check(file(LINEAR), "{'solution': ['a'], 'value': " + value + "}");

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.out()).contains(how);
    }

    @Test
    void theDefaultLevelIsTheHighestThatTheDataAllows() throws IOException {
        assertThat(check(TRAP, "{'solution': ['e0']}").json().get("level").asString())
                .isEqualTo("guarantee");
        assertThat(withStatus(check(file(LINEAR), "{'solution': ['b']}"), "refuted")
                        .get("id")
                        .asString())
                .isEqualTo("local-optimum");
        assertThat(check(file(LINEAR), "{'solution': ['b']}", "--level", "guarantee")
                        .exit())
                .isZero();
    }

    @Test
    void anotherBestStartPassesStepsButIsNotCanonical() throws IOException {
        String result = "{'steps': [], 'solution': ['d']}";

        assertThat(check(file(LINEAR), result).exit()).isZero();
        assertThat(withStatus(check(file(LINEAR), result, "--level", "canonical"), "refuted")
                        .get("witness")
                        .toString())
                .isEqualTo("{\"start\":[\"a\"]}");
    }

    @Test
    void aMisspeltKeyIsNotPassedOverInSilence() {
        Cli misspelt = check(TRAP, "{'valeu': 1, " + END + "}");
        Cli inLaterStep =
                check(TRAP, "{'steps': [" + STEP + ", {'add': [], 'remove': [], 'Potential': 1}], " + END + "}");
        Cli ownKeys =
                check(TRAP, "{'stats': 1, 'n': 4, 'value': 20, 'values': [], " + END + "}", "--level", "guarantee");

        assertThat(misspelt.exit()).isEqualTo(2);
        assertThat(misspelt.err()).contains("did you mean \"value\"");
        assertThat(inLaterStep.exit()).isEqualTo(2);
        assertThat(inLaterStep.err()).contains("$.steps[1].Potential");
        assertThat(ownKeys.exit()).isNotEqualTo(2);
        assertThat(ownKeys.err()).contains("$.stats: not checked");
    }

    @Test
    void whatSolveWritesIsReadableHoweverLongItsNumbers() throws IOException {
        String vast = "9".repeat(990);
        String instance = file("{'system': {'type': 'set-packing', 'sets': {'a': [], 'b': []}},"
                + " 'objective': {'type': 'linear', 'weights': {'a': '" + vast + "/7', 'b': '1/" + vast + "'}}}");

        String result = Cli.run("solve", "--json", "--no-rounding", instance).out();

        assertThat(result).hasSizeGreaterThan(6000);
        assertThat(check(instance, result, "--level", "canonical").exit()).isZero();
    }

    @Test
    void anotherAlgorithmsResultCanBeCheckedForTheGuarantee() {
        Cli run = check(
                TRAP, Cli.run("solve", "--json", "--algorithm", "greedy", TRAP).out(), "--level", "guarantee");

        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aRunOnTenThousandElementsIsReplayed() throws IOException {
        int n = 10_000;
        Dice dice = Dice.seeded(1);
        Instance large = new Instance(
                Names.numbered("e", n),
                new SetPacking(Stream.generate(() -> dice.choose(2, n)).limit(n).toList(), Names.numbered("r", n)),
                new Linear(Stream.generate(() -> BigFraction.of(dice.between(1, 100)))
                        .limit(n)
                        .toList()));
        String instance = file(JsonWriter.line(InstanceJson.describe(large)));

        Cli run = check(instance, Cli.run("solve", "--json", instance).out());

        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsPattern("\\([0-9]{4,} steps\\)");
    }

    @ParameterizedTest
    @CsvSource({"order, order, 0, holds", "order, third, 0, ε = 1/3", "loose, loose-misspelt, 2, steps"})
    void resultsOfOtherProgramsGetTheirVerdicts(String instance, String result, int exit, String said) {
        String inputs = "src/test/resources/conform/";
        Cli run = Cli.run("check", inputs + instance + ".json", inputs + result + ".result");

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.out() + run.err()).contains(said);
    }

    @ParameterizedTest
    @CsvSource({"0.10000000000000001, 1/10", "0.142857, 1/7", "0.123456, 1929/15625", "0.333, 333/1000"})
    void anEpsilonInDecimalsStandsForTheFractionThatFitsTheRun(String printed, String meant) {
        String result = Cli.run("solve", "--json", "--epsilon", meant, TRAP).out();

        Cli run = check(TRAP, result.replace("\"" + meant + "\"", printed));

        assertThat(run.exit()).isZero();
        assertThat(run.json().get("epsilon").asString()).isEqualTo(meant);
    }

    @Test
    void aTimeLimitLeavesItUndecided() {
        assertThat(check(TRAP, "{'steps': [" + STEP + "], " + END + "}", "--time-limit", "0")
                        .exit())
                .isEqualTo(3);
    }

    private static Cli check(String instance, String result, String... flags) {
        Object[] arguments = Stream.concat(Stream.of("check", "--json", instance, "-"), Stream.of(flags))
                .toArray();
        return Cli.withInput(result.replace('\'', '"').getBytes(StandardCharsets.UTF_8), arguments);
    }

    private static JsonNode withStatus(Cli run, String status) {
        return run.json()
                .get("checks")
                .valueStream()
                .filter(check -> check.get("status").asString().equals(status))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no check is " + status + ": " + run.out()));
    }

    private String file(String instance) throws IOException {
        return Files.writeString(folder.resolve("instance.json"), instance.replace('\'', '"'))
                .toString();
    }
}
