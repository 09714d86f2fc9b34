package kexchange.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kexchange.model.Numbers;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** proofs-notes/checker/check.py, on certificates that are written by hand and by the commands. */
@Tag("slow")
class CertificateCheckerTest {
    private static final JsonMapper JSON = new JsonMapper();
    private static final String TRIANGLE = """
            {"system": {"type": "set-packing", "sets": {"ab": ["a", "b"], "bc": ["b", "c"], "ca": ["c", "a"]}}, // a comment
             "objective": {"type": "linear", "weights": {"ab": 2, "bc": 2, "ca": 2,}}}""";
    private static final String TRIANGLE_PROOF = """
            {"format": "kexchange-certificate/1", "solution": ["ab"], "value": "2", "upperBound": "2",
             "tree": [{"node": "split", "element": "ab"}, {"node": "value"},
                      {"node": "prices", "prices": {"resources": {"c": "2"}}, "slopes": [{}]}]}""";

    /** The roots of 4 and 9 would give 5, but only one element may be chosen. */
    private static final String ROOTS = """
            {"atMost": 1, "objective": {"type": "concave", "function": "sqrt", "features": {"p": {"x": 4}, "q": {"y": 9}}}}""";

    private static final String ROOTS_PROOF = """
            {"format": "kexchange-certificate/1", "solution": ["q"], "value": "3", "upperBound": "3.25",
             "tree": [{"node": "prices", "prices": {"atMost": "2"}, "slopes": [{"x": "1", "y": "1"}]}]}""";

    @TempDir
    private Path folder;

    private Cli check(Object instance, Object certificate) throws IOException, InterruptedException {
        Path instanceFile = Files.writeString(folder.resolve("instance.json"), instance.toString());
        Path certificateFile = Files.writeString(folder.resolve("changed.json"), certificate.toString());
        Process python = new ProcessBuilder(
                        "python3",
                        "-S",
                        "proofs-notes/checker/check.py",
                        instanceFile.toString(),
                        certificateFile.toString())
                .redirectErrorStream(true)
                .start();
        String out = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(out).doesNotContain("Traceback");
        return new Cli(python.waitFor(), out, "");
    }

