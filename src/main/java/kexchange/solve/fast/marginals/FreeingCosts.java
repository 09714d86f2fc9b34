package kexchange.solve.fast.marginals;

import java.util.Arrays;
import java.util.Comparator;
import kexchange.solve.fast.state.CurrentSolution;

/**
 * The least that it costs to free an amount of the budget by removing members of S, as the table of a knapsack problem.
 * Amounts are counted in columns, each member's rounded up, so no entry is too high (F16).
 */
final class FreeingCosts {
    /** More than any slack. */
    private static final long IMPOSSIBLE = 1L << 61;

    private static final int COLUMNS = 256;
    /** A row for each number of removals below this, and one for any number. */
    private static final int ANY_NUMBER = 8;

    private final BudgetUnits grains;
    private final CurrentSolution solution;
    private final long stride;
    private final int maxRemoved;
    private final long[][] least;
    private int[] byCost = {};
    private boolean stale;

    /** @param range no more than this many grains ever need to be freed */
    FreeingCosts(long range, int maxRemoved, BudgetUnits grains, CurrentSolution solution) {
        this.grains = grains;
        this.solution = solution;
        this.maxRemoved = maxRemoved;
        stride = (range + COLUMNS - 1) / COLUMNS;
        least = new long[Math.min(maxRemoved, ANY_NUMBER) + 1][columnOf(range) + 1];
    }

    void noteStep() {
        stale = true;
    }

    /** The members of S, cheapest first. */
    int[] membersByCost() {
        refresh();
        return byCost;
    }

    private void refresh() {
        if (!stale) {
            return;
        }
        stale = false;
        byCost = solution.members()
                .boxed()
                .sorted(Comparator.comparingLong(solution::cost))
                .mapToInt(Integer::intValue)
                .toArray();
        for (long[] row : least) {
            Arrays.fill(row, 1, row.length, IMPOSSIBLE);
        }
        int[] copies = new int[least[0].length];
        for (int member : byCost) {
            int width = columnOf(grains.up(member));
            if (copies[width]++ < maxRemoved) {
                add(width, solution.cost(member));
            }
        }
    }

    private void add(int width, long cost) {
        for (int removals = least.length - 1; removals > 0; removals--) {
            long[] row = least[removals];
            long[] without = least[removals == ANY_NUMBER ? removals : removals - 1];
            for (int column = row.length - 1; column > 0; column--) {
                row[column] = Math.min(row[column], without[Math.max(0, column - width)] + cost);
            }
        }
    }

    /** By column, ascending: no more than the cost of freeing that much with at most so many removals. */
    long[] row(int removals) {
        refresh();
        return least[Math.min(removals, least.length - 1)];
    }

    /** The first column that holds so many grains. */
    int columnOf(long amount) {
        return (int) ((Math.max(0, amount) + stride - 1) / stride);
    }

    long grainsIn(int column) {
        return column * stride;
    }
}
