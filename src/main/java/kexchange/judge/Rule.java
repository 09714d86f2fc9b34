package kexchange.judge;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.support.Labelled;
import kexchange.verdict.Check;
import kexchange.verdict.Witness;

/** What an implementation can get wrong. The ids are promised: docs, vectors and users' scripts rely on them. */
public enum Rule implements Labelled {
    PARAMETERS("Use the k and ε that come with the case; k may be above the one that the system suggests."),
    COMPLETE("Let the run finish."),
    INDEPENDENT("Check the independence test, capacities of 0, and that the start is itself independent."),
    VALUE("The value is f(solution), not a sum of rounded weights or of singleton values."),
    BEST_MET("A step can lower f, so compare f(S) with the best so far after each one."),
    ALPHA("α = f(S_init)·δ/n with δ = 1/(1 + (k+3)/(2ε)), where n counts every element."),
    START("Start at the independent singleton of greatest f, or at the empty set if there is none."),
    REPLACEMENT("A step needs B ⊆ S, A outside S∖B, |A| ≤ k, |B| ≤ k²−k+1 and an independent result."),
    IMPROVEMENT("Compare the weights shown with yours; the test is a strict > between sums of squares."),
    POTENTIAL("Work out every weight of S again after a step, in the new order ≺, and round it down."),
    END("Report every step taken, and the solution that the last one leaves."),
    ORDER("After a step A moves to the end of ≺ in its order under ≺, and all else stays as it was."),
    LOCAL_OPTIMUM("The search stops early, or never tries a replacement like the one shown."),
    RATIO("The search stops far too early; the level local-optimum shows a step that it misses."),
    CANONICAL("Try replacements by |A|, then A, then |B|, then B, comparing sets by index, and restart after a step."),
    GREEDY(
            "List the solution in the order picked. Pick an element only if its gain is up to date and no other is greater."),
    FORMAT("Print one result on one line, and send everything else to standard error."),
    CRASH("Answer case after case until the input ends; check for n = 0 and α = 0."),
    TIMEOUT(
            "A run that never ends has taken a step that does not improve. To see the first such step, stop after 100 steps"
                    + " and answer with those steps and \"complete\": false. A candidate that is only slow needs a longer case timeout."),
    EXTRA_OUTPUT("Print exactly one line for each case, and send everything else to standard error.");

    private final String advice;

    Rule(String advice) {
        this.advice = advice;
    }

    public static Rule of(Check check) {
        return valueOf(check.id().toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** What to look at first when this rule is broken. */
    public String advice() {
        return advice;
    }

    public Check holds(String detail) {
        return Check.holds(label(), detail);
    }

    public Check undecided(String why) {
        return Check.undecided(label(), why);
    }

    public Check refuted(String text) {
        return refuted(text, Map.of());
    }

    public Check refuted(String text, Map<String, ElementSet> sets) {
        return refuted(new Witness(text, sets));
    }

    public Check refuted(Witness witness) {
        return Check.refuted(label(), witness);
    }

    Check unless(Optional<Witness> fault, String detail) {
        return fault.map(this::refuted).orElseGet(() -> holds(detail));
    }
}