    @Test
    void itPrintsExactlyWhatWasProved() throws Exception {
        assertThat(check(TRIANGLE, TRIANGLE_PROOF)).isEqualTo(new Cli(0, """
                proved: the solution is an independent set, and is worth 2
                proved: no independent set is worth more than 2
                proved: the solution is optimal
                """, ""));
        assertThat(check(ROOTS, ROOTS_PROOF)).isEqualTo(new Cli(0, """
                proved: the solution is an independent set with at most 1 elements, and is worth at least 3
                proved: no independent set with at most 1 elements is worth more than 3.25
                proved: the optimum is at most 1.083334 times the solution's value
                """, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "c": "2"              | "c": "1"                                 | 1
            "c": "2"              | "c": "4"                                 | 1
            "c": "2"              | "c": "2", "a": "-1"                      | 2
            "c": "2"              | "c": "9", "c": "2"                       | 2
            "c": "2"              | "c": "2", "d": "0"                       | 2
            "c": "2"              | "c": NaN                                 | 2
            "c": "2"              | "c": "1/0"                               | 2
            "resources"           | "atMost": "2", "resources"               | 2
            [{}]                  | []                                       | 2
            [{}]                  | [{"null": "1"}]                          | 2
            {"node": "value"},    | ~~                                       | 1
            {"node": "value"}     | {"node": "dependent"}                    | 1
            {"node": "value"}     | {"node": "leaf"}                         | 2
            [{}]}                 | [{}]}, {"node": "value"}                 | 1
            "element": "ab"}      | "element": "ab"}, {"node": "split", "element": "bc"} | 1
            "split", "element": "ab"}, {"node": "value"} | "fix", "prices": {}, "slopes": [{}], "in": [], "out": ["ab"]} | 1
            "value": "2"          | "value": "1"                             | 1
            "upperBound": "2"     | "upperBound": "1.999"                    | 1
            ["ab"]                | ["ab", "ab"]                             | 2
            ["ab"]                | ["ad"]                                   | 2
            ["ab"], "value": "2"  | ["ab", "bc"], "value": "4"               | 1
            "tree"                | "best": ["ab", "bc"], "tree"             | 1
            "tree"                | "exclude": ["ab"], "tree"                | 1
            "tree"                | "include": ["bc"], "tree"                | 1
            "tree"                | "proved": true, "tree"                   | 2
            certificate/1         | certificate/2                            | 2
            "ca": 2               | "ca": 2.001                              | 1
            "ca": 2,              | ~~                                       | 2
            "ca": 2               | "ca": 2, "ad": 9                         | 2
            "ca": ["c", "a"]      | "ca": ["a"]                              | 1
            "sets"                | "capacities": {"c": 2}, "sets"           | 1
            "linear"              | "log-det"                                | 3
            "set-packing"         | "atsp"                                   | 3
            "x": "1"              | "x": "0"                                 | 1
            "x": "1",             | ~~                                       | 1
            "x": "1"              | "x": "0.99"                              | 1
            "value": "3"          | "value": "3.0000000000000000000000001"   | 1
            "y": 9                | "y": 9.00000000000000000000001           | 1
            "sqrt"                | "log1p"                                  | 3
            """)
    void aChangeToEitherFileIsRefused(String old, String changed, int exit) throws Exception {
        boolean triangle = (TRIANGLE + TRIANGLE_PROOF).contains(old);
        String instance = triangle ? TRIANGLE : ROOTS;
        String proof = triangle ? TRIANGLE_PROOF : ROOTS_PROOF;

        Cli check = check(instance.replace(old, changed), proof.replace(old, changed));

        assertThat(check.exit()).as(check.out()).isEqualTo(exit);
        assertThat(check.out()).doesNotStartWith("proved");
    }

    @Test
    void aSolversWordStaysUndecided() throws Exception {
        Cli check = check(ROOTS, ROOTS_PROOF.replace("\"tree\"", "\"solverBound\": \"3\", \"tree\""));

        assertThat(check.exit()).isEqualTo(3);
        assertThat(check.out()).contains("more than 3.25", "undecided: the bound 3 rests on a solver's word");
    }

    static Stream<Arguments> coveredPairs() {
        return CoveredInstances.SYSTEMS.stream()
                .flatMap(system ->
                        CoveredInstances.OBJECTIVES.stream().map(objective -> Arguments.of(system, objective)));
    }

    @ParameterizedTest
    @MethodSource("coveredPairs")
    void aWrittenCertificateIsProvedUntilItIsChanged(String system, String objective) throws Exception {
        String instance = JSON.writeValueAsString(CoveredInstances.draw(system, objective, 14, 1));
        ObjectNode tree = written(instance, "verify");
        Cli proved = check(instance, tree);
        assertThat(proved.exit()).as(proved.out()).isZero();
        BigFraction optimum = Fixtures.enumeratedOptimum(Fixtures.instance(instance));
        assertThat(Fixtures.number(tree.get("upperBound").asString()).doubleValue())
                .isCloseTo(optimum.doubleValue(), Offset.offset(1e-6));

        assertRefused(
                JSON.writeValueAsString(CoveredInstances.draw(system, objective, 14, 1_000_000)),
                tree,
                unchanged -> {});
        assertRefused(
                instance,
                tree,
                claim -> claim.put("upperBound", Numbers.text(optimum.subtract(BigFraction.of(1, 1_000_000)))));
        assertRefused(
                instance, tree, claim -> claim.put("value", Numbers.text(optimum.add(BigFraction.of(1, 1_000_000)))));
        assertRefused(
                instance,
                tree,
                leaf -> ((ArrayNode) leaf.get("tree")).remove(leaf.get("tree").size() - 1));

        ObjectNode bound = written(instance, "verify", "--optimum", "bound");
        assertThat(check(instance, bound).exit()).isZero();
        assertRefused(
                instance,
                bound,
                prices -> assertThat(change(prices.at("/tree/0/prices"), "1e9")).isTrue());
        // The intercept of a root grows as its slope falls.
        String slope = objective.equals("sqrt") ? "1e-9" : "1e9";
        if (change(bound.deepCopy().at("/tree/0/slopes"), slope)) {
            assertRefused(instance, bound, slopes -> change(slopes.at("/tree/0/slopes"), slope));
        }
    }

    @Test
    void aGradeOfTenThousandElementsIsProvedUnderItsRestrictions() throws Exception {
        String instance = JSON.writeValueAsString(CoveredInstances.draw("packing", "coverage", 10_000, 1));
        Path answer = Files.writeString(folder.resolve("answer.json"), "[\"e1\"]");

        Cli check = check(
                instance,
                written(instance, "grade", answer.toString(), "--include", "e1", "--exclude", "e2", "--at-most", "50"));

        assertThat(check.exit()).as(check.out()).isZero();
        assertThat(check.out())
                .contains("no independent set with at most 50 elements and all of [\"e1\"] and none of [\"e2\"]");
    }

    private ObjectNode written(String instance, String command, String... more) throws IOException {
        Path file = folder.resolve("certificate.json");
        Files.deleteIfExists(file);
        Path instanceFile = Files.writeString(folder.resolve("instance.json"), instance);
        Cli run = Cli.run(Stream.concat(Stream.of(command, "--certificate", file, instanceFile), Stream.of(more))
                .toArray());
        assertThat(file).as(run.err()).exists();
        return (ObjectNode) JSON.readTree(Files.readString(file));
    }

    private void assertRefused(String instance, ObjectNode certificate, Consumer<ObjectNode> change) throws Exception {
        ObjectNode changed = certificate.deepCopy();
        change.accept(changed);
        Cli check = check(instance, changed);
        assertThat(check.exit()).as(check.out()).isEqualTo(1);
    }

    /** Replaces the first number below a node, and says whether there was one. */
    private static boolean change(JsonNode node, String number) {
        if (node instanceof ArrayNode list
                && !list.isEmpty()
                && list.get(list.size() - 1).isString()) {
            list.set(list.size() - 1, number);
            return true;
        }
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            if (member.getValue().isString()) {
                ((ObjectNode) node).put(member.getKey(), number);
                return true;
            }
        }
        return node.values().stream().anyMatch(child -> change(child, number));
    }
}
