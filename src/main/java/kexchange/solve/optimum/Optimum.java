package kexchange.solve.optimum;

import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Certificate;
import kexchange.problem.Instance;
import kexchange.support.Contradiction;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The best independent set found, its value, and a value that no independent set exceeds.
 *
 * @param certificate the audit's proof of the upper bound, if there is one and it is short enough to keep
 */
public record Optimum(
        ElementSet solution,
        BigFraction value,
        BigFraction upperBound,
        Method method,
        Optional<Certificate> certificate) {
    public Optimum(ElementSet solution, BigFraction value, BigFraction upperBound, Method method) {
        this(solution, value, upperBound, method, Optional.empty());
    }

    /** Where the upper bound comes from. A solver may name only a method whose basis is its word. */
    public enum Method {
        CP_SAT("CP-SAT", Basis.SOLVER),
        BRANCH_AND_BOUND("branch and bound", Basis.SOLVER),
        BOTH("CP-SAT and by branch and bound", Basis.SOLVER),
        ALL_ELEMENTS("the value of all elements together", Basis.HYPOTHESES),
        PRICES("a certified bound", Basis.HYPOTHESES),
        PRICED_TREE("branch and bound", Basis.HYPOTHESES);

        private final String label;
        private final Basis basis;

        Method(String label, Basis basis) {
            this.label = label;
            this.basis = basis;
        }

        public String label() {
            return label;
        }

        public Basis basis() {
            return basis;
        }
    }

    public boolean isProved() {
        return value.equals(upperBound);
    }

    /** Whether the set that stands for O was proved to be an optimum, and on what that rests. */
    public Check check() {
        Check check = isProved()
                ? Check.holds("optimum", "proved by " + method.label() + ", and rechecked through the oracles")
                : Check.undecided(
                        "optimum", "not proved; O is the best set found. ‹time-limit› can allow a longer search");
        return check.restingOn(method.basis());
    }

    /** The better set and the lower bound of two answers. On a tie, this one's stand. */
    public Optimum and(Optimum other) {
        Optimum tighter = other.upperBound.compareTo(upperBound) < 0 ? other : this;
        return tighter.orBetter(solution, value).orBetter(other.solution, other.value);
    }

    /** This answer, with a set that a search suggests in place of its own if the oracles show that to be better. */
    public Optimum orBetter(Instance instance, ElementSet other) {
        if (!instance.system().isIndependent(other)) {
            throw new Contradiction(
                    "a search gave the dependent set " + instance.elements().showBriefly(other));
        }
        return orBetter(other, instance.objective().value(other));
    }

    /** The same for an independent set whose value is known. One that beats the bound is a {@link BoundExceeded}. */
    public Optimum orBetter(ElementSet other, BigFraction otherValue) {
        if (otherValue.compareTo(upperBound) > 0) {
            throw new BoundExceeded(
                    method.label() + " gave the upper bound " + Numbers.text(upperBound)
                            + ", but an independent set is worth " + Numbers.text(otherValue),
                    other);
        }
        return otherValue.compareTo(value) > 0 ? new Optimum(other, otherValue, upperBound, method, certificate) : this;
    }
}
