package kexchange.io.table;

import java.util.Arrays;
import java.util.List;

/**
 * Parts a text into rows and cells, one row at a time. Quotes follow RFC 4180, or else R's backslashes. A library's CSV
 * parser would make a string of every cell, which takes several times the time and memory of a whole run on a matrix.
 */
final class RowScanner {
    private final String text;
    /** A space stands for any run of white space. */
    private final char delimiter;

    private int position;
    private int line;
    private int[] bounds = new int[16];
    private int count;

    RowScanner(String text, char delimiter, int firstLine) {
        this.text = text;
        this.delimiter = delimiter;
        this.line = firstLine - 1;
    }

    /** The cells of a single line. */
    static List<String> cells(String line, char delimiter) {
        return new RowScanner(line, delimiter, 1).next(false).cells();
    }

    boolean hasNext() {
        return position < text.length();
    }

    /** The next row, which is marked if comments are wanted and it begins like one. */
    Row next(boolean comments) {
        int start = position;
        int lineEnd = lineEnd(start);
        int first = skipSpaces(start, lineEnd);
        boolean marked = comments
                && (text.startsWith("#", first) || text.startsWith("%", first))
                && Delimiters.isComment(text.substring(start, lineEnd), delimiter);
        count = 0;
        add(start - 1);
        int end = delimiter == ' ' ? words(first, lineEnd) : delimited(start, marked ? lineEnd : text.length());
        Row.Kind kind = marked ? Row.Kind.MARKED : end < 0 ? Row.Kind.BROKEN : Row.Kind.PLAIN;
        if (end < 0) {
            count = 1;
            add(lineEnd);
            end = lineEnd;
        }
        for (line++; lineEnd < end; lineEnd = lineEnd(lineEnd + 1)) {
            line++;
        }
        position = end + 1;
        return new Row(text, Arrays.copyOf(bounds, count), null, line, kind);
    }

    /** The content of a cell in quotes. */
    static String unquoted(String cell) {
        String inside = cell.substring(1, cell.length() - 1);
        boolean doubled = !inside.replace("\"\"", "").contains("\"");
        return inside.replace(doubled ? "\"\"" : "\\\"", "\"");
    }

    /** Returns the end of the row, or -1 if a quoted cell does not close before the limit. */
    private int delimited(int start, int limit) {
        for (int end = start - 1; ; ) {
            end = skipSpaces(end + 1, limit);
            if (end < limit && text.charAt(end) == '"') {
                end = quotedEnd(end, limit);
                if (end < 0) {
                    return -1;
                }
            }
            while (!endsCell(end, limit)) {
                end++;
            }
            add(end);
            if (end == limit || text.charAt(end) == '\n') {
                return end;
            }
        }
    }

    /** Quotes, and a tuple's brackets as networkx writes them, hold a word together. A lone # begins a comment. */
    private int words(int first, int limit) {
        for (int start = first; start < limit; start = skipSpaces(bounds[count - 1], limit)) {
            char opening = text.charAt(start);
            if ((opening == '#' || (opening == '%' && start == first)) && endsCell(start + 1, limit)) {
                break;
            }
            int end = Math.max(
                    start, opening == '"' ? quotedEnd(start, limit) : opening == '(' ? tupleEnd(start, limit) : -1);
            while (!endsCell(end, limit)) {
                end++;
            }
            add(end);
        }
        return limit;
    }

    private int tupleEnd(int opening, int limit) {
        int end = opening + 1;
        while (end < limit && text.charAt(end) != '(' && text.charAt(end) != ')') {
            end++;
        }
        return end < limit && text.charAt(end) == ')' && endsCell(end + 1, limit) ? end + 1 : -1;
    }

    private int quotedEnd(int opening, int limit) {
        int end = quotedEnd(opening, limit, '"');
        return end >= 0 ? end : quotedEnd(opening, limit, '\\');
    }

    /** Where the cell ends if the escape protects its inner quotes, or -1 if that leaves it open or text after it. */
    private int quotedEnd(int opening, int limit, char escape) {
        for (int i = opening + 1; i < limit; i++) {
            if (text.charAt(i) == escape && (escape == '\\' || text.startsWith("\"", i + 1))) {
                i++;
            } else if (text.charAt(i) == '"') {
                int end = delimiter == ' ' ? i + 1 : skipSpaces(i + 1, limit);
                return endsCell(end, limit) ? end : -1;
            }
        }
        return -1;
    }

    private boolean endsCell(int index, int limit) {
        if (index >= limit) {
            return true;
        }
        char character = text.charAt(index);
        return delimiter == ' ' ? isSpace(character) : character == delimiter || character == '\n';
    }

    private int skipSpaces(int from, int limit) {
        int index = from;
        while (index < limit && isSpace(text.charAt(index)) && (delimiter == ' ' || text.charAt(index) != delimiter)) {
            index++;
        }
        return index;
    }

    private static boolean isSpace(char character) {
        return character <= ' '
                ? character == ' ' || character == '\t'
                : character > '~' && Character.isSpaceChar(character);
    }

    private int lineEnd(int from) {
        int lineBreak = text.indexOf('\n', from);
        return lineBreak < 0 ? text.length() : lineBreak;
    }

    private void add(int bound) {
        if (count == bounds.length) {
            Grid.requireWithinLimit(count - 1, line + 1);
            bounds = Arrays.copyOf(bounds, 2 * count);
        }
        bounds[count++] = bound;
    }
}
