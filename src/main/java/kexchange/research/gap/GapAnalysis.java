package kexchange.research.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kexchange.audit.proof.Charging;
import kexchange.audit.proof.ProofAudit;
import kexchange.audit.proof.RatioAudit;
import kexchange.audit.proof.SharperBound;
import kexchange.audit.proof.SlackLedger;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.StepListener;
import kexchange.problem.Claim;
import kexchange.problem.Instance;
import kexchange.research.roots.Ratio;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;
import kexchange.solve.Engine;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/** Puts the audit and the searches together, to judge a claim or to find the worst local optimum. */
public final class GapAnalysis {
    /** The steps that each search may take, unless the user sets an effort or a time limit. */
    public static final long DEFAULT_EFFORT = 40_000_000;

    /** Up to this many elements, every search runs to its end unless the user limits it. */
    public static final int ALWAYS_EXACT = 8;

    /** A step of the audit's search takes about as long as this many of ours. */
    private static final int AUDIT_STEP = 4;

    private final GapQuestion question;
    private final RootInstance instance;
    private final Instance base;
    private final Deadline deadline;
    private final long steps;
    private final Consumer<String> progress;
    private final Consumer<Gap> soFar;

    // The parts of the answer, as they come in.
    private final List<Check> checks = new ArrayList<>();
    private final Optional<Run> canonical;
    private final Optional<Departures> departures;

    /** Outside the theorem, every independent set, from the least value to the greatest. */
    private final List<ElementSet> listed;

    private BestSet optimum;
    private Optional<Gap.Subject> subject = Optional.empty();
    private Optional<Charging> charging = Optional.empty();
    private Optional<Gap.Refutation> refutation = Optional.empty();
    private Optional<Gap.Tightness> tightness = Optional.empty();
    private Optional<Gap.Unrounded> unrounded = Optional.empty();
    private Optional<String> nearMiss = Optional.empty();

    private GapAnalysis(GapQuestion question, Deadline deadline, Consumer<String> progress, Consumer<Gap> soFar) {
        this.soFar = soFar;
        this.question = question;
        this.instance = question.instance();
        this.base = instance.base();
        this.deadline = deadline;
        boolean unbudgeted = deadline.nanosLeft() != Long.MAX_VALUE || base.n() <= ALWAYS_EXACT;
        this.steps = question.effort().orElse(unbudgeted ? Long.MAX_VALUE : DEFAULT_EFFORT);
        this.progress = progress;
        // On a large instance, the canonical run is the surest way to any local optimum at all.
        this.canonical = canonicalRun(deadline.share(question.findsWorst() ? 60 : 25));
        progress.accept("finding the optimum");
        if (question.outsideTheorem()) {
            this.listed = new ExhaustiveSearch(question, deadline).independentSets();
            this.optimum = BestSet.lastOf(listed, instance);
            progress.accept("testing the hypotheses");
            this.departures = Optional.of(Departures.of(question, steps, deadline.share(40)));
        } else {
            this.listed = List.of();
            this.optimum = BestSet.find(instance, deadline.share(question.findsWorst() ? 25 : 40));
            this.departures = Optional.empty();
        }
        canonical.ifPresent(run -> offer(run.solution()));
    }

    /** Under a time limit each phase gets a share of what is left, so that a slow one does not starve the rest. */
    public static Gap answer(GapQuestion question, Deadline deadline, Consumer<String> progress) {
        return answer(question, deadline, progress, unfinished -> {});
    }

    /** As each phase begins, this also hands over an answer that could be shown if the phase cannot be stopped. */
    public static Gap answer(GapQuestion question, Deadline deadline, Consumer<String> progress, Consumer<Gap> soFar) {
        return new GapAnalysis(question, deadline, progress, soFar).answer();
    }

    private Gap answer() {
        if (question.findsWorst()) {
            findWorst();
        } else {
            judge(base.claim().orElseThrow());
        }
        return gap(checks);
    }

    private void begin(String phase) {
        Check unfinished = Check.undecided("complete", "not finished: stopped while " + phase);
        soFar.accept(gap(Stream.concat(checks.stream(), Stream.of(unfinished)).toList()));
        progress.accept(phase);
    }

    private Gap gap(List<Check> made) {
        return new Gap(
                question,
                made,
                subject,
                optimum,
                canonical,
                charging,
                refutation,
                tightness,
                unrounded,
                nearMiss,
                departures);
    }

    private void judge(Claim claim) {
        begin("checking the claim");
        State state = new State(claim.solution(), claim.order());
        Gap.Subject claimed = takeAsSubject(state);
        ClaimAudit audit = ClaimAudit.of(question, optimum, deadline);
        checks.addAll(audit.checks());
        if (audit.optimality().isEmpty()) {
            return;
        }
        AuditedSolution audited = new AuditedSolution(question, state);
        AuditedSolution.Optimality optimality = audit.optimality().get();
        Verdict ofRatio = audit.ratio().map(Check::status).orElse(Verdict.HOLDS);
        // Rounding changes only which solutions are locally optimal.
        Verdict rest = ofRatio.and(optimum.check().status());
        unrounded = audit.unrounded()
                .map(exact -> new Gap.Unrounded(exact.check().status().and(rest), exact.check()));
        nearMiss = nearMiss(optimality)
                .or(() ->
                        ofRatio == Verdict.REFUTED && optimum.isProved() ? nearMissOfRatio(claimed) : Optional.empty())
                .or(() -> audit.unrounded().flatMap(this::nearMiss));
        examine(audited, claimed, optimality.holds());
        refutation = optimality.improvement().map(improvement -> {
            begin("looking for an order that saves the claim");
            return new Gap.Refutation(
                    improvement, OtherOrder.attempt(question, state, improvement.replacement(), deadline, steps));
        });
    }

