package kexchange.audit.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Replacement;
import kexchange.problem.Incidence;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/** That no k-replacement improves an independent set: by trying them all where that is quick, otherwise by pruning. */
public final class LocalOptimality {
    public static final String ID = "local-optimality";

    private static final long MOST_PAIRS = 200_000;
    private static final long MOST_LOOKS = 5_000_000;

    /** The check, and the improving replacement if it is refuted. */
    public record Outcome(Check check, Optional<WeighedReplacement> improvement) {}

    private LocalOptimality() {}

    public static Outcome check(WeightedSolution weighted, int k, Deadline deadline) {
        return check(weighted, SwapSize.of(k), deadline);
    }

    public static Outcome check(WeightedSolution weighted, SwapSize swap, Deadline deadline) {
        try {
            return isSmall(weighted, swap)
                    ? exhaustively(weighted.withoutLocality(), swap, deadline)
                    : byPruning(weighted, swap, deadline);
        } catch (LimitReached limit) {
            return new Outcome(Check.undecided(ID, "not finished: " + limit.reason()), Optional.empty());
        }
    }

    /**
     * Up to so many replacements with the greatest margins, best first, among those that the filter accepts. Those that
     * fall into unrelated pieces, or remove something to no purpose, are left out.
     */
    public static List<WeighedReplacement> closest(
            WeightedSolution weighted,
            SwapSize swap,
            int count,
            Predicate<WeighedReplacement> filter,
            Deadline deadline) {
        List<WeighedReplacement> best = new ArrayList<>();
        PrunedSearch search = new PrunedSearch(weighted, swap, deadline);
        search.run(weighted.potential().negate().subtract(1), found -> {
            if (filter.test(found) && !best.contains(found)) {
                best.add(found);
                best.sort(Comparator.comparing(WeighedReplacement::margin).reversed());
                best.subList(Math.min(count, best.size()), best.size()).clear();
                if (best.size() == count) {
                    search.raiseFloor(best.get(count - 1).margin());
                }
            }
        });
        return best;
    }

    public static List<WeighedReplacement> closest(
            WeightedSolution weighted, int k, int count, Predicate<WeighedReplacement> filter, Deadline deadline) {
        return closest(weighted, SwapSize.of(k), count, filter, deadline);
    }

    /** Weighing a pair takes a look at every key of S, of which dense data has thousands. */
    private static boolean isSmall(WeightedSolution weighted, SwapSize swap) {
        BigInteger pairs = Numbers.subsets(weighted.instance().n(), swap.mostAdded(), MOST_PAIRS)
                .multiply(Numbers.subsets(weighted.solution().size(), swap.mostRemoved(), MOST_PAIRS));
        Incidence locality = weighted.instance().objective().locality();
        long keys = weighted.solution().stream()
                .mapToLong(x -> locality.keys(x).size())
                .sum();
        return pairs.compareTo(BigInteger.valueOf(MOST_PAIRS)) <= 0 && pairs.longValueExact() * keys <= MOST_LOOKS;
    }

    /** The slack is the least w²(B) − w²(A) over the replacements that add something and have A ≠ B. */
    static Outcome exhaustively(WeightedSolution weighted, SwapSize swap, Deadline deadline) {
        ElementSet solution = weighted.solution();
        List<ElementSet> removals = subsetsOf(solution, swap.mostRemoved());
        Optional<BigFraction> slack = Optional.empty();
        int replacements = 0;
        for (ElementSet a : subsetsOf(ElementSet.range(weighted.instance().n()), swap.mostAdded())) {
            for (ElementSet b : removals) {
                deadline.spend(1);
                Replacement replacement = new Replacement(a, b);
                if (!b.containsAll(a.intersect(solution))
                        || !weighted.instance().system().isIndependent(replacement.applyTo(solution))) {
                    continue;
                }
                replacements++;
                WeighedReplacement weighed = weighted.weigh(replacement);
                BigFraction shortfall = weighed.margin().negate();
                if (shortfall.signum() < 0) {
                    return refuted(weighed, weighted);
                }
                if (!a.isEmpty() && !a.equals(b)) {
                    slack = Optional.of(Numbers.min(slack.orElse(shortfall), shortfall));
                }
            }
        }
        String detail = "exhaustive: none of the " + replacements + " k-replacements improves";
        return new Outcome(new Check(ID, Verdict.HOLDS, detail, slack, Optional.empty()), Optional.empty());
    }

    /** Throws {@link LimitReached} at the deadline. */
    public static Outcome byPruning(WeightedSolution weighted, SwapSize swap, Deadline deadline) {
        List<WeighedReplacement> found = new ArrayList<>();
        PrunedSearch search = new PrunedSearch(weighted, swap, deadline);
        search.run(BigFraction.ZERO, improvement -> {
            found.add(improvement);
            search.stop();
        });
        if (!found.isEmpty()) {
            return refuted(found.get(0), weighted);
        }
        return new Outcome(
                Check.holds(ID, "pruned, given the hypotheses: no k-replacement improves")
                        .restingOn(Basis.HYPOTHESES),
                Optional.empty());
    }

    private static Outcome refuted(WeighedReplacement improvement, WeightedSolution weighted) {
        Witness witness = improvement.witness(
                "this replacement improves: ", weighted.instance().elements());
        return new Outcome(Check.refuted(ID, witness), Optional.of(improvement));
    }

    /** Smaller subsets come first, so the witness is a smallest one. */
    private static List<ElementSet> subsetsOf(ElementSet whole, long largest) {
        List<ElementSet> subsets = new ArrayList<>(List.of(ElementSet.EMPTY));
        for (int i = 0; i < subsets.size() && subsets.get(i).size() < largest; i++) {
            ElementSet subset = subsets.get(i);
            whole.filter(e -> subset.stream().allMatch(member -> member < e)).forEach(e -> subsets.add(subset.plus(e)));
        }
        return subsets;
    }
}
