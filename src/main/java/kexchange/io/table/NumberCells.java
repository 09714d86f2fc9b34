package kexchange.io.table;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kexchange.support.BadInput;
import kexchange.support.json.Denominators;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The numbers of one column or matrix, as spreadsheets in any locale write them. A cell such as 1,234 has two readings; the
 * other cells decide between them, or else the delimiter, or else it is refused.
 */
public final class NumberCells {
    private static final Pattern WITH_POINT =
            Pattern.compile("[+-]?([0-9]*+|[1-9][0-9]{0,2}([, '’][0-9]{3})++)(\\.[0-9]*+)?([eE][+-]?[0-9]++)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?([0-9]*+|[1-9][0-9]{0,2}([. '’][0-9]{3})++)(,[0-9]*+)?([eE][+-]?[0-9]++)?");
    private static final Pattern GROUPING = Pattern.compile("[, '’]");

    private final char delimiter;
    private final Denominators denominators = new Denominators();
    private boolean pointSeen;
    private boolean commaSeen;

    /** Takes all the cells that will be read, to learn their decimal mark. */
    public NumberCells(char delimiter, Stream<String> cells) {
        this.delimiter = delimiter;
        cells.filter(text -> text.contains(".") || text.contains(",")).forEach(text -> {
            boolean point = WITH_POINT.matcher(text).matches();
            boolean comma = WITH_COMMA.matcher(text).matches();
            pointSeen |= point && !comma;
            commaSeen |= comma && !point;
        });
    }

    /** A number that is 0 or more. */
    public BigFraction value(Row row, int column) {
        return value(row.cell(column), row::place);
    }

    /** A number of either sign. */
    public BigFraction signed(String text, Supplier<String> place) {
        boolean negative = (text.startsWith("-") || text.startsWith("−")) && Cells.isNumeric(text);
        return negative ? value(text.substring(1), place).negate() : value(text, place);
    }

    private BigFraction value(String text, Supplier<String> place) {
        return denominators.admit(
                NumberText.parse(NumberText.isDigits(text) ? text : plain(text, place), place), place);
    }

    private String plain(String text, Supplier<String> place) {
        boolean point = WITH_POINT.matcher(text).matches();
        boolean comma = WITH_COMMA.matcher(text).matches();
        if (!point && !comma) {
            return text;
        }
        String asPoint = GROUPING.matcher(text).replaceAll("");
        String asComma =
                GROUPING.matcher(text.replace(".", "").replace(',', '.')).replaceAll("");
        if (point != comma || asPoint.equals(asComma)) {
            return point ? asPoint : asComma;
        }
        if (pointSeen != commaSeen) {
            return pointSeen ? asPoint : asComma;
        }
        // Spreadsheets part cells with semicolons just where the decimal mark is a comma.
        boolean hasComma = text.contains(",");
        if (!pointSeen && hasComma == (delimiter == ';')) {
            return hasComma ? asComma : asPoint;
        }
        String whole = hasComma ? asPoint : asComma;
        throw new BadInput(
                place.get(),
                Spelling.quote(text) + " could be a decimal or the whole number " + whole + "; write " + text + "0 or "
                        + whole);
    }
}
