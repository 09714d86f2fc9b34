package kexchange.io.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.io.table.Cells;
import kexchange.io.table.ListColumn;
import kexchange.io.table.NumberCells;
import kexchange.io.table.Remarks;
import kexchange.io.table.Role;
import kexchange.io.table.RoleTable;
import kexchange.io.table.Row;
import kexchange.io.table.StatedColumn;
import kexchange.model.ElementSet;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Origin;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.Linear;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** The tables of named sets: plain CSV, with a row for each set, and long tables, with a row for each resource or item. */
final class SetTables {
    static final Role NAME = Role.of("name", "(set|element|bid|hyperedge|edge)(id|name)?");
    static final Role RESOURCES = Role.of("resources", "resource|goods?|nodes?|vertex");
    static final Role COVERS = Role.of("covers", "cover|covered");
    static final Role WEIGHT = Role.of("weight", "weights|price|amount|value|profit|score");

    private static final Role ITEM = Role.of("item", "items");
    private static final Role DEMAND = Role.of(StatedColumn.DEMAND);

    private final RoleTable table;
    private final boolean single;
    private final Source source;
    private final RepeatedValues<BigFraction> weights;
    private final Origin origin;
    /** The rows of each set that is not ruled out. */
    private final Map<String, List<Row>> sets = new LinkedHashMap<>();
    /** Those rows in the order of the file. */
    private final List<Row> rows;

    static Instance ofSingleRows(RoleTable table, Source source) {
        return new SetTables(table, true, source).instance();
    }

    static Instance ofLongTable(Source source) {
        RoleTable table = new RoleTable(
                source.grid(), List.of(NAME, RESOURCES, COVERS, ITEM, WEIGHT), List.of(DEMAND), source.remarks());
        placeColumns(table, source);
        Instance instance = new SetTables(table, false, source).instance();
        source.note("read as a long table of " + instance.n() + " sets"
                + (table.has(COVERS) || table.has(WEIGHT) ? "" : ", each of weight 1") + ": " + table.layout());
        source.remarks().warnOfLookalikes(instance.elements());
        return instance;
    }

    private SetTables(RoleTable table, boolean single, Source source) {
        this.table = table;
        this.single = single;
        this.source = source;
        NumberCells numbers = table.numbers(WEIGHT);
        List<Row> all = table.rows(NAME, table.has(RESOURCES) || single ? RESOURCES : COVERS, WEIGHT, numbers);
        this.weights = RepeatedValues.weights(table.column(WEIGHT), numbers);
        for (Row row : all) {
            source.deadline().check();
            List<Row> own = sets.computeIfAbsent(name(row), name -> new ArrayList<>(1));
            if (single && !own.isEmpty()) {
                throw row.error("the name " + Spelling.quote(name(row))
                        + " is repeated; if a set has a row for each resource or item, give ‹table› long");
            }
            own.add(row);
            weights.add(name(row), row);
        }
        RuledOut ruledOut = new RuledOut();
        List<Integer> positions = new ArrayList<>();
        int place = 0;
        for (Iterator<List<Row>> each = sets.values().iterator(); each.hasNext(); place++) {
            Row first = each.next().get(0);
            if (!table.has(WEIGHT) || ruledOut.admits(weights.of(name(first)), first::place)) {
                positions.add(single ? table.position(first) : place);
            } else {
                each.remove();
            }
        }
        if (sets.isEmpty()) {
            throw table.top().error("no rows are left, as every weight is negative or missing");
        }
        ruledOut.report("a set whose weight is negative or missing is ruled out", source);
        this.origin =
                new Origin(positions, single ? table.position(all.get(all.size() - 1)) + 1 : place, Optional.empty());
        this.rows = all.stream().filter(row -> sets.containsKey(name(row))).toList();
    }

    /** In plain CSV a name stands once, so 7.0 need not be matched with 7. */
    private String name(Row row) {
        String name = row.name(table.column(NAME), "name");
        return single ? row.cell(table.column(NAME)) : name;
    }

    private Instance instance() {
        Names names = new Names(List.copyOf(sets.keySet()));
        Map<StatedColumn, Integer> quotas = new LinkedHashMap<>(table.quotas());
        // A quota on the resources takes the place of their capacity of 1.
        int capacity = quotas.keySet().stream()
                .filter(quota -> Objects.equals(quotas.get(quota), table.column(RESOURCES)))
                .mapToInt(StatedColumn::quota)
                .min()
                .orElse(1);
        quotas.values().removeIf(column -> column == table.column(RESOURCES));
        Map<StatedColumn, List<String>> classes = RepeatedValues.classes(quotas, rows, this::name, names);
        IndependenceSystem system;
        if (table.has(RESOURCES)) {
            ListColumn resources = lists(RESOURCES);
            system = Quotas.packing(
                    resources.sets(),
                    resources.names(),
                    Collections.nCopies(resources.names().size(), capacity),
                    classes,
                    source);
        } else {
            system = Quotas.alone(
                    names.size(), classes, table.top().place(), "there is no column \"resources\"", source);
        }
        table.warnOfUnused(!single && table.has(COVERS) && !table.has(DEMAND));
        CostHeadings.warn(table.heading(WEIGHT), "since " + Remarks.OTHER_JOBS + ", use other numbers", source);
        Objective objective = table.has(COVERS)
                ? coverage()
                : new Linear(names.all().stream()
                        .map(name -> weights.of(name).orElse(BigFraction.ONE))
                        .toList());
        return new Instance(names, system, objective).withOrigin(origin);
    }

