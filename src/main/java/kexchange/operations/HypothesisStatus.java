package kexchange.operations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kexchange.problem.Instance;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;

/**
 * Takes a list of checks on a user's oracles, the hypotheses among them, and lets none hold more surely than those do.
 *
 * @param assumed whether hypotheses that could only be sampled are taken as true
 */
record HypothesisStatus(Instance instance, boolean assumed) {
    private static final String NON_NEGATIVE = "non-negative";
    private static final Set<String> OF_F = Set.of(NON_NEGATIVE, Hypotheses.MONOTONE, Hypotheses.SUBMODULAR);

    /** Checks that need only a hypothesis on f, so that their witness is a witness against f. */
    private static final Map<String, String> HYPOTHESIS_BEHIND = Map.of(
            "eq-3", NON_NEGATIVE,
            "weights", Hypotheses.MONOTONE,
            "union", Hypotheses.MONOTONE,
            "eq-4", Hypotheses.SUBMODULAR,
            "eq-4-parts", Hypotheses.SUBMODULAR,
            "lemma-4.1", Hypotheses.SUBMODULAR,
            "lemma-4.5-weights", Hypotheses.SUBMODULAR);

    /** The checks of the hypotheses alone, with one that was refuted later in its place. */
    static List<Check> refuting(List<Check> checks, Check broken) {
        return checks.stream()
                .filter(HypothesisStatus::isHypothesis)
                .map(check -> check.id().equals(broken.id()) ? broken : check)
                .toList();
    }

    /** A refuted hypothesis. Sampling can miss a fault of f that a lemma then meets, and that counts as one too. */
    Optional<Check> brokenIn(List<Check> checks) {
        Optional<Check> refuted = checks.stream()
                .filter(check -> isHypothesis(check) && check.status() == Verdict.REFUTED)
                .findFirst();
        if (refuted.isPresent() || instance.objective().isSubmodularByConstruction()) {
            return refuted;
        }
        for (Check check : checks) {
            String broken = HYPOTHESIS_BEHIND.get(check.id());
            if (broken != null && check.witness().isPresent()) {
                Witness seen = check.witness().get();
                // Where A meets B, (4) needs monotonicity as well, and the witness cannot tell which of the two failed.
                String property =
                        Set.of("eq-4", "eq-4-parts").contains(check.id()) ? "both monotone and submodular" : broken;
                return Optional.of(Check.refuted(
                        broken,
                        new Witness(
                                "f is not " + property + ", or this could not happen: " + seen.text(), seen.sets())));
            }
        }
        return Optional.empty();
    }

    /** While a hypothesis is open, a check that was not made directly is undecided, or says what it assumes. */
    List<Check> appliedTo(List<Check> checks) {
        String open = checks.stream().filter(this::isOpen).map(Check::id).collect(Collectors.joining(", "));
        return open.isEmpty()
                ? checks
                : checks.stream().map(check -> under(open, check)).toList();
    }

    private Check under(String open, Check check) {
        if (isOpen(check) && assumed) {
            return Check.holds(check.id(), "assumed; " + check.detail()).restingOn(Basis.HYPOTHESES);
        }
        if (check.status() != Verdict.HOLDS || check.basis() == Basis.DIRECT || isHypothesis(check)) {
            return check;
        }
        return assumed
                ? check.noting("assuming the hypotheses " + open)
                : Check.undecided(
                                check.id(),
                                "it rests on hypotheses that are not established (" + open
                                        + "), which ‹assuming-hypotheses› accepts; if they are true: " + check.detail())
                        .restingOn(check.basis());
    }

    /** A hypothesis on a user's oracle that is neither established nor refuted. */
    private boolean isOpen(Check check) {
        boolean builtIn = OF_F.contains(check.id())
                ? instance.objective().isSubmodularByConstruction()
                : instance.system().isHereditaryByConstruction();
        return isHypothesis(check) && !builtIn && check.status() == Verdict.UNDECIDED;
    }

    private static boolean isHypothesis(Check check) {
        return OF_F.contains(check.id()) || check.id().equals(Hypotheses.HEREDITARY);
    }
}
