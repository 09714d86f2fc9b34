package kexchange.audit.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.support.Figure;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The bound of proofs-notes/upper-bound.md, which is below the paper's: for k ≥ 3, every local optimum S has
 * f(O) ≤ (k/2 + √2 + ε)·f(S). Comparing squares decides it exactly.
 */
public record SharperBound(BigFraction rationalPart) {
    public static final String ID = "sharper-bound";
    public static final String STATEMENT = "f(O) ≤ (k/2 + √2 + ε) · f(S)";

    private static final int LEAST_K = 3;

    /** Empty where it is not proved. For k = 1 and 2 it is false. */
    public static Optional<SharperBound> of(Parameters parameters) {
        BigFraction half = BigFraction.of(parameters.k(), 2);
        return parameters.k() < LEAST_K
                ? Optional.empty()
                : Optional.of(new SharperBound(half.add(parameters.epsilon().orElse(BigFraction.ZERO))));
    }

    /** Whether optimum ≤ bound · value, for a value that is not negative. */
    public boolean allows(BigFraction optimum, BigFraction value) {
        BigFraction excess = optimum.subtract(rationalPart.multiply(value));
        return excess.signum() <= 0 || excess.pow(2).compareTo(value.pow(2).multiply(2)) <= 0;
    }

    public Figure figure() {
        return new Figure(
                Numbers.text(rationalPart) + " + √2",
                decimals -> BigDecimal.valueOf(2)
                        .sqrt(new MathContext(2 * decimals + 10))
                        .add(rationalPart.bigDecimalValue(2 * decimals + 10, RoundingMode.HALF_EVEN))
                        .setScale(decimals, RoundingMode.HALF_EVEN));
    }
}
