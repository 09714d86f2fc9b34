package kexchange.conformance.cases;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kexchange.conformance.constructions.LargeCaseKind;
import kexchange.conformance.constructions.SketchEncoder;
import kexchange.conformance.protocol.JsonEdits;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.objective.Sum;
import kexchange.problem.system.LaminarMatroid;
import kexchange.problem.system.Matroid;
import kexchange.problem.system.MatroidIntersection;
import kexchange.research.family.NamedInstances;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.LimitReached;
import kexchange.support.Names;
import kexchange.support.text.NumberText;
import org.apache.commons.numbers.fraction.BigFraction;

/** Draws cases of one pair of types. A draw is empty if it misses the plan; the caller then draws again. */
public record CaseSampler(Plan plan, Types types, Dice dice, Deadline deadline) {
    static final List<String> USUAL_EPSILONS = List.of("1/10", "1/10", "1/2", "1/3", "1/100", "9/10");
    static final List<String> LARGE_EPSILONS = List.of("9/10", "99/100");
    static final List<String> SMALL_EPSILONS = List.of("1/1000", "1e-5", "1e-9", "1e-12", "1e-24");

    /** Most of them have no exact double. */
    private static final List<String> UNITS = List.of("1", "1/10", "1/3", "1/7", "7/100", "11/10");

    private static final List<Integer> KS = List.of(1, 2, 2, 2, 3, 3);
    private static final int FEWEST_ELEMENTS = 4;

    /** A candidate that tries every replacement is quick up to here even for k = 3. */
    private static final int FEW_ELEMENTS = 8;

    private static final int MOST_DRAFTS = 600;

    Optional<TestCase> any() {
        int k = dice.pick(KS);
        int n = size(k < 3 && dice.oneIn(3) ? TestCase.SMALL : FEW_ELEMENTS);
        return draw(n, k, dice.pick(List.of(WeightSampler.SPREAD, WeightSampler.CLOSE, WeightSampler.FRACTIONS)));
    }

    /** Elements of like worth that compete, so that the run needs more than additions and swaps. */
    Optional<TestCase> contested() {
        WeightSampler weights = dice.oneIn(2) ? WeightSampler.CLOSE : WeightSampler.SPREAD;
        return draw(Math.max(size(FEW_ELEMENTS), size(FEW_ELEMENTS)), dice.oneIn(4) ? 3 : 2, weights);
    }

    /** A way to draw small cases with such numbers. */
    static Function<CaseSampler, Optional<TestCase>> random(WeightSampler weights, List<String> epsilons) {
        return sampler -> sampler.random(() -> weights.draw(sampler.dice), epsilons);
    }

    private Optional<TestCase> random(Supplier<BigFraction> weights, List<String> epsilons) {
        return draw(size(FEW_ELEMENTS), dice.pick(KS), weights, epsilons);
    }

    /** Weights in some unit, and the ε that makes α that very unit. */
    Optional<TestCase> onBoundaries(WeightSampler weights) {
        BigFraction unit = number(UNITS);
        return random(() -> weights.draw(dice).multiply(unit), USUAL_EPSILONS).map(draft -> draft.withAlpha(unit));
    }

    Optional<TestCase> withRaisedK() {
        return draw(size(FEW_ELEMENTS), dice.between(1, 2), WeightSampler.CLOSE)
                .map(draft -> TestCase.of(draft.instance().withStatedK(draft.k() + 1), draft.rounding(), deadline));
    }

    /** Every capacity and rank is n, just above n, or vast. */
    Optional<TestCase> roomy() {
        return random(() -> WeightSampler.SPREAD.draw(dice), USUAL_EPSILONS).map(tight -> {
            int room = dice.pick(List.of(tight.n(), tight.n() + 1, Integer.MAX_VALUE));
            Object tree = JsonEdits.mapped(tight.json(), part -> part instanceof Integer ? room : part);
            return TestCase.of(tree, tight.rounding(), deadline);
        });
    }

    /** A construction, half of the time; chance may find the same in types that the construction does not come in. */
    Optional<TestCase> planted(Function<Dice, Planted> construction) {
        return dice.oneIn(2)
                ? contested()
                : encoded(construction.apply(dice)).flatMap(made -> ifPlanned(made.instance()));
    }

