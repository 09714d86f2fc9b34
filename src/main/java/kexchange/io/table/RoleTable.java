package kexchange.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.support.text.Spelling;

/** A table of a few columns with fixed roles, such as source, target and weight. */
public final class RoleTable {
    private static final Pattern INDEX =
            Pattern.compile("|#|x|id|index|row|edge.?(id)?|n[or]\\.?|unnamed: 0|\\.\\.\\.1");
    private static final Pattern FRACTIONAL = Pattern.compile("-?[0-9]*+[.,][0-9]++(e[-+][0-9]++)?");

    private final Sheet sheet;
    private final Remarks remarks;
    private final Map<Role, Integer> columns = new LinkedHashMap<>();
    private final List<Integer> free = new ArrayList<>();

    /** Gives each role the column whose heading names it. {@link #fill} places the others. */
    public RoleTable(Grid grid, List<Role> roles, Remarks remarks) {
        this(Sheet.of(grid, new RoleHeader(roles, grid.delimiter(), remarks), remarks), roles, remarks);
    }

    /** For a grid that begins with its header. pandas and R write the first role, the rows' names, under no heading. */
    public static RoleTable headed(Grid grid, List<Role> roles, Remarks remarks) {
        Sheet sheet = Sheet.headed(grid, heading -> roles.stream().anyMatch(role -> role.fits(heading)), remarks);
        RoleTable table = new RoleTable(sheet, roles, remarks);
        if (sheet.heading(0).isEmpty() && !table.has(roles.get(0))) {
            table.assign(roles.get(0), 0);
        }
        table.free.removeIf(column -> sheet.heading(column).isEmpty());
        return table;
    }

    private RoleTable(Sheet sheet, List<Role> roles, Remarks remarks) {
        this.sheet = sheet;
        this.remarks = remarks;
        IntStream.range(0, sheet.width()).forEach(free::add);
        for (Role role : roles) {
            List<Integer> fitting = free.stream()
                    .filter(column -> role.fits(sheet.heading(column)))
                    .toList();
            List<Integer> exact = fitting.stream()
                    .filter(column -> sheet.heading(column).equals(role.name()))
                    .toList();
            List<Integer> best = exact.isEmpty() ? fitting : exact;
            if (best.size() > 1) {
                throw top().error("both " + sheet.show(best.get(0)) + " and " + sheet.show(best.get(1))
                        + " could be the " + role.name() + "; head just one of them \"" + role.name() + "\"");
            }
            best.forEach(column -> assign(role, column));
        }
    }

    /**
     * Gives the columns that are left, in order, to the required roles that have none, and one more to the optional role.
     * A column of row numbers is passed over.
     */
    public void fill(List<Role> required, Optional<Role> optional) {
        List<Role> open = required.stream().filter(role -> !has(role)).toList();
        Optional<Role> spare = optional.filter(role -> !has(role));
        int most = open.size() + (spare.isPresent() ? 1 : 0);
        if (free.size() > open.size() && free.get(0) == 0 && isIndex(free.size() > most)) {
            free.remove(0);
        }
        if (free.size() < open.size() || (free.size() > most && !open.isEmpty())) {
            List<String> names = Stream.concat(required.stream(), optional.stream())
                    .map(Role::name)
                    .toList();
            throw top().error("the table has " + sheet.width() + (sheet.width() == 1 ? " column" : " columns")
                    + ", and this kind takes " + String.join(", ", names)
                    + (free.size() > most ? "; give those headings, or remove the other columns" : ""));
        }
        open.forEach(role -> assign(role, free.get(0)));
        if (free.size() == 1
                && spare.isPresent()
                && (!open.isEmpty() || !Cells.areMostlyText(sheet.column(free.get(0))))) {
            assign(spare.get(), free.get(0));
        }
        warnOfUnused();
    }

    public void warnOfUnused() {
        sheet.warnOfUnused(free, remarks);
    }

