package kexchange.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.conformance.constructions.LargeCaseKind;
import kexchange.conformance.mutant.MutantAlgorithm;
import kexchange.conformance.protocol.JsonEdits;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListGrowthTest {
    private final Dice dice = Dice.seeded(1);

    private CaseSampler sampler(Types pair) {
        return new CaseSampler(Plan.DEFAULT, pair, dice, Deadline.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "set-packing, coverage, sets", "set-packing, coverage, covers", "graph, facility-location, edges",
        "graph, facility-location, clients", "matroid-intersection, sum, matroids", "matroid-intersection, sum, terms",
        "laminar, concave, parts", "laminar, concave, features", "transversal, linear, slots",
        "matroid-parity, linear, groups", "explicit, table, bases"
    })
    void everyListOfATypeIsFoundAndGrowsInEachWay(String system, String objective, String list) {
        Types pair = new Types(system, objective);
        assertThat(ListGrowth.lists(sampler(pair))).contains(list);

        for (ListGrowth.Copies copies :
                List.of(ListGrowth.Copies.EQUAL, ListGrowth.Copies.NEAR, ListGrowth.Copies.DISTINCT)) {
            TestCase grown = new ListGrowth(copies, dice.oneIn(2), sampler(pair))
                    .grow(list, 30)
                    .orElseThrow();

            assertThat(pair.admits(grown.instance())).isTrue();
            assertThat(JsonEdits.places(grown.json()))
                    .anyMatch(place -> place.path().contains(list) && size(place.value()) > 30);
        }
    }

    @Test
    void theLastOfManyMatroidsDecidesTheRun() {
        TestCase grown = new ListGrowth(
                        ListGrowth.Copies.NEAR, true, sampler(new Types("matroid-intersection", "linear")))
                .grow("matroids", 20)
                .orElseThrow();
        Object fewer = JsonEdits.replaced(grown.json(), List.of("system", "matroids", grown.k() - 1), Optional.empty());

        assertThat(new MutantAlgorithm(TestCase.of(fewer, grown.rounding(), Deadline.NONE))
                        .run()
                        .solution())
                .isNotEqualTo(new MutantAlgorithm(grown).run().solution());
    }

    @Test
    void sumsNestWithinWhatCommonParsersRead() {
        TestCase grown = new ListGrowth(ListGrowth.Copies.NESTED, true, sampler(new Types("graph", "sum")))
                .grow("terms", 1000)
                .orElseThrow();

        assertThat(JsonEdits.places(grown.json()).stream()
                        .mapToInt(place -> place.path().size())
                        .max()
                        .orElseThrow())
                .isBetween(40, 60);
    }

    @Test
    void typesThatACandidateLacksAreKeptOutOfSumsAndIntersections() {
        Types pair = new Types("matroid-intersection", "sum", List.of("transversal", "laminar", "linear", "coverage"));

        for (int draw = 0; draw < 30; draw++) {
            assertThat(List.of(sampler(pair).lively(), LargeCaseKind.CHAINS.make(20, 2, pair, dice)))
                    .allSatisfy(made -> assertThat(made.orElseThrow().request()).doesNotContain(pair.without()));
        }
    }

    private static int size(Object value) {
        return value instanceof Map<?, ?> map ? map.size() : value instanceof List<?> list ? list.size() : 0;
    }
}