    private Optional<String> nearMiss(AuditedSolution.Optimality optimality) {
        return optimality.improvement().flatMap(improvement -> RoundedRootAdvice.of(improvement, instance));
    }

    private Optional<String> nearMissOfRatio(Gap.Subject claimed) {
        return Ratio.of(optimum.value(), claimed.value())
                .flatMap(found -> RoundedRootAdvice.of(instance.claimedRatio().orElseThrow(), found, instance));
    }

    private void findWorst() {
        List<State> known = knownLocalOptima();
        begin("searching all solutions and orders");
        WorstCase worst = question.outsideTheorem()
                ? new ExhaustiveSearch(question, new Budget(steps, deadline.share(75))).worst(listed, known)
                : WorstCase.find(question, known, deadline.share(75), steps);
        checks.add(
                worst.exact()
                        ? Check.holds(Gap.SEARCH, worst.covered())
                                .restingOn(question.outsideTheorem() ? Basis.DIRECT : Basis.SOLVER)
                        : Check.undecided(Gap.SEARCH, worst.covered()));
        worst.state().ifPresent(state -> {
            begin("confirming the worst local optimum");
            AuditedSolution audited = new AuditedSolution(question, state);
            AuditedSolution.Optimality optimality = audited.optimality(deadline.share(75));
            checks.add(AuditedSolution.confirmed(audited.weighted(), optimality.check()));
            examine(audited, takeAsSubject(state), optimality.holds());
        });
    }

    /** So that a search that is cut off never reports less than the file already shows. */
    private List<State> knownLocalOptima() {
        List<State> known = new ArrayList<>();
        base.claim()
                .filter(claim -> base.system().isIndependent(claim.solution()))
                .map(claim -> new State(claim.solution(), claim.order()))
                .filter(state -> new AuditedSolution(question, state)
                        .optimality(deadline.share(25))
                        .holds())
                .ifPresent(known::add);
        canonical.filter(Run::complete).map(Run::end).ifPresent(known::add);
        departures
                .flatMap(Departures::run)
                .filter(run -> run.cycleStart().isEmpty())
                .ifPresent(run -> known.add(run.last()));
        return known;
    }

    private Gap.Subject takeAsSubject(State state) {
        Gap.Subject taken = new Gap.Subject(
                state, instance.value(state.solution()), base.system().isIndependent(state.solution()));
        subject = Optional.of(taken);
        if (taken.independent()) {
            offer(state.solution());
        }
        return taken;
    }

    private void offer(ElementSet independent) {
        optimum = optimum.orBetter(independent, instance.value(independent));
    }

    /** Any independent set has an exchange graph, but the proof speaks only of local optima under k-replacements. */
    private void examine(AuditedSolution audited, Gap.Subject examined, boolean locallyOptimal) {
        begin("following the proof");
        checks.add(optimum.check());
        if (question.outsideTheorem()) {
            return;
        }
        ProofAudit proof = ProofAudit.of(
                audited.weighted(), optimum.solution(), question.parameters().k(), deadline.share(50));
        charging = proof.charging();
        if (!locallyOptimal || !question.isPapersSetting()) {
            return;
        }
        // With roots, the proof's inequalities would be those of the stand-in.
        boolean followsProof = question.bound().isPresent() && instance.roots().isEmpty();
        if (followsProof) {
            checks.addAll(proof.checks());
        }
        RatioChecks ratio = new RatioChecks(base.elements(), examined, optimum);
        question.bound()
                .ifPresent(
                        bound -> checks.add(ratio.atMost(RatioAudit.THEOREM, RatioAudit.STATEMENT, RootSum.of(bound))));
        question.sharperBound()
                .ifPresent(bound -> checks.add(ratio.atMost(SharperBound.ID, SharperBound.STATEMENT, bound)));
        begin("finding the replacements closest to improving");
        tightness = Optional.of(new Gap.Tightness(
                audited.closest(new Budget(steps / AUDIT_STEP, deadline)),
                followsProof ? charging.map(found -> SlackLedger.of(found, question.parameters())) : Optional.empty()));
    }

    private Optional<Run> canonicalRun(Deadline share) {
        if (instance.roots().isPresent() || !question.hasUsualSwaps() || !question.isPapersSetting()) {
            return Optional.empty();
        }
        Parameters parameters = question.parameters();
        return Optional.of(Engine.AUTO
                .resolve(base, parameters.k())
                .run(base, parameters, new Budget(steps, share), StepListener.counting(progress)));
    }
}
