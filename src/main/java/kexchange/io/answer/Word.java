package kexchange.io.answer;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import kexchange.support.BadInput;

/** One entry of an answer, without any quotes, and its place for errors. */
record Word(String text, String place) {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,10}(\\.[0-9]{0,30})?([eE][+-]?[0-9]{1,2})?L?");

    /** The whole number that it spells, as 3, 3.0, 3.0e+00 or R's 3L. */
    OptionalInt number() {
        if (!NUMBER.matcher(text).matches()) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(new BigDecimal(text.replace("L", "")).intValueExact());
        } catch (ArithmeticException notWhole) {
            return OptionalInt.empty();
        }
    }

    BadInput error(String cause) {
        return new BadInput(place, cause);
    }
}
