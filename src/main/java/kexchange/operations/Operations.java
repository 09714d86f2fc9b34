package kexchange.operations;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import kexchange.judge.Answer;
import kexchange.judge.Judge;
import kexchange.judge.Level;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.StepListener;
import kexchange.operations.Scrutiny.Work;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeProperty;
import kexchange.research.gap.Gap;
import kexchange.research.gap.GapAnalysis;
import kexchange.research.gap.GapQuestion;
import kexchange.research.roots.RootInstance;
import kexchange.solve.Engine;
import kexchange.solve.OwnOracles;
import kexchange.solve.baseline.Comparison;
import kexchange.solve.baseline.Task;
import kexchange.solve.optimum.BoundExceeded;
import kexchange.solve.optimum.Optimiser;
import kexchange.solve.optimum.Optimum;
import kexchange.support.BadInput;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Check;
import kexchange.verification.ObservedRun;
import kexchange.verification.Standard;
import kexchange.verification.Verification;
import kexchange.verification.Verifier;

/**
 * The entry points of the command and of the library. Where an oracle is the user's own code, they keep it within the
 * time limit, see that it is a function, and let nothing hold more surely than its hypotheses do.
 */
public final class Operations {
    /** The effort for a run of Algorithm 2 that only looks for faults of an oracle. */
    private static final long BRIEF_RUN = 200_000;

    private final Instance instance;
    private final Deadline deadline;
    private final Consumer<String> progress;
    private final boolean assuming;

    /** The checks that give a verdict. There is no result if a user's oracle is at fault, or too slow for the limit. */
    public record Judged<T>(List<Check> checks, Optional<T> result) {}

    public Operations(Instance instance, Deadline deadline, Consumer<String> progress) {
        this(instance, deadline, progress, false);
    }

    /** With {@code assuming}, hypotheses that can only be sampled are taken as true unless a fault is found. */
    public Operations(Instance instance, Deadline deadline, Consumer<String> progress, boolean assuming) {
        this.instance = Memory.around(instance);
        this.deadline = deadline;
        this.progress = progress;
        this.assuming = assuming;
    }

    /** The canonical run. A function that the run itself shows to be at fault is a {@link BadInput}. */
    public Run solve(Parameters parameters, Engine engine, StepListener listener) {
        requireEmptySet();
        ObservedRun observed = ObservedRun.of(engine, instance, parameters, deadline, listener);
        if (observed.fault().isPresent()
                || (OwnOracles.areIn(instance) && !observed.run().complete() && !deadline.hasPassed())) {
            throw new BadInput(
                    "f is not monotone and submodular",
                    observed.fault().map(Check::detail).orElse("the run met values that no such function has"));
        }
        return observed.run();
    }

    public Optimum optimum() {
        requireEmptySet();
        progress.accept("finding the optimum");
        try {
            return Optimiser.find(OwnOracles.watched(instance, deadline), deadline);
        } catch (LimitReached limit) {
            return Verifier.unsearched(instance, ElementSet.EMPTY);
        } catch (BoundExceeded fault) {
            if (!OwnOracles.areIn(instance)) {
                throw fault;
            }
            throw new BadInput("the oracles break a hypothesis", Scrutiny.excess(instance, fault));
        }
    }

    public Verification verify(Parameters parameters, Engine engine, Standard standard) {
        Verification found = new Verifier(instance, parameters, deadline, progress, assuming).verify(engine, standard);
        List<Check> checks = found.evidence()
                .map(evidence -> scrutiny(parameters)
                        .withTerm(found.checks(), evidence.run().solution()))
                .orElse(found.checks());
        return new Verification(instance, parameters, checks, found.evidence());
    }

    /** Judges a result from elsewhere. */
    public List<Check> check(Parameters parameters, Answer answer, Level level) {
        return scrutiny(parameters)
                .of(level == Level.CANONICAL ? Budget.UNLIMITED : BRIEF_RUN, watched -> {
                    List<Check> checks = Scrutiny.apartFromRepair(
                            watched, judged -> Judge.check(judged, parameters, answer, level, deadline));
                    return new Work<>(answer, checks, answer.solution());
                })
                .checks();
    }

    public Judged<Gap> gap(GapQuestion question) {
        return scrutiny(question.parameters()).of(BRIEF_RUN, watched -> {
            RootInstance asked = question.instance();
            Gap gap = GapAnalysis.answer(
                    new GapQuestion(
                            new RootInstance(watched, asked.roots(), asked.claimedRatio()),
                            question.parameters(),
                            question.swapSize(),
                            question.findsWorst(),
                            question.effort()),
                    deadline,
                    progress);
            return new Work<>(gap, gap.checks(), gap.optimum().solution());
        });
    }

    public Judged<Comparison> compare(Parameters parameters, int exchangeSize) {
        return scrutiny(parameters).of(Budget.UNLIMITED, watched -> {
            Comparison found = Comparison.of(new Task(watched, parameters, exchangeSize), deadline, progress);
            return new Work<>(found, found.checks(), found.optimum().solution());
        });
    }

    /** The least k for which Definition 1.1 holds, or nothing if the system is too large to tell. */
    public OptionalInt leastK() {
        requireEmptySet();
        IndependenceSystem system = OwnOracles.watched(instance, deadline).system();
        try {
            return OptionalInt.of(
                    ExchangeProperty.leastK(system, ExchangeProperty.bases(system, instance.n(), deadline), deadline));
        } catch (LimitReached limit) {
            return OptionalInt.empty();
        }
    }

    private Scrutiny scrutiny(Parameters parameters) {
        return new Scrutiny(instance, parameters, assuming, deadline);
    }

    private void requireEmptySet() {
        if (!instance.system().isIndependent(ElementSet.EMPTY)) {
            throw new BadInput(
                    "the membership oracle",
                    "the empty set is not independent, but every subset of an independent set must be; to force an"
                            + " element in, leave it out of the elements and add it to the set inside both oracles");
        }
    }
}
