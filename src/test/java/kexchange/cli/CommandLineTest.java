package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kexchange.cli.output.Exit;
import kexchange.io.json.InstanceJson;
import kexchange.model.Run;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.SetPacking;
import kexchange.solve.Engine;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What the contract promises of solve, optimum and verify, and of every command's frame. */
@Tag("slow")
class CommandLineTest {
    private static final String EXAMPLE = "test-instances/examples/set-packing.json";

    @TempDir
    Path folder;

    private Path file(String name, String json) throws IOException {
        return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
    }

    private Path withClaim(String name, String claim) throws IOException {
        return file(
                name,
                "{'system': {'type': 'graph', 'edges': [['a', 'b']]}, 'objective': {'type': 'linear', 'weights': {'a': 2, 'b': 1}}, 'claim': "
                        + claim + "}");
    }

    /** Far too hard to finish: k = 12. */
    private Path hard() throws IOException {
        Dice dice = Dice.seeded(1);
        Instance instance = new Instance(
                Names.numbered("e", 3000),
                new SetPacking(
                        Stream.generate(() -> dice.choose(dice.between(2, 12), 2000))
                                .limit(3000)
                                .toList(),
                        Names.numbered("r", 2000)),
                new Linear(Stream.generate(() -> BigFraction.of(dice.between(90, 100)))
                        .limit(3000)
                        .toList()));
        return file("hard.json", JsonWriter.line(InstanceJson.describe(instance)));
    }

    @Test
    void everyInstanceThatShipsIsVerified() {
        Cli verify = Cli.run("verify", "test-instances");
        assertThat(verify.out().lines()).hasSizeGreaterThan(60).allMatch(line -> line.startsWith("holds "));
        assertThat(verify.exit()).isZero();
    }

    @Test
    void verifyGivesTheContractsKeysAndTheSameBytesEveryTime() {
        Cli verify = Cli.run("verify", "--json", "--no-rounding", "test-instances/tight/tight-k1.json");
        JsonNode json = verify.json();
        assertThat(Stream.of("verdict", "value", "optimum", "ratio", "bound")
                        .map(key -> json.get(key).asString()))
                .containsExactly("holds", "1", "2", "2", "2");
        assertThat(json.get("checks").findValuesAsString("id"))
                .contains("lemma-4.5", "K3", "theorem-4.4", "claim-local-optimality")
                .doesNotHaveDuplicates();
        assertThat(Cli.run("verify", "--json", "--no-rounding", "test-instances/tight/tight-k1.json"))
                .isEqualTo(verify);
    }

    @Test
    void aFalseClaimIsRefutedWithAWitness() throws IOException {
        Cli verify = Cli.run("verify", "--json", withClaim("false.json", "{'solution': ['b']}"));
        assertThat(verify.exit()).isEqualTo(1);
        assertThat(verify.json().findValue("witness").toString()).isEqualTo("{\"add\":[\"a\"],\"remove\":[\"b\"]}");
    }

    @Test
    void everyFileIsProcessedAndTheMostPressingExitCodeWins() throws IOException {
        Path refuted = withClaim("false.json", "{'solution': ['a'], 'ratio': 2}");
        Cli all = Cli.run("verify", "--json", refuted, folder.resolve("absent.json"), EXAMPLE);
        assertThat(all.exit()).isEqualTo(2);
        assertThat(all.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("{\"verdict\": \"refuted\""),
                        line -> assertThat(line).startsWith("{\"error\": ").contains("absent.json"),
                        line -> assertThat(line).startsWith("{\"verdict\": \"holds\""));
        assertThat(Cli.run("verify", EXAMPLE, refuted).exit()).isEqualTo(1);
        assertThat(Stream.of(Exit.values()).sorted(Comparator.reverseOrder()).map(Exit::code))
                .containsExactly(4, 2, 1, 3, 0);
    }

