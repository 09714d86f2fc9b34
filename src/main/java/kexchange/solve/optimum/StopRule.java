package kexchange.solve.optimum;

import java.util.Optional;
import kexchange.model.Numbers;
import org.apache.commons.numbers.fraction.BigFraction;

/** When a search may stop: at a proved optimum, or once it is known whether the optimum exceeds a target. */
public record StopRule(Optional<BigFraction> target) {
    public static final StopRule OPTIMUM = new StopRule(Optional.empty());

    /** Sets that are worth no more than this need not be searched. */
    public BigFraction level(Optimum known) {
        return Numbers.max(known.value(), target.orElse(BigFraction.ZERO));
    }

    public boolean isMetBy(Optimum known) {
        return known.upperBound().compareTo(level(known)) <= 0
                || target.filter(most -> known.value().compareTo(most) > 0).isPresent();
    }
}
