package kexchange.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.cli.Main;
import kexchange.io.text.TextFiles;
import kexchange.model.ElementSet;
import kexchange.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit refuses its file in a real JVM with a 512 MB heap. The waits only turn a hang into a failure. */
@Tag("slow")
class LimitsTest {
    private static final int PATIENCE_MINUTES = 5;
    private static final String CONSTANT = "{\"type\": \"constant\", \"value\": %s}";

    @TempDir
    Path folder;

    @Test
    void everyLimitIsRefusedCleanlyInHalfAGigabyte() throws Exception {
        Map<Path, String> expected = new LinkedHashMap<>();
        expected.put(pastTheSizeLimit(), "past the limit of 256 MiB");
        expected.put(write("nested.json", "[".repeat(5_000_000)), "nested past the limit of 100 levels");
        expected.put(write("exponent.json", sum(0, CONSTANT.formatted("1e999999999"))), "limit of 1000 digits");
        expected.put(write("digits.json", sum(0, CONSTANT.formatted("7".repeat(5_000_000)))), "limit of 1000 digits");
        expected.put(write("string.json", "[\"" + "x".repeat(11_000_000) + "\"]"), "limit of 10000000 characters");
        expected.put(write("fractions.json", sum(0, fractions(", ", CONSTANT.formatted("\"1/%d\"")))), "10000 digits");
        expected.put(write("fractions.spp", "0 30000\n" + fractions(" ", "1/%d")), "10000 digits");
        expected.put(
                write("fractions.csv", "name,weight,resources\n" + fractions("\n", "%1$d,1/%1$d,")), "10000 digits");
        expected.put(write("terms.json", sum(10_000, fractions(", ", CONSTANT))), "limit of 20000000");
        expected.put(write("table.json", sum(40, "{\"type\": \"table\", \"values\": []}")), "limited to 16 elements");
        expected.put(write("goods.cats", "goods 2000001\nbids 0\n"), "limit of 2000000");
        expected.put(write("vertices.clq", "p edge 99999999999999999999 0"), "limit of 2000000");
        expected.put(write("vertices.graph", "2000000000 0\n"), "limit of 2000000");
        expected.put(write("vertices.wmd", "2000000000,0\n"), "limit of 2000000");
        expected.put(write("promised.hgr", "1 2000000000 10\n1\n"), "may have been cut off");
        expected.put(write("promised.spp", "2000000000 1 1 2000000000 1"), "may have been cut off");
        expected.put(write("cities.atsp", "DIMENSION: 100000\n"), "limit of 1000");
        expected.put(write("complement.clq", "p edge 100000 0\n"), "4999950000 edges, past the limit of 2000000");
        expected.put(write("cycles.wmd", pool(60, (from, to) -> !from.equals(to))), "limit of 3000000 arcs");
        expected.put(write("dead-ends.wmd", pool(60, LimitsTest::isInMaze)), "limit of 300000000 steps");

        List<Object> arguments = new ArrayList<>(List.of("solve", "--json", "--complement", "--max-cycle", 60));
        arguments.addAll(expected.keySet());
        arguments.add("-");
        Cli result = inSmallJvm(pastTheSizeLimit(), arguments);

        assertThat(result.exit()).as(result.err()).isEqualTo(2);
        Iterator<String> lines = result.out().lines().iterator();
        expected.forEach((file, cause) -> assertThat(lines.next()).contains(file.getFileName() + ": ", cause));
        assertThat(lines.next()).contains("-: ", "past the limit of 256 MiB");
    }

