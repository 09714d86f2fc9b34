package kexchange.research.gap;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kexchange.audit.Feasibility;
import kexchange.audit.local.LocalOptimality;
import kexchange.model.State;
import kexchange.problem.Claim;
import kexchange.research.gap.AuditedSolution.Optimality;
import kexchange.research.roots.RootInstance;
import kexchange.support.Deadline;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/**
 * Judges the claim that an instance carries: that a solution is a local optimum, and has at least some ratio.
 *
 * @param optimality empty if the solution is dependent
 * @param unrounded the same check without rounding, if it was made with rounding and was decided
 */
public record ClaimAudit(
        Check feasibility, Optional<Optimality> optimality, Optional<Optimality> unrounded, Optional<Check> ratio) {

    public static ClaimAudit of(GapQuestion question, BestSet optimum, Deadline deadline) {
        RootInstance instance = question.instance();
        Claim claim = instance.base().claim().orElseThrow();
        Check feasibility = Feasibility.check("claim-feasibility", instance.base(), claim.solution());
        if (feasibility.status() != Verdict.HOLDS) {
            return new ClaimAudit(feasibility, Optional.empty(), Optional.empty(), Optional.empty());
        }
        State state = new State(claim.solution(), claim.order());
        Optimality optimality = new AuditedSolution(question, state).optimality(deadline.share(75));
        Optional<Optimality> unrounded = Optional.empty();
        if (question.parameters().epsilon().isPresent() && optimality.check().status() != Verdict.UNDECIDED) {
            unrounded =
                    Optional.of(new AuditedSolution(question.withoutRounding(), state).optimality(deadline.share(60)));
        }
        Gap.Subject claimed = new Gap.Subject(state, instance.value(claim.solution()), true);
        RatioChecks ratio = new RatioChecks(instance.base().elements(), claimed, optimum);
        return new ClaimAudit(
                feasibility,
                Optional.of(optimality),
                unrounded,
                instance.claimedRatio().map(ratio::atLeast));
    }

    /** Whether the claimed solution, which must be independent, is locally optimal. */
    public static Check localOptimality(GapQuestion question, Deadline deadline) {
        Claim claim = question.instance().base().claim().orElseThrow();
        return new AuditedSolution(question, new State(claim.solution(), claim.order()))
                .optimality(deadline)
                .audited();
    }

    List<Check> checks() {
        return checks(Optimality::check);
    }

    /** The checks for an instance with no roots. That of local optimality says if rounding decides it. */
    public List<Check> checksNotingRounding() {
        return checks(found -> otherWithoutRounding()
                .map(words -> found.audited().noting("with ‹no-rounding› this " + words))
                .orElse(found.audited()));
    }

    /** A warning to show beside a verdict, if local optimality rests on rounding. */
    public Optional<String> roundingNote() {
        return otherWithoutRounding()
                .map(words -> "With ‹no-rounding› the claimed solution's local optimality " + words + ".");
    }

    private List<Check> checks(Function<Optimality, Check> wording) {
        Optional<Check> local = optimality.map(wording).map(check -> check.renamed("claim-" + LocalOptimality.ID));
        return Stream.of(Optional.of(feasibility), local, ratio)
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> otherWithoutRounding() {
        return unrounded
                .map(other -> other.check().status())
                .filter(status -> status != optimality.orElseThrow().check().status())
                .map(status -> (status == Verdict.HOLDS ? "" : "is ") + status.label());
    }
}
