package kexchange.problem.objective;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.model.ValueOracle;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Objective;
import kexchange.problem.hypotheses.Hypotheses;
import kexchange.support.BadInput;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** A value listed for every subset. With a tolerance the values are approximate, and {@linkplain Repair repaired}. */
public final class Table implements Objective {
    public static final int MOST_ELEMENTS = 16;
    public static final String TYPE = "table";

    private final ElementSet ground;
    private final List<BigFraction> values;
    private final Incidence locality;
    private final Repair repair;

    /** Asks once for the value of each subset, and refuses values that break a hypothesis. */
    public Table(Names elements, ValueOracle listed, BigFraction tolerance) {
        this(elements.size(), listed, tolerance);
        Hypotheses.firstFaultOf(this, elements).ifPresent(fault -> {
            throw new BadInput("values", fault.text());
        });
    }

    /** Takes any values, for an instance that is judged by the definitions alone. */
    public static Table unchecked(int n, ValueOracle listed, BigFraction tolerance) {
        return new Table(n, listed, tolerance);
    }

    private Table(int n, ValueOracle listed, BigFraction tolerance) {
        requireSmall(n, "values");
        this.ground = ElementSet.range(n);
        this.values = subsets().map(listed::value).toList();
        if (NonNegative.one(tolerance, "tolerance").compareTo(BigFraction.ONE) >= 0) {
            throw new BadInput("tolerance", "the tolerance is a share of the largest value, so it must be less than 1");
        }
        this.locality = Incidence.whole(n);
        this.repair = new Repair(n, this::ownValue, tolerance);
    }

    public static void requireSmall(int n, String place) {
        if (n > MOST_ELEMENTS) {
            throw new BadInput(
                    place, "a table lists every subset, so it is limited to " + MOST_ELEMENTS + " elements, not " + n);
        }
    }

    /** Every subset, in the order of {@link ElementSet#subset}'s masks. */
    public Stream<ElementSet> subsets() {
        return IntStream.range(0, 1 << ground.size()).mapToObj(ground::subset);
    }

    public BigFraction tolerance() {
        return repair.tolerance();
    }

    @Override
    public BigFraction value(ElementSet set) {
        return repair.repaired(ownValue(set), set);
    }

    @Override
    public BigFraction ownValue(ElementSet set) {
        return values.get(mask(set));
    }

    @Override
    public BigFraction additiveTerm(ElementSet set) {
        return repair.additiveTerm(set);
    }

    @Override
    public boolean isRepaired() {
        return repair.isNeeded();
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    /** One subset of the chosen elements earns its value; f being monotone, the best is all of them. */
    @Override
    public boolean encode(IntegerProgram program) {
        IntegerProgram.RowBuilder earning = program.row();
        List<IntegerProgram.RowBuilder> holding =
                ground.stream().mapToObj(e -> program.row().plus(-1, e)).toList();
        BigFraction ofNothing = value(ElementSet.EMPTY);
        program.rewardAlways(ofNothing);
        for (int mask = 1; mask < values.size(); mask++) {
            int earns = program.newBoolean();
            program.reward(earns, value(ground.subset(mask)).subtract(ofNothing));
            earning.plus(1, earns);
            ground.subset(mask).forEach(e -> holding.get(e).plus(1, earns));
        }
        earning.atMost(1);
        holding.forEach(row -> row.atMost(0));
        return true;
    }

    @Override
    public String type() {
        return TYPE;
    }

    private static int mask(ElementSet set) {
        return set.stream().map(e -> 1 << e).sum();
    }
}
