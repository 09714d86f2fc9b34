package kexchange.solve.fast;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.solve.fast.enclosure.GainEnclosures;
import kexchange.solve.fast.enclosure.Interval;
import kexchange.solve.fast.enclosure.TermSum;
import kexchange.solve.fast.state.IntStack;
import kexchange.solve.fast.state.SetTable;
import org.apache.commons.numbers.fraction.BigFraction;

/** The marginal gains over a set that starts empty and only grows. */
final class RunningGains {
    private final Objective objective;
    private final TermSum terms;
    private final BigFraction unit;
    private final Optional<GainEnclosures> enclosures;
    private final Incidence keys;

    private final IntStack members = new IntStack();
    /** For each key, when the members that have it were added. */
    private final SetTable turns;

    private ElementSet lastBase = ElementSet.EMPTY;
    private BigFraction lastValue;

    RunningGains(Instance instance) {
        objective = instance.objective();
        terms = TermSum.of(instance);
        unit = BigFraction.of(BigInteger.ONE, Numbers.commonDenominator(terms.measures()));
        enclosures = GainEnclosures.of(terms, unit, 0);
        keys = objective.locality();
        turns = new SetTable(keys.keyCount());
        lastValue = objective.value(lastBase);
    }

    TermSum terms() {
        return terms;
    }

    /** The unit of the gains' enclosures. */
    BigFraction unit() {
        return unit;
    }

    /** What an element outside the set adds to it now. */
    Gain of(int element) {
        int size = members.size();
        if (enclosures.isEmpty() || terms.fixed().contains(element)) {
            BigFraction exact = exact(element, size);
            return new Gain(Interval.ANY, () -> exact);
        }
        Interval gain = enclosures.get().gain(element);
        return new Gain(gain, () -> gain.isPoint() ? unit.multiply((long) gain.low()) : exact(element, size));
    }

    void add(int element) {
        keys.keys(element).forEach(key -> turns.add(key, members.size()));
        members.push(element);
        enclosures.ifPresent(known -> known.enter(element));
    }

    private BigFraction exact(int element, int size) {
        ElementSet base = sharingKeys(element, size);
        if (!base.equals(lastBase)) {
            lastValue = objective.value(base);
            lastBase = base;
        }
        return objective.value(base.plus(element)).subtract(lastValue);
    }

    /** Those of the first so many members that can affect the element, or all of them if that is quicker to list. */
    private ElementSet sharingKeys(int element, int size) {
        if (size == 0) {
            return ElementSet.EMPTY;
        }
        ElementSet own = keys.keys(element);
        IntStream wanted = own.stream().mapToLong(key -> turns.get(key).length).sum() > size
                ? IntStream.range(0, size)
                : own.stream().flatMap(key -> Arrays.stream(turns.get(key))).filter(turn -> turn < size);
        return ElementSet.of(wanted.map(members::get));
    }
}