    @Test
    void aHundredThousandSetsFitThereAndNamesSurviveAnAsciiLocale() throws Exception {
        int count = 100_000;
        String sets = IntStream.range(0, count)
                .mapToObj(i -> "\"ж" + i + "\": [" + i + ", " + i / 2 + ", " + i / 3 + "]")
                .collect(Collectors.joining(", ", "{", "}"));
        Path file = write(
                "large.json",
                "{\"system\": {\"type\": \"set-packing\", \"sets\": " + sets
                        + "}, \"objective\": {\"type\": \"coverage\", \"covers\": " + sets + "}}");
        Cli result = inSmallJvm(file, List.of("convert", "--json", "-"));
        assertThat(result.json().get("elements").get(count - 1).asString()).isEqualTo("ж99999");
    }

    @Test
    void theTimeLimitStopsTheSearchForCycles() {
        Cli result = Samples.run("convert", pool(60, LimitsTest::isInMaze), "--max-cycle", 60, "--time-limit", 0);
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.json().get("verdict").asString()).isEqualTo("undecided");
    }

    @Test
    @Timeout(value = PATIENCE_MINUTES, unit = TimeUnit.MINUTES)
    void theTimeLimitEndsAWaitOnAStalledPipe() throws IOException {
        try (PipedOutputStream silent = new PipedOutputStream()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            int exit = Main.run(new PipedInputStream(silent), out, out, "verify", "--time-limit", "0.1", "-");
            assertThat(exit).isEqualTo(3);
            assertThat(out.toString(StandardCharsets.UTF_8)).contains("the time ran out");
        }
    }

    /** Both the k and the optimum of this graph need a largest independent set of 600 randomly joined vertices. */
    @ParameterizedTest
    @ValueSource(strings = {"solve", "optimum", "verify"})
    @Timeout(value = PATIENCE_MINUTES, unit = TimeUnit.MINUTES)
    void theTimeLimitEndsAHopelessRunAsUndecided(String command) {
        Random random = new Random(7);
        StringBuilder graph = new StringBuilder("p edge 601 9600\n");
        for (int vertex = 1; vertex <= 600; vertex++) {
            graph.append("e 601 " + vertex + "\n");
            for (int other : random.ints(15, 1, 601).toArray()) {
                graph.append("e " + vertex + " " + other + "\n");
            }
        }
        assertThat(Samples.run(command, graph.toString(), "--time-limit", "0.3").exit())
                .isEqualTo(3);
    }

    /** Vertex 2 leads into a maze whose only way out is back through 2, so no path into it ever returns to 1. */
    private static boolean isInMaze(int from, int to) {
        return from + to == 3 || (from > 1 && from < to) || (from == 60 && to == 2);
    }

    private static String pool(int vertices, BiPredicate<Integer, Integer> hasArc) {
        StringBuilder text = new StringBuilder("# DATA TYPE: wmd\n# NUMBER ALTERNATIVES: " + vertices + "\n");
        for (int from = 1; from <= vertices; from++) {
            for (int to = 1; to <= vertices; to++) {
                text.append(hasArc.test(from, to) ? from + "," + to + ",1\n" : "");
            }
        }
        return text.toString();
    }

    /** The pattern filled with each of 1 to 30,000, whose least common multiple has some 13,000 digits. */
    private static String fractions(String separator, String pattern) {
        return IntStream.rangeClosed(1, 30_000)
                .mapToObj(i -> String.format(Locale.ROOT, pattern, i))
                .collect(Collectors.joining(separator));
    }

    private static String sum(int elements, String terms) {
        return "{\"elements\": " + ElementSet.range(elements) + ", \"system\": {\"type\": \"graph\", \"edges\": []},"
                + " \"objective\": {\"type\": \"sum\", \"terms\": [" + terms + "]}}";
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Sparse, so it takes no room on the disk. */
    private Path pastTheSizeLimit() throws IOException {
        Path path = folder.resolve("huge.json");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(((long) TextFiles.MOST_MEBIBYTES << 20) + 1);
        }
        return path;
    }

    private Cli inSmallJvm(Path standardInput, List<Object> arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                java,
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        arguments.forEach(argument -> command.add(argument.toString()));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(standardInput.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).isTrue();
            return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
