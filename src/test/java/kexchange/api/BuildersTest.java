package kexchange.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each builder against the text of the file that means the same. */
class BuildersTest {
    private static final List<Integer> FOUR = List.of(0, 1, 2, 3);
    private static final String LINEAR = "{'type': 'linear', 'weights': {'0': 0.1, '1': 1.1, '2': 2.1, '3': 3.1}}";
    private static final String PAIRS =
            "{'type': 'matroid-intersection', 'matroids': [{'type': 'uniform', 'rank': 2}]}";

    static Stream<Arguments> systems() {
        return Stream.of(
                system(
                        IndependenceSystem.setPacking(e -> List.of(e, e + 1)),
                        "'set-packing', 'sets': {'0': [0, 1], '1': [1, 2], '2': [2, 3], '3': [3, 4]}"),
                system(
                        IndependenceSystem.setPacking(e -> List.of(e / 3), resource -> 2 - 2 * resource),
                        "'set-packing', 'sets': {'0': [0], '1': [0], '2': [0], '3': [1]}, 'capacities': {'0': 2, '1': 0}"),
                system(
                        IndependenceSystem.graph(e -> e == 3 ? List.of(0, 1) : List.of()),
                        "'graph', 'edges': [[3, 0], [3, 1]]"),
                system(
                        IndependenceSystem.matroidIntersection(
                                List.of(Matroid.uniform(2), Matroid.partition(e -> e % 2, part -> part + 1))),
                        "'matroid-intersection', 'matroids': [{'type': 'uniform', 'rank': 2}, {'type': 'partition',"
                                + " 'parts': [{'members': [0, 2], 'capacity': 1}, {'members': [1, 3], 'capacity': 2}]}]"),
                system(
                        IndependenceSystem.matroidIntersection(
                                List.of(Matroid.laminar(e -> e < 2 ? List.of(1, 2) : List.of(2), part -> part))),
                        "'matroid-intersection', 'matroids': [{'type': 'laminar',"
                                + " 'parts': [{'members': [0, 1], 'capacity': 1}, {'members': [0, 1, 2, 3], 'capacity': 2}]}]"),
                system(
                        IndependenceSystem.matroidParity(
                                e -> List.of(e, e + 4), Matroid.transversal((Integer point) -> List.of(point % 6))),
                        "'matroid-parity', 'groups': {'0': [0, 4], '1': [1, 5], '2': [2, 6], '3': [3, 7]}, 'matroid':"
                                + " {'type': 'transversal', 'slots': {'0': [0], '1': [1], '2': [2], '3': [3], '4': [4],"
                                + " '5': [5], '6': [0], '7': [1]}}"),
                system(
                        IndependenceSystem.atsp(e -> e % 3, e -> e == 3 ? 2 : (e + 1) % 3),
                        "'atsp', 'arcs': {'0': [0, 1], '1': [1, 2], '2': [2, 0], '3': [0, 2]}"),
                system(
                        IndependenceSystem.explicit(List.of(Set.of(0, 1), Set.of(2, 3))),
                        "'explicit', 'bases': [[0, 1], [2, 3]]"));
    }

    static Stream<Arguments> objectives() {
        return Stream.of(
                objective(
                        Objective.linear(e -> BigFraction.of(e, 3)),
                        "'linear', 'weights': {'0': 0, '1': '1/3', '2': '2/3', '3': 1}"),
                objective(
                        Objective.coverage(e -> List.of(e / 2)),
                        "'coverage', 'covers': {'0': [0], '1': [0], '2': [1], '3': [1]}"),
                objective(
                        Objective.coverage(e -> List.of(e / 2), item -> item + 2),
                        "'coverage', 'covers': {'0': [0], '1': [0], '2': [1], '3': [1]}, 'weights': {'0': 2, '1': 3}"),
                objective(
                        Objective.facilityLocation(e -> Map.of(e % 2, e + 1)),
                        "'facility-location', 'clients': {'x': {'0': 1, '2': 3}, 'y': {'1': 2, '3': 4}}"),
                objective(
                        Objective.sum(List.of(Objective.budgetAdditive(e -> e, 3.5), Objective.constant(7))),
                        "'sum', 'terms': [{'type': 'budget-additive', 'budget': 3.5, 'weights': {'1': 1, '2': 2, '3': 3}},"
                                + " {'type': 'constant', 'value': 7}]"),
                objective(
                        Objective.table(set -> Math.min(2, set.size())),
                        "'budget-additive', 'budget': 2, 'weights': {'0': 1, '1': 1, '2': 1, '3': 1}"),
                objective(
                        Objective.concave(Objective.Shape.LOG1P, e -> Map.of(e % 2, e)),
                        "'concave', 'function': 'log1p', 'features': {'0': {}, '1': {'y': 1}, '2': {'x': 2}, '3': {'y': 3}}"),
                objective(
                        Objective.probabilisticCoverage(e -> Map.of("x", e / 4.0), item -> 3),
                        "'probabilistic-coverage', 'covers': {'0': {}, '1': {'x': 0.25}, '2': {'x': 0.5}, '3': {'x': 0.75}}, 'weights': {'x': 3}"),
                objective(
                        Objective.logDet((e, other) -> e.equals(other) ? 4 : -1),
                        "'log-det', 'kernel': [[4, -1, -1, -1], [-1, 4, -1, -1], [-1, -1, 4, -1], [-1, -1, -1, 4]]"));
    }

