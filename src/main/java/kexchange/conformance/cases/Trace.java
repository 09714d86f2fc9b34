package kexchange.conformance.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
    record Moment(State state, Replacement step) {}

    /** The canonical run. */
    public Trace(TestCase testCase) {
        this.testCase = testCase;
        this.right = new MutantAlgorithm(testCase);
        this.isCanonical = true;
        Run run = right.run();
        this.solution = run.solution();
        follow(run.beginning(), run.steps().stream().map(Step::replacement).toList());
    }

    /** A candidate's run, as far as the level has confirmed it: below the level steps, only its solution. */
    public Trace(TestCase testCase, Answer answer, Level level) {
        this.testCase = testCase;
        this.right = new MutantAlgorithm(testCase);
        this.isCanonical = false;
        this.solution = answer.solution();
        if (level.includes(Level.STEPS)) {
            Order initial = answer.initialOrder().orElseGet(() -> Order.byIndex(testCase.n()));
            follow(new State(answer.start(right.start()), initial), answer.replacements());
        }
    }

    private void follow(State beginning, List<Replacement> steps) {
        State state = beginning;
        for (Replacement step : steps) {
            moments.add(new Moment(state, step));
            state = right.after(state, step);
        }
        end = Optional.of(state);
    }

    List<Replacement> steps() {
        return moments.stream().map(Moment::step).toList();
    }

    /** Whether the run is known to have taken a step. */
    boolean hasMoved() {
        return !moments.isEmpty() || solution.size() > 1;
    }

    BigFraction value() {
        return testCase.instance().objective().value(solution);
    }

    int k() {
        return testCase.k();
    }

    boolean hasStep(Predicate<Replacement> test) {
        return moments.stream().map(Moment::step).anyMatch(test);
    }

    /** Whether the mistake would stop the run at a step of some kind, no other replacement being there to take. */
    boolean needs(Predicate<Moment> kind, Mistake lackingIt) {
        MutantAlgorithm lacking = right.making(lackingIt);
        return moments.stream()
                .filter(kind)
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

    boolean removesNeedlessly(Moment moment) {
        return right.removesNeedlessly(moment.state(), moment.step());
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

    boolean hasTiedStart() {
        return right.start().bestSingletons().size() > 1;
    }

    boolean hasDependentBest() {
        return IntStream.range(0, testCase.n())
                .anyMatch(e -> testCase.instance()
                                .objective()
                                .value(ElementSet.of(e))
                                .compareTo(right.start().value())
                        > 0);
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
        return BranchAndBound.quickBound(testCase.instance()).compareTo(needed) > 0
                && BranchAndBound.solve(testCase.instance(), Deadline.NONE)
                                .value()
                                .compareTo(needed)
                        > 0;
    }
}
