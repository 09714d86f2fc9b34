package kexchange.research.coq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code gap --coq} writes and refuses. That Coq proves the files is checked by proofs-notes/coq/check. */
class CoqFileTest {
    private static final String BRIDGE = "proofs-notes/exact/k3-linear.json";

    private Path file = Path.of("");

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("example.v");
    }

    private Cli gap(String instance, String... flags) {
        return Cli.withInput(
                instance.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("gap", "-", "--coq", file), Stream.of(flags))
                        .toArray());
    }

    /** A member of weight 10 conflicts with two rivals of weight 7. */
    private static String star(String claim) {
        return """
                {"system": {"type": "graph", "edges": [["s", "a"], ["s", "b"], ["loop", "loop"]]},
                 "objective": {"type": "linear", "weights": {"s": 10, "a": 7, "b": 7, "loop": "1/3"}},
                 "elements": ["s", "a", "b", "loop"], "claim": %s}
                """.formatted(claim);
    }

    @Test
    void theFileStatesTheClaimAsItWasMade() throws IOException {
        Cli gap = gap(star("""
                {"solution": ["s"], "order": ["b", "loop", "s", "a"], "ratio": "sqrt(3/2)"}"""), "--epsilon", "1/7");

        assertThat(gap.exit()).isZero();
        assertThat(Files.readString(file))
                .contains(
                        "[(el1, el2); (el1, el3); (el4, el4)]",
                        "| el1 => 10 | el2 => 7 | el3 => 7 | el4 => 1/3 end",
                        "k := 2%nat.",
                        "ε := 1/7.",
                        "order : list name :=\n   [el3; el4; el1; el2].",
                        "S := of_list\n   [el1].",
                        "O := of_list\n   [el2; el3].",
                        "ratio := sqrt(6)/2.",
                        "linear f /\\");
    }

    @Test
    void withNoClaimedRatioOrWithAllTheFileStatesTheRatioFound() throws IOException {
        gap(star("{\"solution\": [\"s\"]}"));
        assertThat(Files.readString(file)).contains("ratio := 7/5.");

        Files.delete(file);
        gap(star("{\"solution\": [\"a\"], \"ratio\": 9}"), "--all", "--no-rounding");
        assertThat(Files.readString(file)).contains("ratio := 7/5.", "ε := 0.", "S := of_list\n   [el1].");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"solution": ["a", "b"]}
            {"solution": ["s", "a"]}
            {"solution": ["s"], "ratio": 1.41}
            """)
    void aRefutedClaimGetsNoFile(String claim) {
        Cli gap = gap(star(claim));

        assertThat(gap.exit()).isEqualTo(1);
        assertThat(gap.err()).contains("was not written");
        assertThat(file).doesNotExist();
    }

    @Test
    void aLimitIsOneMoreResourceAndIdleResourcesAreLeftOut() throws IOException {
        gap("""
                {"system": {"type": "set-packing", "sets": {"a": ["r", "idle"], "b": ["r"], "c": ["r"], "d": []},
                            "capacities": {"r": 2, "idle": 1000000000}},
                 "objective": {"type": "coverage", "covers": {"a": ["x"], "b": ["x", "y"], "c": [], "d": ["y"]}}}
                """, "--at-most", "3");

        assertThat(Files.readString(file))
                .contains("(* \"r\" *) (2, [el1; el2; el3])", "(* the limit *) (3, [el1; el2; el3; el4])")
                .contains("(* \"x\" *) (1, [el1; el2])", "(* \"y\" *) (1, [el2; el4])")
                .doesNotContain("idle", "linear f");
    }

    @Test
    void aNameCannotLeaveItsComment() {
        assertThat(CoqText.comment("*) \"Axiom\n(* \\ 日"))
                .isEqualTo("(* \"\\u002a) \\u0022Axiom\\u000a(\\u002a \\\\ 日\" *)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test-instances/kinds/kind-atsp-linear.json                | set-packing and graph, not atsp
            test-instances/examples/graph.json                        | linear and coverage, not facility-location
            test-instances/kinds/kind-graph-linear.json --at-most 2   | a graph with a limit
            test-instances/tight/tight-k3.json --swap-size 4          | --swap-size must be k, which is 3
            test-instances/tight/tight-k3.json --exponent 3/2         | --exponent must be 2
            test-instances/lower-bounds/k1-coverage.json --outside-theorem | cannot be written with --outside-theorem
            test-instances/tight                                      | it describes one instance
            """)
    void whatIsNotCoveredIsRefused(String arguments, String cause) {
        Cli gap = Cli.run(Stream.concat(Stream.of("gap", "--coq", file), Stream.of(arguments.split(" ")))
                .toArray());

        assertThat(gap.exit()).isEqualTo(2);
        assertThat(gap.err()).contains("--coq", cause);
        assertThat(file).doesNotExist();
    }

    @Test
    void aStatedKThatCoqCannotConfirmIsRefused() {
        Cli gap = gap("""
                {"k": 1, "system": {"type": "set-packing", "sets": {"a": ["r", "s"], "b": ["r", "s"], "c": ["r", "s"]},
                                    "capacities": {"r": 2, "s": 2}},
                 "objective": {"type": "linear", "weights": {"a": 1, "b": 1, "c": 1}}}
                """);

        assertThat(gap.exit()).isEqualTo(2);
        assertThat(gap.err()).contains("k must be at least 2");
    }

    @Test
    void tooManyElementsAreRefused() {
        String empty = IntStream.rangeClosed(0, CoqFile.MOST_ELEMENTS)
                .mapToObj(e -> "\"v" + e + "\": []")
                .collect(Collectors.joining(", "));
        Cli gap = gap("""
                {"system": {"type": "set-packing", "sets": {%s}}, "objective": {"type": "coverage", "covers": {%s}}}
                """.formatted(empty, empty));

        assertThat(gap.exit()).isEqualTo(2);
        assertThat(gap.err()).contains("n is " + (CoqFile.MOST_ELEMENTS + 1));
    }

    @Test
    void noOtherFileOfTheCommandIsOverwritten() throws IOException {
        Files.copy(Path.of(BRIDGE), file);

        assertThat(Cli.run("gap", file, "--coq", file).err()).contains("would overwrite the instance");
        assertThat(Cli.run("gap", BRIDGE, "--coq", file, "--html", file).err()).contains("the file of another flag");
        assertThat(file).hasSameBinaryContentAs(Path.of(BRIDGE));
    }
}
