package kexchange.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.support.text.Spelling;

/** A table of a few columns with fixed roles, such as source, target and weight. */
public final class RoleTable {
    private static final Pattern FRACTIONAL = Pattern.compile("-?[0-9]*+[.,][0-9]++(e[-+][0-9]++)?");

    private final Sheet sheet;
    private final Remarks remarks;
    private final Map<Role, Integer> columns = new LinkedHashMap<>();
    private final Map<StatedColumn, Integer> quotas = new LinkedHashMap<>();
    private final Set<Role> stated = new HashSet<>();
    private final Set<Role> placedByOrder = new HashSet<>();
    private final List<Integer> free = new ArrayList<>();

    /**
     * Gives each role the column that the user states, or else the one whose heading names it. {@link #fill} places the
     * others.
     *
     * @param onRequest the roles that only the user can give; without {@code id} among them, that is the first role
     */
    public RoleTable(Grid grid, List<Role> roles, List<Role> onRequest, Remarks remarks) {
        this(
                new SheetFinder(grid, remarks).find(new RoleHeader(roles, grid.delimiter(), remarks)),
                roles,
                onRequest,
                remarks);
    }

    /** For a grid that begins with its header. */
    public static RoleTable headed(Grid grid, List<Role> roles, Remarks remarks) {
        Predicate<String> matters =
                heading -> grid.options().mentions(heading) || roles.stream().anyMatch(role -> role.fits(heading));
        return new RoleTable(new SheetFinder(grid, remarks).headed(matters), roles, List.of(), remarks);
    }

    /** Gives the role a first column that has no heading, as pandas and R write it, and drops any other such column. */
    public RoleTable withUnheaded(Role role) {
        if (sheet.heading(0).isEmpty() && free.contains(0) && !has(role)) {
            assign(role, 0);
        }
        free.removeIf(column -> hasHeadings() && sheet.heading(column).isEmpty());
        return this;
    }

    private RoleTable(Sheet sheet, List<Role> roles, List<Role> onRequest, Remarks remarks) {
        this.sheet = sheet;
        this.remarks = remarks;
        IntStream.range(0, sheet.width()).forEach(free::add);
        List<Role> all = Stream.concat(roles.stream(), onRequest.stream()).toList();
        sheet.options().columns().forEach(column -> placeStated(column, all));
        roles.stream().filter(role -> !has(role)).forEach(this::placeByHeading);
    }

    private void placeStated(StatedColumn wish, List<Role> roles) {
        Optional<Role> role = roles.stream()
                .filter(known -> known.fits(wish.role()))
                .findFirst()
                .or(() -> wish.is(StatedColumn.ID) ? Optional.of(roles.get(0)) : Optional.empty());
        if (role.isEmpty() && !wish.is(StatedColumn.QUOTA) && !wish.is(StatedColumn.IGNORE)) {
            throw wish.unknownRole(
                    Stream.concat(roles.stream().map(Role::name), Stream.of(StatedColumn.ID, StatedColumn.IGNORE))
                            .distinct()
                            .toList());
        }
        int column = sheet.find(wish, remarks).orElseThrow(() -> wish.error(sheet.lack(wish)));
        if (wish.is(StatedColumn.QUOTA)) {
            quotas.put(wish, column);
        } else if (!free.remove(Integer.valueOf(column))) {
            throw wish.error(sheet.show(column) + " has been given another role");
        } else if (role.isPresent()) {
            if (!stated.add(role.get())) {
                throw wish.error("the " + role.get().name() + " has been given another column");
            }
            assign(role.get(), column);
        }
    }

    private void placeByHeading(Role role) {
        List<Integer> fitting =
                free.stream().filter(column -> role.fits(sheet.heading(column))).toList();
        List<Integer> exact = fitting.stream()
                .filter(column -> sheet.heading(column).equals(role.name()))
                .toList();
        List<Integer> best = exact.isEmpty() ? fitting : exact;
        if (best.size() > 1) {
            throw top().error("both " + sheet.show(best.get(0)) + " and " + sheet.show(best.get(1)) + " could be the "
                    + role.name() + "; say which, as in ‹column› " + role.name() + "="
                    + (sheet.place(best.get(0)) + 1));
        }
        best.forEach(column -> assign(role, column));
    }

    /**
     * Gives the columns that are left, in order, to the required roles that have none, and one more to the optional role.
     * A column of row numbers is passed over, and so are those with quotas, if there are enough others.
     *
     * @param otherwise what to suggest if there are too many columns
     */
    public void fill(List<Role> required, Optional<Role> optional, String otherwise) {
        List<Role> open = required.stream().filter(role -> !has(role)).toList();
        Optional<Role> spare = optional.filter(role -> !has(role));
        int most = open.size() + (spare.isPresent() ? 1 : 0);
        if (free.size() > open.size()
                && free.get(0) == 0
                && !quotas.containsValue(0)
                && RowCounts.isIndex(sheet, remarks, free.size() > most)) {
            free.remove(0);
        }
        if (free.size() > most
                && free.stream().filter(column -> !quotas.containsValue(column)).count() >= most) {
            free.removeAll(quotas.values());
        }
        if (free.size() < open.size() || (free.size() > most && !open.isEmpty())) {
            List<String> names = Stream.concat(required.stream(), optional.stream())
                    .map(Role::name)
                    .toList();
            throw top().error("the table has " + sheet.width() + (sheet.width() == 1 ? " column" : " columns")
                    + ", and this kind takes " + String.join(", ", names)
                    + (free.size() > most
                            ? "; say which they are, as in ‹column› "
                                    + open.get(0).name() + "=COLUMN, or " + otherwise
                            : ""));
        }
        placedByOrder.addAll(open);
        open.forEach(role -> assign(role, free.get(0)));
        free.removeAll(quotas.values());
        if (free.size() == 1
                && spare.isPresent()
                && (!open.isEmpty() || !Cells.areMostlyText(sheet.column(free.get(0))))) {
            placedByOrder.add(spare.get());
            assign(spare.get(), free.get(0));
        }
    }

