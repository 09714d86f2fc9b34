package kexchange.audit.bound;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import kexchange.model.Numbers;
import kexchange.problem.Branch;
import kexchange.problem.IntegerProgram;
import kexchange.support.Contradiction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Takes a price for each row of a program, and works out exactly what bound they prove on a branch. Pay for every row's
 * limit at the row's price, and charge each variable for what it uses. No solution then earns more than if each
 * variable, ignoring the rows, took its best value (proofs-notes/certified-bound.md).
 */
public final class BoundAudit {
    public static final String ID = "upper-bound";

    private final IntegerProgram program;

    /** Amounts here are times the scale, which makes every reward whole. */
    private final BigInteger scale;

    private final BigDecimal[] profits;
    private BigDecimal total = BigDecimal.ZERO;

    public BoundAudit(IntegerProgram program, List<BigDecimal> prices, Branch branch) {
        if (prices.size() != program.rows().size() || prices.stream().anyMatch(price -> price.signum() < 0)) {
            throw new Contradiction("each row of the program needs one price, and none may be negative");
        }
        this.program = program;
        this.scale = program.scale();
        this.profits = program.rewards().stream()
                .map(reward -> new BigDecimal(Numbers.floor(reward.multiply(scale))))
                .toArray(BigDecimal[]::new);
        for (int row = 0; row < prices.size(); row++) {
            charge(program.rows().get(row), prices.get(row).multiply(new BigDecimal(scale)));
        }
        for (int e : branch.largest()) {
            program.dependants(e).forEach(variable -> profits[e] = profits[e].add(positive(variable)));
            total = total.add(branch.chosen().contains(e) ? profits[e] : positive(e));
        }
        for (int variable : program.freeVariables()) {
            total = total.add(positive(variable)
                    .multiply(new BigDecimal(program.upperBounds().get(variable))));
        }
    }

    /** No independent set of the branch is worth more. */
    public BigFraction bound() {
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
        total = total.add(price.multiply(new BigDecimal(row.limit())));
        row.coefficients()
                .forEach((variable, use) ->
                        profits[variable] = profits[variable].subtract(price.multiply(new BigDecimal(use))));
    }

    private BigDecimal positive(int variable) {
        return profits[variable].max(BigDecimal.ZERO);
    }

    /** Variables are integers, so what they earn is whole, and the amount may be rounded down. */
    private BigFraction unscaled(BigDecimal amount) {
        return BigFraction.of(amount.setScale(0, RoundingMode.FLOOR).toBigIntegerExact(), scale)
                .add(program.constant());
    }
}
