package kexchange.audit.bound;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Prices;
import kexchange.problem.Relaxation;
import kexchange.problem.Terms;
import kexchange.support.Contradiction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Takes prices and slopes for a relaxation, and works out what bound they prove on a branch. Put a tangent in the place
 * of each term, pay for every row's limit at the row's price, and charge each variable for what it uses. No set then
 * earns more than if each variable, ignoring the rows, took its best value (proofs-notes/certified-bound.md).
 */
public final class BoundAudit {
    public static final String ID = "upper-bound";

    /** A bound on a curve has no last digit, and is rounded up to these. */
    private static final MathContext SHOWN = new MathContext(12, RoundingMode.CEILING);

    private final Relaxation relaxation;
    private final IntegerProgram program;
    private final Optional<BigInteger> denominator;

    /** Amounts here are times the scale, which makes every reward whole. */
    private final BigInteger scale;

    private final List<BigDecimal> rewards;
    private final List<Tangents> tangents;

    BoundAudit(Relaxation relaxation) {
        this.relaxation = relaxation;
        this.program = relaxation.program();
        this.denominator = relaxation.denominator();
        this.scale = denominator.orElse(program.scale());
        this.rewards = program.rewards().stream()
                .map(reward -> Tangents.above(reward, scale))
                .toList();
        this.tangents = relaxation.terms().stream()
                .map(terms -> new Tangents(terms, scale))
                .toList();
    }

    Profits of(Prices prices, Branch branch) {
        return new Profits(prices, branch.with(relaxation.included()));
    }

    /** What each variable earns at some prices. */
    final class Profits {
        private final BigDecimal[] profits = rewards.toArray(BigDecimal[]::new);
        private BigDecimal total = BigDecimal.ZERO;

        private Profits(Prices prices, Branch branch) {
            requireOneEach(prices.rows(), program.rows().size());
            requireOneEach(prices.slopes(), tangents.size());
            for (int row = 0; row < prices.rows().size(); row++) {
                charge(program.rows().get(row), prices.rows().get(row));
            }
            for (int summand = 0; summand < tangents.size(); summand++) {
                earn(summand, prices.slopes().get(summand), branch.largest());
            }
            branch.chosen().forEach(e -> total = total.add(profits[e]));
            branch.open().forEach(e -> total = total.add(positive(e)));
            for (int variable = program.elementCount(); variable < profits.length; variable++) {
                BigDecimal most = new BigDecimal(program.upperBounds().get(variable));
                total = total.add(positive(variable).multiply(most));
            }
        }

        /** No independent set of the branch is worth more. */
        BigFraction bound() {
            return unscaled(total);
        }

        /** The bound on those sets of the branch that hold an open element. */
        BigFraction with(int e) {
            return unscaled(total.subtract(positive(e)).add(profits[e]));
        }

        BigFraction without(int e) {
            return unscaled(total.subtract(positive(e)));
        }

        private void charge(IntegerProgram.Row row, BigDecimal price) {
            if (price.signum() < 0) {
                throw new Contradiction("a price is negative");
            }
            BigDecimal scaled = price.multiply(new BigDecimal(scale));
            total = total.add(scaled.multiply(new BigDecimal(row.limit())));
            row.coefficients()
                    .forEach((variable, use) ->
                            profits[variable] = profits[variable].subtract(scaled.multiply(new BigDecimal(use))));
        }

        private void earn(int summand, List<BigDecimal> slopes, ElementSet elements) {
            Terms terms = relaxation.terms().get(summand);
            requireOneEach(slopes, terms.amounts().columnCount());
            if (slopes.isEmpty()) {
                return;
            }
            Tangents.Tangent[] lines = IntStream.range(0, slopes.size())
                    .mapToObj(term -> tangents.get(summand).at(term, slopes.get(term)))
                    .toArray(Tangents.Tangent[]::new);
            total = total.add(Tangents.above(terms.error(), scale));
            for (Tangents.Tangent line : lines) {
                total = total.add(line.intercept());
            }
            for (int e : elements) {
                ElementSet own = terms.amounts().columns(e);
                for (int position = 0; position < own.size(); position++) {
                    BigDecimal coefficient =
                            lines[own.get(position)].coefficient().of(e, position);
                    if (coefficient.signum() != 0) {
                        profits[e] = profits[e].add(coefficient);
                    }
                }
            }
        }

        private BigDecimal positive(int variable) {
            return profits[variable].max(BigDecimal.ZERO);
        }
    }

    /** Where all that a set can earn is whole, the amount may be rounded down. */
    private BigFraction unscaled(BigDecimal amount) {
        if (denominator.isPresent()) {
            BigInteger whole = amount.setScale(0, RoundingMode.FLOOR).toBigIntegerExact();
            return BigFraction.of(whole, scale).add(program.constant());
        }
        BigDecimal shown = amount.divide(new BigDecimal(scale), SHOWN);
        return BigFraction.of(10)
                .pow(-shown.scale())
                .multiply(shown.unscaledValue())
                .add(program.constant());
    }

    private static void requireOneEach(List<?> numbers, int count) {
        if (numbers.size() != count) {
            throw new Contradiction("each row needs one price, and each term one slope");
        }
    }
}
