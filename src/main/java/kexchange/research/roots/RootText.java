package kexchange.research.roots;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import kexchange.support.BadInput;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a number with square roots, such as "sqrt(1/2)", "1/2 + √2" or "(4 + 2*sqrt(2))/3". */
public final class RootText {
    private static final int LONGEST = 10_000;
    private static final int MOST_NESTING = 20;
    private static final int MOST_TERMS = 256;
    private static final Pattern TOKEN =
            Pattern.compile("(?i)sqrt|(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:e[+-]?[0-9]++)?|[^\\s\\h]");

    private final String text;
    private final Supplier<String> place;
    private final Deque<String> tokens = new ArrayDeque<>();

    private RootText(String text, Supplier<String> place) {
        this.text = text;
        this.place = place;
        if (text.length() > LONGEST) {
            throw error("is past the limit of " + LONGEST + " characters");
        }
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group().toLowerCase(Locale.ROOT)));
    }

    /** A number that is not negative, or a {@link BadInput} at the place. */
    public static RootSum parse(String text, Supplier<String> place) {
        RootText reader = new RootText(text, place);
        RootSum number = reader.sum(0);
        if (!reader.tokens.isEmpty()) {
            throw reader.expected("+, -, * or /");
        }
        if (number.signum() < 0) {
            throw reader.error("is negative; numbers must be 0 or more");
        }
        return number;
    }

    private RootSum sum(int depth) {
        RootSum sum = take("-", "−") ? RootSum.ZERO.subtract(product(depth)) : product(depth);
        while (isNext("+", "-", "−")) {
            sum = checked(tokens.remove().equals("+") ? sum.add(product(depth)) : sum.subtract(product(depth)));
        }
        return sum;
    }

    private RootSum product(int depth) {
        RootSum product = factor(depth);
        while (isNext("*", "·", "/", "sqrt", "√")) {
            RootSum next;
            if (take("/")) {
                next = inverse(factor(depth));
                if (isNext("sqrt", "√")) {
                    throw error("is ambiguous: put * before the root, or brackets round the whole denominator");
                }
            } else {
                take("*", "·");
                next = factor(depth);
            }
            if (product.size() * next.size() > MOST_TERMS) {
                throw error("is past the limit of " + MOST_TERMS + " terms");
            }
            if (product.isTooLongTimes(next)) {
                throw tooLong();
            }
            product = checked(product.multiply(next));
        }
        return product;
    }

    private RootSum factor(int depth) {
        if (depth > MOST_NESTING) {
            throw error("is nested more than " + MOST_NESTING + " deep");
        }
        if (take("sqrt")) {
            if (!isNext("(")) {
                throw expected("(");
            }
            return root(factor(depth + 1));
        }
        if (take("√")) {
            return root(factor(depth + 1));
        }
        if (take("(")) {
            RootSum inner = sum(depth + 1);
            if (!take(")")) {
                throw expected(")");
            }
            return inner;
        }
        if (tokens.isEmpty() || !tokens.element().matches("\\.?[0-9].*")) {
            throw expected("a number");
        }
        return RootSum.of(NumberText.parse(tokens.remove(), place));
    }

    private RootSum root(RootSum square) {
        BigFraction number =
                square.rational().orElseThrow(() -> error("has a root inside a root, which is not supported"));
        if (number.signum() < 0) {
            throw error("takes the root of a negative number");
        }
        return RootSum.sqrt(number);
    }

    private RootSum inverse(RootSum divisor) {
        return divisor.inverse()
                .orElseThrow(() -> error(
                        divisor.signum() == 0
                                ? "divides by zero"
                                : "divides by a sum of too many roots, or of too long ones"));
    }

    /** Short texts such as 1e999*1e999*… can stand for very long numbers. */
    private RootSum checked(RootSum number) {
        if (number.size() > MOST_TERMS || number.text().length() > LONGEST) {
            throw tooLong();
        }
        return number;
    }

    private BadInput tooLong() {
        return error("is past the limit of " + MOST_TERMS + " terms or " + LONGEST + " characters, written out");
    }

    private boolean isNext(String... wanted) {
        return !tokens.isEmpty() && List.of(wanted).contains(tokens.element());
    }

    private boolean take(String... wanted) {
        boolean found = isNext(wanted);
        if (found) {
            tokens.remove();
        }
        return found;
    }

    private BadInput expected(String what) {
        return error("cannot be read: expected " + what + ", found "
                + (tokens.isEmpty() ? "its end" : Spelling.quote(tokens.element()))
                + "; write a root as in \"sqrt(1/2)\" or \"1/2 + 3*sqrt(2)\"");
    }

    private BadInput error(String cause) {
        return new BadInput(place.get(), Spelling.quote(text) + " " + cause);
    }
}
