package kexchange.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import kexchange.judge.Answer;
import kexchange.judge.Judge;
import kexchange.judge.Level;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.StepListener;
import kexchange.operations.UserOracleGuard.Work;
import kexchange.optimum.OptimumEvidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeProperty;
import kexchange.research.gap.BestSet;
import kexchange.research.gap.ClaimAudit;
import kexchange.research.gap.Gap;
import kexchange.research.gap.GapAnalysis;
import kexchange.research.gap.GapQuestion;
import kexchange.solve.Engine;
import kexchange.solve.OwnOracles;
import kexchange.solve.baseline.Comparison;
import kexchange.solve.baseline.Task;
import kexchange.solve.optimum.BoundExceeded;
import kexchange.solve.optimum.Optimum;
import kexchange.support.BadInput;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Check;
import kexchange.verification.ObservedRun;
import kexchange.verification.OptimumMode;
import kexchange.verification.Verification;
import kexchange.verification.Verifier;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The entry points of the command and of the library. Where an oracle is the user's own code, they keep it within the
 * time limit, see that it is a function, and let nothing hold more surely than its hypotheses do.
 */
public final class Operations {
    /** The effort for a run of Algorithm 2 that only looks for faults of an oracle. */
    private static final long BRIEF_RUN = 200_000;

    private final UserOracleGuard guard;
    private final Instance instance;
    private final Deadline deadline;
    private final Consumer<String> progress;

    public Operations(Instance instance, Deadline deadline, Consumer<String> progress) {
        this(instance, deadline, progress, false);
    }

    /** With {@code assuming}, hypotheses that can only be sampled are taken as true unless a fault is found. */
    public Operations(Instance instance, Deadline deadline, Consumer<String> progress, boolean assuming) {
        this.guard = new UserOracleGuard(instance, assuming, deadline);
        this.instance = guard.watched();
        this.deadline = deadline;
        this.progress = progress;
    }

    /** Runs Algorithm 2. A function that the run itself shows to be at fault is a {@link BadInput}. */
    public Run solve(Parameters parameters, Engine engine, StartChoice start, StepListener listener) {
        requireEmptySet();
        ObservedRun observed = runner(parameters, engine, start).run(deadline, listener);
        if (observed.fault().isPresent()
                || (OwnOracles.areIn(instance) && !observed.run().complete() && !deadline.hasPassed())) {
            throw new BadInput(
                    "f is not monotone and submodular",
                    observed.fault().map(Check::detail).orElse("the run met values that no such function has"));
        }
        return observed.run();
    }

    public Optimum optimum() {
        return optimum(soFar -> {});
    }

    /** The listener is handed a way to ask what has been found so far. */
    public Optimum optimum(Consumer<Supplier<Optimum>> listener) {
        requireEmptySet();
        progress.accept("finding the optimum");
        try {
            return OptimumEvidence.find(instance, ElementSet.EMPTY, deadline, listener)
                    .optimum();
        } catch (LimitReached limit) {
            return OptimumEvidence.unsearched(guard.cached(), ElementSet.EMPTY);
        } catch (BoundExceeded fault) {
            if (!OwnOracles.areIn(instance)) {
                throw fault;
            }
            throw new BadInput("the oracles break a hypothesis", guard.excess(fault));
        }
    }

    public Verification verify(Parameters parameters, Engine engine, OptimumMode mode) {
        return verify(parameters, engine, StartChoice.CANONICAL, mode, soFar -> {});
    }

    /** The consumer is given a way to ask, from any thread, what has been found so far. That never holds. */
    public Verification verify(
            Parameters parameters,
            Engine engine,
            StartChoice start,
            OptimumMode mode,
            Consumer<Supplier<Verification>> soFar) {
        Verifier verifier =
                new Verifier(instance, parameters, mode, runner(parameters, engine, start), deadline, progress);
        soFar.accept(() -> verifier.found().unfinished("the time ran out"));
        Verification found = guard.verify(verifier);
        if (found.run().isEmpty()) {
            return found;
        }
        Optimum best = found.optimum()
                .orElseGet(() -> OptimumEvidence.unsearched(
                        guard.cached(), found.run().get().solution()));
        List<Check> checks = new ArrayList<>(found.checks());
        List<String> notes = new ArrayList<>();
        if (instance.claim().isPresent() && found.optimumCheck().isPresent()) {
            BestSet known = BestSet.of(best, found.optimumCheck().get());
            ClaimAudit claim = ClaimAudit.of(GapQuestion.of(instance, parameters), known, deadline);
            checks.addAll(claim.checksNotingRounding());
            claim.roundingNote().ifPresent(notes::add);
        }
        return new Verification(
                guard.cached(), parameters, checks, found.run(), Optional.of(best), found.charging(), notes);
    }

