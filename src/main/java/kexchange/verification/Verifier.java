package kexchange.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import kexchange.audit.WeightedSolution;
import kexchange.audit.local.LocalOptimality;
import kexchange.audit.proof.Charging;
import kexchange.audit.proof.ProofAudit;
import kexchange.audit.proof.RatioAudit;
import kexchange.audit.proof.SharperBound;
import kexchange.audit.run.RunAudit;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.optimum.OptimumEvidence;
import kexchange.problem.Instance;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/** Checks the hypotheses, takes a run of Algorithm 2 and the optimum, and checks every claim of the paper on them. */
public final class Verifier {
    private final Instance instance;
    private final Parameters parameters;
    private final OptimumMode mode;
    private final Function<Deadline, ObservedRun> runner;
    private final Deadline deadline;
    private final Consumer<String> progress;

    private final List<Check> checks = new ArrayList<>();
    private Optional<Run> run = Optional.empty();
    private Optional<Optimum> optimum = Optional.empty();
    private Optional<Charging> charging = Optional.empty();

    /** The runner makes the run that is to be checked, within the deadline that it is given. */
    public Verifier(
            Instance instance,
            Parameters parameters,
            OptimumMode mode,
            Function<Deadline, ObservedRun> runner,
            Deadline deadline,
            Consumer<String> progress) {
        this.instance = instance;
        this.parameters = parameters;
        this.mode = mode;
        this.runner = runner;
        this.deadline = deadline;
        this.progress = progress;
    }

    /** Under a time limit each phase gets a share of what is left, so that a slow one does not starve the rest. */
    public void verify() {
        progress.accept("checking the hypotheses");
        checks.addAll(Hypotheses.check(instance.whole(), deadline.share(30)));
        if (Check.verdict(checks) == Verdict.REFUTED) {
            return;
        }
        ObservedRun observed = runner.apply(deadline.share(60));
        if (observed.fault().isPresent()) {
            Check broken = observed.fault().get();
            checks.replaceAll(check -> check.id().equals(broken.id()) ? broken : check);
            return;
        }
        run = Optional.of(observed.run());
        try {
            audit(observed.run());
        } catch (LimitReached limit) {
            checks.add(Check.undecided("complete", "the remaining checks are left out: " + limit.reason()));
        }
    }

    /** What {@link #verify} has found. */
    public Verification found() {
        return new Verification(instance, parameters, List.copyOf(checks), run, optimum, charging, List.of());
    }

    private void audit(Run run) {
        progress.accept("replaying the run");
        checks.addAll(RunAudit.check(instance, run, deadline.share(50)));
        WeightedSolution weighted = new WeightedSolution(instance, run.alpha(), run.end());

        progress.accept("checking local optimality");
        checks.add(
                run.complete()
                        ? LocalOptimality.check(weighted, parameters.k(), deadline.share(60))
                                .check()
                        : Check.undecided(
                                LocalOptimality.ID,
                                "the run was cut off, so the checks that need a local optimum are left out"));

        progress.accept(mode == OptimumMode.EXACT ? "finding the optimum" : "bounding the optimum");
        OptimumEvidence evidence = mode == OptimumMode.EXACT
                ? OptimumEvidence.attempt(instance, run.solution(), deadline.share(75))
                : OptimumEvidence.bound(instance, run.solution(), deadline.share(75));
        Optimum best = evidence.optimum();
        optimum = Optional.of(best);
        checks.add(
                evidence.check().status() == Verdict.UNDECIDED
                        ? evidence.check().noting("‹optimum› bound needs none")
                        : evidence.check());
        if (!run.complete()) {
            return;
        }

        progress.accept("following the proof");
        ProofAudit proof = followProof(weighted, evidence.rival());
        charging = proof.charging();
        checks.addAll(proof.checks());
        RatioAudit ratio = new RatioAudit(
                weighted, best.solution(), best.upperBound(), evidence.check().basis());
        checks.add(ratio.theorem(parameters));
        SharperBound.of(parameters).map(ratio::sharper).ifPresent(checks::add);
    }

    /** The lemmas are true of any independent set O, so a part of the rival will do where the whole is too costly. */
    private ProofAudit followProof(WeightedSolution weighted, ElementSet rival) {
        ElementSet part = StatedK.withinReach(instance, rival, weighted.solution());
        ProofAudit proof = ProofAudit.of(weighted, part, parameters.k(), deadline);
        if (part.equals(rival)) {
            return proof;
        }
        String note = "here and in the lemmas, O is cut down to "
                + part.minus(weighted.solution()).size() + " elements outside S";
        return new ProofAudit(
                proof.checks().stream()
                        .map(check -> check.id().equals(ProofAudit.EXISTENCE) ? check.noting(note) : check)
                        .toList(),
                proof.charging());
    }
}
