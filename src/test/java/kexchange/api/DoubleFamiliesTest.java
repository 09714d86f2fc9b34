package kexchange.api;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Common functions, computed in doubles, pass with the default tolerance. */
class DoubleFamiliesTest {
    private static final List<Integer> ELEMENTS = IntStream.range(0, 8).boxed().toList();
    private static final double[][] DATA = new Random(1)
            .longs(8)
            .mapToObj(seed -> new Random(seed).doubles(4).toArray())
            .toArray(double[][]::new);

    /** The sum, over the four columns, of a function of the chosen rows' entries. */
    private static double columns(Set<Integer> rows, ToDoubleFunction<DoubleStream> term) {
        return IntStream.range(0, 4)
                .mapToDouble(column -> term.applyAsDouble(rows.stream().mapToDouble(row -> DATA[row][column])))
                .sum();
    }

    /** ln det(I + K) by elimination, where K holds the inner products of the chosen rows. */
    private static double logDet(Set<Integer> rows) {
        double[][] m = rows.stream()
                .map(i -> rows.stream()
                        .mapToDouble(j -> (i.equals(j) ? 1 : 0)
                                + IntStream.range(0, 4)
                                        .mapToDouble(c -> DATA[i][c] * DATA[j][c])
                                        .sum())
                        .toArray())
                .toArray(double[][]::new);
        double sum = 0;
        for (int p = 0; p < m.length; p++) {
            sum += Math.log(m[p][p]);
            for (int i = p + 1; i < m.length; i++) {
                for (int j = p + 1; j < m.length; j++) {
                    m[i][j] -= m[i][p] * m[p][j] / m[p][p];
                }
            }
        }
        return sum;
    }

    @Test
    void sixFamiliesAtEveryScale() {
        List<ToDoubleFunction<Set<Integer>>> families = List.of(
                set -> columns(set, DoubleStream::sum),
                set -> columns(set, entries -> Math.sqrt(entries.sum())),
                set -> columns(set, entries -> Math.log(1 + entries.sum())),
                set -> columns(set, offers -> offers.max().orElse(0)),
                set -> columns(set, chances -> 1 - chances.reduce(1, (missed, chance) -> missed * (1 - chance))),
                DoubleFamiliesTest::logDet);

        for (ToDoubleFunction<Set<Integer>> f : families) {
            for (double scale : new double[] {1e-6, 1e-3, 1, 1e3, 1e6}) {
                Problem.ofDoubles(ELEMENTS, 1, set -> set.size() <= 3, set -> scale * f.applyAsDouble(set))
                        .verify()
                        .requireHolds();
            }
        }
    }
}
