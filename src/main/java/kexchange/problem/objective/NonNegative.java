package kexchange.problem.objective;

import java.util.Collection;
import java.util.List;
import kexchange.model.Numbers;
import kexchange.support.BadInput;
import org.apache.commons.numbers.fraction.BigFraction;

/** Refuses negative numbers, with which a built-in objective would not be monotone and submodular. */
final class NonNegative {
    private NonNegative() {}

    static List<BigFraction> all(Collection<BigFraction> numbers, String what) {
        numbers.forEach(number -> one(number, what));
        return List.copyOf(numbers);
    }

    static BigFraction one(BigFraction number, String what) {
        if (number.signum() < 0) {
            throw new BadInput(what, Numbers.text(number) + " is negative; numbers must be 0 or more");
        }
        return number;
    }
}
