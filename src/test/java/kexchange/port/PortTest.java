package kexchange.port;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import kexchange.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@Tag("slow")
class PortTest {
    private static final JsonMapper JSON = JsonMapper.shared();
    private static final Path VECTORS = Path.of("test-instances");

    /** The bugs that crash on their witness, or print something that is not JSON. */
    private static final Set<PlantedBug> UNANSWERED = EnumSet.of(
            PlantedBug.ZERO_ALPHA_DIVIDES,
            PlantedBug.BACKSLASH_HIDES_QUOTE,
            PlantedBug.RARE_CONTROLS_UNESCAPED,
            PlantedBug.LINE_BUFFER_64K,
            PlantedBug.NO_START_CRASHES,
            PlantedBug.KEY_TABLE_1024);

    /** The manual's instance, with a comment, a trailing comma, an integer as a name, and neither elements nor k. */
    private static final String JOBS = """
            {"epsilon": null, "instance": { /* three jobs */
             "system": {"type": "set-packing", "sets": {"long": [1, "pm"], "early": ["1"], "late": ["pm",]}},
             "objective": {"type": "linear", "weights": {"long": 3, "early": 25e-1, "late": " 2.5 / 1.5"}}}}
            """;

    @ParameterizedTest
    @EnumSource(PlantedBug.class)
    void eachBugIsReal(PlantedBug bug) throws IOException {
        List<String> lines = PortWitnesses.of(bug);
        JsonNode expected = solve(lines.get(lines.size() - 1));
        assertSameRun(lastAnswer(Port.right(PortArithmetic.EXACT), lines), expected);
        Port port = Port.with(bug);
        if (UNANSWERED.contains(bug)) {
            assertThatRuntimeException().isThrownBy(() -> lastAnswer(port, lines));
        } else {
            assertThat(outcome(lastAnswer(port, lines))).isNotEqualTo(outcome(expected));
        }
    }

    @Test
    void takesTheStepsOfTheVectors() throws IOException {
        Port port = Port.right(PortArithmetic.EXACT);
        int answered = 0;
        for (String entry : Files.readAllLines(VECTORS.resolve("vectors.jsonl"))) {
            JsonNode vector = JSON.readTree(entry);
            String instance =
                    Files.readString(VECTORS.resolve(vector.get("instance").asString()));
            JsonNode answer = JSON.readTree(port.answer("{\"instance\": %s, \"k\": %s, \"epsilon\": %s}"
                    .formatted(instance, vector.get("k"), vector.get("epsilon"))));
            JsonNode tree = JSON.readTree(instance);
            boolean supported = tree.at("/system/type").asString().equals("set-packing")
                    && tree.at("/objective/type").asString().matches("linear|coverage");
            assertThat(answer.has("unsupported")).as(entry).isEqualTo(!supported);
            if (supported) {
                assertSameRun(
                        answer,
                        JSON.readTree(VECTORS.resolve(vector.get("expected").asString())));
                answered++;
            }
        }
        assertThat(answered).isGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource(PortArithmetic.class)
    void everyArithmeticRunsTheManualsExample(PortArithmetic arithmetic) {
        JsonNode answer = JSON.readTree(Port.right(arithmetic).answer(JOBS));
        assertThat(answer.get("start")).hasToString("[\"long\"]");
        assertThat(answer.get("solution")).hasToString("[\"early\",\"late\"]");
        if (arithmetic == PortArithmetic.DOUBLE) {
            assertThat(answer.get("value").doubleValue()).isCloseTo(25.0 / 6, within(1e-12));
        } else {
            assertThat(answer.get("value").asString()).isEqualTo("25/6");
        }
    }

    @Test
    void doublesAndLongsHaveTheirUsualLimits() throws IOException {
        List<String> past53Bits = PortWitnesses.of(PlantedBug.START_BY_DOUBLE);
        JsonNode inDoubles = lastAnswer(Port.right(PortArithmetic.DOUBLE), past53Bits);
        assertThat(inDoubles.get("solution")).hasToString("[\"a\"]");

        List<String> past64Bits = PortWitnesses.of(PlantedBug.SQUARES_IN_64_BITS);
        JsonNode inLongs = lastAnswer(Port.right(PortArithmetic.INT64), past64Bits);
        assertThat(inLongs.get("solution")).hasToString("[\"top\",\"a\"]");
    }

    private static JsonNode solve(String line) {
        JsonNode request = JSON.readTree(line);
        ObjectNode instance = ((ObjectNode) request.get("instance")).set("k", request.get("k"));
        JsonNode epsilon = request.get("epsilon");
        String rounding = epsilon.isNull() ? "--no-rounding" : "--epsilon=" + epsilon.asString();
        return Cli.withInput(instance.toString().getBytes(UTF_8), "solve", "--json", rounding, "-")
                .json();
    }

    private static JsonNode lastAnswer(Port port, List<String> lines) {
        lines.subList(0, lines.size() - 1).forEach(port::answer);
        return JSON.readTree(port.answer(lines.get(lines.size() - 1)));
    }

    private static void assertSameRun(JsonNode answer, JsonNode expected) {
        for (String key : List.of("k", "alpha", "start", "steps", "solution", "order", "value")) {
            assertThat(answer.get(key)).as(key).isEqualTo(expected.get(key));
        }
    }

    /** A run without α and the potentials, so that a bug counts only if it changes what the run does or finds. */
    private static JsonNode outcome(JsonNode result) {
        assertThat(result.has("solution")).as("%s is a result", result).isTrue();
        ObjectNode outcome = ((ObjectNode) result.deepCopy()).retain("start", "steps", "solution", "order", "value");
        outcome.get("steps").forEach(step -> ((ObjectNode) step).remove("potential"));
        return outcome;
    }
}
