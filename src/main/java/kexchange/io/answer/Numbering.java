package kexchange.io.answer;

import java.util.stream.Stream;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;

/** What the numbers of an answer are: positions among the instance's elements, counted from 0 or 1, or names. */
public enum Numbering {
    FROM_0("0"),
    FROM_1("1"),
    NAMES("names");

    private final String word;

    Numbering(String word) {
        this.word = word;
    }

    public static Numbering of(String word) {
        return Stream.of(values())
                .filter(numbering -> numbering.word.equals(word))
                .findFirst()
                .orElseThrow(() -> new BadInput("‹indices›", "expected 0, 1 or names, found " + Spelling.quote(word)));
    }

    /** The number of the first position. */
    public int first() {
        return this == FROM_1 ? 1 : 0;
    }

    public String description() {
        return this == NAMES ? "names" : "positions from " + word;
    }
}
