package kexchange.problem.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.generator.SystemType;
import kexchange.io.json.InstanceJson;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeNumber;
import kexchange.problem.objective.Linear;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** {@link SystemsTest} checks Definition 1.1 and the file's round trip for limited systems too. */
class AtMostTest {
    private static final String PATH = "'system': {'type': 'graph', 'edges': [[1, 2], [2, 3], [3, 4], [4, 5]]},"
            + "'objective': {'type': 'linear', 'weights': {'1': 5, '2': 1, '3': 4, '4': 1, '5': 3}}";

    @Provide
    Arbitrary<Case> cases() {
        return Cases.of(SystemType.all().keySet(), List.of("linear", "coverage"), 7);
    }

    @Property(tries = 60, seed = "1")
    void everyCommandKeepsToTheLimit(@ForAll("cases") Case sample, @ForAll long seed) {
        Instance instance = sample.instance();
        int limit = Dice.seeded(seed).roll(4);
        BigFraction best = Fixtures.independentSets(instance).stream()
                .filter(set -> set.size() <= limit)
                .map(instance.objective()::value)
                .reduce(Numbers::max)
                .orElseThrow();
        String file = JsonWriter.line(InstanceJson.describe(instance));

        assertThat(run(file, "optimum", "--at-most", limit).json().get("value").asString())
                .isEqualTo(Numbers.text(best));
        assertThat(run(file, "solve", "--at-most", limit).json())
                .isEqualTo(run(file, "solve", "--at-most", limit, "--engine", "literal")
                        .json());
        assertThat(run(file, "verify", "--at-most", limit).exit()).isZero();
    }

    @Test
    void kRisesByOneOrIsOne() {
        assertThat(k("{" + PATH + "}")).isEqualTo(2);
        assertThat(k("{'atMost': 2, " + PATH + "}")).isEqualTo(3);
        assertThat(k("{'k': 4, " + PATH + "}", "--at-most", 2)).isEqualTo(5);
        assertThat(k("{'k': 4, 'atMost': 3, " + PATH + "}", "--at-most", 2)).isEqualTo(4);
        assertThat(k("{'objective': {'type': 'linear', 'weights': {'a': 1, 'b': 2}}}", "--at-most", 1))
                .isEqualTo(1);
    }

    @Test
    void aStatedKIsConfirmedForAGraphTooLargeToList() {
        List<ElementSet> path =
                IntStream.range(0, 99).mapToObj(v -> ElementSet.of(v, v + 1)).toList();
        Instance instance = new Instance(
                Names.numbered("v", 100),
                new ConflictGraph(100, path),
                new Linear(Collections.nCopies(100, BigFraction.ONE)));
        assertThat(ExchangeNumber.of(AtMost.of(instance.withStatedK(2), 30), Deadline.NONE))
                .isEqualTo(3);
        assertThat(run("{'k': 1, 'atMost': 2, " + PATH + "}", "solve").err()).contains("k = 1 is too low");
    }

    @Test
    void theLowerOfTwoLimitsCountsAndSurvivesTheComplement() {
        Cli looser = run("{'atMost': 1, " + PATH + "}", "optimum", "--at-most", 2, "--complement");
        assertThat(looser.json().get("value").asString()).isEqualTo("5");
        assertThat(looser.err()).contains("--at-most has no effect");
    }

    @Test
    void withNoSystemTheObjectiveNamesTheElements() {
        Instance instance = Fixtures.instance("{'atMost': 1, 'objective': {'type': 'sum', 'terms': ["
                + "{'type': 'budget-additive', 'budget': 1, 'weights': {'b': 1}},"
                + "{'type': 'facility-location', 'clients': {'x': {'a': 1, 'b': 2}}},"
                + "{'type': 'coverage', 'covers': {'a': [], 'b': [], 'c': ['i']}, 'weights': {'i': 9}}]}}");
        assertThat(instance.elements().all()).containsExactly("b", "a", "c");
        assertThat(InstanceJson.describe(instance)).containsEntry("atMost", 1).doesNotContainKey("system");
        assertThatThrownBy(() -> Fixtures.instance("{'objective': {'type': 'linear', 'weights': {'a': 1}}}"))
                .hasMessageContaining("atMost");
    }

    private static int k(String file, Object... flags) {
        return run(file, "solve", flags).json().get("k").asInt();
    }

    private static Cli run(String file, String command, Object... flags) {
        return Cli.withInput(
                file.replace('\'', '"').getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of(command, "-", "--json"), Stream.of(flags))
                        .toArray());
    }
}
