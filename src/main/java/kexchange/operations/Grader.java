package kexchange.operations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.audit.Feasibility;
import kexchange.judge.Rule;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.optimum.OptimumEvidence;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/** Takes answers to one instance, and grades them all against one upper bound and the best set known. */
final class Grader {
    private static final String WITHIN = "within";

    /** Up to this many elements a search takes a moment, so a plain grade is given against the optimum itself. */
    private static final int FEW_ELEMENTS = 30;

    private final Instance instance;
    private final Optional<BigFraction> within;
    private final Deadline deadline;

    /** With {@code within}, an answer must be worth at least 1 − within times the optimum. */
    Grader(Instance instance, Optional<BigFraction> within, Deadline deadline) {
        this.instance = instance;
        this.within = within;
        this.deadline = deadline;
    }

    List<Grade> grade(List<ElementSet> answers) {
        List<ElementSet> bestFirst = answers.stream()
                .map(instance::chosenPart)
                .filter(instance.system()::isIndependent)
                .sorted(Comparator.comparing(instance.objective()::value).reversed())
                .toList();
        Optional<OptimumEvidence> evidence = bestFirst.isEmpty()
                ? Optional.empty()
                : Optional.of(within.isPresent() ? settling(bestFirst) : bound(bestFirst.get(0)));
        return answers.stream().map(answer -> grade(answer, evidence)).toList();
    }

    private Grade grade(ElementSet answer, Optional<OptimumEvidence> evidence) {
        ElementSet chosen = instance.chosenPart(answer);
        Check independent = Feasibility.check(Rule.INDEPENDENT.label(), instance, chosen);
        if (independent.status() == Verdict.REFUTED) {
            return new Grade(instance, answer, Optional.empty(), List.of(independent));
        }
        OptimumEvidence found = evidence.orElseThrow();
        List<Check> checks = new ArrayList<>(List.of(independent, found.check()));
        within.ifPresent(share -> checks.add(within(chosen, share, found)));
        return new Grade(instance, answer, Optional.of(found.optimum()), checks);
    }

    private OptimumEvidence bound(ElementSet known) {
        if (instance.n() > FEW_ELEMENTS) {
            return OptimumEvidence.bound(instance, known, deadline);
        }
        BigFraction value = instance.objective().value(known);
        OptimumEvidence found = OptimumEvidence.against(instance, known, value, deadline);
        boolean improved = found.optimum().value().compareTo(value) > 0;
        return improved && !found.optimum().isProved()
                ? joined(found, bound(found.optimum().solution()))
                : found;
    }

    /** Works on each answer in turn, unless what was found for a better one settles it. */
    private OptimumEvidence settling(List<ElementSet> bestFirst) {
        OptimumEvidence found = against(bestFirst.get(0), bestFirst.get(0), bestFirst.size());
        for (int i = 1; i < bestFirst.size(); i++) {
            if (within(bestFirst.get(i), within.orElseThrow(), found).status() == Verdict.UNDECIDED) {
                found = joined(found, against(bestFirst.get(i), found.optimum().solution(), bestFirst.size() - i));
            }
        }
        return found;
    }

    private OptimumEvidence against(ElementSet answer, ElementSet known, int answersLeft) {
        BigFraction target =
                Grade.creditedValue(instance, answer).divide(BigFraction.ONE.subtract(within.orElseThrow()));
        return OptimumEvidence.against(instance, known, target, deadline.share(Math.max(1, 100 / answersLeft)));
    }

    /** The better set of the two, with the lower bound and its check. */
    private static OptimumEvidence joined(OptimumEvidence first, OptimumEvidence second) {
        OptimumEvidence tighter =
                second.optimum().upperBound().compareTo(first.optimum().upperBound()) < 0 ? second : first;
        return new OptimumEvidence(first.optimum().and(second.optimum()), tighter.rival(), tighter.check());
    }

    /** A rival counts by its value before any repair, so that a tie in the user's own function refutes nothing. */
    private Check within(ElementSet answer, BigFraction share, OptimumEvidence evidence) {
        BigFraction needed = BigFraction.ONE.subtract(share);
        BigFraction value = instance.objective().value(answer);
        String goal = Numbers.full(needed.multiply(100)) + "% of ";
        BigFraction credited = Grade.creditedValue(instance, answer);
        if (credited.compareTo(evidence.optimum().upperBound().multiply(needed)) >= 0) {
            return Check.holds(WITHIN, "the value is at least " + goal + "the upper bound")
                    .restingOn(evidence.check().basis());
        }
        ElementSet rival = evidence.optimum().solution();
        BigFraction better = instance.objective().ownValue(rival);
        if (value.compareTo(better.multiply(needed)) < 0 && instance.system().isIndependent(rival)) {
            ElementSet shown = instance.withIncluded(rival);
            String text = "the value is less than " + goal + Numbers.brief(better) + ", which "
                    + instance.elements().showBriefly(shown) + " is worth";
            return Check.refuted(WITHIN, new Witness(text, Map.of("better", shown)));
        }
        if (!credited.equals(value)) {
            String term = Numbers.significant(instance.objective().additiveTerm(answer), 2);
            return Check.undecided(
                    WITHIN,
                    "the value is less than " + goal + "the upper bound, and the additive term " + term
                            + " is too large to neglect");
        }
        return Check.undecided(
                WITHIN,
                "the value is less than " + goal + "the upper bound, but not of the best set found;"
                        + " ‹time-limit› can allow a longer search");
    }
}