    private Coverage coverage() {
        ListColumn items = lists(COVERS);
        if (!table.has(DEMAND)) {
            return new Coverage(
                    items.sets(),
                    items.names(),
                    Collections.nCopies(items.names().size(), BigFraction.ONE));
        }
        RepeatedValues<BigFraction> demands = RepeatedValues.demands(table.column(DEMAND), table.numbers(DEMAND));
        rows.forEach(row -> demands.add(row.cell(table.column(COVERS)), row));
        return new Coverage(items.sets(), items.names(), demands.all(items.names()));
    }

    /** For each set, the names that its rows list in a column. */
    private ListColumn lists(Role role) {
        Optional<Character> separator = source.options().listSeparator();
        if (single) {
            return ListColumn.of(rows, table.column(role), role.equals(COVERS), separator, source.remarks());
        }
        ListColumn cells = ListColumn.ofSingles(rows, table.column(role), separator, source.remarks());
        if (sets.size() == rows.size()
                && separator.isEmpty()
                && cells.names().all().stream().anyMatch(name -> name.contains(" "))) {
            source.warn(
                    table.top(),
                    "every set has one row, whose cell is read as one name; if spaces part several, give ‹list-separator› space");
        }
        source.remarks().warnOfLookalikes(cells.names());
        Map<String, List<Integer>> rowsOf = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> name(rows.get(i)), LinkedHashMap::new, Collectors.toList()));
        return new ListColumn(
                cells.names(),
                rowsOf.values().stream()
                        .map(own -> ElementSet.of(own.stream().flatMapToInt(i -> cells.sets().get(i).stream())))
                        .toList());
    }

    private static void placeColumns(RoleTable table, Source source) {
        boolean limited = source.options().atMost().isPresent();
        if (table.has(ITEM)) {
            // An auction's items are resources, but a coverage problem's items are what is covered.
            boolean covered =
                    !table.has(WEIGHT) && !table.has(COVERS) && (table.has(RESOURCES) || limited || table.has(DEMAND));
            if (table.has(covered ? COVERS : RESOURCES)) {
                throw table.top()
                        .error(
                                "beside these columns, it is not clear what \"item\" holds; give it a role with ‹column›");
            }
            table.reassign(ITEM, covered ? COVERS : RESOURCES);
        }
        boolean guessed = !table.has(RESOURCES) && !table.has(COVERS);
        table.fill(
                table.has(COVERS) ? List.of(NAME, COVERS) : List.of(NAME, RESOURCES),
                table.has(COVERS) || (table.hasHeadings() && !guessed) ? Optional.empty() : Optional.of(WEIGHT),
                "leave some out with the role ignore");
        if (table.has(COVERS) && table.has(WEIGHT)) {
            throw table.top()
                    .error("the columns must include just one of weight and covers; give "
                            + table.advice(DEMAND, WEIGHT)
                            + " if it weighs the items, or ‹table› scores for a number for each pair. Note that "
                            + Remarks.OTHER_JOBS);
        }
        if (!table.has(COVERS)) {
            table.requireIfNumbersAreLeft(WEIGHT);
        }
        if (table.has(DEMAND) && !table.has(COVERS)) {
            throw table.top()
                    .error("a demand is the weight of a covered item, so give a column the role covers with ‹column›");
        }
        Role listed = table.has(COVERS) ? COVERS : RESOURCES;
        if (limited
                && !table.has(WEIGHT)
                && !table.has(DEMAND)
                && !table.isNamed(RESOURCES)
                && !table.isNamed(COVERS)) {
            source.warn(
                    table.top(),
                    (table.has(COVERS) ? "the items are read as things to cover" : "no two sets may share a resource")
                            + "; give " + table.advice(COVERS, listed) + " for things to cover, or "
                            + table.advice(RESOURCES, listed));
        } else if (guessed && table.hasHeadings() && Cells.isText(table.heading(NAME)) && !table.isNamed(NAME)) {
            source.warn(
                    table.top(),
                    "the columns are taken in their order; give " + table.advice(NAME, NAME)
                            + " if that one names the sets, or " + table.advice(NAME, listed));
        }
    }
}