    private static Arguments system(IndependenceSystem<Integer> built, String json) {
        return Arguments.of(Problem.of(FOUR, built, Objective.linear(e -> e + 0.1)), "{'type': " + json + "}", LINEAR);
    }

    private static Arguments objective(Objective<Integer> built, String json) {
        return Arguments.of(Problem.of(FOUR, IndependenceSystem.atMost(2), built), PAIRS, "{'type': " + json + "}");
    }

    @ParameterizedTest
    @MethodSource({"systems", "objectives"})
    void aBuilderMeansWhatItsFileMeans(Problem<Integer> built, String system, String objective) {
        Problem<String> parsed =
                Problem.parse(("{'elements': [0, 1, 2, 3], 'system': " + system + ", 'objective': " + objective + "}")
                        .replace('\'', '"'));

        for (ElementSet subset : Fixtures.subsets(ElementSet.range(4))) {
            Set<Integer> set = subset.stream().boxed().collect(Collectors.toSet());
            Set<String> names = set.stream().map(String::valueOf).collect(Collectors.toSet());
            assertThat(built.isIndependent(set)).isEqualTo(parsed.isIndependent(names));
            assertThat(built.value(set)).isEqualTo(parsed.value(names));
        }
        assertThat(built.k()).isEqualTo(parsed.k());
        built.verify().requireHolds();
    }

    @Test
    void objectsThatPrintAlikeStayApart() {
        List<Object> elements = List.of(1, "1", 1L, "1#2", "\ud800");
        Problem<Object> problem =
                Problem.of(elements, IndependenceSystem.setPacking(List::of), Objective.coverage(List::of));

        assertThat(problem.solve().elements()).containsExactlyElementsOf(elements);
        assertThat(problem.solve().value()).isEqualTo(BigFraction.of(5));
    }

    @Test
    void eitherPartMayBeAnOracleAndTheStepsStayTheSame() {
        List<Integer> elements = IntStream.range(0, 60).boxed().toList();
        IndependenceSystem<Integer> system = IndependenceSystem.setPacking(e -> List.of(e % 7, 7 + e % 11));
        Objective<Integer> objective = Objective.coverage(e -> List.of(e % 13, e * e % 29), item -> item);
        Problem<Integer> built = Problem.of(elements, system, objective);

        assertThat(built.solve().steps())
                .hasSizeGreaterThan(3)
                .isEqualTo(Problem.of(elements, system, Objective.oracle(built::value))
                        .solve()
                        .steps())
                .isEqualTo(Problem.of(elements, IndependenceSystem.oracle(2, built::isIndependent), objective)
                        .solve()
                        .steps());
    }

    @Test
    void aLimitRaisesKOnlyBesideAnotherConstraint() {
        Problem<Integer> free = Problem.of(FOUR, IndependenceSystem.atMost(3), Objective.linear(e -> e))
                .atMost(2);
        Problem<Integer> own = Problem.ofDoubles(FOUR, 1, set -> !set.containsAll(Set.of(2, 3)), Set::size)
                .atMost(2);

        assertThat(free.k()).isEqualTo(1);
        assertThat(free.optimum().elements()).containsExactly(2, 3);
        assertThat(own.k()).isEqualTo(2);
        assertThat(own.optimum().value()).isEqualTo(BigFraction.of(2));
        own.verify().requireHolds();
    }

    @Test
    void aCertifiedBoundGivesAVerdictWithoutTheOptimum() {
        Random random = new Random(1);
        Problem<Integer> large = Problem.of(
                IntStream.range(0, 1000).boxed().toList(),
                IndependenceSystem.setPacking(
                        e -> random.ints(3, 0, 700).boxed().toList()),
                Objective.linear(e -> random.nextDouble()));
        Verification<Integer> verification = large.withOptimumBound().verify();

        verification.requireHolds();
        assertThat(verification.ratio()).isEmpty();
        assertThat(verification.ratioAtMost().orElseThrow())
                .isStrictlyBetween(BigFraction.ONE, verification.bound())
                .isEqualTo(verification
                        .optimum()
                        .orElseThrow()
                        .upperBound()
                        .divide(large.solve().value()));
    }

