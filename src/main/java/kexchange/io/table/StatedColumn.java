package kexchange.io.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;

/**
 * A column that the user has given a role or a quota.
 *
 * @param column a heading or a number from 1. Where it could be either, "2" in quotes is the heading, and #2 the number
 * @param quota how many chosen elements may share a value of the column, if the role is {@link #QUOTA}
 */
public record StatedColumn(String role, String column, int quota) {
    public static final String ID = "id";
    public static final String IGNORE = "ignore";
    public static final String DEMAND = "demand";
    /** The role of a column of a matrix that holds values like the others, whatever it looks like. */
    public static final String VALUE = "value";

    public static final String QUOTA = "‹quota›";

    private static final Pattern NUMBER = Pattern.compile("#?([0-9]{1,9})");

    public boolean is(String otherRole) {
        return role.equals(otherRole);
    }

    OptionalInt number() {
        Matcher digits = NUMBER.matcher(column);
        return digits.matches() ? OptionalInt.of(Integer.parseInt(digits.group(1))) : OptionalInt.empty();
    }

    boolean hasHeading(String heading) {
        boolean quoted = column.length() > 1 && column.startsWith("\"") && column.endsWith("\"");
        String text = quoted ? column.substring(1, column.length() - 1) : column;
        return Cells.name(heading).equalsIgnoreCase(Cells.name(text));
    }

    public BadInput error(String cause) {
        return new BadInput(is(QUOTA) ? role + " " + column + "=" + quota : "‹column› " + role + "=" + column, cause);
    }

    /** The error for a role that is none of those that the table has. */
    BadInput unknownRole(List<String> roles) {
        String error = Spelling.unknown("role", role, roles);
        return error(
                role.matches("costs?|budget|size|capacity|volume|distance")
                        ? error + ". To minimise, give the column the role of the score or weight, and give ‹costs›; "
                                + Remarks.OTHER_JOBS
                        : error);
    }
}
