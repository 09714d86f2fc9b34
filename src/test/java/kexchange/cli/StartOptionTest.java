package kexchange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kexchange.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartOptionTest {
    private Path claw = Path.of("");

    /** From the optimum {a, b, z}, worth 15, the search goes to {s, z}, worth 11. */
    @BeforeEach
    void writeInstance(@TempDir Path folder) throws IOException {
        claw = Files.writeString(folder.resolve("claw.csv"), "name,resources,weight\ns,p q,10\na,p,7\nb,q,7\nz,r,1\n");
    }

    private static Cli given(String input, Object... args) {
        return Cli.withInput(input.getBytes(UTF_8), args);
    }

    private String result() {
        return given("z, b, a", "solve", "--json", "--no-rounding", "--start", "-", claw)
                .out();
    }

    private static void assertMeets(String schema, String json) throws IOException {
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(Files.readString(Path.of("docs/schemas", schema + ".schema.json")))
                        .validate(json, InputFormat.JSON))
                .isEmpty();
    }

    @Test
    void theResultHasThePicksInOrderAndTheBestSetMet() throws IOException {
        assertThat(result().replace(" ", "").replace('"', '\''))
                .contains("'givenStart':true,'initialOrder':['z','b','a','s'],'start':['z','b','a']")
                .contains("'value':'11','bestMet':['a','b','z'],'bestMetValue':'15'");
        assertMeets("result", result());
        assertThat(given("[3, 2, 1]", "solve", "--start", "-", "--indices", 0, claw)
                        .out())
                .contains("began at   15, from standard input", "best met   15 at {a, b, z}");
        assertThat(Cli.run("solve", "--start", "greedy", claw).out()).contains("0 steps", "best met   the solution");
    }

    @Test
    void verifyAndCheckAcceptItForWhatItIs() throws IOException {
        Cli verified = given("z, b, a", "verify", "--json", "--start", "-", claw);
        Cli checked = given(result(), "check", "--json", claw, "-");

        assertThat(verified.exit()).isZero();
        assertThat(verified.json().get("bestMetValue").asString()).isEqualTo("15");
        assertThat(checked.exit()).isZero();
        assertThat(checked.out()).contains("best-met", "it was given its start");
        assertThat(checked.err()).doesNotContain("not checked");
        assertMeets("verdict", verified.out());
        assertMeets("verdict", checked.out());
        assertThat(given(result(), "check", "--level", "canonical", claw, "-").out())
                .containsPattern("canonical +refuted");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"givenStart\":true|\"givenStart\":false|start",
                "\"start\":[\"z\"|\"start\":[\"s\"|start",
                "\"bestMetValue\":\"15\"|\"bestMetValue\":\"16\"|best-met",
                "\"z\"],\"bestMetValue\":\"15\"|\"s\"],\"bestMetValue\":\"24\"|best-met",
                ",\"z\"],\"bestMetValue\":\"15\"|],\"bestMetValue\":\"14\"|best-met"
            })
    void aTamperedResultIsRefuted(String right, String wrong, String rule) {
        Cli checked = given(result().replace(" ", "").replace(right, wrong), "check", claw, "-");

        assertThat(checked.exit()).isEqualTo(1);
        assertThat(checked.out()).containsPattern(rule + " +refuted");
    }

    @Test
    void aResultIsContinuedInItsOwnOrder() {
        assertThat(given(result(), "solve", "--json", "--start", "-", claw)
                        .json()
                        .get("start"))
                .hasToString("[\"z\",\"s\"]");
    }

    @Test
    void includedElementsMayBeListedOrLeftOut() {
        for (String answer : new String[] {"a, b", "a, z, b"}) {
            Cli solved = given(answer, "solve", "--json", "--include", "z", "--start", "-", claw);

            assertThat(solved.json().get("bestMet")).hasToString("[\"a\",\"b\",\"z\"]");
            assertThat(given(solved.out(), "check", "--include", "z", claw, "-").exit())
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s, a | --start -                      | {s, a}, which is not independent",
                "a    | --start - --exclude a          | {a}, which is excluded",
                "y    | --start -                      | \"y\"",
                "a    | --start greedy --indices 0     | it belongs to --start ANSWER",
                "a    | --start - -                    | standard input only for one FILE",
                "a    | --start - --algorithm greedy   | only algorithm-2 has a choice of starts"
            })
    void aBadStartIsBadInput(String answer, String flags, String message) {
        Cli solved = given(answer, (Object[]) ("solve|" + claw + "|" + flags.replace(' ', '|')).split("\\|", -1));

        assertThat(solved.exit()).isEqualTo(2);
        assertThat(solved.err()).contains(message);
    }
}
