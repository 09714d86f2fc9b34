package kexchange.problem;

import java.math.BigDecimal;
import java.util.List;

/**
 * The numbers that turn a {@link Relaxation} into a bound (docs/certificates.md).
 *
 * @param rows a price for each row
 * @param slopes for each summand, a number for each of its terms
 */
public record Prices(List<BigDecimal> rows, List<List<BigDecimal>> slopes) {
    public Prices {
        rows = List.copyOf(rows);
        slopes = slopes.stream().map(List::copyOf).toList();
    }

    public long count() {
        return rows.size() + slopes.stream().mapToLong(List::size).sum();
    }
}
