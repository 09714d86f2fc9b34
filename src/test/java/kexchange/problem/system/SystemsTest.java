package kexchange.problem.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.generator.SystemType;
import kexchange.io.json.InstanceJson;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeProperty;
import kexchange.problem.exchange.NeighbourhoodSearch;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@StatisticsReport(onFailureOnly = true)
class SystemsTest {

    @Provide
    Arbitrary<Case> systems() {
        Arbitrary<Case> plain = Cases.of(SystemType.all().keySet(), List.of("constant"), 7);
        return Arbitraries.oneOf(
                plain,
                Combinators.combine(plain, Arbitraries.integers().between(0, 4)).as(SystemsTest::limited));
    }

    private static Case limited(Case sample, int limit) {
        Instance instance = AtMost.of(sample.instance(), limit);
        return new Case(
                sample.system(),
                sample.objective(),
                instance,
                Fixtures.exact(instance.system().derivedK(Deadline.NONE)));
    }

    @Property(tries = 800, seed = "1")
    void eachIsAKExchangeSystemForItsDerivedK(@ForAll("systems") Case sample) {
        IndependenceSystem system = sample.instance().system();
        List<ElementSet> bases =
                ExchangeProperty.bases(system, sample.instance().n(), Deadline.NONE);
        assertThat(ExchangeProperty.violation(system, bases, sample.parameters().k(), Deadline.NONE))
                .isEmpty();
        assertThat(Hypotheses.check(sample.instance(), Deadline.NONE).get(0).status())
                .isEqualTo(Verdict.HOLDS);
        Statistics.collect(sample.system());
        Statistics.coverage(seen ->
                SystemType.all().keySet().forEach(type -> seen.check(type).count(count -> count >= 20)));
    }

    @Property(tries = 1200, seed = "2")
    void directConstructionsMeetK1ToK3(@ForAll("systems") Case sample, @ForAll long seed) {
        IndependenceSystem system = sample.instance().system();
        int k = sample.parameters().k();
        List<ElementSet> sets = Fixtures.independentSets(sample.instance());
        Dice dice = Dice.seeded(seed);
        for (int pair = 0; pair < 20; pair++) {
            ElementSet a = sets.get(dice.roll(sets.size()));
            ElementSet b = sets.get(dice.roll(sets.size()));
            Map<Integer, ElementSet> y = system.neighbourhoods(a, b)
                    .or(() -> new NeighbourhoodSearch(system, Deadline.NONE).find(a, b, k))
                    .orElseThrow();
            assertThat(ElementSet.of(y.keySet())).isEqualTo(a.minus(b));
            assertThat(y.values()).allMatch(set -> set.size() <= k && b.minus(a).containsAll(set));
            assertThat(b)
                    .allMatch(x ->
                            y.values().stream().filter(set -> set.contains(x)).count() <= k);
            assertThat(Fixtures.subsets(a.minus(b)))
                    .allMatch(c -> system.isIndependent(b.minus(
                                    ElementSet.of(c.stream().flatMap(e -> y.get(e).stream())))
                            .union(c)));
        }
    }

    @Property(tries = 800, seed = "3")
    void localityPackingAndFileAgreeWithTheOracle(@ForAll("systems") Case sample) {
        IndependenceSystem system = sample.instance().system();
        Incidence locality = system.locality();
        IndependenceSystem reread = InstanceJson.read(
                        JsonWriter.tidy(InstanceJson.describe(sample.instance())), warning -> {})
                .system();
        assertThat(reread.derivedK(Deadline.NONE)).isEqualTo(sample.parameters().k());
        for (ElementSet set :
                Fixtures.subsets(ElementSet.range(sample.instance().n()))) {
            boolean independent = system.isIndependent(set);
            assertThat(IntStream.range(0, locality.keyCount())
                            .allMatch(key ->
                                    system.isIndependent(locality.members(key).intersect(set))))
                    .isEqualTo(independent);
            assertThat(reread.isIndependent(set)).isEqualTo(independent);
            system.asPacking()
                    .ifPresent(packing -> assertThat(packing.admits(set)).isEqualTo(independent));
        }
    }

    @Property(tries = 300, seed = "4")
    void theKOfAGraphIsItsLargestClaw(@ForAll long seed) {
        Dice dice = Dice.seeded(seed);
        int n = dice.between(1, 11);
        List<ElementSet> edges = Stream.generate(() -> ElementSet.of(dice.roll(n), dice.roll(n)))
                .limit(dice.roll(n * n))
                .toList();
        ConflictGraph graph = new ConflictGraph(n, edges);
        int claw = IntStream.range(0, n)
                .flatMap(v -> Fixtures.subsets(graph.locality().neighbours(v)).stream()
                        .filter(graph::isIndependent)
                        .mapToInt(ElementSet::size))
                .max()
                .orElse(0);
        assertThat(graph.derivedK(Deadline.NONE)).isEqualTo(Math.max(1, claw));
    }

    @ParameterizedTest
    @CsvSource({
        "ab bc, true",
        "ab bc cd da, true",
        "ab ba, false",
        "ab ba cd dc, false",
        "ab ac, false",
        "ba da, false",
        "aa, false",
        "ab cd, true"
    })
    void arcsAreIndependentAsPathsOrOneFullTour(String arcs, boolean independent) {
        Instance instance = withSystem(
                "{'type': 'atsp', 'arcs': {'ab': ['a', 'b'], 'bc': ['b', 'c'], 'cd': ['c', 'd'], 'da': ['d', 'a'],"
                        + "'ba': ['b', 'a'], 'dc': ['d', 'c'], 'ac': ['a', 'c'], 'aa': ['a', 'a']}}");
        assertThat(instance.system().isIndependent(Fixtures.set(instance, arcs.split(" "))))
                .isEqualTo(independent);
    }

    @ParameterizedTest
    @CsvSource({"partition, disjoint", "laminar, nested or disjoint"})
    void crossingPartsAreRefused(String type, String rule) {
        assertThatThrownBy(() -> withSystem("{'type': 'matroid-intersection', 'matroids': [{'type': '" + type
                        + "', 'parts': [{'members': [1, 2], 'capacity': 1}, {'members': [2, 3], 'capacity': 1}]}]}"))
                .hasMessage("$.system.matroids[0].parts[1]: this part overlaps parts[0]; the parts of a " + type
                        + " matroid must be " + rule);
    }

    @Test
    void groupsThatShareAPointAreRefused() {
        assertThatThrownBy(
                        () -> withSystem(
                                "{'type': 'matroid-parity', 'groups': {'a': ['p'], 'b': ['q', 'p']}, 'matroid': {'type': 'uniform', 'rank': 1}}"))
                .hasMessageStartingWith("$.system.groups.b[1]: the point \"p\" is in two groups");
    }

    private static Instance withSystem(String system) {
        return Fixtures.instance("{'system': " + system + ", 'objective': {'type': 'constant', 'value': 0}}");
    }
}