    /** Hints, for a message, at the unused headings that are nearly the names of roles with no column. */
    public String misspelt(List<Role> roles) {
        List<String> open =
                roles.stream().filter(role -> !has(role)).map(Role::name).toList();
        return free.stream()
                .map(sheet::heading)
                .filter(heading -> Spelling.nearest(heading, open).isPresent())
                .map(heading -> "; " + Spelling.unknown("column", heading, open))
                .collect(Collectors.joining());
    }

    private boolean isIndex(boolean surplus) {
        List<String> first = sheet.column(0);
        if (sheet.header().isPresent() && INDEX.matcher(sheet.heading(0)).matches()) {
            return switch (sheet.heading(0)) {
                case "" -> !sheet.heading(1).isEmpty() && (surplus || Cells.areWhole(first));
                case "x", "row", "id" -> surplus;
                default -> true;
            };
        }
        int start = first.get(0).equals("0") ? 0 : 1;
        if (first.size() < 3 || !Cells.countFrom(start, first)) {
            return false;
        }
        if (sheet.header().isEmpty() && (surplus ? start == 0 : Cells.areMostlyText(sheet.column(sheet.width() - 1)))) {
            return true;
        }
        boolean path = Cells.countFrom(start + 1, sheet.column(1).subList(0, first.size() - 1));
        if (!surplus && !path && Cells.areWhole(sheet.column(sheet.width() - 1))) {
            remarks.warn(top(), "column 1 is read as data, but it counts the rows; if it is an index, remove it");
        }
        return false;
    }

    /** Refuses to let every row weigh the same beside a column of numbers that nothing uses. */
    public void requireIfNumbersAreLeft(Role role) {
        for (int column : free) {
            if (!has(role) && sheet.column(column).stream().allMatch(Cells::isNumeric)) {
                throw top().error(sheet.show(column) + " could be the " + role.name() + "; head it \"" + role.name()
                        + "\", or remove it");
            }
        }
    }

    private void assign(Role role, int column) {
        columns.put(role, column);
        free.remove(Integer.valueOf(column));
    }

    /** Lets the column of one role play another. */
    public void reassign(Role from, Role to) {
        columns.put(to, column(from));
        columns.remove(from);
    }

    public boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** Or -1 if the role has none. */
    public int column(Role role) {
        return columns.getOrDefault(role, -1);
    }

    public boolean hasHeadings() {
        return sheet.header().isPresent();
    }

    /** Whether the role's heading names it, so that its position did not decide. */
    public boolean isNamed(Role role) {
        return has(role) && role.fits(sheet.heading(column(role)));
    }

    /** The header, or else the first row. */
    public Row top() {
        return sheet.header().orElse(sheet.rows().get(0));
    }

    /** The rows, without any that only sum the others. */
    public List<Row> rows(Role label, Role details, Role number) {
        Stream.of(label, details).filter(role -> has(role) && !isNamed(role)).forEach(this::requireNames);
        return Totals.dropped(sheet.rows(), column(label), column(details), column(number), sheet.delimiter(), remarks);
    }

    private void requireNames(Role role) {
        for (Row row : sheet.rows()) {
            String name = Cells.name(row.cell(column(role)));
            if (FRACTIONAL.matcher(name).matches()) {
                throw row.error(sheet.show(column(role)) + " is taken for the " + role.name() + ", but "
                        + Spelling.quote(name) + " looks like a value; give the columns the headings "
                        + columns.keySet().stream().map(Role::name).collect(Collectors.joining(", ")));
            }
        }
    }

    /** In lower case; empty if there is none. */
    public String heading(Role role) {
        return has(role) ? sheet.heading(column(role)) : "";
    }

    public NumberCells numbers(Role role) {
        return new NumberCells(sheet.delimiter(), has(role) ? sheet.column(column(role)).stream() : Stream.empty());
    }

    /** How the table was read, for a note. */
    public String layout() {
        return sheet.layout() + "; "
                + columns.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .map(entry -> entry.getKey().name() + " in " + sheet.show(entry.getValue()))
                        .collect(Collectors.joining(", "));
    }
}
