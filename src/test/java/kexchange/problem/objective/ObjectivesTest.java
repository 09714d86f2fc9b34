package kexchange.problem.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import kexchange.generator.ObjectiveType;
import kexchange.io.json.InstanceJson;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.ItemCover;
import kexchange.problem.Objective;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectivesTest {

    @Provide
    Arbitrary<Case> objectives() {
        return Cases.of(List.of("set-packing"), ObjectiveType.all().keySet(), 6);
    }

    @Property(tries = 300, seed = "1")
    void eachMeetsTheHypotheses(@ForAll("objectives") Case sample) {
        assertThat(Hypotheses.check(sample.instance(), Deadline.NONE))
                .allMatch(check ->
                        check.status() == Verdict.HOLDS && check.detail().startsWith("exhaustive"));
    }

    @Property(tries = 300, seed = "2")
    void localityCoverageAndFileAgreeWithTheOracle(@ForAll("objectives") Case sample) {
        Objective f = sample.instance().objective();
        ElementSet ground = ElementSet.range(sample.instance().n());
        Objective reread = InstanceJson.read(JsonWriter.line(InstanceJson.describe(sample.instance())), warning -> {})
                .objective();
        Optional<ItemCover> coverage = f.asCoverage();
        for (ElementSet set : Fixtures.subsets(ground)) {
            assertThat(reread.value(set)).isEqualTo(f.value(set));
            coverage.ifPresent(items -> assertThat(
                            Numbers.sum(ElementSet.of(items.covers().keysWithRepeats(set)), items.weights()::get)
                                    .add(items.constant()))
                    .isEqualTo(f.value(set)));
            for (int e : ground.minus(set)) {
                ElementSet near = f.isLinear()
                        ? ElementSet.EMPTY
                        : set.intersect(f.locality().neighbours(e));
                assertThat(f.value(near.plus(e)).subtract(f.value(near)))
                        .isEqualTo(f.value(set.plus(e)).subtract(f.value(set)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'set': ['a', 'b'], 'value': 3} | f is not submodular: b adds 1 to {}, but 2 to the larger {a}",
                "{'set': ['a', 'b'], 'value': 0} | f is not monotone: f({a}) = 1, but f({a, b}) = 0",
                "{'set': ['b'], 'value': 1}      | the set {b} is listed twice",
                "\"\"                            | the set {a, b} is missing"
            })
    void aFaultyTableIsRefusedWithAWitness(String lastRow, String message) {
        assertThatThrownBy(() -> Fixtures.instance(
                        "{'system': {'type': 'explicit', 'bases': [['a', 'b']]}, 'objective': {'type': 'table', 'values': ["
                                + "{'set': [], 'value': 0}, {'set': ['a'], 'value': 1}, {'set': ['b'], 'value': 1}, "
                                + lastRow + "]}}"))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("$.objective.values")
                .hasMessageContaining(message);
    }
}
