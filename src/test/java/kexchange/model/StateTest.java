package kexchange.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class StateTest {
    private static final Order ORDER = new Order(List.of(3, 1, 0, 2));

    @Test
    void anOrderSortsAndMovesASetLastKeepingItsInnerOrder() {
        assertThat(ORDER.sort(ElementSet.of(0, 2, 3))).containsExactly(3, 0, 2);
        assertThat(ORDER.withLast(ElementSet.of(0, 3)))
                .isEqualTo(new Order(List.of(1, 2, 3, 0)))
                .hasSameHashCodeAs(List.of(1, 2, 3, 0))
                .hasToString("[1, 2, 3, 0]")
                .isNotEqualTo(ORDER);
        assertThatIllegalArgumentException().isThrownBy(() -> new Order(List.of(0, 0)));
    }

    @Test
    void stepsRemoveBeforeTheyAddAndMoveWhatTheyAddLast() {
        State end = new State(ElementSet.of(0, 2), ORDER)
                .after(List.of(
                        new Replacement(ElementSet.of(0, 3), ElementSet.of(0, 2)),
                        new Replacement(ElementSet.of(1), ElementSet.EMPTY)));

        assertThat(end).isEqualTo(new State(ElementSet.of(0, 1, 3), new Order(List.of(2, 3, 0, 1))));
    }

    @Test
    void parametersAreThoseOfThePaper() {
        assertThat(new Parameters(2, Optional.of(BigFraction.of(1, 10))).bound())
                .isEqualTo(BigFraction.of(13, 5));
        assertThat(new Parameters(1, Optional.empty()).bound()).isEqualTo(BigFraction.of(2));
        assertThatIllegalArgumentException().isThrownBy(() -> new Parameters(0, Optional.empty()));
        for (BigFraction epsilon : List.of(BigFraction.ZERO, BigFraction.ONE)) {
            assertThatIllegalArgumentException().isThrownBy(() -> new Parameters(1, Optional.of(epsilon)));
        }
    }
}