    @Test
    void explainShowsTheWeightsAndPotentialOfEachStep() {
        assertThat(Cli.run("solve", "--explain", "--no-rounding", EXAMPLE).out())
                .contains(
                        "literal engine",
                        "add {matroids (w = 7)}, remove {keynote (w = 4)}: w²(A) = 49 against w²(B) = 16",
                        "w²(S) = 170, f(S) = 18");
        assertThat(Cli.run("solve", "--explain", "--json", EXAMPLE)
                        .json()
                        .get("value")
                        .asString())
                .isEqualTo("18");
    }

    @ParameterizedTest
    @ValueSource(strings = {"literal", "fast"})
    void aTimeLimitGivesTheSolutionSoFarMarkedAsSuch(String engine) throws IOException {
        Cli solve = Cli.run("solve", "--json", "--engine", engine, "--time-limit", "1", hard());
        assertThat(solve.exit()).isEqualTo(3);
        assertThat(solve.err()).contains("k = 12", "may not finish", "--time-limit");
        assertThat(solve.json().get("complete").asBoolean()).isFalse();
        assertThat(solve.json().get("solution").size()).isPositive();
    }

    @Test
    void aRunCutOffAfterItsLastStepHasTheSameSolutionAndOrder() {
        Instance instance = Fixtures.load(Path.of("test-instances/kinds/kind-atsp-sum.json"));
        Run whole = Fixtures.literalRun(instance, Fixtures.exact(3));
        List<Step> heard = new ArrayList<>();
        Run cut = Engine.LITERAL.run(
                instance, Fixtures.exact(3), () -> whole.steps().size() - heard.size(), new StepListener() {
                    @Override
                    public void stepped(Step step) {
                        heard.add(step);
                    }
                });
        assertThat(cut.complete()).isFalse();
        assertThat(cut.end()).isEqualTo(whole.end());
    }

    @Test
    void underATimeLimitNothingIsCalledOptimalOrSaidToHold() throws IOException {
        Cli optimum = Cli.run("optimum", "--json", "--time-limit", "1", hard());
        assertThat(optimum.exit()).isEqualTo(3);
        assertThat(optimum.json().get("status").asString()).isEqualTo("bounded");

        Cli verify = Cli.run("verify", "--json", "--time-limit", "1.5", hard());
        assertThat(verify.exit()).isEqualTo(3);
        assertThat(verify.json().get("verdict").asString()).isEqualTo("undecided");
    }

    @Test
    void aStalledInputIsAbandonedAtTheTimeLimit() throws IOException {
        try (var silent = new PipedOutputStream()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            assertThat(Main.run(new PipedInputStream(silent), out, out, "solve", "--time-limit", "0.1", "-"))
                    .isEqualTo(3);
            assertThat(out.toString(StandardCharsets.UTF_8)).contains("undecided: the time ran out");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''                                   | Missing required subcommand",
                "verfy                                | Did you mean verify",
                "solve                                | Missing required parameter",
                "solve --engine slow x                | --engine",
                "solve --time-limit -1 x              | is negative",
                "solve --epsilon 1/2 --no-rounding " + EXAMPLE + " | give one of the two"
            })
    void aMistakeInUsageIsExitTwoWithItsCause(String line, String cause) {
        Cli cli = Cli.run((Object[]) (line.isEmpty() ? new String[0] : line.split(" ")));
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains(cause).doesNotContain("Exception");
        assertThat(cli.out()).isEmpty();
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndIsCompleted() {
        List<String> commands = Cli.run("--help")
                .out()
                .lines()
                .dropWhile(line -> !line.equals("Commands:"))
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.matches("  [a-z]+ .*"))
                .map(line -> line.strip().split(" ", 2)[0])
                .toList();
        String completion = Cli.run("completion").out();
        assertThat(commands)
                .contains("solve", "optimum", "verify", "completion")
                .allSatisfy(command -> {
                    assertThat(Cli.run(command, "--help").out())
                            .containsPattern("(?s)Examples?:.*kexchange " + command);
                    assertThat(completion).contains("_picocli_kexchange_" + command);
                });
        assertThat(Cli.run("--version").out()).matches("kexchange \\d+\\.\\d+\\.\\d+\\R");
    }
}
