package kexchange.research.gap;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kexchange.audit.Start;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.audit.local.LocalOptimality;
import kexchange.audit.local.SwapSize;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.support.Budget;
import kexchange.support.Contradiction;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/** One solution under one order, and what the audit says of it. */
final class AuditedSolution {
    private static final int CLOSEST = 5;

    /** With another exponent, every replacement is tried if there are at most so many pairs of sets. */
    private static final long MOST_PAIRS = 200_000;

    private final GapQuestion question;
    private final TrueWeights weights;
    private final WeightedSolution weighted;

    /** The check of local optimality in true weights and as the audit gave it, and what improves if it is refuted. */
    record Optimality(Check check, Check audited, Optional<WeighedSwap> improvement) {
        boolean holds() {
            return check.status() == Verdict.HOLDS;
        }
    }

    AuditedSolution(GapQuestion question, State state) {
        Instance base = question.instance().base();
        this.question = question;
        this.weights = TrueWeights.of(question);
        this.weighted = weights.rounded()
                .map(roots -> new WeightedSolution(roots.standIn(base, state.solution()), BigFraction.ZERO, state))
                .orElseGet(() -> new WeightedSolution(
                        base, Start.of(base, question.parameters()).alpha(), state));
    }

    /** Passes on the check of what a search found. If the two disagree, the fault is ours and no verdict is given. */
    static Check confirmed(WeightedSolution weighted, Check optimality) {
        if (!weighted.instance().system().isIndependent(weighted.solution())) {
            throw new Contradiction("the search took a dependent set for a local optimum");
        }
        if (optimality.status() == Verdict.REFUTED) {
            throw new Contradiction("the audit rejects the search's local optimum: " + optimality.detail());
        }
        return optimality;
    }

    /** With roots, this is the stand-in. */
    WeightedSolution weighted() {
        return weighted;
    }

    /** Only for an independent solution. */
    Optimality optimality(Deadline deadline) {
        if (!question.isPapersSetting()) {
            return optimalityWithoutAudit(deadline);
        }
        LocalOptimality.Outcome outcome = LocalOptimality.check(weighted, question.swap(), deadline);
        Optional<WeighedSwap> improvement = outcome.improvement().map(weights::swap);
        Check audited = outcome.check();
        if (improvement.isPresent()) {
            return new Optimality(refutedBy(improvement.get()), audited, improvement);
        }
        String detail =
                question.hasUsualSwaps() ? audited.detail() : audited.detail().replace("k-replacement", "replacement");
        Optional<BigFraction> slack = audited.slack()
                .map(found ->
                        weights.rounded().map(roots -> roots.trueSlack(found)).orElse(found));
        return new Optimality(
                new Check(audited.id(), audited.status(), audited.basis(), detail, slack, Optional.empty()),
                audited,
                improvement);
    }

    /** The audit's search knows only squares and needs the hypotheses, so here it only weighs what another finds. */
    private Optimality optimalityWithoutAudit(Deadline deadline) {
        SwapSize swap = question.swap();
        BigInteger pairs = Numbers.subsets(weighted.instance().n(), swap.mostAdded(), MOST_PAIRS)
                .multiply(Numbers.subsets(weighted.solution().size(), swap.mostRemoved(), MOST_PAIRS));
        boolean triesAll = question.outsideTheorem() || pairs.compareTo(BigInteger.valueOf(MOST_PAIRS)) <= 0;
        Check none = triesAll
                ? Check.holds(LocalOptimality.ID, "exhaustive: no replacement improves")
                : Check.holds(LocalOptimality.ID, "pruned, given the hypotheses: no replacement improves")
                        .restingOn(Basis.HYPOTHESES);
        try {
            State state = new State(weighted.solution(), weighted.order());
            Optional<Replacement> found =
                    triesAll ? new ExhaustiveSearch(question, deadline).improvement(state) : byPruning(deadline);
            Optional<WeighedSwap> improvement = found.map(weighted::weigh).map(weights::swap);
            Check check = improvement.map(this::refutedBy).orElse(none);
            return new Optimality(check, check, improvement);
        } catch (LimitReached limit) {
            Check check = Check.undecided(LocalOptimality.ID, "not finished: " + limit.reason());
            return new Optimality(check, check, Optional.empty());
        }
    }

    private Optional<Replacement> byPruning(Deadline deadline) {
        InteractionIndex interactions = InteractionIndex.of(question, new Budget(Budget.UNLIMITED, deadline));
        Weighing.Known order = Weighing.Known.from(weighted.order().elements());
        List<Integer> usable =
                interactions.usable(ElementSet.range(weighted.instance().n()));
        return new Improvements(interactions, weighted.solution(), order).any(usable, List.of());
    }

    private Check refutedBy(WeighedSwap improvement) {
        String text = improvement.describe(weighted.instance().elements());
        if (improvement.margin().signum() <= 0) {
            throw new Contradiction("the search took this for an improvement: " + text);
        }
        Replacement sets = improvement.replacement();
        return Check.refuted(
                LocalOptimality.ID,
                new Witness("this replacement improves: " + text, Map.of("add", sets.add(), "remove", sets.remove())));
    }

    /** The replacements nearest to improving; empty if their search stops at a limit. */
    Optional<List<WeighedSwap>> closest(Deadline limit) {
        // Symmetric instances have many replacements with the same weights, and one of them says it all.
        Set<List<List<BigFraction>>> patterns = new HashSet<>();
        Predicate<WeighedReplacement> isNew = weighed -> isUnpadded(weighed) && patterns.add(pattern(weighed));
        try {
            return Optional.of(LocalOptimality.closest(weighted, question.swap(), CLOSEST, isNew, limit).stream()
                    .map(weights::swap)
                    .toList());
        } catch (LimitReached reached) {
            return Optional.empty();
        }
    }

    private static List<List<BigFraction>> pattern(WeighedReplacement weighed) {
        return Stream.of(weighed.added(), weighed.removed())
                .map(side -> side.values().stream().sorted().toList())
                .toList();
    }

    /** Adding what weighs nothing, or putting back what weighs no more than it did, only pads another replacement. */
    private static boolean isUnpadded(WeighedReplacement weighed) {
        return weighed.added().entrySet().stream()
                .allMatch(added ->
                        added.getValue().compareTo(weighed.removed().getOrDefault(added.getKey(), BigFraction.ZERO))
                                > 0);
    }
}
