package kexchange.audit.proof;

import java.util.Map;
import java.util.TreeMap;
import kexchange.audit.Tally;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.verdict.Check;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/** Conditions K1 to K3 of Definition 1.1 for given neighbourhoods Y of the pair (O, S). */
final class NeighbourhoodChecks {
    /** Up to so many elements entering at one key, trying every C is quick, and needs only the oracle. */
    private static final int MOST_QUICK = 8;

    private static final int MOST_EXHAUSTIVE = 18;
    private static final int SAMPLES = 2000;

    private final IndependenceSystem system;
    private final Names names;
    private final ElementSet entering;
    private final ElementSet leaving;
    private final ElementSet solution;
    private final Map<Integer, ElementSet> y;
    private final ExchangesByStructure structure;

    NeighbourhoodChecks(Instance instance, ElementSet optimum, ElementSet solution, Map<Integer, ElementSet> y) {
        this.system = instance.system();
        this.names = instance.elements();
        this.entering = optimum.minus(solution);
        this.leaving = solution.minus(optimum);
        this.solution = solution;
        this.y = y;
        this.structure = new ExchangesByStructure(
                instance.whole(), instance.withIncluded(optimum), instance.withIncluded(solution), this::of);
    }

    Check k1(int k) {
        Tally tally = new Tally("K1", "|Y_e| ≤ k");
        for (int e : entering) {
            Map<String, ElementSet> sets = Map.of("element", ElementSet.of(e), "neighbourhood", of(e));
            tally.require(
                            leaving.containsAll(of(e)),
                            () -> new Witness(
                                    "Y of " + names.of(e) + " is " + names.show(of(e)) + ", which is not within S∖O",
                                    sets))
                    .atMost(
                            BigFraction.of(of(e).size()),
                            BigFraction.of(k),
                            () -> new Witness("for " + names.of(e), sets));
        }
        return tally.check();
    }

    Check k2(int k) {
        Map<Integer, ElementSet> holders = new TreeMap<>();
        entering.forEach(e -> of(e).forEach(x -> holders.merge(x, ElementSet.of(e), ElementSet::union)));
        Tally tally = new Tally("K2", "the number of Y_e that hold x ≤ k");
        holders.forEach((x, those) -> tally.atMost(
                BigFraction.of(those.size()),
                BigFraction.of(k),
                () -> new Witness(
                        "for " + names.of(x) + ", in those of " + names.show(those),
                        Map.of("element", ElementSet.of(x), "set", those))));
        return tally.check();
    }

    /** Independence is decided key by key, and at one key only the part of C with that key can do harm. */
    Check k3(Deadline deadline) {
        Incidence locality = system.locality();
        Tally tally = new Tally("K3", "every C ⊆ O∖S can replace its neighbourhoods in S");
        boolean sampled = false;
        if (!entering.isEmpty()) {
            tally.settled();
        }
        ElementSet keys = ElementSet.of(locality.keysWithRepeats(entering));
        if (keys.stream()
                        .anyMatch(
                                key -> locality.members(key).intersect(entering).size() > MOST_QUICK)
                && structure.proved()) {
            return tally.check().noting("proved from the structure of the system");
        }
        for (int key : keys) {
            ElementSet arriving = locality.members(key).intersect(entering);
            ElementSet present = locality.members(key).intersect(solution);
            boolean few = arriving.size() <= MOST_EXHAUSTIVE;
            sampled |= !few;
            Dice dice = Dice.seeded(key);
            for (long trial = 0; trial < (few ? 1L << arriving.size() : SAMPLES); trial++) {
                deadline.check();
                ElementSet c = few ? arriving.subset(trial) : arriving.filter(e -> dice.oneIn(2));
                ElementSet displaced = ElementSet.of(c.stream().flatMap(e -> of(e).stream()));
                tally.require(
                        system.isIndependent(present.minus(displaced).union(c)),
                        () -> new Witness(
                                "S is dependent once " + names.show(c) + " replaces " + names.show(displaced),
                                Map.of("add", c, "remove", displaced)));
            }
        }
        return sampled
                ? tally.unfinished("sampled: no fault in " + SAMPLES + " random sets C for each constraint")
                : tally.check();
    }

    private ElementSet of(int e) {
        return y.getOrDefault(e, ElementSet.EMPTY);
    }
}
