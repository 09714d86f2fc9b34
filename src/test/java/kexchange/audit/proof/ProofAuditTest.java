package kexchange.audit.proof;

import static kexchange.audit.Findings.assertRefuted;
import static kexchange.audit.Findings.assertUndecided;
import static kexchange.audit.Findings.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import kexchange.audit.Findings;
import kexchange.audit.WeightedSolution;
import kexchange.audit.run.RunAudit;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.OracleSystem;
import kexchange.problem.system.SetPacking;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ProofAuditTest {
    /** S = {s, t, u} is locally optimal for k = 2, and O = {a, b, c}. Both a and b meet s and t. */
    private static final Instance SQUARE = Fixtures.instance("""
            {'system': {'type': 'set-packing', 'sets':
               {'s': ['p', 'q'], 't': ['v', 'w'], 'u': ['x'], 'a': ['p', 'v'], 'b': ['q', 'w'], 'c': ['x']}},
             'objective': {'type': 'linear', 'weights': {'s': 10.5, 't': 4, 'u': 2, 'a': 8.5, 'b': 7, 'c': 2}}}""");

    private static final ElementSet O = Fixtures.set(SQUARE, "a", "b", "c");

    private static List<Check> following(WeightedSolution weighted, ElementSet optimum, int k) {
        return ProofAudit.of(weighted, optimum, k, Deadline.NONE).checks();
    }

    private static List<Check> withNeighbourhoods(int k, ElementSet ofA) {
        Map<Integer, ElementSet> y = Map.of(3, ofA, 4, ElementSet.of(0, 1), 5, ElementSet.of(2));
        return ProofAudit.of(at(SQUARE, "1", "s", "t", "u"), O, y, "as given", k, Deadline.NONE)
                .checks();
    }

    @Test
    void eachInequalityGivesTheSlackWorkedOutByArithmetic() {
        List<Check> checks = following(at(SQUARE, "1", "s", "t", "u"), O, 2);
        assertThat(Check.verdict(checks)).isEqualTo(Verdict.HOLDS);
        assertThat(Findings.slacks(checks).toString())
                .isEqualTo(
                        "{K1=0, K2=0, lemma-4.1=0, lemma-4.2=0, lemma-4.3=0, eq-4-parts=1, eq-10=12, eq-11=35/2, eq-12=35/2, eq-13=41/2, eq-14=41/4, union=33/2}");
    }

    @Test
    void theLedgerGivesEachInequalityItsShare() {
        Charging charging = ProofAudit.of(at(SQUARE, "1", "s", "t", "u"), O, 2, Deadline.NONE)
                .charging()
                .orElseThrow();
        SlackLedger ledger = SlackLedger.of(charging, Fixtures.rounded(2, "1/2"));
        assertThat(ledger.whole()).isEqualTo(BigFraction.of(32));
        assertThat(ledger.entries().stream().map(entry -> entry.id() + " " + Numbers.text(entry.amount())))
                .containsExactly(
                        "eq-6 3/20",
                        "eq-7 4/5",
                        "lemma-4.2 61/20",
                        "lemma-4.3 2",
                        "K2 1",
                        "eq-3 3/4",
                        "eq-4 5/2",
                        "lemma-4.1 0",
                        "union 33/2",
                        "epsilon 21/4");
    }

    @Test
    void anElementOfBothSetsGainsNothing() {
        assertThat(at(SQUARE, "0", "s", "u").gain(Fixtures.set(SQUARE, "s", "t")))
                .isEqualTo(BigFraction.of(4));
    }

    @Provide
    Arbitrary<Case> everyKind() {
        return Cases.any(7);
    }

    @Property(tries = 600, seed = "1")
    void everyHonestRunPassesAndItsLedgerAddsUp(@ForAll("everyKind") Case sample) {
        Instance instance = sample.instance();
        Run run = sample.literalRun();
        assertThat(new RunAudit(instance, run).checks(Deadline.NONE))
                .allMatch(check -> check.status() == Verdict.HOLDS);

        Optimum optimum = BranchAndBound.solve(instance, Deadline.NONE);
        WeightedSolution weighted = new WeightedSolution(instance, run.alpha(), run.end());
        ProofAudit proof =
                ProofAudit.of(weighted, optimum.solution(), sample.parameters().k(), Deadline.NONE);
        assertThat(proof.checks()).allMatch(check -> check.status() == Verdict.HOLDS);

        SlackLedger ledger = SlackLedger.of(proof.charging().orElseThrow(), sample.parameters());
        assertThat(ledger.entries()).allMatch(entry -> entry.amount().signum() >= 0);
        assertThat(Numbers.sum(ledger.entries(), SlackLedger.Entry::amount))
                .isEqualTo(ledger.whole())
                .isEqualTo(theorem(weighted, sample.parameters(), optimum.solution(), optimum.value())
                        .slack()
                        .orElseThrow());
    }

    static Check theorem(WeightedSolution weighted, Parameters parameters, ElementSet best, BigFraction upperBound) {
        return new RatioAudit(weighted, best, upperBound, Basis.SOLVER).theorem(parameters);
    }

    @Test
    void aSolutionThatIsNoLocalOptimumBreaksLemma43AndAllThatFollows() {
        WeightedSolution poor = at(SQUARE, "0", "u");
        List<Check> checks = following(poor, O, 2);
        assertRefuted(checks, "lemma-4.3", "for the part P = {a}, N = {}: 17 exceeds 0");
        for (String id : List.of("eq-10", "eq-11", "eq-12", "eq-13", "eq-14")) {
            assertRefuted(checks, id, "for O = {a, b, c} and S = {u}");
        }
        assertRefuted(
                List.of(theorem(poor, Fixtures.exact(2), O, BigFraction.of(99))), "theorem-4.4", "17.5 exceeds 5");
    }

    @Test
    void anUpperBoundDecidesTheTheoremOnlyIfItIsLowEnough() {
        WeightedSolution weighted = at(SQUARE, "0", "t", "u");
        ElementSet found = Fixtures.set(SQUARE, "s", "u");
        Check enough = theorem(weighted, Fixtures.exact(2), found, BigFraction.of(15));
        assertThat(enough.detail()).startsWith("an upper bound on f(O)");
        assertThat(enough.basis()).isEqualTo(Basis.SOLVER);
        assertThat(enough.slack()).contains(BigFraction.ZERO);
        assertUndecided(
                List.of(theorem(weighted, Fixtures.exact(2), found, BigFraction.of(16))),
                "theorem-4.4",
                "between 12.5 and 16, and the bound allows 15");
        assertUndecided(
                List.of(theorem(
                        at(SQUARE, "0", "u"), Fixtures.exact(4), Fixtures.set(SQUARE, "b"), BigFraction.of(16))),
                "theorem-4.4",
                "between 7 and 16");
    }

    @Test
    void faultyNeighbourhoodsAreRefuted() {
        assertRefuted(withNeighbourhoods(2, ElementSet.of(0, 1, 2)), "K1", "for a: 3 exceeds 2");
        assertRefuted(withNeighbourhoods(1, ElementSet.of(0)), "K2", "for s, in those of {a, b}: 2 exceeds 1");
        List<Check> tooSmall = withNeighbourhoods(2, ElementSet.of(0));
        assertRefuted(tooSmall, "K3", "once {a} replaces {s}");
        assertUndecided(tooSmall, "definition-1.1", "not confirmed");
        assertUndecided(tooSmall, "lemma-4.3", "needs the neighbourhoods");
        assertRefuted(withNeighbourhoods(2, ElementSet.of(4)), "K1", "not within S∖O");
    }

    @Test
    void partsThatMissAnElementOrChargeALighterNeighbourAreRefuted() {
        Charging honest = ProofAudit.of(at(SQUARE, "1", "s", "t", "u"), O, 2, Deadline.NONE)
                .charging()
                .orElseThrow();
        Charging.Part lighter =
                new Charging.Part(OptionalInt.of(1), honest.parts().get(0).weighed());
        List<Check> checks = ChargingChecks.check(
                new Charging(
                        honest.weighted(),
                        O,
                        honest.y(),
                        List.of(lighter, honest.parts().get(1))),
                2);
        assertThat(checks.stream().map(Check::id)).containsExactlyElementsOf(ChargingChecks.IDS);
        assertRefuted(checks, "parts", "x is not the heaviest");
        assertRefuted(ChargingChecks.check(honest, 1), "parts", "|A| = 2 exceeds k = 1");
        assertRefuted(checks, "lemma-4.2", "for a in the part P = {a, b}, N = {s, t}: 8 exceeds -36");
        assertRefuted(
                ChargingChecks.check(
                        new Charging(
                                honest.weighted(), O, honest.y(), honest.parts().subList(0, 1)),
                        2),
                "parts",
                "the parts hold [a, b]");
    }

    @Test
    void amongEquallyHeavyNeighboursTheFirstUnderTheOrderIsCharged() {
        State state = new State(ElementSet.of(0, 1), new Order(List.of(1, 0, 2, 3, 4, 5)));
        Charging charging = ProofAudit.of(
                        new WeightedSolution(SQUARE, BigFraction.of(20), state), ElementSet.of(3), 2, Deadline.NONE)
                .charging()
                .orElseThrow();
        assertThat(charging.parts()).extracting(Charging.Part::x).containsExactly(OptionalInt.of(1));
    }

    @Test
    void aFunctionOutsideTheHypothesesBreaksTheClaimsThatNeedThem() {
        Instance path = Fixtures.instance(
                "{'elements': ['a', 'b', 'c'], 'system': {'type': 'graph', 'edges': [['a', 'b']]}, 'objective': {'type': 'constant', 'value': 0}}");
        List<Check> synergy =
                following(at(Findings.withValues(path, 0, 1, 1, 3, 1, 2, 2, 9), "0", "a"), ElementSet.of(1, 2), 1);
        assertRefuted(synergy, "lemma-4.1", "8 exceeds 3");
        assertRefuted(synergy, "eq-4-parts", "P = {b}, N = {a}: 2 exceeds 1");
        assertRefuted(
                following(at(Findings.withValues(path, 0, 1, 2, 1, 0, 1, 2, 1), "0", "a"), ElementSet.of(1), 1),
                "union",
                "2 exceeds 1");
    }

    @Test
    void aSystemWithNoNeighbourhoodsIsRefutedAndTheRestLeftUndecided() {
        Instance instance = Fixtures.instance(
                "{'system': {'type': 'explicit', 'bases': [['a'], ['b', 'c']]}, 'objective': {'type': 'constant', 'value': 0}}");
        List<Check> checks = following(at(instance, "0", "a"), ElementSet.of(1, 2), 1);
        assertRefuted(checks, "definition-1.1", "not a 1-exchange system");
        assertUndecided(checks, "K3", "needs the neighbourhoods");
        assertUndecided(checks, "eq-14", "needs the neighbourhoods");
        assertUndecided(
                ProofAudit.of(at(instance, "0", "a"), ElementSet.of(1, 2), 2, () -> 0)
                        .checks(),
                "definition-1.1",
                "the time ran out");
        assertUndecided(ProofAudit.of(at(SQUARE, "0", "s"), O, 2, () -> 0).checks(), "K3", "the time ran out");
    }

    @Test
    void aStatedKBelowTheConstructionsIsServedBySearch() {
        Instance twoRoads = Fixtures.instance("""
                {'k': 1, 'system': {'type': 'set-packing', 'sets': {'s': ['p'], 't': ['p', 'q'], 'o': ['p', 'q']}, 'capacities': {'p': 2}},
                 'objective': {'type': 'constant', 'value': 0}}""");
        List<Check> checks = following(at(twoRoads, "0", "s", "t"), ElementSet.of(2), 1);
        assertThat(Check.verdict(checks)).isEqualTo(Verdict.HOLDS);
        assertThat(checks.get(0).detail()).endsWith("found by search");
        assertThat(following(at(twoRoads, "0", "s", "t"), ElementSet.of(2), 2)
                        .get(0)
                        .detail())
                .endsWith("construction");
    }

    @Test
    void k3OnALargeConstraintIsProvedByAMatchingOrElseOnlySampled() {
        Instance packing = new Instance(
                Names.numbered("e", 40),
                new SetPacking(Collections.nCopies(40, ElementSet.of(0)), Names.numbered("r", 1), List.of(20)),
                new Linear(Collections.nCopies(40, BigFraction.ONE)));
        Instance opaque =
                new Instance(packing.elements(), new OracleSystem(40, 1, packing.system()), packing.objective());
        ElementSet solution = ElementSet.range(20);
        ElementSet optimum = ElementSet.range(40).minus(solution);
        Map<Integer, ElementSet> y =
                new HashMap<>(packing.system().neighbourhoods(optimum, solution).orElseThrow());
        assertThat(new NeighbourhoodChecks(packing, optimum, solution, y)
                        .k3(Deadline.NONE)
                        .status())
                .isEqualTo(Verdict.HOLDS);
        assertUndecided(
                List.of(new NeighbourhoodChecks(opaque, optimum, solution, y).k3(Deadline.NONE)), "K3", "sampled");
        // Only a C that holds e37 and e38 but not e39 displaces too few.
        y.put(39, y.get(39).union(y.get(38)));
        y.put(38, y.get(37));
        assertRefuted(
                List.of(new NeighbourhoodChecks(packing, optimum, solution, y).k3(Deadline.NONE)), "K3", "e37, e38}");
        assertThat(new NeighbourhoodChecks(opaque, optimum.minus(38).minus(39), solution, y)
                        .k3(Deadline.NONE)
                        .status())
                .as("eighteen elements are still tried in every combination")
                .isEqualTo(Verdict.HOLDS);
    }

    @Test
    void k3HasNoCasesOnlyWhenNothingEnters() {
        WeightedSolution weighted = at(SQUARE, "0", "s");
        assertThat(Findings.find(following(weighted, weighted.solution(), 2), "K3")
                        .detail())
                .startsWith("no cases");
        assertThat(Findings.find(following(weighted, O, 2), "K3").detail()).startsWith("every C");
    }
}
