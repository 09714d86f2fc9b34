package kexchange.solve.optimum;

import java.util.Optional;
import kexchange.model.Numbers;
import org.apache.commons.numbers.fraction.BigFraction;

/** When a search may stop: at a proved optimum, or once it is known whether the optimum exceeds a target. */
public record StopRule(Optional<BigFraction> target) {
    public static final StopRule OPTIMUM = new StopRule(Optional.empty());

    /** Sets that are worth no more than this need not be searched. */
    public BigFraction level(BigFraction known) {
        return Numbers.max(known, target.orElse(BigFraction.ZERO));
    }

    public boolean isMetBy(Optimum known) {
        return known.upperBound().compareTo(level(known.value())) <= 0 || isBeatenBy(known.value());
    }

    boolean isBeatenBy(BigFraction value) {
        return target.filter(most -> value.compareTo(most) > 0).isPresent();
    }
}
