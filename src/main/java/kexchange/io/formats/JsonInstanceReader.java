package kexchange.io.formats;

import java.util.regex.Pattern;
import kexchange.io.json.InstanceJson;
import kexchange.problem.Instance;
import kexchange.support.json.JsonReader;

/** Kexchange's own format; see {@link InstanceJson}. */
final class JsonInstanceReader implements FormatReader {
    private static final Pattern OPENING = Pattern.compile("(\\s*+#.*+)*+\\s*+([{\\[]|//|/\\*)");

    @Override
    public boolean resembles(String opening) {
        return OPENING.matcher(opening).lookingAt();
    }

    @Override
    public Instance read(Source source) {
        return InstanceJson.read(
                source.jsonEdit()
                        .apply(JsonReader.read(source.text(), source.warnings()))
                        .withNotes(source.notes()),
                source.options().atMost().isPresent());
    }
}