    /** Judges a result from elsewhere. The consumer hears what is known before each search, which never holds. */
    public List<Check> check(Parameters parameters, Answer answer, Level level, Consumer<List<Check>> soFar) {
        return guard.trusting(parameters, level == Level.CANONICAL ? Budget.UNLIMITED : BRIEF_RUN, () -> {
                    List<Check> checks = UserOracleGuard.apartFromRepair(
                            instance, judged -> Judge.check(judged, parameters, answer, level, deadline, soFar));
                    return new Work<>(answer, checks, answer.solution());
                })
                .checks();
    }

    /** Grades answers, which hold any included elements, as {@link Grader} does. */
    public List<Grade> grade(List<ElementSet> answers, Optional<BigFraction> within) {
        requireEmptySet();
        progress.accept("bounding the optimum");
        // A grade needs no k, which may take a search to derive. Only the k of a user's oracle is tested.
        int k = instance.system().isHereditaryByConstruction()
                ? 1
                : instance.system().derivedK(deadline);
        Grader grader = new Grader(instance, within, deadline);
        if (!OwnOracles.areIn(instance)) {
            return grader.grade(answers);
        }
        return answers.stream()
                .map(answer -> {
                    Judged<Grade> judged = guard.trusting(new Parameters(k, Optional.empty()), BRIEF_RUN, () -> {
                        Grade grade = grader.grade(List.of(answer)).get(0);
                        return new Work<>(grade, grade.checks(), instance.chosenPart(answer));
                    });
                    return new Grade(guard.cached(), answer, judged.result().flatMap(Grade::optimum), judged.checks());
                })
                .toList();
    }

    public Judged<Gap> gap(GapQuestion question) {
        return guard.trusting(question.parameters(), BRIEF_RUN, () -> {
            Gap gap = GapAnalysis.answer(question.about(instance), deadline, progress);
            return new Work<>(gap, gap.checks(), gap.optimum().solution());
        });
    }

    public Judged<Comparison> compare(Parameters parameters, int exchangeSize) {
        return guard.trusting(parameters, Budget.UNLIMITED, () -> {
            progress.accept("finding the optimum");
            Optimum optimum = OptimumEvidence.attempt(instance, ElementSet.EMPTY, deadline.share(33))
                    .optimum();
            Comparison found = Comparison.of(new Task(instance, parameters, exchangeSize), optimum, deadline, progress);
            return new Work<>(found, found.checks(), found.optimum().solution());
        });
    }

    /** The least k for which Definition 1.1 holds, or nothing if the system is too large to tell. */
    public OptionalInt leastK() {
        requireEmptySet();
        IndependenceSystem system = instance.system();
        try {
            return OptionalInt.of(
                    ExchangeProperty.leastK(system, ExchangeProperty.bases(system, instance.n(), deadline), deadline));
        } catch (LimitReached limit) {
            return OptionalInt.empty();
        }
    }

    private Verifier.Runner runner(Parameters parameters, Engine engine, StartChoice start) {
        return (share, listener) -> {
            Optional<State> first = start.state(guard.cached(), share);
            return ObservedRun.of(engine, guard.cached(), parameters, first, share, listener);
        };
    }

    private void requireEmptySet() {
        if (!guard.cached().system().isIndependent(ElementSet.EMPTY)) {
            throw new BadInput(
                    "the membership oracle",
                    "the empty set is not independent, but every subset of an independent set must be; to force an"
                            + " element in, use ‹include› instead");
        }
    }
}
