package kexchange.io.formats;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import kexchange.io.table.Delimiters;
import kexchange.io.table.Grid;
import kexchange.io.table.ListColumn;
import kexchange.io.table.NumberCells;
import kexchange.io.table.Role;
import kexchange.io.table.RoleTable;
import kexchange.io.table.Row;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.AtMost;
import kexchange.problem.system.SetPacking;
import kexchange.support.BadInput;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** A set packing from a spreadsheet, one set a row, with either a weight or the items that it covers. */
final class CsvReader implements FormatReader {
    private static final Role NAME = Role.of("name");
    private static final Role RESOURCES = Role.of("resources");
    private static final Role WEIGHT = Role.of("weight");
    private static final Role COVERS = Role.of("covers");
    private static final List<Role> ROLES = List.of(NAME, RESOURCES, WEIGHT, COVERS);

    @Override
    public boolean resembles(String opening) {
        return Delimiters.header(opening, ROLES).isPresent();
    }

    @Override
    public Instance read(Source source) {
        Delimiters.Header header = Delimiters.header(source.text(), ROLES)
                .orElseThrow(() -> new BadInput(
                        "line 1",
                        "no line names the columns name, resources and either weight or covers; "
                                + TableKind.advice()));
        RoleTable table = RoleTable.headed(
                Grid.from(header, source.text(), source.remarks(), source.deadline()), ROLES, source.remarks());
        checkColumns(table, source);
        List<Row> rows = table.rows(NAME, RESOURCES, WEIGHT);
        Names elements = names(rows, table.column(NAME));
        Function<Role, ListColumn> lists = role -> ListColumn.of(
                rows, table.column(role), role.equals(COVERS), source.options().listSeparator(), source.remarks());
        IndependenceSystem system =
                table.has(RESOURCES) ? packing(lists.apply(RESOURCES)) : AtMost.unconstrained(rows.size());
        if (table.has(COVERS)) {
            return new Instance(elements, system, coverage(lists.apply(COVERS)));
        }
        NumberCells numbers = table.numbers(WEIGHT);
        return new Instance(
                elements,
                system,
                new Linear(rows.stream()
                        .map(row -> numbers.value(row, table.column(WEIGHT)))
                        .toList()));
    }

    static SetPacking packing(ListColumn resources) {
        return new SetPacking(resources.sets(), resources.names());
    }

    static Coverage coverage(ListColumn items) {
        return new Coverage(
                items.sets(), items.names(), Collections.nCopies(items.names().size(), BigFraction.ONE));
    }

    private static void checkColumns(RoleTable table, Source source) {
        String misspelt = table.misspelt(ROLES);
        if (!table.has(NAME)
                || table.has(WEIGHT) == table.has(COVERS)
                || !table.misspelt(List.of(RESOURCES)).isEmpty()) {
            throw table.top()
                    .error("the columns must be name, resources and just one of weight and covers" + misspelt + "; "
                            + TableKind.advice());
        }
        if (!table.has(RESOURCES)) {
            source.requireLimit(table.top().place(), "there is no column \"resources\"");
        }
        table.warnOfUnused();
    }

    private static Names names(List<Row> rows, int column) {
        Set<String> names = new LinkedHashSet<>();
        for (Row row : rows) {
            String name = row.cell(column);
            if (name.isEmpty()) {
                throw row.error("the row has no name");
            }
            if (!names.add(name)) {
                throw row.error("the name " + Spelling.quote(name)
                        + " is repeated; if a set has a row for each resource or item, give ‹table› long");
            }
        }
        return new Names(List.copyOf(names));
    }
}
