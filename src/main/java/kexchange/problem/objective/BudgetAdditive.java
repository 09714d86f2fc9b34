package kexchange.problem.objective;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.CappedSum;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Objective;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.Terms;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** The sum of the elements' weights, capped at a budget. */
public final class BudgetAdditive implements Objective {
    public static final String TYPE = "budget-additive";

    private final List<BigFraction> weights;
    private final BigFraction budget;
    private final Incidence spenders;

    public BudgetAdditive(List<BigFraction> weights, BigFraction budget) {
        this.weights = NonNegative.all(weights, "weights");
        this.budget = NonNegative.one(budget, "budget");
        ElementSet positive =
                ElementSet.range(weights.size()).filter(e -> weights.get(e).signum() > 0);
        this.spenders = Incidence.ofMembers(List.of(positive), weights.size());
    }

    @Override
    public BigFraction value(ElementSet set) {
        return Numbers.min(budget, Numbers.sum(set, weights::get));
    }

    @Override
    public Incidence locality() {
        return spenders;
    }

    /**
     * Either the chosen weights reach the budget and earn it, or some of them within the budget earn themselves. One
     * integer variable for the amount would be shorter, but CP-SAT can crawl through a large range one unit at a time.
     */
    @Override
    public boolean encode(IntegerProgram program) {
        BigInteger scale = Numbers.commonDenominator(
                Stream.concat(weights.stream(), Stream.of(budget)).toList());
        BigInteger scaledBudget = Numbers.floor(budget.multiply(scale));
        int capped = program.newBoolean();
        program.reward(capped, budget);
        IntegerProgram.RowBuilder reached = program.row().plus(scaledBudget, capped);
        IntegerProgram.RowBuilder earned = program.row().plus(scaledBudget, capped);
        for (int e : spenders.members(0)) {
            BigInteger weight = Numbers.floor(weights.get(e).multiply(scale));
            int earns = program.newBoolean();
            program.reward(earns, weights.get(e));
            program.row().plus(1, earns).plus(-1, e).atMost(0);
            reached.plus(weight.negate(), e);
            earned.plus(weight, earns);
        }
        reached.atMost(0);
        earned.atMost(scaledBudget);
        return true;
    }

    @Override
    public Optional<CappedSum> asCappedSum() {
        return Optional.of(new CappedSum(weights, budget));
    }

    @Override
    public Optional<Terms> asTerms() {
        ScaledMatrix amounts = ScaledMatrix.of(spenders, (e, term) -> weights.get(e));
        return Optional.of(new Terms(Terms.Shape.CAPPED, new Names(List.of("budget")), amounts, List.of(budget)));
    }

    @Override
    public String type() {
        return TYPE;
    }
}
