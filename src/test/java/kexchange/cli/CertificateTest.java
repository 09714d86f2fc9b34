package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kexchange.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CertificateTest {
    private static final String TRIANGLE = """
            {"system": {"type": "set-packing", "sets": {"ab": ["a", "b"], "bc": ["b", "c"], "ca": ["c", "a"], "d": ["d"]}},
             "objective": {"type": "linear", "weights": {"ab": 2, "bc": 2, "ca": 2, "d": 1}}}""";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private JsonNode written() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/schemas/certificate.schema.json")));
        String text = Files.readString(proof());
        assertThat(schema.validate(text, InputFormat.JSON)).isEmpty();
        return JsonMapper.shared().readTree(text);
    }

    private Path proof() {
        return folder.resolve("proof.json");
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("test-instances/examples"))) {
            return files.filter(file -> file.toString().endsWith(".json")
                            && !file.toString().contains("expected"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void itFitsTheSchemaAndHoldsWhatTheReportSays(Path example) throws IOException {
        JsonNode report =
                Cli.run("verify", "--json", "--certificate", proof(), example).json();
        JsonNode certificate = written();
        assertThat(certificate.get("solution")).isEqualTo(report.get("solution"));
        assertThat(certificate.get("value")).isEqualTo(report.get("value"));
        assertThat(certificate.get(certificate.has("solverBound") ? "solverBound" : "upperBound"))
                .isEqualTo(report.get("upperBound"));
    }

    @Test
    void anOptimumBelowTheLinearProgramComesWithItsTree() throws IOException {
        Cli.run("verify", "--certificate", proof(), file("triangle.json", TRIANGLE));
        assertThat(written().get("upperBound").asString()).isEqualTo("3");
        assertThat(written().findValuesAsString("node")).contains("split");
        assertThat(written().has("solverBound")).isFalse();
    }

    @Test
    void aGradeNamesItsRestrictionsAndTheBetterSet() throws IOException {
        Cli run = Cli.run(
                "grade",
                "--certificate",
                proof(),
                "--include",
                "ab",
                "--exclude",
                "bc",
                "--at-most",
                3,
                file("triangle.json", TRIANGLE),
                file("answer.txt", "ab"));
        assertThat(run.exit()).isZero();
        assertThat(Stream.of("solution", "best", "include", "exclude", "atMost", "upperBound")
                        .map(written()::get)
                        .map(JsonNode::toString))
                .containsExactly("[\"ab\"]", "[\"ab\",\"d\"]", "[\"ab\"]", "[\"bc\"]", "3", "\"3\"");
    }

    @Test
    void aDependentAnswerGetsNone() throws IOException {
        Cli run = Cli.run(
                "grade", "--certificate", proof(), file("triangle.json", TRIANGLE), file("answer.txt", "ab, bc"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("was not written");
        assertThat(proof()).doesNotExist();
    }

    @Test
    void itOverwritesNoInputAndDescribesOneAnswer() throws IOException {
        Path instance = file("triangle.json", TRIANGLE);
        Path answer = file("answer.txt", "ab");
        assertThat(Cli.run("verify", "--certificate", instance, instance).err()).contains("overwrite the instance");
        assertThat(Cli.run("grade", "--certificate", answer, instance, answer).err())
                .contains("overwrite the answer");
        assertThat(Cli.run("verify", "--certificate", answer, "--start", answer, instance)
                        .err())
                .contains("overwrite the answer");
        assertThat(Cli.run("grade", "--certificate", proof(), instance, answer, answer)
                        .err())
                .contains("one answer");
        assertThat(answer).hasContent("ab");
    }
}
