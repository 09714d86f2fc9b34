package kexchange.conformance;

import java.time.Duration;
import java.util.function.Predicate;
import kexchange.conformance.cases.CaseSampler;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;

/**
 * The later stages of a campaign for one pair of types. The candidate has one budget of time for them, the case timeout,
 * so a pair that it is slow on takes nothing from the others.
 */
final class PairSession {
    static final String OUT_OF_TIME = "the candidate's time for this pair was used up";

    final Plan plan;
    final Types pair;
    final Covered covered;
    final PairCoverage coverage;
    private final CampaignSession session;
    private Duration left;

    PairSession(CampaignSession session, Types pair) {
        this.session = session;
        this.plan = session.plan;
        this.pair = pair;
        this.covered = session.summary.covered();
        this.coverage = covered.of(pair);
        this.left = plan.caseTimeout();
    }

    CaseSampler sampler(String stage, int number) {
        return new CaseSampler(plan, pair, plan.dice(pair, stage, number), session.deadline);
    }

    /** The stages before the ladder keep to the first half of the budget, so that a slow candidate meets large cases too. */
    boolean hasTimeFor(Stage stage) {
        // With under a tenth left, a wait would be too short to mean anything.
        return !session.runner.isBusy()
                && left.compareTo(plan.caseTimeout().dividedBy(stage == Stage.LADDER ? 10 : 2)) > 0;
    }

    /** A small case, which must be answered. */
    Finding ask(Stage stage, String name, TestCase testCase) {
        return charged(stage, session.ask(named(stage, name, testCase), stage));
    }

    /** A case that a right candidate may be too slow or too small for. */
    Finding offer(Stage stage, String name, TestCase testCase) {
        return offer(stage, name, testCase, fault -> !fault.isExhausted());
    }

    /** No case may take over a quarter of what is left, so that one hard kind of case leaves time for the others. */
    Finding offer(Stage stage, String name, TestCase testCase, Predicate<Finding> faultCounts) {
        return charged(stage, session.offer(named(stage, name, testCase), stage, left.dividedBy(4), faultCounts));
    }

    /** Every candidate gets all the cases on input, which are tiny, so they are free. */
    private Finding charged(Stage stage, Finding finding) {
        if (stage != Stage.INPUT) {
            left = left.minus(finding.took());
        }
        return finding;
    }

    private NamedCase named(Stage stage, String name, TestCase testCase) {
        return new NamedCase(stage.label() + "/" + pair + "/" + name, pair, testCase);
    }
}
