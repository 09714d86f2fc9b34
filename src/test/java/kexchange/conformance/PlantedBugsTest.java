package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.port.PlantedBug;
import kexchange.port.Port;
import kexchange.port.PortArithmetic;
import kexchange.support.Deadline;
import kexchange.verdict.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The kit against the independent port, on one seed. {@link PortCampaign} also shrinks every failure, and has the other ports. */
@Tag("slow")
class PlantedBugsTest {
    private static final Panel<PlantedBug> PANEL = Panel.ofFirstPort(1);
    private static final Summary RIGHT = PANEL.run();

    @Test
    void aDefaultCampaignPassesTheRightPortAndCatchesEveryBug() {
        assertThat(RIGHT.verdict()).as("%s", RIGHT).isEqualTo(Verdict.HOLDS);
        assertThat(PANEL.missed()).isEmpty();
    }

    @Test
    void theReportSaysHowFarThePortWent() {
        Map<String, Object> covered = RIGHT.covered().json();
        Map<?, ?> shapes = (Map<?, ?>) covered.get("shapes");

        assertThat(Stream.of("elements", "resources", "items", "steps").map(covered::get))
                .allSatisfy(most -> assertThat((Integer) most).isGreaterThan(1024));
        assertThat((Integer) covered.get("neighbours")).isGreaterThan(300);
        assertThat(shapes.get("taken")).isEqualTo(shapes.get("all"));
        assertThat((List<?>) covered.get("stops")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "K_REMOVALS_PER_ADDITION, 4",
        "REPEATED_RESOURCE_COUNTS, 2",
        "UNICODE_ESCAPES_UNREAD, 2",
        "DIRTY_RADIUS_TWO, 24",
        "RESOURCE_MASK_64, 66"
    })
    void aFailureIsShrunkAndItsFileFailsAgain(PlantedBug bug, int mostElements, @TempDir Path folder)
            throws IOException {
        Failure failure = PANEL.investigated(bug);
        TestCase saved = TestCase.written(
                Files.readString(failure.save(folder)), failure.testCase().rounding(), Deadline.NONE);

        assertThat(failure.testCase().n()).isLessThanOrEqualTo(mostElements);
        assertThat(failure.caveat()).isEmpty();
        assertThat(PANEL.replay(bug, List.of(new NamedCase("saved", saved)))).isPresent();
    }

    @ParameterizedTest
    @EnumSource(names = {"INT64", "DOUBLE"})
    void aRightPortInMachineNumbersIsToldOfTheSettingAndPassesWithIt(PortArithmetic numbers) {
        Arithmetic arithmetic = Arithmetic.valueOf(numbers.name());
        Plan plan = Plan.DEFAULT
                .withTypes(List.of("set-packing"), List.of("linear", "coverage"))
                .withCases(20, 1);

        Summary exact = PortCandidate.campaign(() -> Port.right(numbers)::answer, plan);
        Summary clear = PortCandidate.campaign(() -> Port.right(numbers)::answer, plan.withArithmetic(arithmetic));

        assertThat(exact.failure().orElseThrow().toString()).contains("--arithmetic " + arithmetic);
        assertThat(clear.verdict()).as("%s", clear).isEqualTo(Verdict.HOLDS);
        assertThat((Integer) clear.covered().json().get("elements")).isEqualTo(Plan.Sizes.DEFAULT.largest());
    }
}
