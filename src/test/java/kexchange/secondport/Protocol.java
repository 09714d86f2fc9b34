package kexchange.secondport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The line protocol: one request in, one answer out. */
final class Protocol {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    /** Thrown to decline a case. */
    static final class Unsupported extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unsupported(String why) {
            super(why);
        }
    }

    private Protocol() {}

    static String answer(String line, Function<JsonNode, Map<String, Object>> solver) {
        try {
            return JSON.writeValueAsString(solver.apply(JSON.readTree(line)));
        } catch (Unsupported e) {
            return JSON.writeValueAsString(Map.of("unsupported", String.valueOf(e.getMessage())));
        }
    }

    static void serve(UnaryOperator<String> subject) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (!line.isBlank()) {
                System.out.println(subject.apply(line));
                System.out.flush();
            }
        }
    }
}
