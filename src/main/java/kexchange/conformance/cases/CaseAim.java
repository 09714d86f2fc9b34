package kexchange.conformance.cases;

import static kexchange.conformance.cases.CaseSampler.LARGE_EPSILONS;
import static kexchange.conformance.cases.CaseSampler.SMALL_EPSILONS;
import static kexchange.conformance.cases.CaseSampler.USUAL_EPSILONS;
import static kexchange.conformance.cases.CaseSampler.random;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kexchange.conformance.constructions.Shape;
import kexchange.conformance.mutant.Mistake;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Level;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Something that a case should exercise: a test on its canonical run, and a way to draw cases that often pass it. Where
 * it can, the test asks that the thing decides a step, so that a slip shows even in a result with no potentials.
 */
public record CaseAim(String id, Function<CaseSampler, Optional<TestCase>> draft, Predicate<Trace> isMet) {
    private static final BigFraction LARGE_EPSILON = BigFraction.of(9, 10);
    private static final BigFraction SMALL_EPSILON = BigFraction.of(1, 1000);
    private static final BigFraction PAST_64_BITS = BigFraction.of(BigInteger.ONE.shiftLeft(64));
    private static final int LONG_RUN = 7;
    private static final int LARGEST_K = 4;

    /** k² − k + 1 for k = 3. The limit for k = 4 would need more elements than a small case has. */
    private static final int LARGEST_B = 7;

    public static final List<CaseAim> ALL = Stream.of(neighbourhood(), arithmetic(), sizes(), runs())
            .flatMap(List::stream)
            .toList();

    private static final List<CaseAim> GREEDY = List.of(
            new CaseAim("stale-gain", CaseSampler::any, trace -> trace.overtakes(1)),
            new CaseAim("half-refreshed", CaseSampler::any, trace -> trace.overtakes(2)),
            moving("tied-start", random(WeightSampler.TIED, USUAL_EPSILONS), Trace::hasTiedStart),
            moving("zero-gain", CaseSampler::any, Trace::leavesOneThatFits),
            moving("takes-all", CaseSampler::roomy, Trace::takesAll));

    public static List<CaseAim> of(Level level) {
        return level == Level.GREEDY ? GREEDY : ALL;
    }

    private static List<CaseAim> neighbourhood() {
        return List.of(
                needed("a-meets-b", Mistake.NO_READD),
                needed("non-minimal-b", Mistake.MINIMAL_B),
                new CaseAim("a-at-limit", CaseSampler::contested, Trace::addsAllThatItMay),
                needed("b-above-k", Mistake.SMALL_B),
                decidedBy("a-past-limit", CaseSampler::contested, Mistake.LARGE_A),
                decidedBy("b-past-limit", sampler -> sampler.planted(Planted::clawPastLimit), Mistake.LARGE_B),
                new CaseAim("order-within-a", CaseSampler::contested, Trace::weighsAOutOfIndexOrder),
                decidedBy("order-decides", CaseSampler::contested, Mistake.INDEX_ORDER_IN_A),
                decidedBy("squares-decide", CaseSampler::contested, Mistake.UNSQUARED));
    }

    private static List<CaseAim> arithmetic() {
        return List.of(
                decidedBy("on-boundary", sampler -> sampler.onBoundaries(WeightSampler.UNITS), Mistake.BOUNDARY_DOWN),
                decidedBy(
                        "below-boundary",
                        sampler -> sampler.onBoundaries(WeightSampler.HAIR_OFF_UNITS),
                        Mistake.BOUNDARY_UP),
                new CaseAim(
                        "large-epsilon",
                        random(WeightSampler.SPREAD, LARGE_EPSILONS),
                        trace -> trace.hasEpsilon(epsilon -> epsilon.compareTo(LARGE_EPSILON) >= 0)
                                && trace.dependsOn(Mistake.NO_ROUNDING)),
                moving(
                        "small-epsilon",
                        random(WeightSampler.FRACTIONS, SMALL_EPSILONS),
                        trace -> trace.hasEpsilon(epsilon -> epsilon.compareTo(SMALL_EPSILON) <= 0)),
                decidedBy("squares-past-64-bits", random(WeightSampler.SPREAD, SMALL_EPSILONS), Mistake.OVERFLOW),
                moving(
                        "huge-values",
                        random(WeightSampler.HUGE, USUAL_EPSILONS),
                        trace -> trace.value().compareTo(PAST_64_BITS) > 0),
                new CaseAim("narrow-win", random(WeightSampler.HUGE, SMALL_EPSILONS), Trace::winsNarrowly),
                decidedBy("tied-replacement", random(WeightSampler.TIED, USUAL_EPSILONS), Mistake.NON_STRICT),
                moving("tied-start", random(WeightSampler.TIED, USUAL_EPSILONS), Trace::hasTiedStart));
    }

    private static List<CaseAim> sizes() {
        List<CaseAim> aims = new ArrayList<>();
        for (int size : ElementSet.range(LARGEST_K + 1).minus(0)) {
            aims.add(sized(
                    "adds-" + size,
                    size,
                    shape -> shape.added() == size && shape.removed() < size,
                    step -> step.add().size() == size));
        }
        for (int size : ElementSet.range(LARGEST_B + 1)) {
            aims.add(sized(
                    "removes-" + size,
                    size <= 3 ? 2 : 3,
                    shape -> shape.removed() == size,
                    step -> step.remove().size() == size));
        }
        return aims;
    }

    private static List<CaseAim> runs() {
        return List.of(
                new CaseAim("near-tight", CaseSampler::nearTight, trace -> trace.hasRatioAbove(BigFraction.of(4, 5))),
                new CaseAim("long-run", CaseSampler::any, trace -> trace.steps().size() >= LONG_RUN),
                new CaseAim("element-returns", CaseSampler::contested, Trace::bringsBack),
                new CaseAim("frees-room", CaseSampler::any, trace -> trace.enablesNext(true)),
                new CaseAim("frees-value", CaseSampler::any, trace -> trace.enablesNext(false)),
                moving("dependent-best", CaseSampler::any, Trace::hasDependentBest),
                moving("takes-all", CaseSampler::roomy, Trace::takesAll),
                moving("k-is-1", CaseSampler::any, trace -> trace.k() == 1),
                moving("k-above-derived", CaseSampler::withRaisedK, Trace::hasRaisedK));
    }

    private static CaseAim sized(String id, int k, Predicate<Shape> shape, Predicate<Replacement> step) {
        return new CaseAim(
                id, sampler -> sampler.planted(dice -> Planted.shaped(dice, k, shape)), trace -> trace.hasStep(step));
    }

    private static CaseAim needed(String id, Mistake lackingIt) {
        return new CaseAim(id, CaseSampler::contested, trace -> trace.needs(lackingIt));
    }

    private static CaseAim decidedBy(String id, Function<CaseSampler, Optional<TestCase>> draft, Mistake mistake) {
        return new CaseAim(id, draft, trace -> trace.dependsOn(mistake));
    }

    /** An aim that counts only on a run that takes a step. */
    private static CaseAim moving(String id, Function<CaseSampler, Optional<TestCase>> draft, Predicate<Trace> test) {
        return new CaseAim(id, draft, trace -> trace.hasMoved() && test.test(trace));
    }

    /** The ids of the aims that a run meets. */
    public static List<String> metBy(Trace trace, Level level) {
        return of(level).stream()
                .filter(aim -> aim.isMet.test(trace))
                .map(CaseAim::id)
                .toList();
    }
}
