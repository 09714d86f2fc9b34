package kexchange.research.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kexchange.io.json.InstanceJson;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.problem.Claim;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.support.Deadline;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedInstancesTest {
    static Stream<Arguments> localOptima() {
        return Stream.of(
                Arguments.of(NamedInstances.tight(1, 0), 1, "1"),
                Arguments.of(NamedInstances.tight(1, 1), 1, "2"),
                Arguments.of(NamedInstances.tight(2, 0), 2, "3/2"),
                Arguments.of(NamedInstances.tight(2, 10), 2, "2.49235"),
                Arguments.of(NamedInstances.tight(2, 20), 2, "2.49805"),
                Arguments.of(NamedInstances.tight(3, 0), 3, "1.9142"),
                Arguments.of(NamedInstances.tight(3, 2), 3, "2.7246"),
                Arguments.of(NamedInstances.tight(3, 4), 3, "2.8692"),
                Arguments.of(NamedInstances.tight(3, 10), 3, "2.907"),
                Arguments.of(NamedInstances.bridge(5).withShadows(0), 5, "5/2"),
                Arguments.of(NamedInstances.nineFifths().withShadows(0), 3, "9/5"),
                Arguments.of(NamedInstances.nineFifths().withShadows(3), 3, "2.58742"),
                Arguments.of(NamedInstances.fourSpokes().withShadows(0), 4, "17071/7500"),
                Arguments.of(NamedInstances.projectivePlane(2).withShadows(0), 2, "1.2247"),
                Arguments.of(NamedInstances.projectivePlane(3).withShadows(0), 3, "1.73205"),
                Arguments.of(NamedInstances.projectivePlane(4).withShadows(0), 4, "2.236"),
                Arguments.of(NamedInstances.berman(2), 2, "3/2"));
    }

    @ParameterizedTest(name = "[{index}] k = {1}, ratio {2}")
    @MethodSource("localOptima")
    void aFamilyClaimsATrueLocalOptimumWithItsExactRatio(Instance instance, int k, String ratio) {
        Claim claim = instance.claim().orElseThrow();
        Objective f = instance.objective();

        assertThat(instance.system().derivedK(Deadline.NONE)).isEqualTo(k);
        assertThat(Claims.localOptimality(instance, Fixtures.exact(k), Deadline.NONE)
                        .status())
                .isEqualTo(Verdict.HOLDS);
        assertThat(claim.ratio()).contains(Fixtures.number(ratio));
        assertThat(f.value(Claims.optimum(instance, Deadline.NONE)).divide(f.value(claim.solution())))
                .isEqualTo(Fixtures.number(ratio));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 10", "3, 4"})
    void theCanonicalRunEndsInTheClaimOfATightInstance(int k, int slices) {
        Instance instance = NamedInstances.tight(k, slices);

        for (Parameters parameters : List.of(Fixtures.exact(k), Fixtures.rounded(k, "1/10"))) {
            assertThat(Fixtures.literalRun(instance, parameters).solution())
                    .isEqualTo(instance.claim().orElseThrow().solution());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void bermansExampleIsBrokenByThreeSetsForTwo(int k) {
        Instance instance = NamedInstances.berman(k);
        ElementSet added = Fixtures.set(instance, "o1", "o2", "o" + (k + 1));
        Claim claim = instance.claim().orElseThrow();

        assertThat(claim.ratio()).contains(BigFraction.of(k + 1, 2));
        assertThat(instance.description()).contains("o" + (k + 1) + " (w = 1)}, remove {s1 (w = 1), s2", "margin 1");
        assertThat(instance.system()
                        .isIndependent(
                                claim.solution().minus(ElementSet.range(2)).union(added)))
                .isTrue();
        assertThat(Claims.localOptimality(instance, Fixtures.exact(k), Deadline.NONE)
                        .status())
                .isEqualTo(Verdict.REFUTED);
    }

    @Test
    void theCyclingFamilyIsThePapersExample() {
        Instance stored = Fixtures.load(Path.of("test-instances/paper/paper-section-2.json"));

        assertThat(InstanceJson.describe(NamedInstances.cycling().withDescription("")))
                .isEqualTo(InstanceJson.describe(stored.withDescription("")));
    }

    @Test
    void noTwoLinesOfThePlaneForKFiveShareTwoPoints() {
        Instance instance = NamedInstances.projectivePlane(5).withShadows(0);
        Incidence conflicts = instance.system().locality();

        for (int member : instance.claim().orElseThrow().solution()) {
            ElementSet adjacent = twoStepsFrom(ElementSet.of(member), conflicts).minus(member);
            assertThat(adjacent).hasSize(5);
            assertThat(twoStepsFrom(adjacent, conflicts).minus(adjacent)).hasSize(21);
        }
    }

    private static ElementSet twoStepsFrom(ElementSet start, Incidence conflicts) {
        return ElementSet.of(start.stream()
                .flatMap(member -> conflicts.neighbours(member).stream())
                .flatMap(rival -> conflicts.neighbours(rival).stream()));
    }
}
