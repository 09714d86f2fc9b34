package kexchange.conformance.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.conformance.mutant.Mistake;
import kexchange.conformance.mutant.MutantAlgorithm;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Answer;
import kexchange.judge.Level;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.problem.Instance;
import kexchange.solve.fast.LazyGreedy;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/** A run on a small case, with the state before each step, for asking what it exercises. */
public final class Trace {
    private final TestCase testCase;
    private final MutantAlgorithm right;
    private final boolean isCanonical;
    private final ElementSet solution;
    private final List<Moment> moments = new ArrayList<>();
    private Optional<State> end = Optional.empty();

    /** A step with the state that it was taken from. */
    private record Moment(State state, Replacement step) {}

    private Trace(TestCase testCase, MutantAlgorithm right, ElementSet solution, boolean isCanonical) {
        this.testCase = testCase;
        this.right = right;
        this.solution = solution;
        this.isCanonical = isCanonical;
    }

    /** The canonical run of the algorithm that a level is about. */
    static Trace of(TestCase testCase, Level level) {
        if (level == Level.GREEDY) {
            return ofPicks(testCase, LazyGreedy.picks(testCase.instance(), Deadline.NONE));
        }
        MutantAlgorithm right = new MutantAlgorithm(testCase);
        Run run = right.run();
        return new Trace(testCase, right, run.solution(), true)
                .following(
                        run.beginning(),
                        run.steps().stream().map(Step::replacement).toList());
    }

    /** A candidate's run, as far as the level has confirmed it: below the level steps, only its solution. */
    public static Trace of(TestCase testCase, Answer answer, Level level) {
        if (level == Level.GREEDY) {
            return ofPicks(testCase, answer.picks());
        }
        Trace trace = new Trace(testCase, new MutantAlgorithm(testCase), answer.solution(), false);
        State first = new State(
                answer.start(trace.right.start()), answer.initialOrder().orElse(Order.byIndex(testCase.n())));
        return level.includes(Level.STEPS) ? trace.following(first, answer.replacements()) : trace;
    }

    /** Greedy's picks, as steps from the empty set. */
    private static Trace ofPicks(TestCase testCase, List<Integer> picks) {
        Stream<Replacement> steps = picks.stream().map(e -> new Replacement(ElementSet.of(e), ElementSet.EMPTY));
        return new Trace(testCase, new MutantAlgorithm(testCase), ElementSet.of(picks), false)
                .following(State.byIndex(ElementSet.EMPTY, testCase.n()), steps.toList());
    }

    private Trace following(State beginning, List<Replacement> steps) {
        State state = beginning;
        for (Replacement step : steps) {
            moments.add(new Moment(state, step));
            state = right.after(state, step);
        }
        end = Optional.of(state);
        return this;
    }

    List<Replacement> steps() {
        return moments.stream().map(Moment::step).toList();
    }

    /** Whether the run is known to have taken a step. */
    boolean hasMoved() {
        return !moments.isEmpty() || solution.size() > 1;
    }

    BigFraction value() {
        return f(solution);
    }

    private BigFraction f(ElementSet set) {
        return testCase.instance().objective().value(set);
    }

    int k() {
        return testCase.k();
    }

    boolean hasStep(Predicate<Replacement> test) {
        return moments.stream().map(Moment::step).anyMatch(test);
    }

    boolean addsAllThatItMay() {
        return k() > 1 && hasStep(step -> step.add().size() == k());
    }

    /** Whether the mistake would stop the run early, since it rules out a step and no other is there to take. */
    boolean needs(Mistake lackingIt) {
        MutantAlgorithm lacking = right.making(lackingIt);
        return moments.stream()
                .anyMatch(moment -> lacking.improvement(moment.state()).isEmpty());
    }

    /** Whether the mistake would make a wrong decision somewhere on this run, and not only report other numbers. */
    boolean dependsOn(Mistake mistake) {
        MutantAlgorithm wrong = right.making(mistake);
        for (Moment moment : moments) {
            Optional<Replacement> taken = wrong.improvement(moment.state());
            if (!taken.equals(Optional.of(moment.step()))) {
                boolean errs = taken.filter(step -> right.accepts(moment.state(), step))
                        .isEmpty();
                // Past a right step of its own, the mistake may never meet the rest of the canonical run.
                if (errs || isCanonical) {
                    return errs;
                }
            }
        }
        return end.flatMap(wrong::improvement).isPresent();
    }

