package kexchange.io.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kexchange.io.table.Axis;
import kexchange.io.table.Entries;
import kexchange.io.table.Entry;
import kexchange.io.table.ListColumn;
import kexchange.io.table.Matrix;
import kexchange.io.table.NumberCells;
import kexchange.io.table.Role;
import kexchange.io.table.RoleTable;
import kexchange.io.table.Row;
import kexchange.io.table.StatedColumn;
import kexchange.io.table.Symmetry;
import kexchange.support.BadInput;
import kexchange.support.json.NameTable;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a table with a row for each element, client and score, as a matrix of clients by elements. */
final class ScoreRows {
    private static final Role ELEMENT = Role.of("element", "(element|site|facility)(id|name)?");
    private static final Role CLIENT = Role.of("client", "(client|customer)(id|name)?");
    private static final Role SCORE = Role.of("score", "scores|similarity|weight|value|rating");
    private static final Role DEMAND = Role.of(StatedColumn.DEMAND);

    private ScoreRows() {}

    static Matrix read(Source source) {
        List<Role> roles = List.of(ELEMENT, CLIENT, SCORE);
        RoleTable table = new RoleTable(source.grid(), roles, List.of(DEMAND), source.remarks());
        table.fill(roles, Optional.empty(), "give ‹table› similarity for a matrix");
        table.warnOfUnused(!table.has(DEMAND));
        if (source.options().isOn("transpose")) {
            table.swap(ELEMENT, CLIENT);
        }
        table.quotas().forEach((quota, column) -> {
            if (column == table.column(CLIENT)) {
                throw quota.error(
                        "each client uses one chosen element, and has no quota; to choose pairs, give ‹table› matching");
            }
        });
        NumberCells numbers = table.numbers(SCORE);
        List<Row> rows = table.rows(ELEMENT, CLIENT, SCORE, numbers);
        Function<Row, String> element = row -> row.name(table.column(ELEMENT), "element");
        NameTable elements = new NameTable("element");
        NameTable clients = new NameTable("client");
        RepeatedValues<BigFraction> demands = RepeatedValues.demands(table.column(DEMAND), table.numbers(DEMAND));
        Entries.Collector scores = new Entries.Collector();
        Entry score = new Entry();
        boolean missing = false;
        for (Row row : rows) {
            source.deadline().check();
            int column = elements.add(element.apply(row));
            String client = row.name(table.column(CLIENT), "client");
            int index = clients.add(client);
            demands.add(client, row);
            if (numbers.read(row, table.column(SCORE), score)) {
                scores.add(index, column, score);
            } else if (!missing) {
                missing = true;
                source.warn(
                        row,
                        "the score is " + Spelling.quote(row.cell(table.column(SCORE)))
                                + "; this and any other missing values count as pairs that are not listed");
            }
        }
        List.of(ELEMENT, CLIENT).forEach(role -> ListColumn.warnOfMissing(rows, table.column(role), source.remarks()));
        List.of(elements.names(), clients.names()).forEach(source.remarks()::warnOfLookalikes);
        Entries entries = scores.build(clients.size(), elements.size(), (earlier, later) -> {
            boolean bothWorthless =
                    !source.options().tableOptions().distances() && earlier.signum() <= 0 && later.signum() <= 0;
            if (!bothWorthless && !earlier.exact().equals(later.exact())) {
                throw new BadInput(later.place(), "this element and client have another score on " + earlier.place());
            }
        });
        Matrix matrix = new Matrix(
                Axis.of(clients.names(), true)
                        .with(table.has(DEMAND) ? demands.all(clients.names()) : List.of(), Map.of()),
                Axis.of(elements.names(), true)
                        .with(List.of(), RepeatedValues.classes(table.quotas(), rows, element, elements.names())),
                entries,
                false,
                table.heading(SCORE),
                table.layout());
        warnOfOrder(table, matrix, source);
        table.warnOfCountLine();
        return matrix;
    }

    /** Files put either the clients or the elements first. It makes no difference if the scores are symmetric. */
    private static void warnOfOrder(RoleTable table, Matrix matrix, Source source) {
        boolean settled = table.isNamed(ELEMENT)
                || table.isNamed(CLIENT)
                || source.options().isStated("transpose")
                || source.options().isOn("symmetric");
        if (!settled && !Symmetry.holds(matrix, source.deadline())) {
            source.warn(
                    table.top(),
                    "the columns are taken in their order; give " + table.advice(ELEMENT, ELEMENT)
                            + " if that one holds the things to choose from, or " + table.advice(CLIENT, ELEMENT)
                            + " if it holds the clients. For a matrix, give ‹table› similarity; the lengths of a network's edges must first be turned into distances");
        }
    }
}
