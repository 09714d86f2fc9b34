package kexchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kexchange.testing.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Each folder under "released" holds what the commit of that name wrote. Its files are never edited. */
class ReleasedFilesTest {
    @TempDir
    Path scratch;

    private static List<Path> released(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/released"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static Path beside(Path file, String ending) {
        return Path.of(file.toString().replaceFirst("\\.\\w+$", ending));
    }

    static List<Path> instances() throws IOException {
        return released(".json");
    }

    static List<Path> results() throws IOException {
        return released(".result");
    }

    static List<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        for (Path file : released("commands.jsonl")) {
            for (String line : Files.readAllLines(file)) {
                JsonNode stored = JsonMapper.shared().readTree(line);
                commands.add(Arguments.of(stored.get("command").asString(), file.getParent(), stored));
            }
        }
        return commands;
    }

    /** The ".reopened" file is all that the release itself found in the instance, as its convert wrote it. */
    @ParameterizedTest
    @MethodSource("instances")
    void anInstanceOpensWhole(Path file) {
        Cli converted = Cli.run("convert", "--json", file);
        assertThat(converted.err()).isEmpty();
        assertThat(converted.json()).isEqualTo(JsonMapper.shared().readTree(beside(file, ".reopened")));
    }

    @ParameterizedTest
    @MethodSource("results")
    void aResultOpensWholeAndHolds(Path file) {
        Cli checked = Cli.run("check", "--json", "--level", "canonical", beside(file, ".json"), file);
        assertThat(checked.err()).doesNotContain("not checked");
        assertThat(checked.json().get("verdict").asString()).isEqualTo("holds");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void aCommandKeepsItsExitCodeAndItsKeys(String command, Path folder, JsonNode stored) {
        Cli now = Cli.run(Stream.of(command.split(" "))
                .map(word -> word.replace("HERE", folder.toString()).replace("OUT", scratch.toString()))
                .toArray());
        assertThat(now.exit()).as(now.err()).isEqualTo(stored.get("exit").asInt());
        assertThat(keys("$", now.json()))
                // Whether a campaign has stops depends on the candidate's speed. LaterStagesTest checks their keys.
                .containsAll(keys("$", stored.get("output"))
                        .filter(key -> !key.startsWith("$.covered.stops[]"))
                        .toList());
    }

    /** The path and kind of every value. A check's id is promised too, so it counts as a key. */
    private static Stream<String> keys(String path, JsonNode node) {
        Stream<String> below = node.isArray()
                ? node.valueStream()
                        .flatMap(item -> keys(path + "[" + item.path("id").asString("") + "]", item))
                : node.propertyStream().flatMap(member -> keys(path + "." + member.getKey(), member.getValue()));
        return Stream.concat(Stream.of(path + ": " + node.getNodeType()), below);
    }
}
