package kexchange.problem.objective;

import java.util.function.UnaryOperator;
import kexchange.model.ElementSet;
import kexchange.model.ValueOracle;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Objective;
import org.apache.commons.numbers.fraction.BigFraction;

/** A user's own value oracle. With a tolerance it is taken as approximate, and {@linkplain Repair repaired}. */
public final class OracleObjective implements Objective {
    private final ValueOracle oracle;
    private final Incidence locality;
    private final Repair repair;

    public OracleObjective(int n, ValueOracle oracle) {
        this(oracle, Incidence.whole(n), new Repair(n, oracle, BigFraction.ZERO));
    }

    private OracleObjective(ValueOracle oracle, Incidence locality, Repair repair) {
        this.oracle = oracle;
        this.locality = locality;
        this.repair = repair;
    }

    public OracleObjective withTolerance(BigFraction tolerance) {
        return new OracleObjective(oracle, locality, new Repair(locality.elementCount(), oracle, tolerance));
    }

    /** The same function, asked through a wrapper that changes no value. */
    public OracleObjective wrapped(UnaryOperator<ValueOracle> wrapper) {
        return new OracleObjective(wrapper.apply(oracle), locality, repair);
    }

    @Override
    public BigFraction value(ElementSet set) {
        return repair.repaired(ownValue(set), set);
    }

    @Override
    public BigFraction ownValue(ElementSet set) {
        return oracle.value(set);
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

    @Override
    public boolean encode(IntegerProgram program) {
        return false;
    }

    @Override
    public boolean isSubmodularByConstruction() {
        return false;
    }

    @Override
    public String type() {
        return "oracle";
    }
}
