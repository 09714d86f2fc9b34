package kexchange.problem;

import org.apache.commons.numbers.fraction.BigFraction;

/** How an objective that measures savings turns back into costs: a set X costs baseline + perElement · |X| − f(X). */
public record Costs(BigFraction baseline, BigFraction perElement) {
    public BigFraction of(int size, BigFraction value) {
        return baseline.add(perElement.multiply(size)).subtract(value);
    }
}
