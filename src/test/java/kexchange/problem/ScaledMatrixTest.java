package kexchange.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.objective.Concave;
import kexchange.problem.objective.FacilityLocation;
import kexchange.support.Dice;
import kexchange.support.Names;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

/** Both engines and the audit read their numbers from this matrix, so it is held against plain fractions. */
@StatisticsReport(onFailureOnly = true)
class ScaledMatrixTest {
    private static final int ROWS = 5;
    private static final int COLUMNS = 20;

    private record Drawn(ScaledMatrix matrix, BiFunction<Integer, Integer, BigFraction> plain) {}

    @Property(seed = "61", tries = 400)
    void keepsEveryEntryAndEnclosesIt(@ForAll long seed) {
        Dice dice = Dice.seeded(seed);
        Drawn drawn = draw(dice);
        BiFunction<Integer, Integer, BigFraction> plain = drawn.plain();

        assertHolds(drawn.matrix(), plain);
        assertHolds(drawn.matrix().withoutZeros(), plain);
        assertHolds(drawn.matrix().transposed(), (row, column) -> plain.apply(column, row));
        Statistics.collect(drawn.matrix().error());
        Statistics.coverage(seen ->
                List.of(0, 1).forEach(error -> seen.check(error).count(count -> count > 50)));
    }

    @Property(seed = "62", tries = 400)
    void objectivesHaveTheValuesOfPlainFractions(@ForAll long seed) {
        Dice dice = Dice.seeded(seed);
        Drawn drawn = draw(dice);
        ElementSet set = dice.choose(dice.roll(ROWS + 1), ROWS);
        Names names = Names.numbered("c", COLUMNS);
        BigFraction best = BigFraction.ZERO;
        double roots = 0;
        for (int column : ElementSet.range(COLUMNS)) {
            List<BigFraction> entries = set.stream()
                    .mapToObj(row -> drawn.plain().apply(row, column))
                    .toList();
            best = best.add(entries.stream().reduce(BigFraction.ZERO, Numbers::max));
            roots += Math.sqrt(
                    entries.stream().reduce(BigFraction.ZERO, BigFraction::add).doubleValue());
        }

        assertThat(new FacilityLocation(drawn.matrix(), names).value(set)).isEqualTo(best);
        assertThat(new Concave(Concave.Shape.SQRT, drawn.matrix(), names)
                        .ownValue(set)
                        .doubleValue())
                .isBetween(roots * (1 - 1e-12) - 1e-28, roots * (1 + 1e-12));
    }

    @Example
    void trailingZerosCostNoExactness() {
        ScaledMatrix.Builder builder = new ScaledMatrix.Builder();
        builder.addDecimal(0, Long.parseUnsignedLong("9500000000000000000"), -18);
        builder.addDecimal(1, 1_000_000_000_000_000_000L, -24);
        builder.endRow();
        ScaledMatrix matrix = builder.build(2);

        assertThat(matrix.error()).isZero();
        assertThat(matrix.floors(0)).containsExactly(9_500_000, 1);
    }

    @Example
    void refusesANegativeEntryAndColumnsOutOfOrder() {
        ScaledMatrix.Builder builder = new ScaledMatrix.Builder();
        builder.add(1, BigFraction.of(-1, -2));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.add(2, BigFraction.of(1, -2)));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.add(1, BigFraction.ONE));
    }

    private static void assertHolds(ScaledMatrix matrix, BiFunction<Integer, Integer, BigFraction> plain) {
        BigFraction greatest = BigFraction.ZERO;
        for (int row : ElementSet.range(matrix.rowCount())) {
            for (int column : ElementSet.range(matrix.columnCount())) {
                BigFraction entry = plain.apply(row, column);
                greatest = Numbers.max(greatest, entry);
                assertThat(matrix.get(row, column)).isEqualTo(entry);
                assertThat(Numbers.isInteger(entry.multiply(matrix.commonDenominator())))
                        .isTrue();
                int position = matrix.columns(row).positionOf(column);
                long floor = position < 0 ? 0 : matrix.floors(row)[position];
                assertThat(entry)
                        .isBetween(matrix.unit().multiply(floor), matrix.unit().multiply(floor + matrix.error()));
                assertThat(floor + 1).isLessThan((1L << 62) / (ROWS + COLUMNS));
            }
        }
        assertThat(matrix.greatest()).isEqualTo(greatest);
    }

    /** Each matrix mixes the first few ways of giving an entry, so that some stay exact. */
    private static Drawn draw(Dice dice) {
        ScaledMatrix.Builder builder = new ScaledMatrix.Builder();
        BigFraction[][] plain = new BigFraction[ROWS][COLUMNS];
        int ways = dice.between(1, 6);
        int shift = dice.oneIn(3) ? dice.roll(80) - 40 : 0;
        boolean sparse = dice.oneIn(3);
        for (BigFraction[] row : plain) {
            ElementSet filled = dice.choose(sparse ? dice.roll(2) : COLUMNS - dice.roll(2), COLUMNS);
            IntStream.range(0, COLUMNS)
                    .forEach(column -> row[column] = filled.contains(column)
                            ? add(builder, column, dice.roll(ways), shift, dice)
                            : BigFraction.ZERO);
            builder.endRow();
        }
        return new Drawn(builder.build(COLUMNS), (row, column) -> plain[row][column]);
    }

    private static BigFraction add(ScaledMatrix.Builder builder, int column, int way, int shift, Dice dice) {
        BigInteger digits = switch (way) {
            case 0, 1 -> BigInteger.valueOf(dice.roll(3) * 500L);
            case 2, 3 -> new BigInteger("999999999999999999" + dice.roll(10));
            default -> BigInteger.TEN.pow(30).add(BigInteger.valueOf(dice.roll(3)));
        };
        int exponent = shift - digits.toString().length() - (dice.oneIn(4) ? dice.roll(way < 2 ? 3 : 30) : 0);
        BigFraction entry = BigFraction.of(10).pow(exponent).multiply(digits);
        if (way == 4) {
            builder.add(column, new BigDecimal(digits, -exponent));
        } else if (way == 1 || way == 5) {
            entry = entry.divide(dice.between(1, 7));
            builder.add(column, entry);
        } else {
            builder.addDecimal(column, digits.longValue(), exponent);
        }
        return entry;
    }
}
