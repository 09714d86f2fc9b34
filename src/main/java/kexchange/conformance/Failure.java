package kexchange.conformance;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.conformance.mutant.Mistake;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.shrink.Shrinker;
import kexchange.io.json.InstanceJson;
import kexchange.io.json.ResultJson;
import kexchange.io.text.AtomicFile;
import kexchange.judge.Rule;
import kexchange.model.Run;
import kexchange.model.StepListener;
import kexchange.solve.Engine;
import kexchange.support.Deadline;
import kexchange.support.json.JsonWriter;
import kexchange.support.text.Printable;
import kexchange.support.text.Settings;
import kexchange.verdict.Verdict;

/**
 * A rule that a candidate broke, on the smallest case found.
 *
 * @param caseName the case of the campaign that this one was shrunk from
 * @param earlier the cases that the same process must be asked first; most failures need none
 * @param suspects the known mistakes that fit the candidate's answers
 * @param suggested the arithmetic whose error may be all that is wrong
 * @param caveat why a replay may not show the failure, or why the case may not be the smallest
 */
public record Failure(
        String caseName,
        int originalSize,
        List<TestCase> earlier,
        Finding finding,
        List<Mistake> suspects,
        Optional<Arithmetic> suggested,
        Optional<String> caveat) {
    private static final int LONGEST_SHOWN = 2000;
    private static final int ERROR_LINES = 12;

    public Rule rule() {
        return finding.rule().orElseThrow();
    }

    public TestCase testCase() {
        return finding.testCase();
    }

    /** The claimed and the actual value, and the witness. */
    public String detail() {
        return finding.with(Verdict.REFUTED).get(0).detail();
    }

    public List<String> likelyCauses() {
        return suspects.stream().map(Mistake::label).toList();
    }

    /** Everything that a person needs, as labelled lines. */
    public List<Map.Entry<String, String>> lines() {
        TestCase shrunk = testCase();
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        finding.with(Verdict.REFUTED)
                .forEach(check -> lines.add(Map.entry("broken", check.id() + ": " + check.detail())));
        suspects.forEach(mistake -> lines.add(Map.entry("likely", mistake.label() + ": " + mistake.description())));
        suggested.ifPresent(arithmetic -> lines.add(Map.entry(
                "advice",
                "This may be only the error of its numbers. If the candidate computes in "
                        + (arithmetic == Arithmetic.DOUBLE ? "doubles" : "64-bit integers") + ", test it with "
                        + Settings.asFlags("‹arithmetic› ") + arithmetic + ".")));
        if (suspects.isEmpty() && suggested.isEmpty() && earlier.isEmpty()) {
            lines.add(Map.entry("advice", rule().advice()));
        }
        String size = shrunk.n() < originalSize ? ", shrunk from " + originalSize + " elements to " + shrunk.n() : "";
        lines.add(Map.entry("case", caseName + size + "; k = " + shrunk.k() + ", " + shrunk.rounding()));
        if (!earlier.isEmpty()) {
            String more = earlier.size() > 1 ? earlier.size() + " cases, the last of them " : "";
            lines.add(Map.entry(
                    "after", more + cut(earlier.get(earlier.size() - 1).request())));
        }
        lines.add(Map.entry("instance", cut(shrunk.content())));
        if (!finding.line().isEmpty()) {
            lines.add(Map.entry("answer", cut(finding.line())));
        }
        if (shrunk.n() <= Shrinker.GOAL
                && finding.checks().stream().noneMatch(check -> Rule.of(check) == Rule.GREEDY)) {
            Run run = Engine.LITERAL.run(shrunk.instance(), shrunk.parameters(), Deadline.NONE, StepListener.NONE);
            lines.add(Map.entry(
                    "canonical",
                    cut(JsonWriter.line(
                            ResultJson.describe(run, shrunk.instance().elements())))));
        }
        List<String> errors = finding.errors().lines().toList();
        errors.stream()
                .skip(Math.max(0, errors.size() - ERROR_LINES))
                .forEach(line -> lines.add(Map.entry("stderr", line)));
        caveat.ifPresent(text -> lines.add(Map.entry("note", text)));
        return lines;
    }

    /** Writes the case into a folder. The name comes from the content, so shards and reruns overwrite no other case. */
    public Path save(Path folder) {
        String requests = Stream.concat(earlier.stream(), Stream.of(testCase()))
                .map(asked -> asked.request() + "\n")
                .collect(Collectors.joining());
        String digest = UUID.nameUUIDFromBytes(requests.getBytes(StandardCharsets.UTF_8))
                .toString();
        Path file = folder.resolve(
                rule().label() + "-" + digest.substring(0, 8) + (earlier.isEmpty() ? ".json" : ".jsonl"));
        AtomicFile.write(
                file,
                earlier.isEmpty() ? testCase().text().map(own -> own + "\n").orElseGet(this::described) : requests);
        return file;
    }

    private String described() {
        String flags = Settings.asFlags(String.join(" ", testCase().rounding().setting()));
        String description = "A candidate broke the rule " + rule().label() + " here, with " + flags + ".";
        Map<String, Object> json = JsonWriter.object("format", InstanceJson.FORMAT, "description", description);
        json.putAll(testCase().json());
        return JsonWriter.tidy(json);
    }

    @Override
    public String toString() {
        return lines().stream()
                .map(line -> Printable.of(line.getKey() + ": " + line.getValue()))
                .collect(Collectors.joining("\n"));
    }

    private static String cut(String text) {
        return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + "…";
    }
}
