package kexchange;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Run;
import kexchange.model.Step;
import kexchange.problem.Instance;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

/** The samples of {@link PaperPropertiesTest} include every pair of types, and the cases that uniform draws seldom give. */
@StatisticsReport(onFailureOnly = true)
class PaperCasesTest {

    @Provide
    Arbitrary<Case> samples() {
        return Cases.randomAndAimed();
    }

    @Property(tries = PaperPropertiesTest.TRIES, seed = PaperPropertiesTest.SEED)
    void everySystemMeetsEveryObjective(@ForAll("samples") Case sample) {
        Statistics.collect(sample.system(), sample.objective());
        Statistics.coverage(seen -> SystemType.all()
                .keySet()
                .forEach(system -> ObjectiveType.all()
                        .keySet()
                        .forEach(objective -> seen.check(system, objective).count(count -> count >= 10))));
    }

    @Property(tries = PaperPropertiesTest.TRIES, seed = PaperPropertiesTest.SEED)
    void theHardCasesOccur(@ForAll("samples") Case sample) {
        Run run = sample.literalRun();
        Instance instance = sample.instance();
        BigFraction ratio =
                Numbers.ratio(Fixtures.enumeratedOptimum(instance), run.value()).orElseThrow();
        int k = sample.parameters().k();
        List<BigFraction> singles = IntStream.range(0, instance.n())
                .mapToObj(e -> instance.objective().value(ElementSet.of(e)))
                .toList();

        occurs("a tie", Set.copyOf(singles).size() < singles.size());
        occurs("a zero", singles.contains(BigFraction.ZERO));
        occurs(
                "a dependent singleton",
                IntStream.range(0, instance.n())
                        .anyMatch(e -> !instance.system().isIndependent(ElementSet.of(e))));
        occurs(
                "a lesser value on a rounding boundary",
                run.alpha().signum() > 0
                        && singles.stream()
                                .anyMatch(value -> value.signum() > 0
                                        && value.compareTo(run.alpha().multiply(2)) <= 0
                                        && Numbers.isInteger(value.divide(run.alpha()))));
        occurs(
                "A meets B",
                run.steps().stream()
                        .anyMatch(step -> !step.add().intersect(step.remove()).isEmpty()));
        occurs("B is not minimal", hasNonMinimalRemoval(instance, run));
        for (int size = 1; size <= 4; size++) {
            occurs("k = " + size + " with rounding", k == size && run.alpha().signum() > 0);
            occurs(
                    "k = " + size + " without rounding",
                    k == size && sample.parameters().epsilon().isEmpty());
            occurs(
                    "|A| = k = " + size,
                    k == size
                            && run.steps().stream().anyMatch(step -> step.add().size() == k));
            occurs(
                    "a ratio over 3/4 of (k+3)/2 for k = " + size,
                    k == size && ratio.compareTo(BigFraction.of(3 * (k + 3), 8)) > 0);
        }
    }

    private static boolean hasNonMinimalRemoval(Instance instance, Run run) {
        ElementSet solution = run.start();
        for (Step step : run.steps()) {
            ElementSet next = step.replacement().applyTo(solution);
            if (step.remove().minus(step.add()).stream()
                    .anyMatch(b -> instance.system().isIndependent(next.plus(b)))) {
                return true;
            }
            solution = next;
        }
        return false;
    }

    private static void occurs(String label, boolean now) {
        Statistics.label(label).collect(now).coverage(seen -> seen.check(true).count(count -> count >= 1));
    }
}
