package kexchange.io.text;

import java.util.Locale;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.json.Denominators;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A cursor over the lines of a text and the words on them, which knows its place. It holds no list of lines or words,
 * and never sizes anything by what a header promises. A method's {@code what} names the thing expected, for messages.
 */
public final class WordCursor {
    /** The most elements, vertices or resources that a header may declare. */
    public static final int MOST_DECLARED = 2_000_000;

    private static final int WORDS_PER_CLOCK_CHECK = 1 << 12;
    private static final int LONGEST_INT = 10;

    private final String text;
    private final String commentMarks;
    private final String separators;
    private final Deadline deadline;
    private final Denominators denominators = new Denominators();
    private int lineNumber;
    private int position;
    private int lineEnd = -1;
    private int wordsRead;

    /** A comment runs from any of the marks to the end of its line. The separators part words, as white space does. */
    public WordCursor(String text, String commentMarks, String separators, Deadline deadline) {
        this.text = text;
        this.commentMarks = commentMarks;
        this.separators = separators;
        this.deadline = deadline;
    }

    /** Whether the first line, after % comments, has from two to the most words, of which two are whole numbers. */
    public static boolean openWithCounts(String opening, int most) {
        WordCursor words = new WordCursor(opening, "%", "", Deadline.NONE);
        words.nextLine();
        int count = 0;
        for (; words.hasWord(); count++) {
            if (!NumberText.isDigits(words.word("a count")) && count < 2) {
                return false;
            }
        }
        return count >= 2 && count <= most;
    }

    /** Moves to the next line that has a word. */
    public boolean nextLine() {
        while (nextLineOrBlank()) {
            if (hasWord()) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line that is not a comment. */
    public boolean nextLineOrBlank() {
        while (lineEnd + 1 < text.length()) {
            position = lineEnd + 1;
            int lineBreak = text.indexOf('\n', position);
            lineEnd = lineBreak < 0 ? text.length() : lineBreak;
            lineNumber++;
            if (hasWord() || position == lineEnd) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line that has a word, which must exist. */
    public WordCursor requireLine(String what) {
        if (!nextLine()) {
            throw endsBefore(what);
        }
        return this;
    }

    /** Moves on to the next word, on this line or a later one, for formats in which line breaks mean nothing. */
    public WordCursor onAnyLine(String what) {
        return hasWord() ? this : requireLine(what);
    }

    /** Whether the current line has another word. */
    public boolean hasWord() {
        while (position < lineEnd && isSeparator(text.charAt(position))) {
            position++;
        }
        return position < lineEnd && commentMarks.indexOf(text.charAt(position)) < 0;
    }

    /** Steps over the next characters of this line if they are the given ones. */
    public boolean skip(String mark) {
        boolean found = hasWord() && text.startsWith(mark, position);
        position += found ? mark.length() : 0;
        return found;
    }

    public boolean isAtLetter() {
        return hasWord() && Character.isLetter(text.charAt(position));
    }

    public String word(String what) {
        if (!hasWord()) {
            throw error("the line ends where " + what + " should be");
        }
        if (++wordsRead % WORDS_PER_CLOCK_CHECK == 0) {
            deadline.check();
        }
        int start = position;
        do {
            position++;
        } while (position < lineEnd && !endsWord(text.charAt(position)));
        return text.substring(start, position);
    }

    /** The next word in lower case. */
    public String keyword() {
        return word("a keyword").toLowerCase(Locale.ROOT);
    }

    public String restOfLine() {
        String rest = hasWord() ? text.substring(position, lineEnd).strip() : "";
        position = lineEnd;
        return rest;
    }

    public int integer(String what, int least, int most) {
        String word = word(what);
        long value = NumberText.isDigits(word) && word.length() <= LONGEST_INT ? Long.parseLong(word) : -1;
        if (value < least || value > most) {
            String range = least > most ? ", of which the header declares none" : " from " + least + " to " + most;
            throw error("expected " + what + range + ", found " + Spelling.quote(word));
        }
        return (int) value;
    }

    /** A count in a header of things that take memory whether or not the body mentions them. */
    public int declared(String things) {
        return declared(things, MOST_DECLARED);
    }

    public int declared(String things, int limit) {
        String word = word("the number of " + things);
        if (!NumberText.isDigits(word)) {
            throw error("expected the number of " + things + ", found " + Spelling.quote(word));
        }
        if (word.length() > LONGEST_INT || Long.parseLong(word) > limit) {
            throw error("the number of " + things + ", " + Spelling.quote(word) + ", is past the limit of " + limit);
        }
        return Integer.parseInt(word);
    }

    /** Any whole number, 0 or more, that fits an int. */
    public int count(String what) {
        return integer(what, 0, Integer.MAX_VALUE);
    }

    public BigFraction number(String what) {
        return denominators.admit(NumberText.parse(word(what), this::place), this::place);
    }

    public void endLine() {
        if (hasWord()) {
            throw error("expected the end of the line, found " + Spelling.quote(word("a word")));
        }
    }

    /** Refuses any further word; {@code last} says what should have been the last thing in the file. */
    public void endFile(String last) {
        if (hasWord() || nextLine()) {
            throw error("the file goes on after " + last + ", with " + Spelling.quote(restOfLine()));
        }
    }

    /** Refuses a body that has more or fewer things than its header, at the given place, declared. */
    public static void requireCount(String header, int declared, int found, String things) {
        if (declared != found) {
            throw new BadInput(
                    header,
                    "the header declares " + declared + " " + things + ", but the file has " + found
                            + (found < declared ? "; it may have been cut off" : ""));
        }
    }

    public int line() {
        return Math.max(1, lineNumber);
    }

    public String place() {
        return "line " + line();
    }

    public BadInput error(String cause) {
        return new BadInput(place(), cause);
    }

    public BadInput endsBefore(String what) {
        return error("the file ends before " + what + "; it may have been cut off");
    }

    /** A # is a word of its own, since CATS needs no space before it. */
    private boolean endsWord(char character) {
        return isSeparator(character) || character == '#' || commentMarks.indexOf(character) >= 0;
    }

    private boolean isSeparator(char character) {
        return Character.isWhitespace(character) || character == '\u00A0' || separators.indexOf(character) >= 0;
    }
}
