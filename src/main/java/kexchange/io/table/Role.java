package kexchange.io.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column may stand for, with the headings that say so. The name is the first of them. */
public record Role(String name, Pattern headings) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    public static Role of(String name, String otherHeadings) {
        return new Role(name, Pattern.compile(name + "|" + otherHeadings));
    }

    /** A role that only its own name heads. */
    public static Role of(String name) {
        return new Role(name, Pattern.compile("(?!)"));
    }

    /** The same role, for a table in which only its own name heads it. */
    public Role exactly() {
        return of(name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Role role && name.equals(role.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    public boolean fits(String heading) {
        String word = heading.toLowerCase(Locale.ROOT);
        return word.equals(name)
                || headings.matcher(PUNCTUATION.matcher(word).replaceAll("")).matches();
    }
}
