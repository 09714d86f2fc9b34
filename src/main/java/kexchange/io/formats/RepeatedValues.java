package kexchange.io.formats;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kexchange.io.table.Cells;
import kexchange.io.table.NumberCells;
import kexchange.io.table.Row;
import kexchange.io.table.StatedColumn;
import kexchange.support.BadInput;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** A value for each name, such as a set's weight or a client's demand, which the name's rows repeat or leave empty. */
final class RepeatedValues<V> {
    private final int column;
    private final String what;
    private final String advice;
    private final Function<Row, Optional<V>> reader;
    private final Map<String, Map.Entry<Row, V>> first = new HashMap<>();

    /** The advice ends the error for rows that disagree. */
    private RepeatedValues(int column, String what, String advice, Function<Row, Optional<V>> reader) {
        this.column = column;
        this.what = what;
        this.advice = advice;
        this.reader = reader;
    }

    static RepeatedValues<BigFraction> weights(int column, NumberCells numbers) {
        return new RepeatedValues<>(
                column,
                "weight",
                "; a set has one weight, and a number for each pair needs ‹table› scores",
                row -> numbers.number(row, column));
    }

    static RepeatedValues<BigFraction> demands(int column, NumberCells numbers) {
        return new RepeatedValues<>(
                column,
                "demand",
                "",
                row -> row.cell(column).isEmpty() ? Optional.empty() : Optional.of(numbers.demand(row, column)));
    }

    /** For each quota, the class of each name, given the name that a row has. */
    static Map<StatedColumn, List<String>> classes(
            Map<StatedColumn, Integer> quotas, List<Row> rows, Function<Row, String> name, Names names) {
        Map<StatedColumn, List<String>> classes = new LinkedHashMap<>();
        quotas.forEach((quota, column) -> {
            RepeatedValues<String> values = new RepeatedValues<>(
                    column,
                    "value",
                    "; a column with ‹quota› has one value for each thing that may be chosen",
                    row -> Optional.of(Cells.name(row.cell(column))).filter(cell -> !cell.isEmpty()));
            rows.forEach(row -> values.add(name.apply(row), row));
            classes.put(
                    quota,
                    names.all().stream().map(own -> values.of(own).orElse("")).toList());
        });
        return classes;
    }

    void add(String name, Row row) {
        reader.apply(row).ifPresent(value -> {
            Map.Entry<Row, V> before = first.putIfAbsent(name, Map.entry(row, value));
            if (before != null && !before.getValue().equals(value)) {
                throw row.error("the " + what + " " + Spelling.quote(row.cell(column)) + " differs from that of "
                        + Spelling.quote(name) + " on " + before.getKey().place() + advice);
            }
        });
    }

    Optional<V> of(String name) {
        return Optional.ofNullable(first.get(name)).map(Map.Entry::getValue);
    }

    /** The value of each name, none of which may lack one. */
    List<V> all(Names names) {
        return names.all().stream()
                .map(name -> of(name).orElseThrow(() ->
                        new BadInput("‹column› " + what, "no row gives the " + what + " of " + Spelling.quote(name))))
                .toList();
    }
}
