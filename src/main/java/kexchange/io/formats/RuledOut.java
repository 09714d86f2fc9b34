package kexchange.io.formats;

import java.util.Optional;
import java.util.function.Supplier;
import kexchange.io.table.Entry;
import org.apache.commons.numbers.fraction.BigFraction;

/** Counts the rows or cells that are left out for a negative or missing number, and reports them once. */
final class RuledOut {
    private int count;
    private String first = "";
    private boolean negative;

    /** Whether the number is there and is 0 or more. */
    boolean admits(Optional<BigFraction> number, Supplier<String> place) {
        boolean admitted = number.isPresent() && number.get().signum() >= 0;
        if (!admitted) {
            add(place, number.isPresent());
        }
        return admitted;
    }

    boolean admits(Entry entry) {
        if (entry.signum() < 0) {
            add(entry::place, true);
        }
        return entry.signum() >= 0;
    }

    private void add(Supplier<String> place, boolean isNegative) {
        first = count++ == 0 ? place.get() : first;
        negative |= isNegative;
    }

    int count() {
        return count;
    }

    /** A negative cost may be a real gain, so that draws a warning. */
    void report(String what, Source source) {
        String text = what + "; the first of " + count + " is on " + first;
        if (negative && source.options().isOn("costs")) {
            source.warn(text + ". If negative costs are meant as gains, add one constant to all costs");
        } else if (count > 0) {
            source.note(text);
        }
    }
}
