package kexchange.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import kexchange.testing.Cli;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.junit.platform.launcher.listeners.TestExecutionSummary.Failure;

/** Each Java block of the page is a class of tests, which is compiled outside this package, and run. */
class JavaApiPageTest {
    private static final String FAILING = "HeuristicTest";

    @TempDir
    Path folder;

    static Stream<Named<String>> examples() throws IOException {
        return Pattern.compile("(?sm)^```java\n(.*?^class (\\w+).*?)^```")
                .matcher(Files.readString(Path.of("docs/java-api.md")))
                .results()
                .map(block -> Named.of(block.group(2), block.group(1)));
    }

    static Stream<Named<String>> passingExamples() throws IOException {
        return examples().filter(example -> !example.getName().equals(FAILING));
    }

    @ParameterizedTest
    @MethodSource("passingExamples")
    void eachExampleCompilesAndPasses(String source) throws Exception {
        TestExecutionSummary summary = run(source);
        assertThat(summary.getFailures()).extracting(Failure::getException).isEmpty();
        assertThat(summary.getTestsSucceededCount()).isPositive();
    }

    @Test
    void thePropertyCatchesTheHeuristicAndSavesTheShrunkProblem() throws Exception {
        Path problem = Path.of("target/shrunk.json");
        Path answer = Path.of("target/shrunk-answer.json");
        Files.deleteIfExists(problem);
        Files.deleteIfExists(answer);
        String source = examples()
                .filter(example -> example.getName().equals(FAILING))
                .findFirst()
                .orElseThrow()
                .getPayload();

        assertThat(run(source).getFailures())
                .singleElement()
                .satisfies(failure -> assertThat(failure.getException()).hasMessageContaining("within refuted"));
        assertThat(Problem.read(problem).elements())
                .as("the fewest jobs on which it can lose")
                .hasSize(3);
        assertThat(Cli.run("grade", "--within", "10%", problem, answer).exit()).isEqualTo(1);
    }

    private TestExecutionSummary run(String source) throws Exception {
        String name = source.replaceAll("(?sm).*?^class (\\w+).*", "$1");
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        StringWriter log = new StringWriter();
        int exit = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        new PrintWriter(log),
                        new PrintWriter(log),
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertThat(exit).as("%s", log).isZero();

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(loader.loadClass(name)))
                                    .configurationParameter(
                                            "jqwik.database",
                                            folder.resolve("jqwik").toString())
                                    .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                                    .build(),
                            listener);
            return listener.getSummary();
        }
    }
}
