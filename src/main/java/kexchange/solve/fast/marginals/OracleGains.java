package kexchange.solve.fast.marginals;

import kexchange.model.ElementSet;
import kexchange.model.ValueOracle;
import org.apache.commons.numbers.fraction.BigFraction;

/** Gains from one call of the oracle each. */
final class OracleGains implements RunningGains {
    private final ValueOracle oracle;
    private ElementSet set = ElementSet.EMPTY;
    private BigFraction value;

    OracleGains(ValueOracle oracle) {
        this.oracle = oracle;
        value = oracle.value(set);
    }

    @Override
    public BigFraction of(int element) {
        return oracle.value(set.plus(element)).subtract(value);
    }

    @Override
    public void growTo(ElementSet larger) {
        set = larger;
        value = oracle.value(set);
    }
}