    @Test
    void aStatedKIsConfirmed() {
        Problem<Integer> star = Problem.of(
                FOUR, IndependenceSystem.graph(e -> e == 0 ? List.of() : List.of(0)), Objective.linear(e -> 1));

        assertThat(star.withK(4).k()).isEqualTo(4);
        assertThatThrownBy(() -> star.withK(2)).hasMessageContaining("k = 2 is too low");
    }

    @Test
    void optionsAreReadByNameAndMessagesSpellThemForJava() {
        String csv = "name,resources,weight\na,x,3\nb,y,2\nc,z,1\n";

        assertThat(Problem.parse(csv, Map.of("format", "csv", "at-most", 2))
                        .optimum()
                        .elements())
                .containsExactly("a", "b");
        assertThatThrownBy(() -> Problem.parse(csv, Map.of("atmost", 2))).hasMessageContaining("at-most");
        assertThatThrownBy(() -> Problem.parse(csv, Map.of("max-cycle", 0)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("the option \"max-cycle\": ");
    }

    @Test
    void badDataIsRefusedWithItsPlace() {
        IndependenceSystem<Integer> any = IndependenceSystem.atMost(2);

        assertThatThrownBy(() -> Problem.of(FOUR, any, Objective.linear(e -> 2 - e)))
                .hasMessageContainingAll("the weight of 3: ", "negative");
        assertThatThrownBy(() -> Problem.of(FOUR, any, Objective.linear(e -> 0.0 / e)))
                .hasMessageContainingAll("the weight of 0: ", "NaN");
        assertThatThrownBy(() -> Problem.of(FOUR, any, Objective.linear(Map.of(0, 1)::get)))
                .hasMessage("a function returned null for 1");
        assertThatThrownBy(() -> Problem.of(FOUR, IndependenceSystem.graph(e -> List.of(9)), Objective.constant(1)))
                .hasMessage("9 is not an element of this problem");
        assertThatThrownBy(() -> Objective.sum(List.of(Objective.oracleOfDoubles(Set::size))))
                .hasMessageContaining("term of a sum");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake(IndependenceSystem.atsp(e -> e, e -> e == 2 ? null : e + 1), "a function returned null for 2"),
                mistake(
                        IndependenceSystem.setPacking(e -> List.of("r"), r -> -1),
                        "the capacity of r: it must be 0 or more"),
                mistake(
                        IndependenceSystem.matroidIntersection(List.of(Matroid.uniform(-1))),
                        "the capacity of a uniform"),
                mistake(
                        IndependenceSystem.matroidIntersection(List.of(
                                Matroid.laminar(e -> List.of("p" + e, "p" + (e + 1)), part -> 1))),
                        "the part p3: this part overlaps the part p2"),
                mistake(
                        IndependenceSystem.matroidParity(e -> List.of("p"), Matroid.uniform(1)),
                        "groups: the point \"p\" is in two"),
                mistake(
                        IndependenceSystem.matroidParity(e -> Arrays.asList(e, null), Matroid.uniform(1)),
                        "an element or a point is null"),
                mistake(
                        Objective.coverage(e -> List.of("x"), item -> null),
                        "the weight of the item x: \"null\" is not a number"),
                mistake(
                        Objective.facilityLocation(e -> Map.of("town", 1 - e)),
                        "the offer of 2 for town: \"-1\" is negative"),
                mistake(
                        Objective.probabilisticCoverage(e -> Map.of("x", e)),
                        "the chance to cover x: a probability is at most 1"),
                mistake(Objective.table(set -> set.size() * set.size()), "values: "),
                mistake(Objective.logDet((e, other) -> e), "kernel[1][0]: the kernel is not symmetric"),
                mistake(Objective.logDet((e, other) -> -1), "kernel: the kernel is not positive semidefinite"));
    }

    private static Arguments mistake(IndependenceSystem<Integer> system, String message) {
        return Arguments.of(system, Objective.constant(1), message);
    }

    private static Arguments mistake(Objective<Integer> objective, String message) {
        return Arguments.of(IndependenceSystem.atMost(2), objective, message);
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamedInTheCallersOwnTerms(
            IndependenceSystem<Integer> system, Objective<Integer> objective, String message) {
        assertThatThrownBy(() -> Problem.of(FOUR, system, objective))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(message);
    }
}
