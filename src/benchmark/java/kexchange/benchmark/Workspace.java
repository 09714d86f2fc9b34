package kexchange.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kexchange.io.json.InstanceJson;
import kexchange.problem.Instance;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.Node;

/** The project's folder, and the folder for the benchmark's instances and outputs. */
record Workspace(Path project, Path scratch) {
    Path write(String name, Instance instance) throws IOException {
        return write(name + "-" + instance.n() + ".json", JsonWriter.line(InstanceJson.describe(instance)));
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(scratch.resolve(name), text);
    }

    /** What the last command printed. */
    Path output() {
        return scratch.resolve("output");
    }

    /** The value that the last command printed, with the proved ratio if there is one. */
    String valueReached() throws IOException {
        Node printed = JsonReader.read(Files.readString(output()), System.err::println);
        return decimal(printed, "value", "%.2f") + decimal(printed, "ratioAtMost", ", ratio ≤ %.4f");
    }

    private static String decimal(Node printed, String key, String format) {
        return printed.find(key)
                .filter(number -> !number.isNull())
                .map(number ->
                        String.format(Locale.ROOT, format, number.number().doubleValue()))
                .orElse("");
    }

    /** The command that a user would type, given its words before the file. */
    ProcessBuilder command(String words, Path file) {
        List<String> command =
                new ArrayList<>(List.of(project.resolve("kexchange").toString()));
        command.addAll(List.of(words.split(" ", -1)));
        command.addAll(List.of("--json", file.toString()));
        return new ProcessBuilder(command).redirectOutput(output().toFile());
    }
}
