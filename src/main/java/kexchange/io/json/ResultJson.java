package kexchange.io.json;

import java.util.List;
import java.util.Map;
import kexchange.model.Numbers;
import kexchange.model.Run;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;

/** Writes the format {@code kexchange-result/1}. */
public final class ResultJson {
    public static final String FORMAT = "kexchange-result/1";

    private ResultJson() {}

    /** The file's content, for {@link JsonWriter}. Only a run that was cut off has the key {@code complete}. */
    public static Map<String, Object> describe(Run run, Names names) {
        List<Map<String, Object>> steps = run.steps().stream()
                .map(step -> JsonWriter.object(
                        "add",
                        names.of(step.add()),
                        "remove",
                        names.of(step.remove()),
                        "potential",
                        Numbers.text(step.potential())))
                .toList();
        Map<String, Object> json = JsonWriter.object("format", FORMAT);
        json.put("k", run.parameters().k());
        json.put("epsilon", run.parameters().epsilon().map(Numbers::text));
        json.put("alpha", Numbers.text(run.alpha()));
        run.initialOrder().ifPresent(order -> {
            json.put("givenStart", true);
            json.put("initialOrder", names.of(order.elements()));
        });
        json.put("start", names.of(run.beginning().order().sort(run.start())));
        json.put("steps", steps);
        json.put("solution", names.of(run.solution()));
        json.put("order", names.of(run.order().elements()));
        json.put("value", Numbers.text(run.value()));
        if (!run.complete()) {
            json.put("complete", false);
        }
        return json;
    }
}
