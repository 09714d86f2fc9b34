package kexchange.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kexchange.audit.bound.BoundAudit;
import kexchange.audit.proof.Charging;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.problem.Instance;
import kexchange.solve.optimum.Optimum;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What checking the paper on one instance produced. There is no run if a hypothesis is refuted.
 *
 * @param optimum what the run was compared with
 * @param charging the proof's comparison of the two, if it could be made
 * @param notes warnings to show beside the verdict
 */
public record Verification(
        Instance instance,
        Parameters parameters,
        List<Check> checks,
        Optional<Run> run,
        Optional<Optimum> optimum,
        Optional<Charging> charging,
        List<String> notes) {

    public Verification withChecks(List<Check> others) {
        return new Verification(instance, parameters, others, run, optimum, charging, notes);
    }

    /** The same, with a check that keeps it from holding if none does so yet. */
    public Verification unfinished(String why) {
        List<Check> all = new ArrayList<>(checks);
        all.add(Check.undecided("complete", "the remaining checks are left out: " + why));
        return verdict() == Verdict.HOLDS ? withChecks(all) : this;
    }

    public Verification withoutRun() {
        return new Verification(
                instance, parameters, checks, Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }

    public Verdict verdict() {
        return Check.verdict(checks);
    }

    /** The check that establishes the optimum, or the bound on it. */
    public Optional<Check> optimumCheck() {
        return checks.stream()
                .filter(check -> List.of("optimum", BoundAudit.ID).contains(check.id()))
                .findFirst();
    }

    /** Optimum ÷ value, by the user's own function; empty unless the optimum is proved and the ratio is finite. */
    public Optional<BigFraction> ratio() {
        if (!Check.holdsAmong(checks, "optimum")) {
            return Optional.empty();
        }
        return overValue(instance.objective().ownValue(optimum.orElseThrow().solution()));
    }

    /** What optimum ÷ value cannot exceed, by a proved optimum or a certified bound; empty if there is neither. */
    public Optional<BigFraction> ratioAtMost() {
        return Check.holdsAmong(checks, BoundAudit.ID)
                ? overValue(optimum.orElseThrow().upperBound())
                : ratio();
    }

    private Optional<BigFraction> overValue(BigFraction number) {
        return Numbers.ratio(
                number, instance.objective().ownValue(run.orElseThrow().solution()));
    }
}
