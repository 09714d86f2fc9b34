package kexchange.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kexchange.model.Numbers;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A maximisation over bounded non-negative integers, in exact numbers and tied to no solver. Variable e, for e below n,
 * is 1 when element e is chosen. All rows are unconditional, because CP-SAT has given wrong optima on conditional ones.
 */
public final class IntegerProgram {
    private final List<BigInteger> upperBounds = new ArrayList<>();
    private final List<BigFraction> rewards = new ArrayList<>();
    private final int n;
    private final List<Row> rows = new ArrayList<>();
    private BigFraction constant = BigFraction.ZERO;
    private BigInteger scale = BigInteger.ONE;

    /** The sum of coefficient times variable is at most the limit. */
    public record Row(Map<Integer, BigInteger> coefficients, BigInteger limit) {}

    public IntegerProgram(int n) {
        this.n = n;
        for (int element = 0; element < n; element++) {
            newVariable(BigInteger.ONE);
        }
    }

    public int newVariable(BigInteger upperBound) {
        upperBounds.add(upperBound);
        rewards.add(BigFraction.ZERO);
        return upperBounds.size() - 1;
    }

    public int newBoolean() {
        return newVariable(BigInteger.ONE);
    }

    /** A Boolean that can be 1 only if the element is chosen. */
    public int newDependant(int element) {
        int variable = newBoolean();
        row().plus(1, variable).plus(-1, element).atMost(0);
        return variable;
    }

    public void reward(int variable, BigFraction perUnit) {
        rewards.set(variable, rewards.get(variable).add(perUnit));
        BigInteger denominator = Numbers.denominator(perUnit);
        scale = scale.multiply(denominator.divide(scale.gcd(denominator)));
    }

    public void rewardAlways(BigFraction amount) {
        constant = constant.add(amount);
    }

    public RowBuilder row() {
        return new RowBuilder();
    }

    public List<BigInteger> upperBounds() {
        return Collections.unmodifiableList(upperBounds);
    }

    public List<BigFraction> rewards() {
        return Collections.unmodifiableList(rewards);
    }

    public int elementCount() {
        return n;
    }

    /** A positive integer that makes every amount whole that was given as a reward. */
    public BigInteger scale() {
        return scale;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    public BigFraction constant() {
        return constant;
    }

    /** The left side of a row, which {@link #atMost} adds to the program. */
    public final class RowBuilder {
        private final Map<Integer, BigInteger> coefficients = new LinkedHashMap<>();

        private RowBuilder() {}

        public RowBuilder plus(BigInteger coefficient, int variable) {
            coefficients.merge(variable, coefficient, BigInteger::add);
            return this;
        }

        public RowBuilder plus(long coefficient, int variable) {
            return plus(BigInteger.valueOf(coefficient), variable);
        }

        public RowBuilder plusAll(Iterable<Integer> variables) {
            variables.forEach(variable -> plus(1, variable));
            return this;
        }

        public RowBuilder minusAll(Iterable<Integer> variables) {
            variables.forEach(variable -> plus(-1, variable));
            return this;
        }

        public void atMost(BigInteger limit) {
            rows.add(new Row(coefficients, limit));
        }

        public void atMost(long limit) {
            atMost(BigInteger.valueOf(limit));
        }
    }
}
