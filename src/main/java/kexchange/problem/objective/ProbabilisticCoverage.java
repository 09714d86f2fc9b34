package kexchange.problem.objective;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Objective;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.Terms;
import kexchange.support.BadInput;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** The expected weight of the items covered, where each element covers each item independently, with some chance. */
public final class ProbabilisticCoverage implements Objective {
    public static final String TYPE = "probabilistic-coverage";

    /** An item that m elements may cover takes 2^m variables in an integer program. */
    private static final int MOST_COVERERS = 10;

    private static final int MOST_VARIABLES = 50_000;

    private final List<Map<Integer, BigFraction>> chances;
    private final Names items;
    private final List<BigFraction> weights;
    private final Incidence covers;

    /** Takes each element's chances, by the index of the item, and the weight of each item. */
    public ProbabilisticCoverage(List<Map<Integer, BigFraction>> chances, Names items, List<BigFraction> weights) {
        for (Map<Integer, BigFraction> own : chances) {
            own.forEach((item, chance) ->
                    requireChance(chance, () -> Numbers.text(chance), () -> "the chance to cover " + items.of(item)));
        }
        this.chances = chances;
        this.items = items;
        this.weights = NonNegative.all(weights, "weights");
        this.covers = Incidence.ofKeys(
                IntStream.range(0, chances.size())
                        .mapToObj(e -> ElementSet.of(chances.get(e).keySet())
                                .filter(item -> chance(e, item).signum() > 0))
                        .toList(),
                items.size());
    }

    /** Returns the chance, or refuses it as it was written and at its place. */
    public static BigFraction requireChance(BigFraction chance, Supplier<String> written, Supplier<String> place) {
        if (NonNegative.one(chance, "chances").compareTo(BigFraction.ONE) > 0) {
            throw new BadInput(place.get(), "a probability is at most 1, not " + Spelling.quote(written.get()));
        }
        return chance;
    }

    public Names items() {
        return items;
    }

    public List<BigFraction> weights() {
        return weights;
    }

    @Override
    public BigFraction value(ElementSet set) {
        Map<Integer, BigFraction> missed = new HashMap<>();
        for (int e : set) {
            covers.keys(e)
                    .forEach(item ->
                            missed.merge(item, BigFraction.ONE.subtract(chance(e, item)), BigFraction::multiply));
        }
        return Numbers.sum(
                missed.entrySet(),
                item -> weights.get(item.getKey()).multiply(BigFraction.ONE.subtract(item.getValue())));
    }

    @Override
    public Incidence locality() {
        return covers;
    }

    /** For each item and each outcome, the elements that would succeed earn its weight times that outcome's chance. */
    @Override
    public boolean encode(IntegerProgram program) {
        ElementSet all = ElementSet.range(items.size());
        if (all.stream().anyMatch(item -> covers.members(item).size() > MOST_COVERERS)
                || all.stream()
                                .mapToLong(item -> 1L << covers.members(item).size())
                                .sum()
                        > MOST_VARIABLES) {
            return false;
        }
        for (int item : all) {
            ElementSet trying = covers.members(item);
            for (int mask = 1; mask < 1 << trying.size(); mask++) {
                ElementSet succeeding = trying.subset(mask);
                BigFraction reward = weights.get(item);
                for (int e : trying) {
                    reward = reward.multiply(
                            succeeding.contains(e) ? chance(e, item) : BigFraction.ONE.subtract(chance(e, item)));
                }
                int covered = program.newBoolean();
                program.row().plus(1, covered).minusAll(succeeding).atMost(0);
                program.reward(covered, reward);
            }
        }
        return true;
    }

    @Override
    public Optional<Terms> asTerms() {
        return Optional.of(new Terms(Terms.Shape.CHANCE, items, ScaledMatrix.of(covers, this::chance), weights));
    }

    @Override
    public String type() {
        return TYPE;
    }

    public BigFraction chance(int element, int item) {
        return chances.get(element).getOrDefault(item, BigFraction.ZERO);
    }
}
