package kexchange.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {

    @Test
    void theSignGoesInFrontWhereverBigFractionKeepsIt() {
        assertThat(Numbers.text(BigFraction.of(7).divide(-2))).isEqualTo("-7/2");
        assertThat(Numbers.text(BigFraction.of(7).divide(-2).abs())).isEqualTo("7/2");
        assertThat(Numbers.text(BigFraction.ZERO)).isEqualTo("0");
        assertThat(Numbers.text(BigFraction.of(-4, -2))).isEqualTo("2");
    }

    @Test
    void aSumMixesWholeNumbersAndFractionsOfEitherSign() {
        List<BigFraction> terms =
                List.of(BigFraction.of(5), BigFraction.of(1, 2), BigFraction.of(3, -1), BigFraction.of(-1, 3));
        assertThat(Numbers.sum(terms, term -> term)).isEqualTo(BigFraction.of(13, 6));
    }

    @Test
    void negativeNumbersAreFlooredAndComparedRightly() {
        assertThat(Numbers.floor(BigFraction.of(-7, 2))).isEqualTo(-4);
        assertThat(Numbers.max(BigFraction.of(-1), BigFraction.of(-2))).isEqualTo(BigFraction.of(-1));
    }

    @ParameterizedTest
    @CsvSource({
        "13/5, 2.6, 2.6",
        "0, 0, 0",
        "1234567890123, 1234567890123, 1234567890123",
        "1e-12, ≈0.000000000001000, 0.000000000001",
        "1e-13, ≈0.0000000000001000, 1/10000000000000 (≈0.0000000000001000)",
        "3000000000001/3, ≈1000000000000.3333, 3000000000001/3 (≈1000000000000.3333)",
        "1/3, 1/3, 1/3 (≈0.3333)",
        "1200, 1200, 1200",
        "123456789/987654323, ≈0.1250, 123456789/987654323 (≈0.1250)",
        "1e30, ≈1.0000E+30, 1000000000000000000000000000000"
    })
    void onlyRoundedNumbersAreMarkedAsSuch(String number, String brief, String full) {
        assertThat(Numbers.brief(Fixtures.number(number))).isEqualTo(brief);
        assertThat(Numbers.full(Fixtures.number(number))).isEqualTo(full);
    }

    @ParameterizedTest
    @CsvSource({
        "1/3, ≈0.33, 0.3333, -1",
        "50, 50, 50.0000, 1",
        "1200, 1.2E+3, 1200.0000, 3",
        "1/800, ≈0.0013, 0.001250, -3"
    })
    void decimalsShowEnoughDigits(String number, String significant, String decimal, int exponent) {
        assertThat(Numbers.significant(Fixtures.number(number), 2)).isEqualTo(significant);
        assertThat(Numbers.decimal(Fixtures.number(number))).isEqualTo(decimal);
        assertThat(Numbers.exponent(Fixtures.number(number))).isEqualTo(exponent);
    }

    @Test
    void theCommonDenominatorIsTheLeast() {
        assertThat(Numbers.commonDenominator(List.of(BigFraction.of(1, 4), BigFraction.of(5, -6))))
                .isEqualTo(12);
        assertThat(Numbers.min(BigFraction.of(1, 4), BigFraction.of(1, 5))).isEqualTo(BigFraction.of(1, 5));
    }

    @ParameterizedTest
    @CsvSource({"5, 2, 99, 16", "5, 9, 99, 32", "5, 5, 6, 16", "5, 5, 5, 6", "5, 0, 99, 1"})
    void subsetsAreCountedUntilThereAreTooMany(long whole, long largest, long ofInterest, long count) {
        assertThat(Numbers.subsets(whole, largest, ofInterest)).isEqualTo(count);
    }

    @Test
    void nothingOverNothingIsARatioOfOne() {
        assertThat(Numbers.ratio(BigFraction.ZERO, BigFraction.ZERO)).contains(BigFraction.ONE);
        assertThat(Numbers.ratio(BigFraction.ONE, BigFraction.ZERO)).isEmpty();
    }
}
