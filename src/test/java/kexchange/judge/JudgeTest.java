package kexchange.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.support.json.JsonReader;
import kexchange.testing.Fixtures;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.junit.jupiter.api.Test;

class JudgeTest {
    private static final Instance PAIR =
            Fixtures.instance("{'atMost': 1, 'objective': {'type': 'linear', 'weights': {'a': 2, 'b': 1}}}");
    private static final Answer RIGHT =
            Answer.read(JsonReader.read("{\"solution\": [\"a\"], \"steps\": []}", warning -> {}), PAIR.elements());

    @Test
    void beforeEachSearchTheChecksSoFarAreHandedOverAndNeverHold() {
        List<List<Check>> known = new ArrayList<>();
        List<Check> checks = Judge.check(PAIR, Fixtures.exact(1), RIGHT, Level.CANONICAL, Deadline.NONE, known::add);

        assertThat(Check.verdict(checks)).isEqualTo(Verdict.HOLDS);
        assertThat(known)
                .allMatch(soFar -> Check.verdict(soFar) == Verdict.UNDECIDED && Check.holdsAmong(soFar, "end"))
                .extracting(soFar -> soFar.get(soFar.size() - 1).id())
                .containsExactly("local-optimum", "ratio", "canonical");
    }

    @Test
    void onASmallInstanceOnlyTheRatioNeedsTheHypotheses() {
        assertThat(Judge.check(PAIR, Fixtures.exact(1), RIGHT, Level.CANONICAL, Deadline.NONE))
                .filteredOn(check -> check.basis() != Basis.DIRECT)
                .extracting(Check::id)
                .containsExactly("ratio");
    }
}
