package kexchange.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kexchange.io.table.Cells;
import kexchange.io.table.ListColumn;
import kexchange.io.table.MatrixMarket;
import kexchange.io.table.MatrixTable;
import kexchange.io.table.NumberCells;
import kexchange.io.table.Role;
import kexchange.io.table.RoleTable;
import kexchange.io.table.Row;
import kexchange.io.table.SparseMatrix;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.objective.Concave;
import kexchange.problem.objective.FacilityLocation;
import kexchange.problem.system.AtMost;
import kexchange.support.BadInput;
import kexchange.support.Names;
import kexchange.support.json.NameTable;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** The tables that give only an objective, from whose elements a limited number are chosen. */
final class ChoiceTables {
    private static final Role ELEMENT = Role.of("element", "(element|site|facility)(id|name)?");
    private static final Role CLIENT = Role.of("client", "(client|customer)(id|name)?");
    private static final Role SCORE = Role.of("score", "scores|similarity|weight|value|rating");

    private ChoiceTables() {}

    static Instance similarity(Source source) {
        Clipping clipping = new Clipping();
        SparseMatrix matrix = matrix(source, true, clipping);
        clipping.report(source);
        int n = matrix.columns().size();
        boolean likeDistances = n > 1
                && n == matrix.rows().size()
                && IntStream.range(0, n)
                        .allMatch(i -> matrix.entries().get(i).size() == n - 1
                                && !matrix.entries().get(i).containsKey(i));
        if (likeDistances) {
            source.warn("only the diagonal is 0, as in a table of distances; here a larger number is better, "
                    + "so subtract distances from their largest first");
        }
        return facilityLocation(matrix, "similarities, with a row for each client", source);
    }

    static Instance scores(Source source) {
        List<Role> roles = List.of(ELEMENT, CLIENT, SCORE);
        RoleTable table = new RoleTable(source.grid(), roles, source.remarks());
        table.fill(roles, Optional.empty());
        warnOfHeadings(table, source);
        NameTable elements = new NameTable("element");
        NameTable clients = new NameTable("client");
        List<Map<Integer, BigFraction>> offers = new ArrayList<>();
        NumberCells numbers = table.numbers(SCORE);
        Clipping clipping = new Clipping();
        boolean missing = false;
        List<Row> rows = table.rows(ELEMENT, CLIENT, SCORE);
        for (Row row : rows) {
            source.deadline().check();
            int element = elements.add(row.name(table.column(ELEMENT), "element"));
            int client = clients.add(row.name(table.column(CLIENT), "client"));
            if (client == offers.size()) {
                offers.add(new LinkedHashMap<>());
            }
            String cell = row.cell(table.column(SCORE));
            if (Cells.isMissing(cell)) {
                if (!missing) {
                    source.warn(
                            row,
                            "the score is " + Spelling.quote(cell) + "; this and any other missing values count as 0");
                }
                missing = true;
                continue;
            }
            BigFraction score = numbers.signed(cell, row::place);
            score = score.signum() < 0 ? clipping.replace(score, row::place) : score;
            BigFraction before = offers.get(client).put(element, score);
            if (before != null && before.compareTo(score) != 0) {
                throw row.error("this element and client have another score in an earlier row");
            }
        }
        offers.forEach(offer -> offer.values().removeIf(score -> score.signum() == 0));
        List.of(ELEMENT, CLIENT).forEach(role -> ListColumn.warnOfMissing(rows, table.column(role), source.remarks()));
        List.of(elements.names(), clients.names()).forEach(source.remarks()::warnOfLookalikes);
        clipping.report(source);
        return facilityLocation(
                new SparseMatrix(clients.names(), elements.names(), offers, table.layout()), "scores", source);
    }

    private static void warnOfHeadings(RoleTable table, Source source) {
        boolean likeMatrix =
                table.heading(ELEMENT).isEmpty() && !table.heading(CLIENT).isEmpty();
        if (!table.isNamed(CLIENT) && (likeMatrix || table.heading(ELEMENT).matches("(user|person|voter|student).*"))) {
            source.warn(
                    table.top(),
                    "the things to choose from are taken from column " + (table.column(ELEMENT) + 1)
                            + "; if it holds the clients, head it \"client\", and for a matrix give ‹table› similarity");
        }
        if (table.heading(SCORE).matches(".*(dist|cost|time|minutes|km|miles|rank).*")) {
            source.warn(
                    table.top(), "a larger score is better, so subtract distances or costs from their largest first");
        }
    }

    static Instance features(Source source) {
        SparseMatrix matrix = matrix(source, false, (number, place) -> {
            throw new BadInput(
                    place.get(), "a feature is negative, and so has no square root; shift or rescale its column");
        });
        source.note("read as " + matrix.rows().size() + " elements with "
                + matrix.columns().size()
                + " features, to maximise the sum of the square roots of the features' totals: "
                + matrix.layout());
        return instance(matrix.rows(), new Concave(Concave.Shape.SQRT, matrix.entries(), matrix.columns()), source);
    }

    private static SparseMatrix matrix(Source source, boolean square, SparseMatrix.Negatives negatives) {
        return MatrixMarket.resembles(source.text())
                ? MatrixMarket.read(source.text(), negatives, source.deadline())
                : MatrixTable.read(source.grid(), square, negatives, source.remarks(), source.deadline());
    }

    private static Instance facilityLocation(SparseMatrix offers, String what, Source source) {
        int n = offers.columns().size();
        source.note("read as " + what + ", for facility location with " + n + " elements and "
                + offers.rows().size() + " clients: " + offers.layout());
        return instance(offers.columns(), new FacilityLocation(n, offers.rows(), offers.entries()), source);
    }

    private static Instance instance(Names elements, Objective objective, Source source) {
        source.requireLimit("‹table›", "this kind of table has no constraint");
        return new Instance(elements, AtMost.unconstrained(elements.size()), objective);
    }

    /** Counts negative scores as 0, which is what a client gets from no element at all. */
    private static final class Clipping implements SparseMatrix.Negatives {
        private int count;
        private String first = "";

        @Override
        public BigFraction replace(BigFraction number, Supplier<String> place) {
            first = count++ == 0 ? place.get() : first;
            return BigFraction.ZERO;
        }

        void report(Source source) {
            if (count > 0) {
                source.note("negative entries count as 0; the first of " + count + " is on " + first);
            }
        }
    }
}
