package kexchange.solve.fast;

import static kexchange.solve.fast.Packings.fastRun;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Restriction;
import kexchange.problem.objective.Linear;
import kexchange.problem.objective.Sum;
import kexchange.problem.system.AtMost;
import kexchange.solve.fast.DenseCases.Tie;
import kexchange.solve.fast.DenseObjectives.Kind;
import kexchange.solve.fast.enclosure.GainEnclosures;
import kexchange.solve.fast.enclosure.Interval;
import kexchange.solve.fast.enclosure.TermSum;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

/** Enclosures hold the exact gains, and no step or pick changes where they are too wide to tell. */
@StatisticsReport(onFailureOnly = true)
class EnclosuresTest {
    private static final int N = 7;

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.longs()
                .between(0, 1 << 30)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases()
                .dontShrink();
    }

    @Property(seed = "51", tries = 1400)
    void holdTheExactGainAndAreNarrow(@ForAll Kind kind, @ForAll("seeds") long seed) {
        Dice dice = Dice.seeded(seed);
        Objective f = kind.draw(dice, N);
        BigFraction unit = dice.oneIn(2) ? BigFraction.ONE : BigFraction.of(dice.between(1, 9), 7_000);
        TermSum terms = TermSum.of(new Instance(Names.numbered("e", N), AtMost.unconstrained(N), f));
        ElementSet others = dice.choose(dice.roll(N), N - 1);
        ElementSet fixed = others.filter(element -> dice.oneIn(4));
        ElementSet further = others.minus(fixed).filter(element -> dice.oneIn(4));
        ElementSet members = others.minus(fixed).minus(further);
        ElementSet present = members.filter(element -> !dice.oneIn(3));
        Optional<GainEnclosures> enclosures =
                GainEnclosures.of(new TermSum(terms.parts(), terms.determinants(), fixed), unit, 1);
        boolean narrow = false;
        if (enclosures.isPresent()) {
            members.forEach(enclosures.get()::enter);
            Interval overAll = enclosures.get().gain(N - 1);
            Interval overSome = enclosures
                    .get()
                    .gain(N - 1, present::contains, further.stream().toArray());

            assertHolds(overAll, gain(f, N - 1, members.union(fixed)).divide(unit));
            assertHolds(
                    overSome,
                    gain(f, N - 1, present.union(fixed).union(further)).divide(unit));
            narrow = overAll.high() - overAll.low() <= 1e-9 * overAll.high();
        }
        expectOften(kind, narrow, 50);
    }

    @Tag("slow")
    @Property(seed = "52", tries = 500)
    void nearTiesChangeNoStep(@ForAll Kind kind, @ForAll("seeds") long seed) {
        Dice dice = Dice.seeded(seed);
        Instance instance = instance(kind, dice);
        Parameters parameters = new Parameters(dice.between(1, 3), Cases.epsilon(dice));

        Run run = fastRun(instance, parameters);

        assertThat(run).isEqualTo(Fixtures.literalRun(instance, parameters));
        expectOften(kind, run.steps().stream().anyMatch(step -> !step.remove().isEmpty()), 5);
    }

    /** Weights are added that bring the marginals of a first run to multiples of α, or just beside them. */
    @Tag("slow")
    @Property(seed = "53", tries = 350)
    void aMarginalBesideAMultipleOfAlphaIsRoundedExactly(@ForAll Kind kind, @ForAll("seeds") long seed) {
        Dice dice = Dice.seeded(seed);
        Instance plain = instance(kind, dice);
        Parameters parameters = Fixtures.rounded(dice.between(1, 2), "1/10");
        Run first = fastRun(plain, parameters);
        List<BigFraction> added = new ArrayList<>(Collections.nCopies(N, BigFraction.ZERO));
        for (int member : first.solution().minus(first.start())) {
            BigFraction offset = DenseObjectives.tiny(dice).multiply(dice.roll(3) - 1);
            added.set(
                    member,
                    toNextMultiple(plain, first, member)
                            .add(offset)
                            .multiply(first.alpha())
                            .abs());
        }
        Instance aimed = Restriction.changingWhole(
                plain,
                whole -> new Instance(
                        whole.elements(), whole.system(), new Sum(N, List.of(whole.objective(), new Linear(added)))));

        Run run = fastRun(aimed, parameters);

        assertThat(run).isEqualTo(Fixtures.literalRun(aimed, parameters));
        expectOften(
                kind,
                run.solution().minus(run.start()).stream()
                        .mapToDouble(
                                member -> toNextMultiple(aimed, run, member).doubleValue())
                        .anyMatch(distance -> distance < 1e-9 || distance > 1 - 1e-9),
                10);
    }

    @Property(seed = "54", tries = 700)
    void nearTiesChangeNoPickOfGreedy(@ForAll Kind kind, @ForAll("seeds") long seed) {
        Instance instance = instance(kind, Dice.seeded(seed));
        List<Integer> expected = new ArrayList<>();
        for (int pick = bestPick(instance, expected); pick >= 0; pick = bestPick(instance, expected)) {
            expected.add(pick);
        }

        assertThat(LazyGreedy.picks(instance, Deadline.NONE)).isEqualTo(expected);
    }

    private static Instance instance(Kind kind, Dice dice) {
        IndependenceSystem system = dice.oneIn(2)
                ? AtMost.of(AtMost.unconstrained(N), N, dice.between(2, 4))
                : List.of(Tie.values()).get(dice.roll(Tie.values().length)).system(dice, N);
        Instance whole = new Instance(Names.numbered("e", N), system, kind.draw(dice, N));
        return dice.oneIn(5) ? DenseCases.withOneIncluded(whole, dice) : whole;
    }

    private static int bestPick(Instance instance, List<Integer> picks) {
        ElementSet set = ElementSet.of(picks);
        int best = -1;
        BigFraction most = BigFraction.ZERO;
        for (int element : ElementSet.range(N).minus(set)) {
            BigFraction gain = gain(instance.objective(), element, set);
            if (gain.compareTo(most) > 0 && instance.system().isIndependent(set.plus(element))) {
                best = element;
                most = gain;
            }
        }
        return best;
    }

    /** What a member's marginal at the end of a run lacks of the next multiple of α, as a share of α. */
    private static BigFraction toNextMultiple(Instance instance, Run run, int member) {
        ElementSet before = run.solution()
                .filter(other -> run.order().position(other) < run.order().position(member));
        BigFraction multiples = gain(instance.objective(), member, before).divide(run.alpha());
        return BigFraction.ONE.add(Numbers.floor(multiples)).subtract(multiples);
    }

    private static BigFraction gain(Objective f, int element, ElementSet set) {
        return f.value(set.plus(element)).subtract(f.value(set));
    }

    private static void assertHolds(Interval interval, BigFraction exact) {
        assertThat(exact).isBetween(BigFraction.from(interval.low()), BigFraction.from(interval.high()));
    }

    private static void expectOften(Kind kind, boolean happened, int times) {
        Statistics.collect(happened ? kind : "no");
        Statistics.coverage(seen -> {
            for (Kind each : Kind.values()) {
                seen.check(each).count(count -> count >= times);
            }
        });
    }
}
