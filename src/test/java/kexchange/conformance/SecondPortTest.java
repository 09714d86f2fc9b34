package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.conformance.protocol.JsonEdits;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.TypeChoice;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.secondport.Bug;
import kexchange.secondport.LazyGreedy;
import kexchange.secondport.SecondPort;
import kexchange.support.Deadline;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.Node;
import kexchange.verdict.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The kit on the types other than set packing. {@link PortCampaign} has all the planted bugs, in all pairs. */
@Tag("slow")
class SecondPortTest {
    private static final List<String> ONLY_BUDGETS = List.of("coverage", "facility-location", "constant");

    static Stream<Arguments> witnesses() {
        Comparator<Map.Entry<?, ?>> best = Comparator.comparing(offer ->
                Node.root("$", offer.getValue(), warning -> {}).number().negate());
        return Stream.of(
                Arguments.of(
                        "five-matroids",
                        "matroid-intersection",
                        "linear",
                        misreading((path, part) -> path.equals(List.of("system", "matroids"))
                                ? ((List<?>) part).stream().limit(4).toList()
                                : part)),
                Arguments.of(
                        "many-offers",
                        "partition",
                        "facility-location",
                        misreading((path, part) -> path.size() == 3
                                        && path.get(1).equals("clients")
                                ? ((Map<?, ?>) part)
                                        .entrySet().stream()
                                                .sorted(best)
                                                .limit(16)
                                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))
                                : part)),
                Arguments.of("freed-budget", "graph", "sum", new SecondPort(Bug.WAKES_BY_SYSTEM_ONLY)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("witnesses")
    void aPortThatAWitnessRefutesIsRefutedByACampaign(
            String file, String system, String objective, UnaryOperator<String> wrong) throws IOException {
        String json = Files.readString(Path.of("src/test/resources/conform", file + ".json"));
        List<NamedCase> witness = List.of(new NamedCase(file, TestCase.written(json, Rounding.DEFAULT, Deadline.NONE)));
        Plan plan = Plan.DEFAULT.with(new TypeChoice(
                List.of(system), List.of(objective), objective.equals("sum") ? ONLY_BUDGETS : List.of()));

        assertThat(Stream.of(new SecondPort(Bug.NONE), wrong)
                        .map(port -> new Campaign(new PortCandidate(() -> port), plan, Deadline.NONE, progress -> {})
                                .replay(witness)
                                .verdict()))
                .containsExactly(Verdict.HOLDS, Verdict.REFUTED);
        Failure failure = PortCandidate.campaign(() -> wrong, plan).failure().orElseThrow();
        assertThat(failure.testCase().n()).as("%s", failure).isLessThanOrEqualTo(20);
        assertThat(failure.suggested()).isEmpty();
    }

    @Test
    void everyBugOfTheLazyGreedyIsCaught() {
        Plan plan = Plan.DEFAULT
                .withLevel(Level.GREEDY)
                .with(new TypeChoice(List.of("set-packing", "uniform"), List.of("sum"), List.of("constant")));
        Panel<Bug> panel = Panel.of(Bug.Subject.GREEDY, plan, LazyGreedy::new);

        Summary right = panel.run();

        assertThat(right.conclusion()).as("%s", right).startsWith("holds up to 1300 elements");
        assertThat(panel.missed()).isEmpty();
    }

    /** The right port, on the instance as an edit leaves it. */
    private static UnaryOperator<String> misreading(BiFunction<List<Object>, Object, Object> edit) {
        return line -> {
            Map<String, Object> request = JsonReader.read(line, warning -> {}).tree();
            request.compute("instance", (key, instance) -> JsonEdits.rewritten(instance, edit));
            return new SecondPort(Bug.NONE).apply(JsonWriter.line(request));
        };
    }
}
