package kexchange.api;

import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How good your own solver's answer is proved to be. An answer that is not independent is refuted, and has no bound.
 *
 * @param <E> the type of the elements
 */
public final class Grade<E> extends Judgement<E> {
    private final Ground<E> ground;
    private final kexchange.operations.Grade grade;

    Grade(Ground<E> ground, kexchange.operations.Grade grade) {
        super(ground, grade.checks());
        this.ground = ground;
        this.grade = grade;
    }

    /** Returns f of the answer. */
    public BigFraction value() {
        return grade.value();
    }

    /** Returns a number that no independent set's value exceeds. */
    public Optional<BigFraction> upperBound() {
        return grade.optimum().map(found -> found.upperBound());
    }

    /** Returns the best independent set known, which is at least as good as the answer. */
    public Optional<Set<E>> bestFound() {
        return grade.optimum().map(found -> ground.set(grade.instance().withIncluded(found.solution())));
    }

    /** Returns the upper bound ÷ the value, or nothing if there is no bound or only the value is 0. */
    public Optional<BigFraction> ratioAtMost() {
        return grade.ratioAtMost();
    }

    /** Returns the value ÷ the upper bound: the share of the optimum that the answer reaches, if the checks hold. */
    public Optional<BigFraction> shareAtLeast() {
        return grade.shareAtLeast();
    }

    @Override
    public String toString() {
        return grade.summary() + ": " + super.toString();
    }
}
