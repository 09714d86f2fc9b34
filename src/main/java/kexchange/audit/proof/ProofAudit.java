package kexchange.audit.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.problem.exchange.NeighbourhoodSearch;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.support.Names;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;

/** Section 4's argument for Theorem 4.4, followed for a locally optimal S and an independent O. */
public record ProofAudit(List<Check> checks, Optional<Charging> charging) {
    public static final String EXISTENCE = "definition-1.1";

    public static ProofAudit of(WeightedSolution weighted, ElementSet optimum, int k, Deadline deadline) {
        try {
            Optional<Map<Integer, ElementSet>> built = construction(weighted, optimum, k);
            if (built.isPresent()) {
                return of(weighted, optimum, built.get(), "from the system's construction", k, deadline);
            }
            return new NeighbourhoodSearch(weighted.instance().system(), deadline)
                    .find(optimum, weighted.solution(), k)
                    .map(y -> of(weighted, optimum, y, "found by search", k, deadline))
                    .orElseGet(() -> withoutNeighbourhoods(Check.refuted(
                            EXISTENCE,
                            pair(
                                    "this is not a " + k + "-exchange system: no neighbourhoods Y exist for",
                                    weighted,
                                    optimum))));
        } catch (LimitReached limit) {
            return withoutNeighbourhoods(Check.undecided(EXISTENCE, "not finished: " + limit.reason()));
        }
    }

    static ProofAudit of(
            WeightedSolution weighted,
            ElementSet optimum,
            Map<Integer, ElementSet> y,
            String origin,
            int k,
            Deadline deadline) {
        NeighbourhoodChecks conditions = new NeighbourhoodChecks(weighted.instance(), optimum, weighted.solution(), y);
        List<Check> checks = new ArrayList<>(
                List.of(conditions.k1(k), conditions.k2(k), Check.unlessLimited("K3", () -> conditions.k3(deadline))));
        checks.add(
                0,
                Check.verdict(checks) == Verdict.HOLDS
                        ? Check.holds(
                                EXISTENCE,
                                weighted.solution().containsAll(optimum)
                                        ? "no cases in (O, S), since O ⊆ S"
                                        : "neighbourhoods Y for (O, S), " + origin)
                        : Check.undecided(EXISTENCE, "the neighbourhoods " + origin + " are not confirmed"));
        if (Check.verdict(checks) == Verdict.REFUTED) {
            return skipping(checks, ChargingChecks.IDS);
        }
        Charging charging = Charging.of(weighted, optimum, y);
        checks.addAll(ChargingChecks.check(charging, k));
        return new ProofAudit(checks, Optional.of(charging));
    }

    static Witness pair(String lead, WeightedSolution weighted, ElementSet optimum) {
        Names names = weighted.instance().elements();
        ElementSet solution = weighted.solution();
        return new Witness(
                lead + " O = " + names.showBriefly(optimum) + " and S = " + names.showBriefly(solution),
                Map.of("optimum", optimum, "solution", solution));
    }

    /** A construction serves the derived k, and may be too generous for a lower stated one. */
    private static Optional<Map<Integer, ElementSet>> construction(
            WeightedSolution weighted, ElementSet optimum, int k) {
        Instance instance = weighted.instance();
        return instance.system().neighbourhoods(optimum, weighted.solution()).filter(y -> {
            NeighbourhoodChecks conditions = new NeighbourhoodChecks(instance, optimum, weighted.solution(), y);
            return instance.statedK().isEmpty()
                    || Check.verdict(List.of(conditions.k1(k), conditions.k2(k))) == Verdict.HOLDS;
        });
    }

    private static ProofAudit withoutNeighbourhoods(Check existence) {
        return skipping(
                List.of(existence),
                Stream.concat(Stream.of("K1", "K2", "K3"), ChargingChecks.IDS.stream())
                        .toList());
    }

    private static ProofAudit skipping(List<Check> made, List<String> ids) {
        Stream<Check> skipped = ids.stream().map(id -> Check.undecided(id, "not checked: it needs the neighbourhoods"));
        return new ProofAudit(Stream.concat(made.stream(), skipped).toList(), Optional.empty());
    }
}
