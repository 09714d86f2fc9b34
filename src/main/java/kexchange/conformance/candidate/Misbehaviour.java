package kexchange.conformance.candidate;

import java.time.Duration;
import kexchange.judge.Rule;
import kexchange.model.Numbers;
import kexchange.verdict.Check;
import org.apache.commons.numbers.fraction.BigFraction;

/** A candidate broke the protocol, so that there is no answer to judge. */
public final class Misbehaviour extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Rule rule;

    public Misbehaviour(Rule rule, String text) {
        super(text);
        this.rule = rule;
    }

    static Misbehaviour timeout(Duration timeout) {
        return new Misbehaviour(
                Rule.TIMEOUT,
                "no answer came within " + Numbers.brief(BigFraction.of(timeout.toMillis(), 1000L)) + " s");
    }

    public Check check() {
        return rule.refuted(String.valueOf(getMessage()));
    }
}
