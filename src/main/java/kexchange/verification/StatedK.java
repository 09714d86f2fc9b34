package kexchange.verification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import kexchange.audit.proof.ProofAudit;
import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.model.Order;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeProperty;
import kexchange.problem.exchange.NeighbourhoodSearch;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.support.Names;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;

/**
 * Tries the k that comes with a user's membership oracle on pairs of maximal independent sets. The proof needs
 * Definition 1.1 only for the optimum and the solution, which says nothing of k when those two are the same.
 */
public final class StatedK {
    /** In calls of the oracle, on a ground set that can be listed and on one that cannot. */
    private static final long LISTED_EFFORT = 500_000;

    private static final long SAMPLED_EFFORT = 50_000;
    private static final int SAMPLED_SETS = 12;

    /** The search for neighbourhoods through an oracle doubles with each element that enters. */
    private static final int MOST_ENTERING = 8;

    /** A prime above any number of sets, so that its multiples visit every pair, in a scattered order. */
    private static final long STRIDE = 1_000_003;

    private StatedK() {}

    /** The check of Definition 1.1 on as many pairs as the effort allows; empty for a built-in system, or no pairs. */
    public static Optional<Check> check(Instance instance, int k, Deadline deadline) {
        if (instance.system().isHereditaryByConstruction()) {
            return Optional.empty();
        }
        boolean listed = instance.n() <= Hypotheses.EXHAUSTIVE_FOR_ORACLES;
        Budget effort = new Budget(listed ? LISTED_EFFORT : SAMPLED_EFFORT, deadline);
        MembershipOracle counted = set -> {
            effort.spend(1);
            return instance.system().isIndependent(set);
        };
        long tried = 0;
        try {
            List<ElementSet> bases = listed
                    ? ExchangeProperty.bases(instance.system(), instance.n(), deadline)
                    : sampled(counted, instance.n());
            NeighbourhoodSearch search = new NeighbourhoodSearch(counted, effort);
            for (long pairs = (long) bases.size() * bases.size(); tried < pairs; tried++) {
                long pair = tried * STRIDE % pairs;
                ElementSet b = bases.get((int) (pair % bases.size()));
                ElementSet a = withinReach(instance, bases.get((int) (pair / bases.size())), b);
                if (search.find(a, b, k).isEmpty()) {
                    return Optional.of(refuted(instance.elements(), k, a, b));
                }
                effort.spend(1);
            }
            return Optional.of(holds(k, tried, listed));
        } catch (LimitReached limit) {
            // The first pair is a set with itself, which shows nothing.
            return tried <= 1 ? Optional.empty() : Optional.of(holds(k, tried, false));
        }
    }

    /** A, or on a large ground set with a user's oracle, a part of A for which neighbourhoods in B can be found. */
    static ElementSet withinReach(Instance instance, ElementSet a, ElementSet b) {
        if (instance.system().isHereditaryByConstruction() || instance.n() <= Hypotheses.EXHAUSTIVE_FOR_ORACLES) {
            return a;
        }
        ElementSet part = a.minus(ElementSet.of(a.minus(b).stream().skip(MOST_ENTERING)));
        return instance.system().isIndependent(part) ? part : a;
    }

    /** Adds what the other pairs show to the check of the proof's own pair. */
    public static Check merged(Check ofProof, Check ofOthers) {
        if (ofProof.status() == Verdict.REFUTED) {
            return ofProof;
        }
        return ofOthers.status() == Verdict.REFUTED ? ofOthers : ofProof.noting(ofOthers.detail());
    }

    private static Check holds(int k, long pairs, boolean all) {
        return Check.holds(
                ProofAudit.EXISTENCE,
                "k = " + k + " serves "
                        + (all
                                        ? "all %d pairs of maximal independent sets"
                                        : "a sample of %d pairs of independent sets")
                                .formatted(pairs));
    }

    private static Check refuted(Names names, int k, ElementSet a, ElementSet b) {
        return Check.refuted(
                ProofAudit.EXISTENCE,
                new Witness(
                        "this is not a %d-exchange system: no neighbourhoods Y exist for A = %s and B = %s"
                                .formatted(k, names.showBriefly(a), names.showBriefly(b)),
                        Map.of("a", a, "b", b)));
    }

    private static List<ElementSet> sampled(MembershipOracle system, int n) {
        Random random = new Random(1);
        List<Integer> order = new ArrayList<>(Order.byIndex(n).elements());
        Set<ElementSet> bases = new LinkedHashSet<>();
        for (int drawn = 0; drawn < SAMPLED_SETS; drawn++) {
            Collections.shuffle(order, random);
            ElementSet base = ElementSet.EMPTY;
            for (int e : order) {
                base = system.isIndependent(base.plus(e)) ? base.plus(e) : base;
            }
            bases.add(base);
        }
        return List.copyOf(bases);
    }
}
