package kexchange.conformance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kexchange.conformance.mutant.Mistake;
import kexchange.conformance.mutant.MutantAlgorithm;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Answer;
import kexchange.judge.Level;
import kexchange.judge.Rule;
import kexchange.model.State;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds the known mistakes that would account for a candidate's answers, in whatever order it searches. */
final class Diagnosis {
    private static final Set<Rule> EXPLICABLE =
            Set.of(Rule.REPLACEMENT, Rule.IMPROVEMENT, Rule.POTENTIAL, Rule.ORDER, Rule.LOCAL_OPTIMUM);

    /** With more suspects than this, the evidence says nothing. */
    private static final int MOST_SUSPECTS = 3;

    private Diagnosis() {}

    /** A mistake must fit the failure and the candidate's other answers as well. */
    static List<Mistake> of(Finding failure, List<Finding> others) {
        Optional<Rule> rule = failure.rule().filter(EXPLICABLE::contains);
        if (rule.isEmpty() || failure.testCase().n() > TestCase.SMALL) {
            return List.of();
        }
        // A mistake may reach the decisions and not the numbers reported, or the other way round.
        List<Mistake> suspects = suspects(failure, others, EXPLICABLE);
        if (suspects.isEmpty()) {
            suspects = suspects(failure, others, Set.of(rule.get()));
        }
        return suspects.size() <= MOST_SUSPECTS ? suspects : List.of();
    }

    private static List<Mistake> suspects(Finding failure, List<Finding> others, Set<Rule> compared) {
        return Stream.of(Mistake.values())
                .filter(mistake -> fits(mistake, failure, compared))
                .filter(mistake -> others.stream().allMatch(other -> fits(mistake, other, compared)))
                .toList();
    }

    /**
     * The steps must always fit; the potentials, the order and the stop only if their rules are among those compared.
     */
    private static boolean fits(Mistake mistake, Finding finding, Set<Rule> compared) {
        Answer answer = finding.answer().orElseThrow();
        int n = finding.testCase().n();
        MutantAlgorithm variant = new MutantAlgorithm(finding.testCase()).making(mistake);
        if (answer.steps().isEmpty()) {
            return Level.allowedBy(answer, finding.testCase().instance()) == Level.GUARANTEE
                    || variant.improvement(new State(answer.solution(), answer.finalOrder(n)))
                            .isEmpty();
        }
        State state = State.byIndex(answer.start(variant.start()), n);
        for (Answer.Move move : answer.steps().get()) {
            if (!variant.accepts(state, move.replacement())) {
                return false;
            }
            state = variant.after(state, move.replacement());
            BigFraction potential = variant.potential(state);
            boolean agrees =
                    move.potential().map(claimed -> claimed.matches(potential)).orElse(true);
            if (compared.contains(Rule.POTENTIAL) && !agrees) {
                return false;
            }
        }
        if (compared.contains(Rule.ORDER)
                && !state.order().equals(answer.order().orElse(state.order()))) {
            return false;
        }
        return !compared.contains(Rule.LOCAL_OPTIMUM)
                || variant.improvement(state).isEmpty();
    }
}
