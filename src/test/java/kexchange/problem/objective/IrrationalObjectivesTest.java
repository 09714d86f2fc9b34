package kexchange.problem.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.io.json.ObjectiveJson;
import kexchange.model.ElementSet;
import kexchange.problem.Objective;
import kexchange.support.BadInput;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.support.json.JsonReader;
import kexchange.support.json.NameTable;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The values of concave, probabilistic-coverage and log-det, against arithmetic done another way. */
class IrrationalObjectivesTest {
    private static final MathContext PRECISION = new MathContext(120);

    private static Objective objective(int n, String json) {
        return ObjectiveJson.read(
                JsonReader.read(json.replace('\'', '"'), warning -> {}),
                NameTable.of("element", Names.numbered("e", n)));
    }

    private static Objective logDet(long[][] kernel) {
        return objective(kernel.length, "{'type': 'log-det', 'kernel': " + Arrays.deepToString(kernel) + "}");
    }

    private static BigDecimal decimal(BigFraction number) {
        return new BigDecimal(number.getNumerator()).divide(new BigDecimal(number.getDenominator()), PRECISION);
    }

    /** By Taylor's series on x/1024, and ten squarings. */
    private static BigDecimal exp(BigFraction x) {
        BigDecimal small = decimal(x.divide(1024));
        BigDecimal term = BigDecimal.ONE;
        BigDecimal sum = BigDecimal.ONE;
        for (int i = 1; i < 70; i++) {
            term = term.multiply(small).divide(BigDecimal.valueOf(i), PRECISION);
            sum = sum.add(term, PRECISION);
        }
        return sum.pow(1024, PRECISION);
    }

    private static void assertIsLogarithm(BigFraction found, BigFraction of, int terms) {
        assertThat(decimal(of))
                .isBetween(exp(found), exp(found.add(BigFraction.of(10).pow(-30).multiply(terms))));
    }

    /** By Laplace's expansion along the first row. */
    private static long determinant(long[][] matrix, ElementSet rows, ElementSet columns, int added) {
        long sum = rows.isEmpty() ? 1 : 0;
        for (int i = 0; i < columns.size(); i++) {
            int row = rows.get(0);
            int column = columns.get(i);
            sum += (i % 2 == 0 ? 1 : -1)
                    * (matrix[row][column] + (row == column ? added : 0))
                    * determinant(matrix, rows.minus(row), columns.minus(column), added);
        }
        return sum;
    }

    private static long[][] gram(Dice dice, int n, int rank) {
        long[][] kernel = new long[n][n];
        for (int coordinate = 0; coordinate < rank; coordinate++) {
            int[] column = IntStream.range(0, n).map(e -> dice.between(-3, 3)).toArray();
            for (int i = 0; i < n * n; i++) {
                kernel[i / n][i % n] += (long) column[i / n] * column[i % n];
            }
        }
        return kernel;
    }

