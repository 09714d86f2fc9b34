package kexchange.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kexchange.support.text.Spelling;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A cell that holds a list as Python, numpy, JSON or R writes one.
 *
 * @param inside the text between the brackets
 * @param fromR whether it has R's form, c(…)
 */
public record ListLiteral(String inside, boolean fromR) {
    private static final String QUOTED = "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final Pattern TOKEN =
            Pattern.compile("(?s)" + QUOTED + "|[\\[({]|[\\])}]|[,;|]|\\s++|[^\\s,;|\\[\\](){}]++");
    private static final Pattern WRAPPED =
            Pattern.compile("(?s)\\w++\\(([\\[{].*[\\]}])(?:,\\s*+(?:dtype|device)=[^()]*+)?\\)");
    private static final Pattern EMPTY =
            Pattern.compile("(frozenset|set|list)?\\(\\)|(character|integer|numeric)\\(0\\)");
    private static final Pattern TUPLE = Pattern.compile("(?s)\\((['\"].*|.*,(\\s.*)?)\\)");
    private static final Pattern SCALAR = Pattern.compile("(?s)np\\.\\w++\\((.*)\\)");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:\\\\|(x\\p{XDigit}{2}|U\\p{XDigit}{8}|[uU]\\{\\p{XDigit}{1,8}\\}))");
    private static final Pattern STRING = Pattern.compile("(?s)" + QUOTED);

    /** Unless told to take any parentheses for a list, it takes only those of a Python tuple. */
    public static Optional<ListLiteral> of(String cell, boolean parentheses) {
        if (cell.isEmpty() || "])}".indexOf(cell.charAt(cell.length() - 1)) < 0) {
            return Optional.empty();
        }
        if (EMPTY.matcher(cell).matches()) {
            return Optional.of(new ListLiteral("", cell.endsWith("0)")));
        }
        Matcher wrapped = WRAPPED.matcher(cell);
        boolean fromR = cell.startsWith("c(") || cell.startsWith("list(\"");
        String list = wrapped.matches() ? wrapped.group(1) : fromR ? cell.substring(cell.indexOf('(')) : cell;
        // (1,2) is more likely the name of a square or an interval: Python would put a space after the comma.
        boolean opens = fromR
                || list.startsWith("[")
                || list.startsWith("{")
                || (parentheses && list.startsWith("("))
                || TUPLE.matcher(list).matches();
        if (!opens || !closesAtEnd(list)) {
            return Optional.empty();
        }
        return Optional.of(new ListLiteral(list.substring(1, list.length() - 1), fromR));
    }

    private static boolean closesAtEnd(String list) {
        int depth = 0;
        for (Matcher token = TOKEN.matcher(list); token.find(); ) {
            depth += nesting(token.group());
            if (depth == 0) {
                return token.end() == list.length();
            }
        }
        return false;
    }

    private static int nesting(String token) {
        return token.length() > 1 ? 0 : "[({".contains(token) ? 1 : "])}".contains(token) ? -1 : 0;
    }

    boolean hasCommas() {
        return split(false).size() > 1;
    }

    /** Spaces part the names, as in numpy, unless the column's lists have commas and the words are bare text. */
    public List<String> names(boolean commasInColumn, Row row) {
        List<String> words = split(true);
        boolean spaced = !hasCommas()
                && (!commasInColumn
                        || words.stream()
                                .allMatch(word -> Cells.isNumeric(word)
                                        || STRING.matcher(word).matches()));
        return (spaced ? words : split(false))
                .stream()
                        .filter(item -> !item.isEmpty())
                        .map(item -> name(item, row))
                        .toList();
    }

    /** At the commas, semicolons and bars, or else the spaces, that lie outside all quotes and inner brackets. */
    private List<String> split(boolean atSpaces) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (Matcher token = TOKEN.matcher(inside); token.find(); ) {
            depth += nesting(token.group());
            if (depth == 0 && (atSpaces ? token.group().isBlank() : ",;|".contains(token.group()))) {
                items.add(inside.substring(start, token.start()).strip());
                start = token.end();
            }
        }
        items.add(inside.substring(start).strip());
        return atSpaces ? items.stream().filter(item -> !item.isEmpty()).toList() : items;
    }

    /** Python and R also write a character by its code, as \xa0, as U and eight digits, or with the digits in braces. */
    private static String withJavaEscapes(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group()
                                : StringEscapeUtils.escapeJava(Character.toString(
                                        Integer.parseInt(escape.group(1).replaceAll("[xuU{}]", ""), 16)))));
    }

    private static String name(String item, Row row) {
        Matcher scalar = SCALAR.matcher(item);
        String text = scalar.matches() ? scalar.group(1) : item;
        if (text.equals("...")) {
            throw row.error("the list was shortened with \"...\" when it was printed; write it with tolist()");
        }
        if (STRING.matcher(text).matches()) {
            try {
                return Cells.tidied(
                        StringEscapeUtils.unescapeJava(withJavaEscapes(text.substring(1, text.length() - 1))));
            } catch (IllegalArgumentException badEscape) {
                throw row.error(Spelling.quote(text) + " has a backslash that begins no escape");
            }
        }
        if (text.startsWith("'") || text.startsWith("\"") || text.contains(": ") || text.startsWith("[")) {
            throw row.error("expected a name in the list, found " + Spelling.quote(text));
        }
        return Cells.name(text);
    }
}
