package kexchange.problem.objective;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import kexchange.model.Numbers;
import kexchange.problem.ScaledMatrix;
import kexchange.support.BadInput;
import org.apache.commons.numbers.fraction.BigFraction;

/** Refuses negative numbers, with which a built-in objective would not be monotone and submodular. */
final class NonNegative {
    private NonNegative() {}

    static List<BigFraction> all(Collection<BigFraction> numbers, String what) {
        numbers.forEach(number -> one(number, what));
        return List.copyOf(numbers);
    }

    static ScaledMatrix matrix(List<Map<Integer, BigFraction>> rows, int columnCount, String what) {
        rows.forEach(row -> row.values().forEach(number -> one(number, what)));
        return ScaledMatrix.of(rows, columnCount);
    }

    static BigFraction one(BigFraction number, String what) {
        if (number.signum() < 0) {
            throw new BadInput(what, Numbers.text(number) + " is negative; numbers must be 0 or more");
        }
        return number;
    }
}
