package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.TypeChoice;
import kexchange.judge.Level;
import kexchange.port.PlantedBug;
import kexchange.port.Port;
import kexchange.port.PortArithmetic;
import kexchange.secondport.Bug;
import kexchange.secondport.LazyGreedy;
import kexchange.secondport.SecondPort;
import kexchange.verdict.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The long test of the kit against the independent ports. Its name keeps it out of the default build;
 * docs/conformance-cases.md has the command.
 */
class PortCampaign {
    static LongStream seeds() {
        return Stream.of(System.getProperty("campaign.seeds", "1").split(",")).mapToLong(Long::parseLong);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyBugIsCaughtAndShrunk(long seed) {
        Panel<PlantedBug> panel = Panel.ofFirstPort(seed);
        Summary right = panel.run();

        assertThat(right.verdict()).as("%s", right).isEqualTo(Verdict.HOLDS);
        assertThat(panel.missed()).isEmpty();
        assertThat(PlantedBug.values()).allSatisfy(bug -> {
            Failure failure = panel.investigated(bug);
            int from = panel.firstFailure(bug).testCase().n();
            int to = failure.testCase().n();
            System.out.printf(
                    "seed %d: %s breaks %s on %s, shrunk from %d elements to %d%n",
                    seed, bug, failure.rule().label(), failure.caseName(), from, to);

            assertThat(failure.caveat().isPresent())
                    .as("%s", failure)
                    .isEqualTo(!failure.earlier().isEmpty());
            assertThat(failure.earlier()).as("%s", bug).hasSizeLessThanOrEqualTo(2);
            if (bug == PlantedBug.TAIL_MASK_EMPTY) {
                assertThat(to).as("the least size that shows %s", bug).isEqualTo(Long.SIZE);
            } else {
                // Every other planted limit is below the size of the case that shows it, so there is room to shrink.
                assertThat(to).as("%s", bug).isLessThanOrEqualTo(Math.max(from - 1, 2 * TestCase.SMALL));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyBugOfTheSecondPortAndOfTheGreedyIsCaught(long seed) {
        List<String> objectives = List.of("linear", "facility-location", "budget-additive", "sum");
        Plan port = Plans.seeded(seed)
                .with(new TypeChoice(
                        List.of("graph", "matroid-intersection"), objectives, List.of("coverage", "constant")));
        Plan greedy = Plans.seeded(seed)
                .withLevel(Level.GREEDY)
                .with(new TypeChoice(
                        List.of("set-packing", "graph", "matroid-intersection"),
                        Stream.concat(objectives.stream(), Stream.of("coverage"))
                                .toList(),
                        List.of("constant")));

        for (Panel<Bug> panel : List.of(
                Panel.of(Bug.Subject.PORT, port, SecondPort::new),
                Panel.of(Bug.Subject.GREEDY, greedy, LazyGreedy::new))) {
            Summary right = panel.run();

            assertThat(right.verdict()).as("%s", right).isEqualTo(Verdict.HOLDS);
            assertThat(panel.missed()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theRightPortPassesInMachineNumbers(long seed) {
        for (PortArithmetic numbers : List.of(PortArithmetic.INT64, PortArithmetic.DOUBLE)) {
            Summary summary = PortCandidate.campaign(
                    () -> Port.right(numbers)::answer,
                    Plans.seeded(seed)
                            .withTypes(List.of("set-packing"), List.of("linear", "coverage"))
                            .withArithmetic(Arithmetic.valueOf(numbers.name())));

            assertThat(summary.verdict()).as("%s", summary).isEqualTo(Verdict.HOLDS);
        }
    }
}
