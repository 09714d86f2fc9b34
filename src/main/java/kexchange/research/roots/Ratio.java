package kexchange.research.roots;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import kexchange.support.Figure;
import org.apache.commons.numbers.fraction.BigFraction;

/** f(O) ÷ f(S), where f(S) is positive. It is compared without dividing, since a quotient can have very many terms. */
public record Ratio(RootSum optimum, RootSum value) {
    /** 0 ÷ 0 is 1. Empty if the ratio is unbounded. */
    public static Optional<Ratio> of(RootSum optimum, RootSum value) {
        if (value.signum() == 0) {
            return optimum.signum() == 0 ? Optional.of(new Ratio(RootSum.ONE, RootSum.ONE)) : Optional.empty();
        }
        return Optional.of(new Ratio(optimum, value));
    }

    /** The sign of this ratio less a number. */
    public int compareWith(RootSum number) {
        return optimum.compareTo(value.multiply(number));
    }

    /** The quotient worked out, unless that would have too many terms. */
    public Optional<RootSum> asSum() {
        // However many roots f(S) has, f(O) may be a rational multiple of it.
        BigInteger radicand = value.radicands().stream().findFirst().orElse(BigInteger.ONE);
        RootSum multiple = RootSum.of(optimum.coefficient(radicand).divide(value.coefficient(radicand)));
        return compareWith(multiple) == 0
                ? Optional.of(multiple)
                : value.inverse().map(optimum::multiply);
    }

    public Optional<BigFraction> rational() {
        return asSum().flatMap(RootSum::rational);
    }

    /** As a file spells it. */
    public String text() {
        return asSum().map(RootSum::text).orElseGet(() -> "(" + optimum.text() + ")/(" + value.text() + ")");
    }

    public Figure figure() {
        return asSum().map(RootSum::figure)
                .orElseGet(() -> new Figure("(" + optimum + ")/(" + value + ")", this::rounded));
    }

    /** Only for an irrational quotient, which never lies halfway between two decimals. */
    BigDecimal rounded(int decimals) {
        for (int bits = 4 * decimals + 16; ; bits *= 2) {
            BigDecimal low = optimum.bound(bits, -1)
                    .divide(value.bound(bits, 1))
                    .bigDecimalValue(decimals, RoundingMode.HALF_UP);
            BigDecimal high = optimum.bound(bits, 1)
                    .divide(value.bound(bits, -1))
                    .bigDecimalValue(decimals, RoundingMode.HALF_UP);
            if (low.compareTo(high) == 0) {
                return low;
            }
        }
    }
}