    Optional<TestCase> encoded(Planted planted) {
        return SketchEncoder.of(planted.sketch(), planted.k(), types, dice);
    }

    /** Empty if the types cannot express the kind. One matroid gets it with k = 1. */
    public Optional<TestCase> built(LargeCaseKind kind, int n, int k) {
        Optional<TestCase> made = kind.make(n, types.mostK(k), types, dice);
        if (plan.level() != Level.GREEDY || !types.system().equals(LaminarMatroid.UNIFORM)) {
            return made;
        }
        // Picks are quick to judge, so a greedy gets a large limit, and with it a long run.
        return made.map(few -> {
            Matroid limit = LaminarMatroid.uniform(few.n(), dice.between(few.n() / 2, few.n() + 1));
            return new TestCase(
                    few.instance().withSystem(new MatroidIntersection(few.n(), List.of(limit))), few.parameters());
        });
    }

    /** The worst case for k = 2. */
    Optional<TestCase> nearTight() {
        return dice.oneIn(2) ? contested() : ifPlanned(NamedInstances.tight(2, dice.between(2, 3)));
    }

    /** Of a few draws that the plan admits, the one with the longest canonical run. */
    Optional<TestCase> longestOf(int count, Supplier<Optional<TestCase>> draft) {
        return Stream.generate(draft)
                .limit(MOST_DRAFTS)
                .flatMap(Optional::stream)
                .flatMap(drawn -> plan.fit(drawn).stream())
                .limit(count)
                .map(drawn ->
                        Map.entry(drawn, Trace.of(drawn, plan.level()).steps().size()))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** A few elements with small whole weights and some steps to take, for what tests input and not the search. */
    public Optional<TestCase> lively() {
        return longestOf(3, () -> draw(size(FEWEST_ELEMENTS + 2), 2, WeightSampler.SPREAD));
    }

    private Optional<TestCase> ifPlanned(Instance instance) {
        return instance.n() <= plan.sizes().generated() && types.admits(instance)
                ? Optional.of(completed(instance, USUAL_EPSILONS))
                : Optional.empty();
    }

    Optional<TestCase> draw(int n, int k, WeightSampler weights) {
        return draw(n, k, () -> weights.draw(dice), USUAL_EPSILONS);
    }

    Optional<TestCase> draw(int n, int k, Supplier<BigFraction> weights, List<String> epsilons) {
        try {
            SystemType system = Objects.requireNonNull(SystemType.all().get(types.systemSent()));
            Names names = Names.numbered("e", n);
            return Stream.generate(() -> system.generator().random(dice, n, types.mostK(k)))
                    .limit(MOST_DRAFTS)
                    .filter(types::admits)
                    .findFirst()
                    .map(drawn ->
                            completed(new Instance(names, drawn, objective(types.objective(), n, weights)), epsilons));
        } catch (BadInput | LimitReached tooLargeForItsType) {
            deadline.check();
            return Optional.empty();
        }
    }

    /** A sum has one to four terms, of any types that the pair allows, so that one type may come twice. */
    private Objective objective(String type, int n, Supplier<BigFraction> weights) {
        if (type.equals(Sum.TYPE)) {
            Stream<Objective> terms = Stream.generate(() -> objective(dice.pick(types.terms()), n, weights));
            return new Sum(n, terms.limit(1L + dice.roll(2) + dice.roll(3)).toList());
        }
        return Objects.requireNonNull(ObjectiveType.all().get(type)).generator().random(dice, n, weights);
    }

    /** The names are shuffled, so that a candidate that orders elements by name goes wrong. */
    private TestCase completed(Instance instance, List<String> epsilons) {
        Rounding rounding = plan.rounding().orElse(Rounding.of(number(epsilons)));
        Names names = new Names(dice.shuffled(Names.numbered("e", instance.n()).all()));
        return TestCase.of(instance, rounding, deadline).withNames(names);
    }

    int size(int most) {
        int limit = Math.min(most, plan.sizes().generated());
        return dice.between(Math.min(FEWEST_ELEMENTS, limit), limit);
    }

    private BigFraction number(List<String> choices) {
        return NumberText.parse(dice.pick(choices), () -> "a built-in number");
    }
}
