package kexchange.research.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kexchange.io.json.InstanceJson;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootJson;
import kexchange.research.roots.RootSum;
import kexchange.support.Deadline;
import kexchange.support.json.JsonReader;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The stored instances of proofs-notes/lower-bounds.md and larger-swaps.md. */
@Tag("slow")
class LowerBoundsTest {
    private static final BigFraction FOUR_PLACES = BigFraction.of(10_000);

    @ParameterizedTest
    @CsvSource({
        "1, linear, 1",
        "1, coverage, 2",
        "2, linear, 3/2",
        "2, coverage, 2.4997",
        "3, linear, 1.9142",
        "3, coverage, 2.9138",
        "4, linear, 17071/7500",
        "4, coverage, 1503/460",
        "5, linear, 2.7385",
        "5, coverage, 3.7385"
    })
    void aStoredInstanceIsLocallyOptimalWithExactlyItsRatio(int k, String objective, String ratio) {
        Instance instance = Fixtures.load(stored("k" + k + "-" + objective));

        Optional<ConfirmedInstance> find = ConfirmedInstance.confirm(
                instance,
                new Goal(k, k, Goal.Kind.COVERAGE, 0, instance.n()),
                List.of(Optional.empty()),
                Deadline.NONE);

        assertThat(instance.system().derivedK(Deadline.NONE)).isEqualTo(k);
        assertThat(instance.objective().type()).isEqualTo(objective);
        assertThat(instance.claim().orElseThrow().ratio()).contains(Fixtures.number(ratio));
        assertThat(find.map(ConfirmedInstance::ratio)).contains(Fixtures.number(ratio));
    }

    @ParameterizedTest
    @CsvSource({
        "k3-linear, 3, 1/2 + sqrt(2)",
        "k4-linear, 4, 4/3 + 2*sqrt(2)/3",
        "k5-linear, 5, sqrt(30)/2",
        "k3-swap4, 4, sqrt(2) + sqrt(6)/6",
        "k3-swap5, 5, 1/3 + sqrt(2)",
        "k3-swap6, 7, sqrt(3)"
    })
    void anExactTwinReachesTheLimit(String name, int swapSize, String limit) throws IOException {
        Path twin = Path.of("proofs-notes/exact", name + ".json");
        Instance decimal = Fixtures.load(stored(name));
        String text = Files.readString(twin);
        RootInstance exact = RootJson.read(edit -> InstanceJson.read(edit.apply(JsonReader.read(text, warning -> {}))));

        JsonNode json = gap(twin, swapSize).json();

        assertThat(json.get("verdict").asString()).isEqualTo("holds");
        assertThat(json.get("ratio").asString()).isEqualTo(limit);
        assertThat(exact.claimedRatio().map(RootSum::text)).contains(limit);
        assertThat(exact.base().n()).isEqualTo(decimal.n());
        for (int e = 0; e < decimal.n(); e++) {
            ElementSet one = ElementSet.of(e);
            assertThat(BigFraction.of(
                            Numbers.floor(exact.value(one).multiply(FOUR_PLACES).bound(64, -1))))
                    .isEqualTo(decimal.objective().value(one).multiply(FOUR_PLACES));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "k3-linear, 3, 1.9142, refuted",
        "k3-swap4, 4, 54673/30000, refuted",
        "k3-swap5, 5, 26213/15000, refuted",
        "k3-swap6, 6, 1.7319, holds"
    })
    void aFindHoldsAtItsSwapSize(String name, int swapSize, String ratio, String atTheNextSize) {
        Path file = stored(name);

        JsonNode json = gap(file, swapSize).json();

        assertThat(json.get("verdict").asString()).isEqualTo("holds");
        assertThat(Fixtures.number(json.get("ratio").asString())).isEqualTo(Fixtures.number(ratio));
        assertThat(gap(file, swapSize + 1).json().get("verdict").asString()).isEqualTo(atTheNextSize);
    }

    private static Path stored(String name) {
        return Path.of("test-instances/lower-bounds", name + ".json");
    }

    private static Cli gap(Path file, int swapSize) {
        return Cli.run("gap", file, "--swap-size", swapSize, "--no-rounding", "--json");
    }
}
