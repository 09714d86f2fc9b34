package kexchange.research.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.support.BadInput;
import kexchange.support.Dice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootSumTest {
    private static RootSum parse(String text) {
        return RootText.parse(text, () -> "here");
    }

    /** 1000003 is prime, and too large to be found by trial. */
    @ParameterizedTest
    @CsvSource({
        "sqrt(8) + sqrt(18), sqrt(50)",
        "sqrt(1/2) + sqrt(1/2), sqrt(2)",
        "sqrt(2 * 1000003 * 1000003), 1000003 * sqrt(2)",
        "sqrt(1000003 * 1000003 / 4), 500001.5",
        "(4 + 2sqrt(2))/3, 4/3 + sqrt(8/9)",
        "1/(sqrt(3) - sqrt(2)), sqrt(3) + sqrt(2)",
        "-sqrt(2) + 2 + √2, 2",
        "sqrt(0), 0"
    })
    void equalSumsAreEqualHoweverTheyAreWritten(String one, String other) {
        assertThat(parse(one))
                .isEqualTo(parse(other))
                .isEqualByComparingTo(parse(other))
                .hasSameHashCodeAs(parse(other));
    }

    @Test
    void sumsThatAgreeToNinetyDigitsAreToldApart() {
        RootSum around = parse("sqrt(1e60 + 1) + sqrt(1e60 - 1)");

        assertThat(around).isLessThan(parse("2e30")).isGreaterThan(parse("2e30 - 1e-90"));
        assertThat(around.figure().rounding().apply(92))
                .isEqualByComparingTo(new BigDecimal("2e30").subtract(new BigDecimal("2.5e-91")));
    }

    @Test
    void longRootsAreRefusedBeforeTheyAreMultipliedOut() {
        Random random = new Random(1);
        Supplier<String> eight = () -> Stream.generate(() -> "sqrt(" + new BigInteger(1_900, random) + ")")
                .limit(8)
                .collect(Collectors.joining("+", "(", ")"));

        assertThatThrownBy(() -> parse("1/" + eight.get())).hasMessageContaining("too long");
        assertThatThrownBy(() -> parse(eight.get() + "*" + eight.get())).hasMessageContaining("past the limit");
        assertThat(parse(eight.get()).isTooLongTimes(parse(eight.get()))).isTrue();
    }

    @Property(tries = 150, seed = "162")
    void agreesWithLongDecimals(@ForAll long seed) {
        Dice dice = Dice.seeded(seed);
        MathContext digits = new MathContext(80);
        RootSum[] sums = {RootSum.ZERO, RootSum.ZERO};
        BigDecimal[] decimals = {BigDecimal.ZERO, BigDecimal.ZERO};
        for (int term = dice.between(2, 14); term > 0; term--) {
            int radicand = dice.between(1, 50);
            int factor = dice.between(1, 3);
            sums[term % 2] = sums[term % 2].add(parse(factor + "*sqrt(" + radicand + ")"));
            decimals[term % 2] = decimals[term % 2].add(
                    BigDecimal.valueOf(radicand).sqrt(digits).multiply(BigDecimal.valueOf(factor)));
        }
        Ratio ratio = new Ratio(sums[0], sums[1]);

        assertThat(sums[0].compareTo(sums[1]))
                .isEqualTo(decimals[0]
                        .subtract(decimals[1])
                        .setScale(60, RoundingMode.HALF_UP)
                        .signum());
        assertThat(ratio.figure().rounding().apply(30))
                .isEqualTo(decimals[0].divide(decimals[1], 30, RoundingMode.HALF_UP));
        assertThat(parse(sums[0].text())).isEqualTo(sums[0]);
        ratio.asSum()
                .ifPresent(quotient -> assertThat(quotient.multiply(sums[1])).isEqualTo(sums[0]));
    }

    @Test
    void aRatioOfManyRootsIsLeftAsAQuotientUnlessItIsRational() {
        RootSum many = parse("√2 + √3 + √5 + √7 + √11 + √13");

        assertThat(new Ratio(RootSum.ONE, many).text()).startsWith("(1)/(sqrt(2) + sqrt(3)");
        assertThat(new Ratio(many.add(many), many).text()).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt(-2), root of a negative",
        "1 - sqrt(2), is negative",
        "sqrt(1/0), divides by zero",
        "sqrt(sqrt(2)), root inside a root",
        "sqrt 2, expected (",
        "sqrt(), expected a number",
        "sqrt(x), expected a number",
        "sqrt(2) 3, expected +",
        "1/2sqrt(2), ambiguous",
        "sqrt(1e99999999), past the limit",
        "√2*1e999*1e999*1e999*1e999*1e999*1e999*1e999*1e999*1e999*1e999*1e999, past the limit",
        "((((((((((((((((((((((√2, nested"
    })
    void badTextIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("here")
                .hasMessageContaining(cause);
    }
}
