package kexchange.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.audit.BestMet;
import kexchange.audit.WeightedSolution;
import kexchange.audit.local.LocalOptimality;
import kexchange.audit.proof.ProofAudit;
import kexchange.audit.proof.RatioAudit;
import kexchange.audit.proof.SharperBound;
import kexchange.audit.run.RunAudit;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.StepListener;
import kexchange.optimum.OptimumEvidence;
import kexchange.problem.Instance;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/**
 * Checks the hypotheses, takes a run of Algorithm 2 and the optimum, and checks every claim of the paper on them.
 *
 * <p>Every check is needed for "holds", so under a time limit none is cut short to leave time idle. The replay and the
 * comparison with the optimum each get a small share first, since they say much and are often quick. The search for an
 * improvement may then use all that is left, and what it leaves goes back to whatever was cut short.
 */
public final class Verifier {
    private static final int FIRST_TRY_PERCENT = 20;

    private final Instance instance;
    private final Parameters parameters;
    private final OptimumMode mode;
    private final Runner runner;
    private final Deadline deadline;
    private final Consumer<String> progress;

    // What has been found. Another thread may read it, if this one cannot be stopped.
    private volatile String phase = "";
    private volatile List<Check> hypotheses = List.of();
    private volatile Optional<Supplier<Run>> run = Optional.empty();
    private volatile List<Check> ofRun = List.of();
    private volatile Optional<Compared> ratio = Optional.empty();
    private volatile ProofAudit proof = new ProofAudit(List.of(), Optional.empty());
    private volatile Optional<String> unfinished = Optional.of("the time ran out");

    /** Makes the run that is to be checked. */
    public interface Runner {
        ObservedRun run(Deadline deadline, StepListener listener);
    }

    /** What is known of the optimum, and the bounds on the ratio as it decides them. */
    private record Compared(OptimumEvidence evidence, Check optimum, List<Check> bounds) {
        Verdict verdict() {
            return bounds.stream().map(Check::status).reduce(optimum.status(), Verdict::and);
        }
    }

    public Verifier(
            Instance instance,
            Parameters parameters,
            OptimumMode mode,
            Runner runner,
            Deadline deadline,
            Consumer<String> progress) {
        this.instance = instance;
        this.parameters = parameters;
        this.mode = mode;
        this.runner = runner;
        this.deadline = deadline;
        this.progress = progress;
    }

    public void verify() {
        try {
            checkAll();
            unfinished = Optional.empty();
        } catch (LimitReached limit) {
            unfinished = Optional.of(limit.reason());
        }
    }

    /** What {@link #verify} has found so far. Until that has come to its end, one of the checks is undecided. */
    public Verification found() {
        Optional<String> why = unfinished;
        Optional<Compared> known = ratio;
        ProofAudit followed = proof;
        List<Check> checks = new ArrayList<>(hypotheses);
        checks.addAll(ofRun);
        known.ifPresent(found -> checks.add(found.optimum()));
        checks.addAll(followed.checks());
        known.ifPresent(found -> checks.addAll(found.bounds()));
        why.ifPresent(reason -> checks.add(
                Check.undecided("complete", "the remaining checks are left out: " + reason + " while " + phase)));
        Optional<Optimum> optimum = known.map(found -> found.evidence().optimum());
        return new Verification(
                instance, parameters, checks, run.map(Supplier::get), optimum, followed.charging(), List.of());
    }

    private void checkAll() {
        enter("checking the hypotheses");
        Deadline share = deadline.share(30);
        hypotheses = Hypotheses.check(instance.whole(), share);
        boolean hurried = share.hasPassed();
        if (Check.verdict(hypotheses) == Verdict.REFUTED) {
            return;
        }

        enter("running Algorithm 2");
        ObservedRun observed =
                runner.run(deadline.share(90), StepListener.counting(progress, soFar -> run = Optional.of(soFar)));
        if (observed.fault().isPresent()) {
            Check broken = observed.fault().get();
            hypotheses = hypotheses.stream()
                    .map(check -> check.id().equals(broken.id()) ? broken : check)
                    .toList();
            run = Optional.empty();
            return;
        }
        run = Optional.of(observed::run);
        audit(observed.run());

        if (hurried && Check.verdict(hypotheses) == Verdict.UNDECIDED && !deadline.hasPassed()) {
            enter("checking the hypotheses");
            List<Check> before = hypotheses;
            List<Check> again = Hypotheses.check(instance.whole(), deadline);
            hypotheses = IntStream.range(0, again.size())
                    .mapToObj(i -> (again.get(i).status() == Verdict.UNDECIDED ? before : again).get(i))
                    .toList();
        }
    }

