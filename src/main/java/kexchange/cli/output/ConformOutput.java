package kexchange.cli.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kexchange.conformance.Failure;
import kexchange.conformance.JUnitReport;
import kexchange.conformance.Summary;
import kexchange.conformance.protocol.TestCase;
import kexchange.io.text.AtomicFile;
import kexchange.model.Numbers;
import kexchange.support.json.JsonWriter;
import kexchange.support.text.Printable;

/** A campaign's findings in each form, with the saved case and its replay command if there was a failure. */
public record ConformOutput(Summary summary, Optional<Path> saved, Optional<String> replay) {
    private static final int WIDTH = 100;

    public Map<String, Object> json() {
        Map<String, Object> json = summary.json();
        json.put("failures", summary.failure().stream().map(this::json).toList());
        return json;
    }

    public Screen text() {
        Screen screen = new Screen();
        summary.lines().forEach(line -> wrap(screen, line.getKey(), line.getValue()));
        summary.failure().ifPresent(failure -> {
            screen.blank();
            failure.lines().forEach(line -> screen.field(line.getKey(), line.getValue()));
        });
        saved.ifPresent(file -> screen.field("saved", file.toString()));
        replay.ifPresent(command -> screen.field("replay", command));
        return screen.blank().field("verdict", summary.conclusion());
    }

    public Path writeJUnit(Path file) {
        AtomicFile.write(file, JUnitReport.of(summary, replay));
        return file;
    }

    /** The word as a shell must be given it. What cannot be printed goes in the $'…' quotes of bash and zsh. */
    public static String shellWord(String word) {
        if (word.matches("[\\w@%+:,./-][\\w@%+=:,./-]*")) {
            return word;
        }
        if (Printable.of(word).equals(word)) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
        StringBuilder escaped = new StringBuilder("$'");
        for (byte unit : word.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = unit >= ' ' && unit <= '~' && unit != '\\' && unit != '\'';
            escaped.append(plain ? Character.toString(unit) : String.format(Locale.ROOT, "\\x%02x", unit));
        }
        return escaped + "'";
    }

    private Map<String, Object> json(Failure failure) {
        TestCase shrunk = failure.testCase();
        Map<String, Object> json = JsonWriter.object("rule", failure.rule().label(), "file", saved.map(Path::toString));
        json.put("detail", failure.detail());
        json.put("case", failure.caseName());
        json.put("elements", shrunk.instance().n());
        json.put("k", shrunk.parameters().k());
        json.put("epsilon", shrunk.parameters().epsilon().map(Numbers::text));
        json.put("likelyCauses", failure.likelyCauses());
        failure.suggested().ifPresent(arithmetic -> json.put("suggestedArithmetic", arithmetic.toString()));
        json.put("earlierCases", failure.earlier().size());
        json.put("replay", replay);
        json.put("stderr", failure.finding().errors());
        failure.caveat().ifPresent(caveat -> json.put("note", caveat));
        return json;
    }

    /** Breaks a long list after its commas. */
    private static void wrap(Screen screen, String label, String list) {
        String lead = label;
        StringBuilder line = new StringBuilder();
        for (String item : list.split("(?<=, )", -1)) {
            if (!line.isEmpty() && line.length() + item.length() > WIDTH) {
                screen.field(lead, line.toString());
                lead = "";
                line.setLength(0);
            }
            line.append(item);
        }
        screen.field(lead, line.toString());
    }
}
