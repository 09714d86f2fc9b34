package kexchange.io.text;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The part of a text that is to be read. What lies above it becomes blank lines, so that the others keep their numbers. */
public final class Excerpt {
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+```[\\w-]*+\\h*+$");

    private Excerpt() {}

    /** The text below the lines to skip, and within its code fence if it has just one, as a chat or a wiki gives it. */
    public static String of(String text, int skipLines, Consumer<String> notes) {
        int start = 0;
        for (int line = 0; line < skipLines && start < text.length(); line++) {
            int lineBreak = text.indexOf('\n', start);
            start = lineBreak < 0 ? text.length() : lineBreak + 1;
        }
        int end = text.length();
        List<MatchResult> fences =
                text.indexOf('`') >= 0 ? FENCE.matcher(text).results().limit(3).toList() : List.of();
        if (fences.size() == 2) {
            notes.accept("only the text within the code fence is read");
            end = fences.get(1).start();
            start = Math.min(end, Math.max(start, fences.get(0).end() + 1));
        }
        if (start == 0) {
            return text;
        }
        return "\n".repeat((int)
                        text.chars().limit(start).filter(c -> c == '\n').count())
                + text.substring(start, end);
    }
}