    private void audit(Run made) {
        enter("replaying the run");
        RunAudit replayer = new RunAudit(instance, made);
        ofRun = replayer.checks(deadline.share(FIRST_TRY_PERCENT));
        WeightedSolution weighted = new WeightedSolution(instance, made.alpha(), made.end());
        ElementSet known = made.hasGivenStart() ? BestMet.of(instance.objective(), made) : made.solution();
        Deadline firstTry = deadline.share(made.complete() ? FIRST_TRY_PERCENT : 75);
        long allowed = firstTry.nanosLeft();
        Compared first = compare(made, weighted, known, firstTry);

        if (Check.verdict(ofRun) == Verdict.UNDECIDED) {
            enter("replaying the run");
            ofRun = replayer.checks(deadline);
        }
        if (!made.complete()) {
            String why = "the run was cut off, so the checks that need a local optimum are left out";
            ofRun = with(ofRun, Check.undecided(LocalOptimality.ID, why));
            return;
        }
        followProof(weighted, first, deadline.share(FIRST_TRY_PERCENT));

        enter("checking local optimality");
        ofRun = with(
                ofRun, LocalOptimality.check(weighted, parameters.k(), deadline).check());

        // A second try can only do better if it has more time, which it never has without a limit.
        if (deadline.nanosLeft() > Math.max(allowed, 0)) {
            if (first.verdict() == Verdict.UNDECIDED) {
                Compared second =
                        compare(made, weighted, first.evidence().optimum().solution(), deadline.share(90));
                followProof(weighted, second, deadline);
            } else if (Check.verdict(proof.checks()) == Verdict.UNDECIDED) {
                followProof(weighted, first, deadline);
            }
        }
    }

    private Compared compare(Run made, WeightedSolution weighted, ElementSet known, Deadline share) {
        enter(mode == OptimumMode.EXACT ? "finding the optimum" : "bounding the optimum");
        OptimumEvidence evidence = mode == OptimumMode.EXACT
                ? OptimumEvidence.attempt(instance, known, share)
                : OptimumEvidence.bound(instance, known, share);
        Check check = evidence.check();
        List<Check> bounds = new ArrayList<>();
        if (made.complete()) {
            Optimum best = evidence.optimum();
            RatioAudit audit = new RatioAudit(weighted, best.solution(), best.upperBound(), check.basis());
            bounds.add(audit.theorem(parameters));
            SharperBound.of(parameters).map(audit::sharper).ifPresent(bounds::add);
        }
        Compared found = new Compared(
                evidence,
                check.status() == Verdict.UNDECIDED ? check.noting("‹optimum› bound needs none") : check,
                bounds);
        ratio = Optional.of(found);
        return found;
    }

    /** The lemmas are true of any independent set O, so a part of the rival will do where the whole is too costly. */
    private void followProof(WeightedSolution weighted, Compared against, Deadline share) {
        enter("following the proof");
        ElementSet rival = against.evidence().rival();
        ElementSet part = StatedK.withinReach(instance, rival, weighted.solution());
        ProofAudit followed = ProofAudit.of(weighted, part, parameters.k(), share);
        String note = "here and in the lemmas, O is cut down to "
                + part.minus(weighted.solution()).size() + " elements outside S";
        proof = part.equals(rival)
                ? followed
                : new ProofAudit(
                        followed.checks().stream()
                                .map(check -> check.id().equals(ProofAudit.EXISTENCE) ? check.noting(note) : check)
                                .toList(),
                        followed.charging());
    }

    private void enter(String next) {
        phase = next;
        progress.accept(next);
    }

    private static List<Check> with(List<Check> checks, Check last) {
        return Stream.concat(checks.stream(), Stream.of(last)).toList();
    }
}