    @ParameterizedTest
    @CsvSource({"concave, 5.2360679775", "probabilistic, 2.08", "log-det, 1.385669166"})
    void theSamplesHaveTheirOptimaAndVerify(String name, double optimum) {
        String file = "src/test/resources/objectives/" + name + ".json";

        assertThat(Fixtures.number(Cli.run("optimum", "--json", file)
                                .json()
                                .get("value")
                                .asString())
                        .doubleValue())
                .isCloseTo(optimum, within(1e-9));
        assertThat(Cli.run("verify", file).exit()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-40", "1e-20", "0.001", "1/3", "1", "2", "3", "7.5", "1023", "1e6", "123456789e30"})
    void rootsAndLogarithmsAreRightToTheirLastDecimal(String amount) {
        String features = "'features': {'e0': {'x': '" + amount + "'}, 'e1': {'y': 1}}}";
        BigFraction x = Fixtures.number(amount);
        BigFraction root = objective(2, "{'type': 'concave', 'function': 'sqrt', " + features)
                .ownValue(ElementSet.of(0));
        BigFraction log = objective(2, "{'type': 'concave', 'function': 'log1p', " + features)
                .ownValue(ElementSet.of(0));

        assertThat(x)
                .isGreaterThanOrEqualTo(root.pow(2))
                .isLessThan(root.add(BigFraction.of(10).pow(-30)).pow(2));
        assertIsLogarithm(log, x.add(1), 1);
    }

    @Test
    void tinyNumbersKeepTheirDigits() {
        Objective f = objective(1, "{'type': 'concave', 'function': 'log1p', 'features': {'e0': {'x': 2e-200}}}");

        assertThat(f.value(ElementSet.of(0)).doubleValue()).isCloseTo(2e-200, within(1e-215));
    }

    @Test
    void logDetIsTheLogarithmOfTheExactDeterminant() {
        for (int seed = 0; seed < 12; seed++) {
            long[][] kernel = gram(Dice.seeded(seed), 5, 1 + seed % 6);
            Objective f = logDet(kernel);
            for (ElementSet set : Fixtures.subsets(ElementSet.range(5))) {
                assertIsLogarithm(
                        f.ownValue(set),
                        BigFraction.of(determinant(kernel, set, set, 1)),
                        f.locality().keyCount());
                assertThat(f.value(set).subtract(f.ownValue(set)))
                        .isEqualTo(f.additiveTerm(set))
                        .isLessThan(BigFraction.of(10).pow(-27));
            }
        }
    }

    @Test
    void aKernelIsAcceptedExactlyWhenNoPrincipalMinorIsNegative() {
        int refused = 0;
        for (int seed = 0; seed < 400; seed++) {
            Dice dice = Dice.seeded(seed);
            long[][] kernel = gram(dice, 4, dice.roll(6));
            int i = dice.roll(4);
            int j = dice.roll(4);
            kernel[i][j] += dice.between(-1, 1);
            kernel[j][i] = kernel[i][j];
            List<String> negative = new ArrayList<>();
            for (ElementSet set : Fixtures.subsets(ElementSet.range(4))) {
                if (determinant(kernel, set, set, 0) < 0) {
                    negative.add(Names.numbered("e", 4).show(set));
                }
            }
            if (negative.isEmpty()) {
                assertThat(logDet(kernel).type()).isEqualTo("log-det");
            } else {
                refused++;
                assertThatThrownBy(() -> logDet(kernel)).message().containsAnyOf(negative.toArray(String[]::new));
            }
        }
        assertThat(refused).isBetween(100, 300);
    }

    @Test
    void probabilisticCoverageIsExact() {
        Objective f = objective(
                2,
                "{'type': 'probabilistic-coverage', 'weights': {'x': 3}, 'covers': {'e0': {'x': '1/3', 'y': 1}, 'e1': {'x': '1/7', 'y': 0}}}");

        assertThat(f.value(ElementSet.of(0, 1))).isEqualTo(BigFraction.of(16, 7));
        assertThat(f.isRepaired()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'log-det', 'kernel': [[1, 2], [2, 1]] | {e0, e1} have a negative determinant",
                "'log-det', 'kernel': [[1, 1.0000000000000002], [1.0000000000000002, 1]] | adding 1e-9 to each diagonal",
                "'log-det', 'kernel': [[1, 0.5], [0.4, 1]] | $.kernel[1][0]: the kernel is not symmetric",
                "'log-det', 'kernel': [[1, 0]] | expected 2 rows",
                "'log-det', 'kernel': [[1, 0], [0]] | $.kernel[1]: expected 2 numbers",
                "'log-det', 'kernel': [[1, '--1'], [0, 1]] | is not a number",
                "'concave', 'function': 'log', 'features': {} | expected \"sqrt\" or \"log1p\"",
                "'concave', 'function': 'sqrt', 'features': {'e0': {'x': -1}, 'e1': {}} | is negative",
                "'concave', 'function': 'sqrt', 'features': {'e0': {}} | \"e1\" is missing",
                "'probabilistic-coverage', 'covers': {'e0': {'x': 90}, 'e1': {}} | $.covers.e0.x: a probability is at most 1"
            })
    void aMistakeIsNamed(String rest, String message) {
        assertThatThrownBy(() -> objective(2, "{'type': " + rest + "}"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
