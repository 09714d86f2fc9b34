package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.conformance.protocol.JsonEdits;
import kexchange.io.json.ResultJson;
import kexchange.judge.Answer;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Fixtures;
import org.junit.jupiter.api.Test;

class ResultSchemaTest {
    @Test
    void theSchemaAndTheReaderAgreeOnANullInEveryPlace() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/schemas/result.schema.json")));
        Instance instance = Fixtures.load(Path.of("test-instances/traps/trap-small-b.json"));
        Map<String, Object> full =
                ResultJson.describe(Fixtures.literalRun(instance, Fixtures.exact(2)), instance.elements());
        full.putAll(Map.of(
                "givenStart",
                true,
                "bestMet",
                List.of(),
                "bestMetValue",
                70,
                "complete",
                true,
                "optimum",
                70,
                "additiveTerm",
                0,
                "initialOrder",
                instance.elements().all()));

        assertThat(full.keySet())
                .containsAll(schema.getSchemaNode().get("properties").propertyNames());
        for (JsonEdits.Place place : JsonEdits.places(full)) {
            String text = JsonWriter.line(JsonEdits.replaced(full, place.path(), Optional.of(Optional.empty())));
            assertThat(schema.validate(text, InputFormat.JSON).isEmpty())
                    .as("null at %s", place.path())
                    .isEqualTo(isReadable(text, instance));
        }
    }

    private static boolean isReadable(String text, Instance instance) {
        try {
            Answer.read(JsonReader.read(text, warning -> {}), instance.elements());
            return true;
        } catch (BadInput unreadable) {
            return false;
        }
    }
}