    /** Whether some A is out of index order under ≺, and its weights would be others in index order. */
    boolean weighsAOutOfIndexOrder() {
        MutantAlgorithm byIndex = right.making(Mistake.INDEX_ORDER_IN_A);
        return moments.stream()
                .anyMatch(moment -> !right.potential(right.after(moment.state(), moment.step()))
                        .equals(right.potential(byIndex.after(moment.state(), moment.step()))));
    }

    /** Whether some step's margin is so small a share of w²(B) that doubles cannot see it. */
    boolean winsNarrowly() {
        return moments.stream().anyMatch(moment -> {
            WeighedReplacement weighed = new WeightedSolution(
                            testCase.instance(), right.start().alpha(), moment.state())
                    .weigh(moment.step());
            return weighed.margin().multiply(1L << 53).compareTo(weighed.lost()) < 0;
        });
    }

    /** Whether a step adds an element that an earlier one left out of the solution. */
    boolean bringsBack() {
        ElementSet dropped = ElementSet.EMPTY;
        for (Moment moment : moments) {
            if (!moment.step().add().intersect(dropped).isEmpty()) {
                return true;
            }
            dropped = dropped.union(moment.step().remove()).minus(moment.step().add());
        }
        return false;
    }

    /**
     * Whether a step makes the next one possible, although it removes nothing that conflicts with an element of that one.
     *
     * @param byRoom whether the next step did not fit before, as when a capacity or a path to a slot is freed; otherwise
     *     it did not gain enough, as when a budget or a client is freed
     */
    boolean enablesNext(boolean byRoom) {
        return IntStream.range(1, moments.size()).anyMatch(i -> {
            Moment before = moments.get(i - 1);
            ElementSet held = before.state().solution();
            ElementSet gone = before.step().remove().minus(before.step().add());
            Replacement next = moments.get(i).step();
            return !gone.isEmpty()
                    && held.containsAll(next.remove())
                    && gone.stream()
                            .allMatch(x ->
                                    !next.add().contains(x) && fits(next.add().plus(x)))
                    && fits(next.applyTo(held)) != byRoom
                    && !right.accepts(before.state(), next);
        });
    }

    /** Whether greedy picks an element that one pick earlier was behind at least so many which still fit. */
    boolean overtakes(int count) {
        return IntStream.range(1, moments.size()).anyMatch(i -> {
            int pick = moments.get(i).step().add().get(0);
            ElementSet then = moments.get(i - 1).state().solution();
            ElementSet now = moments.get(i).state().solution();
            IntPredicate overtaken = e -> compare(then, e, pick) > 0 && compare(now, e, pick) < 0;
            return fitting(now).filter(overtaken).size() >= count;
        });
    }

    /** Whether an element fits to the end but gains nothing. */
    boolean leavesOneThatFits() {
        return !fitting(solution).isEmpty();
    }

    boolean takesAll() {
        return solution.size() == testCase.n();
    }

    private ElementSet fitting(ElementSet held) {
        return ElementSet.range(testCase.n()).minus(held).filter(e -> fits(held.plus(e)));
    }

    private boolean fits(ElementSet set) {
        return testCase.instance().system().isIndependent(set);
    }

    private int compare(ElementSet held, int e, int other) {
        return f(held.plus(e)).compareTo(f(held.plus(other)));
    }

    boolean hasTiedStart() {
        return right.start().bestSingletons().size() > 1;
    }

    boolean hasDependentBest() {
        Stream<BigFraction> alone = IntStream.range(0, testCase.n()).mapToObj(e -> f(ElementSet.of(e)));
        return alone.anyMatch(value -> value.compareTo(right.start().value()) > 0);
    }

    boolean hasRaisedK() {
        return testCase.instance().statedK().isPresent()
                && k() > testCase.instance().system().derivedK(Deadline.NONE);
    }

    boolean hasEpsilon(Predicate<BigFraction> test) {
        return testCase.parameters().epsilon().filter(test).isPresent();
    }

    /** Whether optimum ÷ value exceeds this share of (k+3)/2. */
    boolean hasRatioAbove(BigFraction share) {
        BigFraction needed = value().multiply(BigFraction.of(k() + 3L, 2L)).multiply(share);
        Instance instance = testCase.instance();
        return BranchAndBound.quickBound(instance).compareTo(needed) > 0
                && BranchAndBound.solve(instance, Deadline.NONE).value().compareTo(needed) > 0;
    }
}
