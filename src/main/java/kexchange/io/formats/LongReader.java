package kexchange.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kexchange.io.table.Cells;
import kexchange.io.table.ListColumn;
import kexchange.io.table.NumberCells;
import kexchange.io.table.Role;
import kexchange.io.table.RoleTable;
import kexchange.io.table.Row;
import kexchange.model.ElementSet;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.AtMost;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** A table with a row for each resource or covered item of a set. It becomes what the same sets would in CSV. */
final class LongReader {
    private static final Role NAME = Role.of("name", "(set|element|bid|hyperedge|edge)(id|name)?");
    private static final Role RESOURCES = Role.of("resources", "resource|goods?|nodes?|vertex");
    private static final Role COVERS = Role.of("covers", "cover|covered");
    private static final Role ITEM = Role.of("item", "items");
    private static final Role WEIGHT = Role.of("weight", "weights|price|amount|value|profit|score");

    private LongReader() {}

    static Instance read(Source source) {
        RoleTable table =
                new RoleTable(source.grid(), List.of(NAME, RESOURCES, COVERS, ITEM, WEIGHT), source.remarks());
        placeColumns(table, source);
        List<Row> rows = table.rows(NAME, table.has(RESOURCES) ? RESOURCES : COVERS, WEIGHT);
        Map<String, List<Integer>> rowsOfSet = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            rowsOfSet
                    .computeIfAbsent(rows.get(i).name(table.column(NAME), "name"), name -> new ArrayList<>())
                    .add(i);
        }
        Function<Role, ListColumn> gathered = role -> {
            ListColumn cells = ListColumn.ofSingles(
                    rows, table.column(role), source.options().listSeparator(), source.remarks());
            if (rowsOfSet.size() == rows.size()
                    && source.options().listSeparator().isEmpty()
                    && cells.names().all().stream().anyMatch(name -> name.contains(" "))) {
                source.warn(
                        table.top(),
                        "every set has one row, whose cell is read as one name; if spaces part several, give ‹list-separator› space");
            }
            source.remarks().warnOfLookalikes(cells.names());
            return new ListColumn(
                    cells.names(),
                    rowsOfSet.values().stream()
                            .map(own -> ElementSet.of(own.stream().flatMapToInt(i -> cells.sets().get(i).stream())))
                            .toList());
        };
        NumberCells numbers = table.numbers(WEIGHT);
        Objective objective = table.has(COVERS)
                ? CsvReader.coverage(gathered.apply(COVERS))
                : new Linear(rowsOfSet.values().stream()
                        .map(own -> weight(own.stream().map(rows::get).toList(), table.column(WEIGHT), numbers))
                        .toList());
        int n = rowsOfSet.size();
        IndependenceSystem system =
                table.has(RESOURCES) ? CsvReader.packing(gathered.apply(RESOURCES)) : AtMost.unconstrained(n);
        source.note("read as a long table of " + n + " sets"
                + (table.has(COVERS) || table.has(WEIGHT) ? "" : ", each of weight 1") + ": " + table.layout());
        Names names = new Names(List.copyOf(rowsOfSet.keySet()));
        source.remarks().warnOfLookalikes(names);
        return new Instance(names, system, objective);
    }

    private static void placeColumns(RoleTable table, Source source) {
        if (table.has(ITEM)) {
            // An auction's items are resources, but a coverage problem's items are what is covered.
            boolean covered = !table.has(WEIGHT)
                    && !table.has(COVERS)
                    && (table.has(RESOURCES) || source.options().atMost().isPresent());
            if (table.has(covered ? COVERS : RESOURCES)) {
                throw table.top()
                        .error("beside these columns, it is not clear what \"item\" holds; rename or remove it");
            }
            table.reassign(ITEM, covered ? COVERS : RESOURCES);
        }
        boolean guessed = !table.has(RESOURCES) && !table.has(COVERS);
        table.fill(
                table.has(COVERS) ? List.of(NAME, COVERS) : List.of(NAME, RESOURCES),
                table.has(COVERS) || (table.hasHeadings() && !guessed) ? Optional.empty() : Optional.of(WEIGHT));
        if (table.has(COVERS) && table.has(WEIGHT)) {
            throw table.top().error("the columns must include just one of weight and covers");
        }
        if (!table.has(COVERS)) {
            table.requireIfNumbersAreLeft(WEIGHT);
        }
        if (!table.has(RESOURCES)) {
            source.requireLimit(table.top().place(), "there is no column \"resources\"");
        }
        if (source.options().atMost().isPresent()
                && !table.has(WEIGHT)
                && !table.isNamed(RESOURCES)
                && !table.isNamed(COVERS)) {
            source.warn(
                    table.top(),
                    table.has(COVERS)
                            ? "the items are read as things to cover; if two sets may not share one, head the column \"resources\""
                            : "no two sets may share a resource; if the column holds things to cover, head it \"covers\"");
        }
    }

    /** A set's rows repeat its weight, or leave the cell empty. */
    private static BigFraction weight(List<Row> rows, int column, NumberCells numbers) {
        if (column < 0) {
            return BigFraction.ONE;
        }
        List<Row> stating =
                rows.stream().filter(row -> !Cells.isMissing(row.cell(column))).toList();
        Row first = (stating.isEmpty() ? rows : stating).get(0);
        BigFraction weight = numbers.value(first, column);
        for (Row row : stating) {
            if (numbers.value(row, column).compareTo(weight) != 0) {
                throw row.error("the weight " + Spelling.quote(row.cell(column)) + " differs from this set's weight on "
                        + first.place() + "; a set has one weight, and a number for each pair needs ‹table› scores");
            }
        }
        return weight;
    }
}