    /** Someone who has stated every role has left the other columns out on purpose, unless one looks like a demand. */
    public void warnOfUnused(boolean demandsApply) {
        free.removeAll(quotas.values());
        Optional<Integer> demand = free.stream()
                .filter(column -> demandsApply
                        && MatrixKind.SIMILARITY
                                .otherHeadings
                                .matcher(sheet.heading(column))
                                .matches())
                .filter(column -> !Cells.areMostlyText(sheet.column(column)))
                .findFirst();
        if (demand.isPresent()) {
            sheet.warnOfUnused(List.of(demand.get()), Optional.of(StatedColumn.DEMAND), remarks);
            free.remove(demand.get());
        }
        if (!stated.containsAll(columns.keySet())) {
            sheet.warnOfUnused(free, Optional.empty(), remarks);
        }
    }

    /** Hints, for a message, at the unused headings that are nearly the names of roles with no column. */
    public String misspelt(List<Role> roles) {
        List<String> open =
                roles.stream().filter(role -> !has(role)).map(Role::name).toList();
        return unusedHeadings().stream()
                .filter(heading -> Spelling.nearest(heading, open).isPresent())
                .map(heading -> "; " + Spelling.unknown("column", heading, open))
                .collect(Collectors.joining());
    }

    /** The headings, in lower case, of the columns that have no role. */
    public List<String> unusedHeadings() {
        return free.stream()
                .filter(column -> !quotas.containsValue(column))
                .map(sheet::heading)
                .toList();
    }

    /** The column of each quota. */
    public Map<StatedColumn, Integer> quotas() {
        return quotas;
    }

    /** The row's place among the rows of data, from 0. */
    public int position(Row row) {
        return sheet.position(row);
    }

    /** The setting that would give a role the column that another has now, or that it has itself. */
    public String advice(Role role, Role owner) {
        return sheet.advice(role.name(), column(owner));
    }

    public String reference(Role role) {
        return sheet.reference(column(role));
    }

    public void warnOfCountLine() {
        RowCounts.warnOfCountLine(sheet, remarks);
    }

    /** Refuses to let every row weigh the same beside a column of numbers that nothing uses. */
    public void requireIfNumbersAreLeft(Role role) {
        for (int column : free) {
            if (!has(role) && sheet.column(column).stream().allMatch(Cells::isNumeric)) {
                throw top().error(sheet.show(column) + " could be the " + role.name() + "; give "
                        + sheet.advice(role.name(), column) + " or " + sheet.advice(StatedColumn.IGNORE, column));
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
        if (stated.remove(from)) {
            stated.add(to);
        }
    }

    public void swap(Role one, Role other) {
        int column = column(one);
        columns.put(one, column(other));
        columns.put(other, column);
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

    /** Whether the user, or the role's own heading, says that the column has this role. */
    public boolean isNamed(Role role) {
        return has(role) && (stated.contains(role) || role.fits(sheet.heading(column(role))));
    }

    /** The header, or else the first row. */
    public Row top() {
        return sheet.top();
    }

    /** The rows, without any that only sum the others. The numbers are those of the last role. */
    public List<Row> rows(Role label, Role details, Role number, NumberCells numbers) {
        if (has(number)
                && !Cells.areMostlyText(
                        sheet.column(column(number)).subList(1, sheet.rows().size()))) {
            sheet.refuseUnits(List.of(column(number)));
        }
        Stream.of(label, details).filter(placedByOrder::contains).forEach(this::requireNames);
        return Totals.dropped(sheet.rows(), column(label), column(details), column(number), numbers, remarks);
    }

    private void requireNames(Role role) {
        for (Row row : sheet.rows()) {
            String name = Cells.name(row.cell(column(role)));
            if (FRACTIONAL.matcher(name).matches()) {
                throw row.error(sheet.show(column(role)) + " is taken for the " + role.name() + ", but "
                        + Spelling.quote(name) + " looks like a value; use ‹column› to say which columns are the "
                        + columns.keySet().stream().map(Role::name).collect(Collectors.joining(", ")));
            }
        }
    }

    /** In lower case; empty if there is none. */
    public String heading(Role role) {
        return has(role) ? sheet.heading(column(role)) : "";
    }

    public NumberCells numbers(Role role) {
        return new NumberCells(sheet, has(role) ? List.of(column(role)) : List.of(), false, remarks);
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
