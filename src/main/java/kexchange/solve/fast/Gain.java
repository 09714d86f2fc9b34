package kexchange.solve.fast;

import java.util.function.Supplier;
import kexchange.solve.fast.enclosure.Interval;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A marginal gain that compares exactly. Its exact value is worked out only when enclosures cannot tell. */
final class Gain implements Comparable<Gain> {
    private final Interval enclosure;
    private final Supplier<BigFraction> source;
    private @Nullable BigFraction exact;

    /** Gains that are compared must have their enclosures in one unit. */
    Gain(Interval enclosure, Supplier<BigFraction> source) {
        this.enclosure = enclosure;
        this.source = source;
    }

    Interval enclosure() {
        return enclosure;
    }

    BigFraction exact() {
        if (exact == null) {
            exact = source.get();
        }
        return exact;
    }

    int signum() {
        return enclosure.low() > 0 ? 1 : exact().signum();
    }

    @Override
    public int compareTo(Gain other) {
        if (enclosure.low() > other.enclosure.high()) {
            return 1;
        }
        if (enclosure.high() < other.enclosure.low()) {
            return -1;
        }
        return enclosure.isPoint() && other.enclosure.isPoint() ? 0 : exact().compareTo(other.exact());
    }
}
