package kexchange.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.function.BiPredicate;
import kexchange.audit.WeightedSolution;
import kexchange.audit.proof.Charging;
import kexchange.audit.proof.ProofAudit;
import kexchange.audit.run.RunAudit;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Parameters;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.problem.Instance;
import kexchange.problem.exchange.NeighbourhoodSearch;
import kexchange.solve.reference.KReplacements;
import kexchange.support.Deadline;
import kexchange.testing.Fixtures;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each gap of proofs-notes/gaps.md on its instance: the printed reading fails, and ours does not. */
class PrintedReadingTest {
    private static final Parameters K1 = Fixtures.rounded(1, "1/10");
    private static final Parameters K2 = Fixtures.rounded(2, "1/10");

    @Test
    void g1ComparingWithAllOfSBreaksTheBound() {
        Instance instance = load("g1-compare-with-s");
        Run run = Fixtures.literalRun(instance, K1);
        WeightedSolution start = atStart(run, instance);
        assertThat(KReplacements.of(run.start(), ElementSet.range(3), instance.system(), 1))
                .isNotEmpty()
                .noneMatch(move -> start.weigh(move).gained().compareTo(start.potential()) > 0);
        BigFraction optimum = Fixtures.enumeratedOptimum(instance);
        assertThat(optimum).isGreaterThan(K1.bound().multiply(start.value())).isEqualTo(run.value());
    }

    @Test
    void g2TheLoopTestFailsInAStateThatNoPassChanges() {
        Instance instance = load("g2-stale-s-old");
        Run run = Fixtures.literalRun(instance, K1);
        WeightedSolution current = atStart(run, instance);
        ElementSet sOld = current.solution();
        for (int pass = 0; pass < 100; pass++) {
            for (Replacement move : KReplacements.of(current.solution(), ElementSet.range(2), instance.system(), 1)) {
                if (current.weigh(move).margin().signum() > 0) {
                    sOld = current.solution();
                    current.apply(move);
                    break;
                }
            }
            assertThat(current.solution())
                    .as("S after pass %d", pass)
                    .isNotEqualTo(sOld)
                    .isEqualTo(run.solution());
        }
        assertThat(run.complete()).isTrue();
    }

    @Test
    void g3ThePrintedOrderHasACycle() {
        Instance instance = load("g3-order-cycle");
        Run run = Fixtures.literalRun(instance, K1);
        Step step = run.steps().get(0);
        ElementSet kept = run.start().minus(step.remove());
        BiPredicate<Integer, Integer> keptThenAdded =
                (x, y) -> kept.contains(x) && step.add().contains(y);
        BiPredicate<Integer, Integer> printed = keptThenAdded.or((x, y) -> x < y && !keptThenAdded.test(y, x));
        assertThat(ElementSet.range(3)).allMatch(x -> printed.test(x, (x + 1) % 3));
        assertThat(instance.elements().of(run.order().elements())).containsExactly("z", "s", "a");
    }

    @Test
    void g4TheBestSingletonIsDependentAndNoReplacementLeavesIt() {
        Instance instance = load("g4-dependent-start");
        ElementSet printedStart = Fixtures.set(instance, "a");
        WeightedSolution start =
                new WeightedSolution(instance, BigFraction.ZERO, new State(printedStart, Order.byIndex(1)));
        assertThat(instance.system().isIndependent(printedStart)).isFalse();
        assertThat(KReplacements.of(printedStart, printedStart, instance.system(), 1))
                .isNotEmpty()
                .noneMatch(move -> start.weigh(move).margin().signum() > 0);
        assertThat(Fixtures.literalRun(instance, K1).solution()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"g5-zero-alpha", "g5-no-elements"})
    void g5ThePrintedWeightDividesByZero(String name) {
        Instance instance = load(name);
        Run run = Fixtures.literalRun(instance, K1);
        BigFraction startValue = instance.objective().value(run.start());
        BigFraction delta = BigFraction.of(1, 21);
        assertThatThrownBy(() -> startValue.divide(startValue.multiply(delta).divide(instance.n())))
                .isInstanceOf(ArithmeticException.class);
        assertThat(run.steps()).isEmpty();
        assertThat(run.value()).isEqualTo(Fixtures.enumeratedOptimum(instance));
    }

    @ParameterizedTest
    @CsvSource({"g6-tied-neighbours, 2, o, 2", "g6-no-neighbour, 1, s, 0"})
    void g6ThePrintedPartsAreNoPartition(String name, int k, String partner, int printedParts) {
        Instance instance = load(name);
        Run run = Fixtures.literalRun(instance, Fixtures.rounded(k, "1/10"));
        WeightedSolution end = new WeightedSolution(instance, run.alpha(), run.end());
        ElementSet optimum = Fixtures.set(instance, "e", partner);
        assertThat(instance.objective().value(optimum)).isEqualTo(Fixtures.enumeratedOptimum(instance));

        ProofAudit audit = ProofAudit.of(end, optimum, k, Deadline.NONE);
        Charging charging = audit.charging().orElseThrow();
        int e = Fixtures.set(instance, "e").get(0);
        ElementSet y = charging.neighbourhood(e);
        assertThat(y.filter(x -> y.stream().allMatch(z -> end.weight(z).compareTo(end.weight(x)) <= 0)))
                .hasSize(printedParts);
        assertThat(charging.parts()).filteredOn(part -> part.p().contains(e)).hasSize(1);
        assertThat(Check.verdict(audit.checks())).isEqualTo(Verdict.HOLDS);
    }

    @Test
    void g8ThePotentialStartsBelowThePrintedValue() {
        Instance instance = load("g8-rounded-start");
        Run run = Fixtures.literalRun(instance, Fixtures.rounded(1, "3/10"));
        assertThat(atStart(run, instance).potential())
                .isEqualTo(BigFraction.of(21, 23).pow(2))
                .isLessThan(instance.objective().value(run.start()).pow(2));
        assertThat(Check.verdict(new RunAudit(instance, run).checks(Deadline.NONE)))
                .isEqualTo(Verdict.HOLDS);
    }

    @Test
    void g9AHypergraphIsNo2ExchangeSystemAndBreaksThatBound() {
        Instance instance = load("g9-hyperedge");
        BigFraction optimum = Fixtures.enumeratedOptimum(instance);
        assertThat(new NeighbourhoodSearch(instance.system(), Deadline.NONE)
                        .find(Fixtures.set(instance, "a", "b", "c", "d"), Fixtures.set(instance, "big"), 2))
                .isEmpty();
        assertThat(optimum)
                .isGreaterThan(
                        K2.bound().multiply(Fixtures.literalRun(instance, K2).value()));
        Parameters derived = Fixtures.rounded(instance.system().derivedK(Deadline.NONE), "1/10");
        assertThat(Fixtures.literalRun(instance, derived).value()).isEqualTo(optimum);
    }

    private static Instance load(String name) {
        return Fixtures.load(Path.of("test-instances/gaps", name + ".json"));
    }

    private static WeightedSolution atStart(Run run, Instance instance) {
        return new WeightedSolution(instance, run.alpha(), new State(run.start(), Order.byIndex(instance.n())));
    }
}
