package kexchange.judge;

import java.util.List;
import java.util.Optional;
import kexchange.audit.Start;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Instance;
import org.apache.commons.numbers.fraction.BigFraction;

/** A choice of ε, which is empty for no rounding. */
public record Rounding(Optional<BigFraction> epsilon) {
    public static final Rounding NONE = new Rounding(Optional.empty());
    public static final Rounding DEFAULT = of(Parameters.DEFAULT_EPSILON);

    public static Rounding of(BigFraction epsilon) {
        return new Rounding(Optional.of(Parameters.requireEpsilon(epsilon)));
    }

    /** The ε that gives an instance this α, if there is one between 0 and 1. */
    public static Optional<Rounding> giving(BigFraction alpha, Instance instance, int k) {
        BigFraction best =
                Start.of(instance, new Parameters(k, Optional.empty())).value();
        BigFraction spent = alpha.multiply(instance.n());
        if (spent.compareTo(best) >= 0) {
            return Optional.empty();
        }
        return ifInRange(spent.multiply(BigFraction.of(k + 3, 2)).divide(best.subtract(spent)));
    }

    public static Optional<Rounding> ifInRange(BigFraction epsilon) {
        boolean inRange = epsilon.signum() > 0 && epsilon.compareTo(BigFraction.ONE) < 0;
        return inRange ? Optional.of(of(epsilon)) : Optional.empty();
    }

    /** The setting that selects this choice, with its value. */
    public List<String> setting() {
        return epsilon.map(number -> List.of("‹epsilon›", Numbers.text(number))).orElse(List.of("‹no-rounding›"));
    }

    @Override
    public String toString() {
        return epsilon.map(number -> "ε = " + Numbers.text(number)).orElse("no rounding");
    }
}
