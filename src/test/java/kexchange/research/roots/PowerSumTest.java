package kexchange.research.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import kexchange.support.LimitReached;
import kexchange.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerSumTest {
    private static PowerSum sum(String exponent, String weights) {
        Potential potential = new Potential(Fixtures.number(exponent), Potential.Negatives.SIGNED);
        return PowerSum.sum(
                List.of(weights.split(";", -1)), weight -> potential.of(RootText.parse(weight, () -> "weight")));
    }

    @ParameterizedTest
    @CsvSource({
        "3/2, 2;2;2;2;2;2;2;2, 8, 0",
        "3/2, 2;2;2;2;2;2;2;2, 8.00000000000000000000000000000000000000001, -1",
        "3/2, 1/4;1/4;1/4;1/4;1/4;1/4;1/4;1/4, 1, 0",
        "3/2, 2;3, 3;2, 0",
        "1, sqrt(2);sqrt(8), sqrt(18), 0",
        "1, sqrt(1e60 + 1);sqrt(1e60 - 1), 2e30, -1",
        "3, 3;4;5, 6, 0",
        "4/3, 1e-300;1e-300, 1.68e-300, 1",
        "4/3, 1e-300;1e-300, 1.69e-300, -1",
        "1.001, 1;1, 1.9986, 1",
        "1.001, 1;1, 1.9987, -1"
    })
    void tiesAndNarrowDifferencesAreExact(String exponent, String left, String right, int sign) {
        assertThat(Integer.signum(sum(exponent, left).compareTo(sum(exponent, right))))
                .isEqualTo(sign);
        assertThat(sum(exponent, right).subtract(sum(exponent, left)).signum()).isEqualTo(-sign);
    }

    @Test
    void aSumIsShownExactlyAndAsADecimal() {
        PowerSum margin = sum("3/2", "1").subtract(sum("3/2", "1/2;1/2"));

        assertThat(margin.text()).isEqualTo("1 - 2*(1/64)^(1/4)");
        assertThat(margin.figure().show()).isEqualTo("≈0.2929");
        assertThat(margin.approximation().doubleValue())
                .isCloseTo(1 - Math.sqrt(0.5), org.assertj.core.data.Offset.offset(1e-12));
    }

    @Test
    void aPowerThatIsTooLongIsNotDecided() {
        assertThatThrownBy(() -> sum("99.999", "1e900")).isInstanceOf(LimitReached.class);
    }
}
