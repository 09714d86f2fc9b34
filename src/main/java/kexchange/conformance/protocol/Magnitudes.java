package kexchange.conformance.protocol;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.audit.Start;
import kexchange.io.json.ObjectiveJson;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How large the numbers of a case are, once they are all made whole by their common denominator.
 *
 * @param total no sum of the objective's numbers is greater
 * @param largest the greatest value of a singleton, which no marginal exceeds
 * @param start f(S_init)
 * @param divisor n·(2p + (k+3)q) for ε = p/q, which is the denominator of α before anything cancels
 */
public record Magnitudes(
        BigInteger denominator,
        BigInteger total,
        BigInteger largest,
        BigInteger start,
        BigFraction alpha,
        BigInteger divisor) {

    static Magnitudes of(TestCase testCase) {
        Instance instance = testCase.instance();
        List<BigFraction> numbers = numbers(instance);
        List<BigFraction> singletons = IntStream.range(0, instance.n())
                .mapToObj(e -> instance.objective().value(ElementSet.of(e)))
                .toList();
        BigInteger denominator = Numbers.commonDenominator(numbers);
        Function<BigFraction, BigInteger> whole = number -> Numbers.floor(number.multiply(denominator));
        Start start = Start.of(instance, testCase.parameters());
        BigFraction total =
                Numbers.max(Numbers.sum(numbers, number -> number), Numbers.sum(singletons, number -> number));
        BigFraction largest = singletons.stream().reduce(start.value(), Numbers::max);
        Optional<BigFraction> divisor = testCase.parameters()
                .epsilon()
                .map(epsilon -> epsilon.multiply(2).add(testCase.k() + 3L).multiply(Numbers.denominator(epsilon)));
        return new Magnitudes(
                denominator,
                whole.apply(total),
                whole.apply(largest),
                whole.apply(start.value()),
                start.alpha().multiply(denominator),
                divisor.map(part -> Numbers.floor(part.multiply(instance.n()))).orElse(BigInteger.ONE));
    }

    /** The bits of the longest numerator or denominator in an instance's objective. */
    public static int bits(Instance instance) {
        return numbers(instance).stream()
                .flatMap(number -> Stream.of(number.getNumerator().abs(), Numbers.denominator(number)))
                .map(BigInteger::bitLength)
                .reduce(0, Math::max);
    }

    /** The greatest weight, in units of α if there is rounding. */
    BigInteger heaviest() {
        return alpha.signum() == 0 ? start : Numbers.floor(BigFraction.of(start).divide(alpha));
    }

    private static List<BigFraction> numbers(Instance instance) {
        List<BigFraction> numbers = new ArrayList<>();
        JsonEdits.withNumbers(ObjectiveJson.describe(instance.objective(), instance.elements()), number -> {
            numbers.add(number);
            return number;
        });
        return numbers;
    }
}
