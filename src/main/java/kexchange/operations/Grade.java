package kexchange.operations;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import kexchange.audit.Feasibility;
import kexchange.audit.bound.BoundAudit;
import kexchange.judge.Rule;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.solve.optimum.Optimum;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How good an answer from elsewhere is proved to be.
 *
 * @param answer as it was given, with any included elements
 * @param optimum the best set known and the upper bound; empty if the answer is not independent, or time ran out
 */
public record Grade(Instance instance, ElementSet answer, Optional<Optimum> optimum, List<Check> checks) {
    private static final int FEWEST_DECIMALS = 2;
    private static final int MOST_DECIMALS = 8;

    /** An additive term is negligible if it is at most one part in so many of the value. */
    private static final int PARTS = 1_000_000;

    /**
     * The value with which an independent set is held against a bound. It includes the repair, so that an optimum can
     * meet the bound, but only if that is negligible or the same for all sets: a large one would let a poor answer pass.
     */
    static BigFraction creditedValue(Instance instance, ElementSet set) {
        Objective f = instance.objective();
        BigFraction own = f.ownValue(set);
        boolean negligible = f.additiveTerm(set).multiply(PARTS).compareTo(own) <= 0;
        return negligible || nothingGains(instance) ? f.value(set) : own;
    }

    private static boolean nothingGains(Instance instance) {
        BigFraction ofNothing = instance.objective().value(ElementSet.EMPTY);
        return ElementSet.range(instance.n()).stream()
                .mapToObj(ElementSet::of)
                .filter(instance.system()::isIndependent)
                .allMatch(single -> instance.objective().value(single).equals(ofNothing));
    }

    /** What is known if the time runs out before there is a bound. */
    public static Grade cutOff(Instance instance, ElementSet answer) {
        Check independent = Feasibility.check(Rule.INDEPENDENT.label(), instance, instance.chosenPart(answer));
        Check bound = Check.undecided(BoundAudit.ID, "the time ran out before there was a bound");
        return new Grade(instance, answer, Optional.empty(), List.of(independent, bound));
    }

    public Verdict verdict() {
        return Check.verdict(checks);
    }

    /** By the user's own function, before any repair. */
    public BigFraction value() {
        return instance.whole().objective().ownValue(answer);
    }

    /** The upper bound ÷ the value. Empty if there is no bound, or only the value is 0. */
    public Optional<BigFraction> ratioAtMost() {
        return optimum.flatMap(found -> Numbers.ratio(found.upperBound(), value()));
    }

    /** The share of the optimum that the answer is proved to reach. */
    public Optional<BigFraction> shareAtLeast() {
        return optimum.map(
                found -> found.upperBound().signum() == 0 ? BigFraction.ONE : value().divide(found.upperBound()));
    }

    /** For a table of costs, a cost that no answer is below. Where cost depends on the number chosen, there is none. */
    public Optional<BigFraction> costAtLeast() {
        return instance.origin()
                .costs()
                .filter(costs -> costs.perElement().signum() == 0)
                .flatMap(costs -> optimum.map(found -> costs.of(0, found.upperBound())));
    }

    /** For an approximate function, that is to within a negligible additive term. */
    public boolean isOptimal() {
        return optimum.isPresent()
                && optimum.get().upperBound().equals(creditedValue(instance, instance.chosenPart(answer)));
    }

    /** One sentence for people. */
    public String summary() {
        if (optimum.isEmpty()) {
            return "the answer has no grade";
        }
        if (checks.stream().anyMatch(check -> check.id().equals(BoundAudit.ID) && check.status() != Verdict.HOLDS)) {
            return "the answer's grade is not proved";
        }
        if (isOptimal()) {
            return "the answer is proved to be optimal"
                    + (instance.objective().isRepaired() ? ", to within the additive term" : "");
        }
        return "the answer is proved to reach at least "
                + percent(shareAtLeast().orElseThrow(), RoundingMode.FLOOR) + " of the optimum";
    }

    /** Such as "83.33%", with more decimals close to 100%, so that two digits of what is missing show. */
    public static String percent(BigFraction share, RoundingMode rounding) {
        BigFraction missing = BigFraction.ONE.subtract(share).multiply(100);
        int decimals = missing.signum() > 0 ? 1 - Numbers.exponent(missing) : 0;
        return share.multiply(100)
                        .bigDecimalValue(Math.min(MOST_DECIMALS, Math.max(FEWEST_DECIMALS, decimals)), rounding)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }
}
