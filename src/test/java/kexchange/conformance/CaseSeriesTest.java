package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import kexchange.conformance.candidate.FunctionCandidate;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.model.ElementSet;
import kexchange.support.Deadline;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class CaseSeriesTest {
    /** The reader confirms a stated k, so a case that breaks Definition 1.1 cannot be read back. */
    @ParameterizedTest
    @CsvSource({
        "set-packing, coverage", "graph, facility-location", "matroid-intersection, sum", "matroid-parity, linear",
        "uniform, concave", "partition, budget-additive", "laminar, probabilistic-coverage", "transversal, sum",
        "atsp, linear", "explicit, log-det"
    })
    void everyCaseIsOfItsPairAndReadsBackAsItWasSent(String system, String objective) {
        Types pair = new Types(system, objective);
        PairSession session = new PairSession(
                new CampaignSession(new FunctionCandidate(testCase -> ""), Plan.DEFAULT, Deadline.NONE, progress -> {}),
                pair);

        assertThat(CaseSeries.all(session).stream().flatMap(series -> series.at(20, session).stream()))
                .isNotEmpty()
                .allSatisfy(made -> {
                    TestCase read = TestCase.requested(made.request(), Deadline.NONE);
                    assertThat(pair.admits(read.instance())).isTrue();
                    assertThat(read.instance().system().derivedK(Deadline.NONE)).isLessThanOrEqualTo(made.k());
                    assertThat(read.instance().objective().value(ElementSet.range(made.n())))
                            .isEqualTo(made.instance().objective().value(ElementSet.range(made.n())));
                });
    }
}
