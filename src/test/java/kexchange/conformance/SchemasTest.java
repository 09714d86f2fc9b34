package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kexchange.conformance.protocol.JsonEdits;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.io.json.InstanceJson;
import kexchange.io.json.ResultJson;
import kexchange.judge.Answer;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Run;
import kexchange.problem.Claim;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.Dice;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The published schemas must keep step with the readers and the writers. */
class SchemasTest {
    private static final Schema INSTANCE = schema("instance");
    private static final Schema RESULT = schema("result");

    @Test
    void everyVectorAndItsExpectedRunFit() throws IOException {
        for (Path expected : VectorIndexTest.expectedFiles()) {
            assertThat(INSTANCE.validate(Files.readString(VectorIndexTest.instanceOf(expected)), InputFormat.JSON))
                    .as(expected.toString())
                    .isEmpty();
            assertThat(RESULT.validate(Files.readString(expected), InputFormat.JSON))
                    .as(expected.toString())
                    .isEmpty();
        }
    }

    @Test
    void theSchemaNamesTheTypesThatTheReaderKnows() {
        for (String kind : List.of("system", "objective")) {
            assertThat(INSTANCE.getSchemaNode().at("/$defs/" + kind).findValuesAsString("const"))
                    .containsExactlyInAnyOrderElementsOf(
                            (kind.equals("system") ? SystemType.all() : ObjectiveType.all()).keySet());
        }
    }

    @Test
    void theSchemaNamesTheKeysThatTheInstanceReaderAllows() {
        String keys = INSTANCE.getSchemaNode().get("properties").propertyNames().stream()
                .sorted()
                .toList()
                .toString();

        assertThatThrownBy(() -> Fixtures.instance("{'unheard-of': 1}"))
                .satisfies(error -> assertThat(Pattern.compile("\"([$a-zA-Z]+)\"")
                                .matcher(error.getMessage())
                                .results()
                                .map(key -> key.group(1))
                                .sorted()
                                .toList())
                        .hasToString(keys));
    }

    @ParameterizedTest
    @MethodSource("kexchange.conformance.shrink.ShrinkerTest#types")
    void schemaAndReaderAgreeOnWhichKeysAreRequiredAndAllowed(String system, String objective) {
        Instance drawn = Cases.draw(system, objective, 3, Dice.seeded(31L * system.length() + objective.length()))
                .instance();
        Map<String, Object> tree = InstanceJson.describe(drawn.withDescription("text")
                .withClaim(new Claim(ElementSet.EMPTY, new Order(List.of(2, 1, 0)), Optional.of(BigFraction.ONE))));
        assertThat(fits(INSTANCE, tree)).isTrue();

        for (JsonEdits.Place place : JsonEdits.places(tree)) {
            if (place.path().get(place.path().size() - 1) instanceof String key) {
                Object lacking = JsonEdits.replaced(tree, place.path(), Optional.empty());
                assertThat(fits(INSTANCE, lacking))
                        .as("without %s", place.path())
                        .isEqualTo(!complaint(lacking).contains("the key \"" + key + "\" is missing"));
            }
            if (place.value() instanceof Map) {
                List<Object> added =
                        Stream.concat(place.path().stream(), Stream.of("extra")).toList();
                Object extended = JsonEdits.replaced(tree, added, Optional.of(1));
                assertThat(complaint(extended).contains("unknown key") && fits(INSTANCE, extended))
                        .as("with %s", added)
                        .isFalse();
            }
        }
    }

    @Test
    void theResultSchemaNamesEveryKeyThatIsWrittenAndRequiresOnlyWhatTheReaderDoes() {
        Instance instance = Fixtures.load(Path.of("test-instances/paper/paper-section-2.json"));
        Run run = Fixtures.literalRun(instance, Fixtures.exact(2));
        Map<String, Object> cutOff = ResultJson.describe(
                new Run(
                        run.parameters(),
                        run.alpha(),
                        run.start(),
                        run.steps(),
                        run.solution(),
                        run.order(),
                        run.value(),
                        false),
                instance.elements());

        assertThat(RESULT.getSchemaNode().get("properties").propertyNames()).containsAll(cutOff.keySet());
        for (JsonEdits.Place place : JsonEdits.places(cutOff)) {
            if (place.path().get(place.path().size() - 1) instanceof String) {
                Object lacking = JsonEdits.replaced(cutOff, place.path(), Optional.empty());
                String complaint = complaint(() ->
                        Answer.read(JsonReader.read(JsonWriter.line(lacking), warning -> {}), instance.elements()));
                assertThat(fits(RESULT, lacking)).as("without %s", place.path()).isEqualTo(complaint.isEmpty());
            }
        }
    }

    private static boolean fits(Schema schema, Object tree) {
        return schema.validate(JsonWriter.line(tree), InputFormat.JSON).isEmpty();
    }

    private static String complaint(Object instance) {
        return complaint(() -> InstanceJson.read(JsonWriter.line(instance), warning -> {}));
    }

    private static String complaint(Runnable reading) {
        try {
            reading.run();
            return "";
        } catch (BadInput mistake) {
            return mistake.getMessage();
        }
    }

    private static Schema schema(String name) {
        try {
            return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(Files.readString(Path.of("docs/schemas", name + ".schema.json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
